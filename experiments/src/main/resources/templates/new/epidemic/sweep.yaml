# @NAME@ beside epidemic, under the same seeds.
scenario: scenario.yaml
agents: [.]
variants:
  epidemic: {protocol.name: epidemic}
  @NAME@: {protocol.name: @NAME@}
vary:
  protocol.buffer: [200KB, 1MB]
replications: 5
figures:
  delivery: {title: Delivery rate, x: protocol.buffer, y: delivery_rate}
  overhead: {title: Overhead, x: protocol.buffer, y: overhead}
