duration: 10.5s
program: {source: testbed.cc}
groups:
  peers: {}
protocol: {name: load, senders: [0]}
