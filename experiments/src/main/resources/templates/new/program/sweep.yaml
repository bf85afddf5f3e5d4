scenario: scenario.yaml
agents: [.]
vary:
  program.args.range: [60, 115, 230]
replications: 5
figures:
  heard: {title: Messages received, x: program.args.range, y: network.messages_received}
