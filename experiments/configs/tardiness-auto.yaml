# auto on the paper's whole design: ten draws of its 18 classes at its four sizes. About a quarter of an hour; see docs/performance.md.
problem: tardiness
instances:
  - generate: {jobs: [20, 40, 60, 100], replicates: 10, seed: 1}
algorithms: [auto]
timeLimit: 60
threads: 2
heap: 4g
