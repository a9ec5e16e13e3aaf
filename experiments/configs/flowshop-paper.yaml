# Tables 1 and 2 of Aloulou and Artigues: the first ten jobs of Taillard's ten 20 x 5 shops, from his seeds.
problem: flowshop
instances:
  - generate:
      jobs: 20
      machines: 5
      taillard: [873654221, 379008056, 1866992158, 216771124, 495070989,
                 402959317, 1369363414, 2021925980, 573109518, 88325120]
options: {jobs: 10, slack: [0, 5]}
algorithms: [wch, auto]
timeLimit: 240   # the paper's longest run takes 220 s
threads: 2
