# ConSens on the network that cells.cc builds. Its first node is the server, and all others are clients.
base: consens
duration: 10min
program:
  source: cells.cc
  args: {clients: 10}
