# @NAME@ beside prophet, under the same seeds.
scenario: scenario.yaml
agents: [.]
variants:
  prophet: {protocol.name: prophet}
  @NAME@: {protocol.name: @NAME@}
vary:
  protocol.buffer: [200KB, 1MB]
replications: 5
figures:
  delivery: {title: Delivery rate, x: protocol.buffer, y: delivery_rate}
  overhead: {title: Overhead, x: protocol.buffer, y: overhead}
