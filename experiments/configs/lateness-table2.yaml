# Table 2 of Briand, La and Erschler: ten instances of each of 32 classes at four sizes, with auto beside the paper's search.
problem: lateness
instances:
  - generate: {jobs: [10, 50, 100, 500], replicates: 10, seed: 1}
algorithms: [bb, auto]
timeLimit: 100
