# auto against row-and-column generation, on the paper's 18 classes with weights. About ten minutes.
problem: tardiness
instances:
  - generate: {jobs: 30, weights: 10, seed: 7}
algorithms: [auto, milp]
timeLimit: 60
threads: 2
heap: 4g
