# Figure 11 of Hamaz, Houssin and Cafieri (2018): Howard's algorithm up to 200 tasks, with auto beside it.
problem: cyclic
instances:
  - generate: {tasks: [10, 25, 50, 75, 100, 150, 200], percent: [0, 20, 40, 60, 80, 100], replicates: 3, seed: 1}
algorithms: [howard, auto]
timeLimit: 1000
