# Beacons that adapt to busy time, in a crowd. Run: hearsay sweep examples/adaptive-beacons.yaml
scenario: vehicles
agents: [src/main/java/org/hearsay/examples/AdaptiveBeacons.java]
set: {duration: 6s, warmup: 3s, area: {width: 400m, height: 400m}, protocol.size: 1000B}
variants:
  beacons: {protocol.name: beacons}
  adaptive-beacons: {protocol.name: adaptive-beacons}
vary:
  groups.peers.count: [25, 50, 100, 150]
replications: 3
confidence: 95%
labels: {groups.peers.count: Vehicles, counters.beacons_sent: Beacons sent, counters.beacons_heard: Beacons heard}
figures:
  sent: {title: Beacons sent, x: groups.peers.count, y: counters.beacons_sent}
  heard: {title: Beacons heard, x: groups.peers.count, y: counters.beacons_heard}
