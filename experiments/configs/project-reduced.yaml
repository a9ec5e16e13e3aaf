# The three algorithms on generated projects that are small enough for the baselines.
problem: project
instances:
  - generate: {tasks: [10, 15], factor: [0.5, 1], strength: [0.2, 0.5], budget: 3, replicates: 2, seed: 1}
algorithms: [auto, milp, rcg]
timeLimit: 10
