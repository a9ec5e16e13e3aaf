# jobshop-paper.yaml for two cores. See docs/reproducing.md.
problem: cyclic-jobshop
instances:
  - generate: {tasks: [10, 15], jobs: 3, machines: 5, varying: [2, 3, 4, 5, 6], replicates: 4, seed: 1}
options: {wip: [1, 2]}
algorithms: [bb, auto]
timeLimit: 5
heap: 2g
