# The paper's 18 classes with weights from 1 to 10, without release dates and with them over half the horizon. About 25 minutes.
problem: tardiness
instances:
  - generate: {jobs: [20, 40, 60, 100], weights: 10, seed: 7}
  - generate: {jobs: [20, 40, 100], weights: 10, releases: 0.5, seed: 7}
algorithms: [auto]
timeLimit: 60
threads: 2
heap: 4g
