# Two instances of each class at 500 jobs. About a minute with --workers 2; see docs/performance.md.
problem: lateness
instances:
  - generate: {jobs: 500, replicates: 2, seed: 1}
algorithms: [bb, auto]
timeLimit: 3
