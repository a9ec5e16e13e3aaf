# A Java class and a Python command against two of Ballast's own. Compile the class first, as docs/own-algorithms.md shows.
title: Dispatching and local search against exact methods
problem: tardiness
instances:
  - generate: {jobs: [15, 30], range: 0.6, tardiness: [0.6, 0.8], uncertainty: 10, seed: 1}
algorithms:
  - auto
  - bb1
  - {label: swaps, class: RandomSwaps, classpath: [classes]}
  - {label: edd, command: [python3, edd.py, "{instance}", "{result}"], description: Earliest due date first}
seeds: [1, 2]
timeLimit: 1
