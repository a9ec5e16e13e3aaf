# How far auto goes on the mean cyclic job shop. A few minutes; see docs/performance.md.
problem: cyclic-jobshop
instances:
  - generate: {tasks: 15, jobs: 3, machines: 5, varying: [2, 3, 4, 5, 6], replicates: 10, seed: 1}
  - generate: {tasks: 20, jobs: 4, machines: 5, varying: [2, 3, 4, 5, 6], replicates: 2, seed: 1}
  - generate: {tasks: 30, jobs: 6, machines: 5, varying: [2, 3, 4, 5, 6], replicates: 2, seed: 1}
  - generate: {tasks: 50, jobs: 10, machines: 5, varying: [2, 3, 4, 5, 6], replicates: 2, seed: 1}
options: {wip: [1, 2]}
algorithms: [auto]
timeLimit: 10
