title: GPSR, AODV and OLSR by speed
notes:
  - GPSR's sources are told where their destinations are, at no cost. A real location service would add to its routing frames.
scenario: flows
replications: 5
confidence: 95%
labels:
  groups.peers.mobility.max_speed: Top speed
  delivery_rate: Delivery rate
  routing_frames: Routing frames
  path_stretch: Path stretch
  delay_s: Mean delay
variants:
  GPSR: {protocol.name: gpsr}
  AODV: {protocol.name: routed, routing: aodv}
  OLSR: {protocol.name: routed, routing: olsr}
vary:
  groups.peers.mobility.max_speed: [2m/s, 10m/s, 20m/s]
figures:
  speed:
    title: 10 flows among 50 nodes
    x: groups.peers.mobility.max_speed
    panels:
      - {y: delivery_rate}
      - {y: routing_frames, y_log: true}
      - {y: path_stretch}
      - {y: delay_s, y_unit: ms}
