# auto against the paper's six algorithms at 40 jobs. About seven minutes with --workers 2.
problem: tardiness
instances:
  - generate: {jobs: 40, seed: 1}
algorithms: [auto, seq1, seq2, lin1, lin2, bb1, bb2]
timeLimit: 10
