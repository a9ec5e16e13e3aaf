# lateness-table2.yaml for two cores: one instance of each class and size. See docs/reproducing.md.
problem: lateness
instances:
  - generate: {jobs: [10, 50, 100, 500], seed: 1}
algorithms: [bb, auto]
timeLimit: 3
heap: 2g
