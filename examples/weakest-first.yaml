# Does it pay to let the weakest signal relay first? Run: hearsay sweep examples/weakest-first.yaml
scenario: vehicles
agents: [src/main/java/org/hearsay/examples/WeakestFirst.java]
set: {workload.name: broadcasts, duration: 20s}
variants:
  flooding: {protocol.name: flooding}
  weakest-first: {protocol.name: weakest-first}
vary:
  groups.peers.count: [50, 100, 200]
replications: 3
confidence: 95%
labels: {groups.peers.count: Vehicles, delivery_rate: Delivery rate, network.frames_sent: Frames sent}
figures:
  delivery: {title: Delivery rate, x: groups.peers.count, y: delivery_rate}
  frames: {title: Frames sent, x: groups.peers.count, y: network.frames_sent}
