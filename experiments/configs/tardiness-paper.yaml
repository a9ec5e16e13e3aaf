# The whole study of Silva, Poss and Maculan (2020): 720 instances and six algorithms. It needs a cluster.
problem: tardiness
instances:
  - generate: {jobs: [20, 40, 60, 100], range: [0.2, 0.6, 1.0], tardiness: [0.2, 0.6, 0.8],
               uncertainty: [10, 100], replicates: 10, seed: 1}
algorithms:
  # The paper separates with its own dynamic program.
  - {name: seq1, options: {adversary: dp}}
  - {name: seq2, options: {adversary: dp}}
  - {name: lin1, options: {adversary: dp}}
  - {name: lin2, options: {adversary: dp}}
  - bb1
  - bb2
timeLimit: 9600
heap: 8g
