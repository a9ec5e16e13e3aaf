# tardiness-paper.yaml for two cores: one instance of each class, at smaller sizes.
problem: tardiness
instances:
  - generate: {jobs: [10, 20, 40], seed: 1}
algorithms:
  - {name: seq1, options: {adversary: dp}}
  - {name: seq2, options: {adversary: dp}}
  - {name: lin1, options: {adversary: dp}}
  - {name: lin2, options: {adversary: dp}}
  - bb1
  - bb2
timeLimit: 5
heap: 2g
