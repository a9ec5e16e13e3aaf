# The study of the mean cyclic job shop: 3 jobs on 5 machines, with 2 to 6 varying tasks.
problem: cyclic-jobshop
instances:
  - generate: {tasks: [10, 15], jobs: 3, machines: 5, varying: [2, 3, 4, 5, 6], replicates: 8, seed: 1}
options: {wip: [1, 2]}
algorithms: [bb, auto]
timeLimit: 600
