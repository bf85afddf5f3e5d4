# Run it with --agents examples/src/main/java/org/hearsay/examples/EchoClient.java
duration: 10s
program:
  source: lte.cc
  args: {phones: 3, delay: 10ms}
groups:
  phones: {}
protocol: {name: echo-client, server: 1.0.0.2}
