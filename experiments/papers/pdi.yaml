title: Passive Distributed Indexing
citation: >-
  Christoph Lindemann and Oliver P. Waldhorst, "Exploiting Epidemic Data Dissemination for
  Consistent Lookup Operations in Mobile Applications"
notes:
  - >-
    File sharing uses the selection function of the authors' MobiDE 2003 paper, under which key j
    matches a value with probability e^(-j/100)/100. Unless a figure varies them there are 80 nodes,
    and 100 in messaging.
  - >-
    The messaging workload's values are assumed, and were chosen because they give the paper's
    figures. Its claims are a fit, and no independent check.

scenario: pdi-file-sharing
set: {protocol.invalidation: none, protocol.value_timeout: off}
quick: {replications: 3}
paper: {replications: 100}

labels:
  groups.peers.count: Nodes
  protocol.value_timeout: Value timeout
  protocol.reflood_interval: Time between floods
  protocol.invalidation_cache: Invalidation cache (values)
  hit_rate: Hit rate
  stale_hit_rate: Stale hit rate
  coherence_efficiency: Coherence efficiency

measures:
  coherence_efficiency:
    measure: stale_hits
    compare: reduction
    baseline: &no-invalidation
      protocol.invalidation: none
      protocol.invalidation_cache: 128
      protocol.value_timeout: off
      protocol.reflood_interval: off

experiments:
  sharing:
    vary: &sharing-sizes
      protocol.index_cache: [32, 128, 512, 2048]
      groups.peers.count: [10, 20, 40, 60, 80, 100, 120]
    quick: &sharing-sizes-quick
      vary: {protocol.index_cache: [32, 2048], groups.peers.count: [20, 40, 80]}
  sharing-timeouts:
    vary:
      protocol.index_cache: [32, 128, 512, 2048]
      protocol.value_timeout: [100s, 250s, 500s, 1000s, 1500s, 2000s, 3000s]
    quick:
      vary: {protocol.index_cache: [2048], protocol.value_timeout: [250s, 1000s, 3000s]}
  sharing-floods:
    set: {protocol.invalidation: flood}
    vary:
      protocol.index_cache: [32, 128, 512, 2048]
      protocol.reflood_interval: [250s, 500s, 1000s, 2000s, 3000s]
    quick:
      vary: {protocol.index_cache: [2048], protocol.reflood_interval: [500s, 3000s]}
  sharing-lazy:
    set: {protocol.invalidation: lazy}
    vary:
      protocol.index_cache: [32, 128, 512, 2048]
      protocol.invalidation_cache: [16, 32, 64, 128, 256, 512, 1024]
    quick:
      vary: {protocol.index_cache: [2048], protocol.invalidation_cache: [32, 128, 512]}
  sharing-both:
    set: &both {protocol.invalidation: lazy, protocol.value_timeout: 1000s}
    vary: *sharing-sizes
    quick: *sharing-sizes-quick
  messaging:
    scenario: pdi-messaging
    vary: &messaging-sizes
      protocol.index_cache: [16, 32, 64, 128]
      groups.peers.count: [10, 20, 40, 60, 80, 100, 120]
    quick: &messaging-sizes-quick
      vary: {protocol.index_cache: [128], groups.peers.count: [20, 60, 100]}
  messaging-timeouts:
    scenario: pdi-messaging
    vary:
      protocol.index_cache: [16, 32, 64, 128]
      protocol.value_timeout: [100s, 250s, 500s, 1000s, 1500s, 2000s, 3000s]
    quick:
      vary: {protocol.index_cache: [128], protocol.value_timeout: [250s, 3000s]}
  messaging-lazy:
    scenario: pdi-messaging
    set: {protocol.invalidation: lazy}
    vary:
      protocol.index_cache: [16, 32, 64, 128]
      protocol.invalidation_cache: [8, 16, 32, 64, 128, 256]
    quick:
      vary: {protocol.index_cache: [128], protocol.invalidation_cache: [8, 128]}
  messaging-both:
    scenario: pdi-messaging
    set: *both
    vary: *messaging-sizes
    quick: *messaging-sizes-quick

