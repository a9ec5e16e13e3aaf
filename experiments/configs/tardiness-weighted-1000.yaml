# 1,000 jobs with weights and release dates. Three minutes.
problem: tardiness
instances:
  - generate: {jobs: 1000, weights: 10, releases: 0.5, seed: 7}
algorithms: [auto]
timeLimit: 10
threads: 2
heap: 4g
