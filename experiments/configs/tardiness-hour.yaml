# The paper's six algorithms on its 18 classes, at its least, middle and greatest size. Under an hour with --workers 2.
title: The six algorithms of Silva, Poss and Maculan at 20, 60 and 100 jobs
problem: tardiness
instances:
  - generate: {jobs: [20, 60, 100], seed: 1}
algorithms:
  - {name: seq1, options: {adversary: dp}}
  - {name: seq2, options: {adversary: dp}}
  - {name: lin1, options: {adversary: dp}}
  - {name: lin2, options: {adversary: dp}}
  - bb1
  - bb2
timeLimit: 30
heap: 2g