figures:
  "3":
    title: "File sharing without invalidation: hit rate by system size"
    experiment: sharing
    x: groups.peers.count
    y: hit_rate
    legend: &entries "{protocol.index_cache} index entries"
    y_min: 0
    y_max: 1
  "4":
    title: "File sharing without invalidation: stale hit rate by system size"
    experiment: sharing
    x: groups.peers.count
    y: stale_hit_rate
    legend: *entries
    y_min: 0
    y_max: 1
  "5":
    title: "File sharing with value timeouts: hit rate by timeout"
    experiment: sharing-timeouts
    x: protocol.value_timeout
    y: hit_rate
    legend: *entries
    y_min: 0
    y_max: 1
  "6":
    title: "File sharing with value timeouts: stale hit rate by timeout"
    experiment: sharing-timeouts
    x: protocol.value_timeout
    y: stale_hit_rate
    legend: *entries
    y_min: 0
    y_max: 1
  "7":
    title: "File sharing with value timeouts: coherence efficiency by timeout"
    experiment: sharing-timeouts
    x: protocol.value_timeout
    y: coherence_efficiency
    legend: *entries
    y_min: 0
    y_max: 1
  "8":
    title: "File sharing with flooded invalidations: coherence efficiency by time between floods"
    experiment: sharing-floods
    x: protocol.reflood_interval
    y: coherence_efficiency
    legend: *entries
    y_min: 0
    y_max: 1
  "9":
    title: "File sharing with invalidation caches: hit rate by cache size"
    experiment: sharing-lazy
    x: protocol.invalidation_cache
    y: hit_rate
    legend: *entries
    y_min: 0
    y_max: 1
  "10":
    title: "File sharing with invalidation caches: stale hit rate by cache size"
    experiment: sharing-lazy
    x: protocol.invalidation_cache
    y: stale_hit_rate
    legend: *entries
    y_min: 0
    y_max: 1
  "11":
    title: "File sharing with invalidation caches: coherence efficiency by cache size"
    experiment: sharing-lazy
    x: protocol.invalidation_cache
    y: coherence_efficiency
    legend: *entries
    y_min: 0
    y_max: 1
  "12":
    title: "File sharing with both mechanisms: hit rate by system size"
    experiment: sharing-both
    x: groups.peers.count
    y: hit_rate
    legend: *entries
    y_min: 0
    y_max: 1
  "13":
    title: "File sharing with both mechanisms: stale hit rate by system size"
    experiment: sharing-both
    x: groups.peers.count
    y: stale_hit_rate
    legend: *entries
    y_min: 0
    y_max: 1
  "14":
    title: "File sharing with both mechanisms: coherence efficiency by system size"
    experiment: sharing-both
    x: groups.peers.count
    y: coherence_efficiency
    legend: *entries
    y_min: 0
    y_max: 1
  "15":
    title: "Messaging without invalidation: hit rate by system size"
    experiment: messaging
    x: groups.peers.count
    y: hit_rate
    legend: *entries
    y_min: 0
    y_max: 1
  "16":
    title: "Messaging without invalidation: stale hit rate by system size"
    experiment: messaging
    x: groups.peers.count
    y: stale_hit_rate
    legend: *entries
    y_min: 0
    y_max: 1
  "17":
    title: "Messaging with value timeouts: coherence efficiency by timeout"
    experiment: messaging-timeouts
    x: protocol.value_timeout
    y: coherence_efficiency
    legend: *entries
    y_min: 0
    y_max: 1
  "18":
    title: "Messaging with invalidation caches: coherence efficiency by cache size"
    experiment: messaging-lazy
    x: protocol.invalidation_cache
    y: coherence_efficiency
    legend: *entries
    y_min: 0
    y_max: 1
  "19":
    title: "Messaging with both mechanisms: stale hit rate by system size"
    experiment: messaging-both
    x: groups.peers.count
    y: stale_hit_rate
    legend: *entries
    y_min: 0
    y_max: 1
  "20":
    title: "Messaging with both mechanisms: hit rate by system size"
    experiment: messaging-both
    x: groups.peers.count
    y: hit_rate
    legend: *entries
    y_min: 0
    y_max: 1

claims:
  hit-rate:
    text: "No invalidation: hit rate"
    paper: up to 0.8
    measure: hit_rate
    between: [0.72, 0.85]
  stale-hit-rate:
    text: "No invalidation: stale hit rate"
    paper: 0.4, and once 0.5
    measure: stale_hit_rate
    between: [0.35, 0.50]
  hit-rate-rises:
    text: The hit rate rises with the index cache and with the nodes
    paper: it does
    measure: hit_rate
    all:
      - {label: cache, rising: {protocol.index_cache: [32, 128, 512]}}
      - {label: nodes, rising: {groups.peers.count: [20, 40, 80]}}
  largest-cache:
    text: "120 nodes: gain in hit rate from a cache of 512 to one of 2048"
    paper: about 10%
    only_at: paper
    measure: hit_rate
    at: {groups.peers.count: 120}
    baseline: {protocol.index_cache: 512}
    compare: gain
    between: [5%, 15%]
  timeout-stale:
    text: "Timeout of 1000 s: stale hit rate"
    paper: "0.11"
    measure: stale_hit_rate
    at: {protocol.value_timeout: 1000s}
    between: [0.08, 0.15]
  timeout-hits:
    text: "Timeout of 1000 s: change in hit rate"
    paper: "-0.07"
    measure: hit_rate
    at: {protocol.value_timeout: 1000s}
    baseline: *no-invalidation
    between: [-0.13, -0.03]
  flooding:
    text: "One flood alone: coherence efficiency"
    paper: below 0.1
    measure: coherence_efficiency
    at: {protocol.invalidation: flood}
    below: 0.1
  lazy-cache:
    text: A lazy cache of 512 halves the stale hit rate and leaves the hit rate
    paper: more than 50%; no change
    at: {protocol.invalidation: lazy, protocol.invalidation_cache: 512}
    baseline: *no-invalidation
    all:
      - {label: fall in stale hit rate, measure: stale_hit_rate, compare: reduction, above: 50%}
      - {label: change in hit rate, measure: hit_rate, near: 0, within: 0.02}
  both:
    text: Both mechanisms (1000 s, 128) keep answers fresh
    paper: below 0.05; above 0.85
    at: *both
    all:
      - {label: stale hit rate, measure: stale_hit_rate, below: 0.05}
      - {label: efficiency, measure: coherence_efficiency, above: 0.85}
  messaging:
    text: "Messaging, no invalidation: many hits, most of them stale"
    paper: above 0.7; above 0.58
    note: A fit, as the workload's values are assumed.
    experiment: messaging
    all:
      - {label: hit rate, measure: hit_rate, above: 0.7}
      - {label: stale hit rate, measure: stale_hit_rate, above: 0.58}
  messaging-both:
    text: "Messaging, both mechanisms: stale hit rate"
    paper: "0.1"
    note: A fit, as the workload's values are assumed.
    experiment: messaging-both
    measure: stale_hit_rate
    between: [0.05, 0.15]
