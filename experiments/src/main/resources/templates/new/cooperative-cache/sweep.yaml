# @NAME@ beside LRU, under the same seeds.
scenario: scenario.yaml
agents: [.]
variants:
  lru: {protocol.name: cooperative-cache}
  @NAME@: {protocol.name: @NAME@}
vary:
  protocol.cache: [10, 50]
replications: 5
figures:
  origin: {title: Requests that the origin answers, x: protocol.cache, y: origin_rate}
