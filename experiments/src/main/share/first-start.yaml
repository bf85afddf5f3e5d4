# The launcher runs this study once, to learn which classes are worth archiving.
scenario: pdi-file-sharing
set: {warmup: 0s, duration: 20s, radio.range: 500m}
replications: 1
vary: {groups.peers.count: [8]}
figures:
  frames: {x: groups.peers.count, y: network.frames_sent}
