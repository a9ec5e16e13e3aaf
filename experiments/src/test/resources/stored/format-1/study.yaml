problem: tardiness
instances:
  - generate: {jobs: 4, range: 0.2, tardiness: 0.6, uncertainty: 100}
algorithms: [bb1]
timeLimit: 20
