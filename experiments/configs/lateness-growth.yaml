# How auto's time grows with the number of jobs. About a minute with --workers 2.
problem: lateness
instances:
  - generate: {jobs: [1000, 2000, 5000], alpha: [0.25, 0.75], beta: [0.25, 0.75], seed: 1}
algorithms: [auto]
timeLimit: 30
