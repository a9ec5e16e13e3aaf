# Ballast's default against the six algorithms of Silva, Poss and Maculan (2020), in about two minutes.
title: MILP against branch-and-bound on robust total tardiness
problem: tardiness
instances:
  # Small enough for the MILPs to differ,
  - generate: {jobs: [10, 15], range: [0.2, 1.0], tardiness: 0.8, uncertainty: [10, 100], seed: 1}
  # and large enough for the branch-and-bounds to.
  - generate: {jobs: 30, range: 0.6, tardiness: [0.2, 0.6], uncertainty: [10, 100], seed: 1}
algorithms: [auto, seq1, seq2, lin1, lin2, bb1, bb2]
backends: [highs, scip]
timeLimit: 1.5
