title: PDI, 7DS and flooded search on one workload
notes:
  - PDI and flooded search name a node that has the item, which may be out of reach. 7DS names a neighbour, and fetches it.
scenario: search
replications: 5
labels:
  groups.peers.count: Nodes
variants:
  PDI: {protocol.name: pdi}
  7DS: {protocol.name: 7ds}
  Flooded search: {protocol.name: flooded-search}
vary: {groups.peers.count: [30, 60, 120]}
figures:
  hit-rate: {title: Hit rate, x: groups.peers.count, y: hit_rate}
  delay: {title: Mean delay of a hit, x: groups.peers.count, y: delay_s}
  bytes: {title: Bytes on the air after the warm-up, x: groups.peers.count, y: network.measured.bytes_sent}
  energy: {title: Energy per node, x: groups.peers.count, y: energy_per_node_j}
