# PDI's file sharing, with its churn, on the network that campus.cc builds.
base: pdi-file-sharing
duration: 30min
warmup: 5min
program:
  source: campus.cc
  args: {nodes: 30, side: 600, range: 115}
