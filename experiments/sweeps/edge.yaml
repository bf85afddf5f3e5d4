title: Edge caching in a town
scenario: edge
replications: 5
confidence: 95%
labels:
  protocol.cache: Items in a car's cache
  local_hit_rate: Own cache
  neighbour_hit_rate: Neighbour's cache
  origin_rate: Origin
  failure_rate: Failed
  delay_s: Delay
variants:
  Cooperative: {protocol.hops: 1}
  Alone: {protocol.hops: 0}
vary:
  protocol.cache: [0, 10, 50]
figures:
  sources:
    title: Where answers come from
    kind: stacked
    x: protocol.cache
    y: [local_hit_rate, neighbour_hit_rate, origin_rate, failure_rate]
    panels:
      - {title: Cooperative, where: {variant: Cooperative}}
      - {title: Alone, where: {variant: Alone}}
  delay:
    title: Delay with 50 items in a car's cache
    kind: cdf
    y: delay_s
    where: {protocol.cache: 50}
    x_unit: ms
    x_max: 250
