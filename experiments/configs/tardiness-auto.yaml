# auto on one draw of the paper's 18 classes at its four sizes. About six minutes; see docs/performance.md.
problem: tardiness
instances:
  - generate: {jobs: [20, 40, 60, 100], seed: 1}
algorithms: [auto]
timeLimit: 60
threads: 2
