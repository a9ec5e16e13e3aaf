# Large projects, with scarce and with ample resources.
problem: project
instances:
  - generate: {tasks: 1000, strength: [0.2, 0.5], budget: 50, seed: 1}
algorithms: [auto]
timeLimit: 10
threads: 2
heap: 2g
