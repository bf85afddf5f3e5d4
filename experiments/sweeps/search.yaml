title: PDI, 7DS and flooded search on one workload
notes:
  - PDI and flooded search name a node that has the item, which may be out of reach. 7DS names a neighbour, and fetches it.
scenario: search
replications: 5
labels:
  groups.peers.count: Nodes
  hit_rate: Hit rate
  delay_s: Delay
  network.measured.bytes_sent: Traffic
  energy_per_node_j: Energy
variants:
  PDI: {protocol.name: pdi}
  7DS: {protocol.name: 7ds}
  Flooded search: {protocol.name: flooded-search}
vary: {groups.peers.count: [30, 60, 120]}
figures:
  search:
    title: PDI, 7DS and flooded search on the same queries
    x: groups.peers.count
    panels:
      - {title: Hit rate, y: hit_rate}
      - {title: Mean delay of a hit, y: delay_s, y_unit: ms}
      - {title: Bytes on the air after the warm-up, y: network.measured.bytes_sent, y_unit: MB}
      - {title: "Energy per node, nearly all of it idle", y: energy_per_node_j}
