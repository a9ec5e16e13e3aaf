# flowshop-paper.yaml with a shorter time limit, for two cores and one worker. See docs/reproducing.md.
problem: flowshop
instances:
  - generate:
      jobs: 20
      machines: 5
      taillard: [873654221, 379008056, 1866992158, 216771124, 495070989,
                 402959317, 1369363414, 2021925980, 573109518, 88325120]
options: {jobs: 10, slack: [0, 5]}
algorithms: [wch, auto]
timeLimit: 20
threads: 2
heap: 4g
