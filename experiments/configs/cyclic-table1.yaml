# Table 1 of Hamaz, Houssin and Cafieri (2018), with the linear program and auto beside it.
problem: cyclic
instances:
  - generate: {tasks: [10, 20, 30, 40, 50, 60, 70], percent: [0, 10, 20, 30, 40, 50, 70, 90, 100], replicates: 3, seed: 1}
algorithms: [bs, ncc, howard, lp, auto]
timeLimit: 1000
