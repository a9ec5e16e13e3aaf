# cyclic-table1.yaml and cyclic-figure11.yaml for two cores. See docs/reproducing.md.
problem: cyclic
instances:
  - generate: {tasks: [10, 30, 50, 70, 100, 200], percent: [0, 10, 50, 100], replicates: 2, seed: 1}
algorithms: [bs, ncc, howard, auto]
timeLimit: 5
heap: 2g
