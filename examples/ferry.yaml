# How fast must the ferry be? Run: hearsay sweep examples/ferry.yaml
scenario: villages.yaml
agents: [src/main/java/org/hearsay/examples/Ferry.java]
vary:
  groups.ferries.protocol.speed: [2m/s, 5m/s, 10m/s, 20m/s]
replications: 3
confidence: 95%
labels: {groups.ferries.protocol.speed: Speed of the ferry, delivery_rate: Delivery rate, delay_s: Mean delay}
figures:
  delivery: {title: Delivery rate, x: groups.ferries.protocol.speed, y: delivery_rate}
  delay: {title: Mean delay, x: groups.ferries.protocol.speed, y: delay_s}
