# The 1,440 cases of Bold and Goerigk. Put PSPLIB's 480 j30 files, as .sm or .rcp, into a folder j30 beside this file.
problem: project
instances:
  - files: j30/j30*
options: {deviation: 50, budget: [3, 5, 7]}
algorithms: [auto]
timeLimit: 60
threads: 2
heap: 2g
