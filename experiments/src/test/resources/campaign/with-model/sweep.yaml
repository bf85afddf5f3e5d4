title: 7DS, simulated and from the model
scenario: 7ds
set:
  duration: 10min
  warmup: 2min
  groups.peers.count: 8
  area: {width: 400m, height: 400m}
  workload: {items: 12, watched_ranks: [1]}
quick: {replications: {min: 2, max: 3, measure: hit_rate, within: 0.001}}
vary:
  protocol.buffer: [4]
  source: [simulation, model]
measures:
  popular: {curve: dataholders_by_rank, to: 3}
figures:
  hits: {kind: bar, x: source, y: hit_rate}
  ranks: {curve: dataholders_by_rank}
claims:
  model:
    text: The simulation meets the model
    at: {protocol.buffer: 4}
    measure: hit_rate
    baseline: {source: model}
    near: 0
    within: 0.5
