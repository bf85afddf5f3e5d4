@BASE@
program:
  source: network.cc
  args: {nodes: 30, side: 500, range: 115}
protocol: {name: @NAME@}
