# What the strengthened MILP gains over seq1, on which it builds. About two minutes with --workers 2.
problem: tardiness
instances:
  - generate: {jobs: [20, 30], seed: 1}
algorithms: [milp, seq1]
timeLimit: 5
