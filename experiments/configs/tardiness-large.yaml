# auto far beyond the reach of a proof. About a minute and a half.
problem: tardiness
instances:
  - generate: {jobs: 1000, range: 0.6, tardiness: 0.8, uncertainty: 10, replicates: 2, seed: 1}
  - generate: {jobs: 10000, range: 0.6, tardiness: 0.8, uncertainty: 10, seed: 1}
algorithms: [auto]
timeLimit: 30
threads: 2
