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
    figures. So its claims are a fit, and not an independent check.
  - >-
    Runs last the paper's two hours, and the index cache has 2048 entries unless a check says
    otherwise. Where the paper gives no limit, "equal" is within 0.02 of hit rate, "about" a
    percentage is within ten points of it, and a "significant" gain in efficiency is 0.05 or more.
findings:
  - >-
    The main result stands: timeouts and invalidation caches together remove nearly all stale results. They cost more
    hit rate than the paper says, most of all in small systems. The timeout is the cause, on both radios.
  - >-
    A timeout of 1000 s costs twice as much hit rate as the paper says, and we tested two explanations. Relays that also
    forward fresher copies win back about a third of the excess. The workload matters more: under the selection function
    of the authors' later paper, the timeout costs nothing. Neither change gives the paper's number.
  - >-
    The paper says that flooding invalidations fails. It does not if the floods are repeated without end, as the text
    suggests. It comes near the paper's figure only if each invalidation is sent once or twice.
  - >-
    802.11 costs a little hit rate, because all neighbours answer and relay at nearly the same time. A longer random
    wait before sending (jitter) wins it back. Realistic names make frames several times as long, which costs about as
    much again on 802.11, and nothing on the ideal radio.
  - >-
    Under fading the conclusions about stale results survive: their share, and what timeouts, invalidation caches and
    both together do to it. The hit rate is a little higher than with a fixed range (the disk), and the timeout costs
    about as much.

scenario: pdi-file-sharing
set: {protocol.invalidation: none, protocol.value_timeout: off}
quick: {replications: 3}
paper: {replications: 5, until_decided: {min: 4, max: 32}}
style: {confidence: 95%}

labels:
  groups.peers.count: Nodes
  groups.peers.mobility.max_speed: Highest speed
  protocol.index_cache: Index cache
  protocol.value_timeout: Value timeout
  protocol.reflood_interval: Time between floods
  protocol.invalidation_cache: Invalidation cache
  hit_rate: Hit rate
  stale_hit_rate: Stale hit rate
  coherence_efficiency: Coherence efficiency
  loss_of_hit_rate: Share of the hit rate lost

measures:
  coherence_efficiency:
    measure: stale_hits
    compare: reduction
    baseline: &no-invalidation
      protocol.invalidation: none
      protocol.invalidation_cache: 128
      protocol.value_timeout: off
      protocol.invalidation_ttl: 2
      protocol.reflood_interval: off
      protocol.refloods: off
  loss_of_hit_rate: {measure: hit_rate, compare: reduction, baseline: *no-invalidation}
  change_of_hit_rate: {measure: hit_rate, baseline: *no-invalidation}
  receivers_per_frame: {measure: network.measured.frames_received, per: network.measured.frames_sent}
  # For the shape of a curve: how far it has risen since its first point.
  hits_over_40_nodes: {measure: hit_rate, baseline: {groups.peers.count: 40}}
  hits_over_250s: {measure: hit_rate, baseline: {protocol.value_timeout: 250s}}
  stale_over_250s: {measure: stale_hit_rate, baseline: {protocol.value_timeout: 250s}}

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
      protocol.reflood_interval: [10s, 20s, 30s, 40s, 50s, 60s]
    variants:
      Repeated once: {protocol.refloods: 1}
      Repeated without end: {}
    quick:
      vary: {protocol.index_cache: [2048], protocol.reflood_interval: [30s, 60s]}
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
    paper: The hit rate rises with the nodes, ever more slowly, and with the cache. It reaches up to 0.8.
    note: >-
      The curves have that shape, and the largest cache reaches 0.84 with 120 nodes. The two small caches gain nothing
      beyond 80 nodes.
    published: {"Paper: up to 0.8": 0.8}
    x_min: 0
    experiment: sharing
    x: groups.peers.count
    y: hit_rate
    legend: &entries "{protocol.index_cache} index entries"
    y_min: 0
    y_max: 1
  "4":
    title: "File sharing without invalidation: stale hit rate by system size"
    paper: >-
      The stale hit rate is at most 0.4, although another passage gives 0.5 for 80 nodes. With small caches it falls as
      the system grows.
    note: >-
      It rises until there are 40 nodes. With the largest cache it then stays at about 0.4, also with 80 nodes, and with
      small caches it falls.
    published: {"Paper: at most 0.4": 0.4, "Paper, 2048 entries": {80: 0.5}}
    x_min: 0
    experiment: sharing
    x: groups.peers.count
    y: stale_hit_rate
    legend: *entries
    y_min: 0
    y_max: 1
  "5":
    title: "File sharing with value timeouts: hit rate by timeout"
    paper: >-
      The hit rate grows with the timeout like a logarithm. With 2048 entries, a timeout of 1000 s costs about 0.07.
    note: >-
      The curves have that shape, but with 2048 entries a timeout of 1000 s costs 0.14, which is twice as much. With 512
      entries the curve is nearly the same.
    x_min: 0
    experiment: sharing-timeouts
    x: protocol.value_timeout
    y: hit_rate
    legend: *entries
    y_min: 0
    y_max: 1
  "6":
    title: "File sharing with value timeouts: stale hit rate by timeout"
    paper: The stale hit rate grows almost linearly with the timeout. It is 0.11 with 2048 entries and 1000 s.
    note: We see the same, and also 0.11 at that point.
    published: {"Paper, 2048 entries": {1000s: 0.11}}
    x_min: 0
    experiment: sharing-timeouts
    x: protocol.value_timeout
    y: stale_hit_rate
    legend: *entries
    y_min: 0
    y_max: 1
  "7":
    title: "File sharing with value timeouts: coherence efficiency by timeout"
    paper: Efficiency drops rapidly as the timeout grows, and it is lower for small caches.
    note: We see the same. With 2048 entries it falls from 0.84 at 1000 s to 0.39 at 3000 s.
    x_min: 0
    experiment: sharing-timeouts
    x: protocol.value_timeout
    y: coherence_efficiency
    legend: *entries
    y_min: 0
    y_max: 1
  "8":
    title: "File sharing with flooded invalidations: coherence efficiency by time between floods"
    paper: >-
      Efficiency is below 0.1 at every resend time and cache size. The text does not say how often an invalidation is
      repeated.
    note: >-
      The time between floods and the cache matter little here too. But floods without end have an efficiency of 0.7 or
      more. With one repetition it is 0.1 to 0.15, except for the smallest cache, whose intervals are wide.
    published: {"Paper: below 0.1": 0.1}
    experiment: sharing-floods
    x: protocol.reflood_interval
    x_min: 0
    x_max: 65
    y: coherence_efficiency
    legend: *entries
    y_min: 0
    y_max: 1
    panels:
      - {title: Repeated without end, where: {variant: Repeated without end}}
      - {title: Repeated once, where: {variant: Repeated once}}
  "9":
    title: "File sharing with invalidation caches: hit rate by cache size"
    paper: Invalidation caches do not affect the hit rate, whatever their size.
    note: That is so for the two large index caches. The two small ones gain up to 0.02 and 0.03 over Figure 3.
    x_min: 0
    experiment: sharing-lazy
    x: protocol.invalidation_cache
    y: hit_rate
    legend: *entries
    y_min: 0
    y_max: 1
  "10":
    title: "File sharing with invalidation caches: stale hit rate by cache size"
    paper: >-
      For large index caches the stale hit rate falls by more than half. An invalidation cache beyond a fifth of the
      index cache brings no significant gain.
    note: >-
      With 2048 index entries it falls from 0.39 to 0.14. Every curve is flat from 128 or 256 values on, so small index
      caches need far more than a fifth of their size.
    x_min: 0
    experiment: sharing-lazy
    x: protocol.invalidation_cache
    y: stale_hit_rate
    legend: *entries
    y_min: 0
    y_max: 1
  "11":
    title: "File sharing with invalidation caches: coherence efficiency by cache size"
    paper: Efficiency is best for small index caches. For large ones it is lower than that of timeouts.
    note: >-
      Small index caches are ahead only while the invalidation cache is small. From 128 values on, all four lie between
      0.70 and 0.76, and timeouts of 1000 s reach 0.84 with the largest.
    x_min: 0
    experiment: sharing-lazy
    x: protocol.invalidation_cache
    y: coherence_efficiency
    legend: *entries
    y_min: 0
    y_max: 1
  "12":
    title: "File sharing with both mechanisms: hit rate by system size"
    paper: >-
      The hit rate is at most 20% below that of Figure 3, and small systems lose most. Caches of 512 and 2048 entries
      perform equally.
    note: >-
      The two large caches are equal, and the loss shrinks from 40 nodes on. But it is about 40% with 40 nodes, 19% with
      80 and 11% with 120.
    x_min: 0
    experiment: sharing-both
    x: groups.peers.count
    y: hit_rate
    legend: *entries
    y_min: 0
    y_max: 1
  "13":
    title: "File sharing with both mechanisms: stale hit rate by system size"
    paper: The stale hit rate is highest for a system of medium size with large caches, and stays below 0.05.
    note: >-
      Every mean is below 0.05. The highest are those of 40 and 60 nodes, whose intervals reach above it. The axis ends
      at 0.1.
    published: {"Paper: below 0.05": 0.05}
    x_min: 0
    experiment: sharing-both
    x: groups.peers.count
    y: stale_hit_rate
    legend: *entries
    y_min: 0
    y_max: 0.1
  "14":
    title: "File sharing with both mechanisms: coherence efficiency by system size"
    paper: >-
      Efficiency is worst for a system of medium size, and drops rapidly for small caches. Large caches remove more than
      85% of the stale results.
    note: >-
      The two large caches remove more than 93% at every size. If there is a dip at a medium size, it is too shallow to
      see with these seeds. The smallest cache falls behind as the system grows. With 10 nodes, two of the five seeds
      have no stale result to remove, and are left out.
    published: {"Paper: above 0.85 for large caches": 0.85}
    x_min: 0
    experiment: sharing-both
    x: groups.peers.count
    y: coherence_efficiency
    legend: *entries
    y_min: 0
    y_max: 1
  "15":
    title: "Messaging without invalidation: hit rate by system size"
    paper: The hit rate rises to more than 0.7 in dense systems with enough cache.
    note: >-
      With 120 nodes the two larger caches reach 0.71 and 0.76. The workload was chosen to give this figure and the
      next.
    published: {"Paper: above 0.7 in dense systems": 0.7}
    x_min: 0
    experiment: messaging
    x: groups.peers.count
    y: hit_rate
    legend: *entries
    y_min: 0
    y_max: 1
  "16":
    title: "Messaging without invalidation: stale hit rate by system size"
    paper: In dense systems the stale hit rate is more than 0.58, even for small caches.
    note: It is 0.67 or more at every point.
    published: {"Paper: above 0.58 in dense systems": 0.58}
    x_min: 0
    experiment: messaging
    x: groups.peers.count
    y: stale_hit_rate
    legend: *entries
    y_min: 0
    y_max: 1
  "17":
    title: "Messaging with value timeouts: coherence efficiency by timeout"
    paper: For most configurations, timeouts are more efficient than in file sharing (Figure 7).
    note: >-
      They are less efficient here. At 1000 s the four caches reach 0.61 to 0.76, against 0.70 to 0.84 in file sharing.
    x_min: 0
    experiment: messaging-timeouts
    x: protocol.value_timeout
    y: coherence_efficiency
    legend: *entries
    y_min: 0
    y_max: 1
  "18":
    title: "Messaging with invalidation caches: coherence efficiency by cache size"
    paper: For most configurations, invalidation caches are more efficient than in file sharing (Figure 11).
    note: From 32 values on they are. With 128 values they reach 0.9, against about 0.73 in file sharing.
    x_min: 0
    experiment: messaging-lazy
    x: protocol.invalidation_cache
    y: coherence_efficiency
    legend: *entries
    y_min: 0
    y_max: 1
  "19":
    title: "Messaging with both mechanisms: stale hit rate by system size"
    paper: The stale hit rate falls to 0.1, even for large systems and large caches.
    note: It is 0.11 with 80 nodes and below 0.07 with more, whatever the cache. With 20 to 60 nodes it is 0.2 to 0.3.
    published: {"Paper: down to 0.1": 0.1}
    x_min: 0
    experiment: messaging-both
    x: groups.peers.count
    y: stale_hit_rate
    legend: *entries
    y_min: 0
    y_max: 1
  "20":
    title: "Messaging with both mechanisms: hit rate by system size"
    paper: The hit rate is even higher than without invalidation (Figure 15), as stale entries no longer waste space.
    note: >-
      From 80 nodes on, the two small caches gain 0.06 to 0.11. The largest gains next to nothing, and up to 40 nodes
      every cache loses a little.
    x_min: 0
    experiment: messaging-both
    x: groups.peers.count
    y: hit_rate
    legend: *entries
    y_min: 0
    y_max: 1

claims:
  hit-rate:
    text: Without invalidation the hit rate reaches 0.8 at most
    paper: up to 0.8 (Figure 3)
    note: >-
      The maximum is well above the paper's on both radios. The limit leaves room for that, and 802.11's collisions
      bring it down to about the limit. We do not know why the paper's is lower.
    only_at: paper
    measure: hit_rate
    largest_over: {groups.peers.count: [80, 120]}
    between: [0.72, 0.85]
    until_decided: {min: 4, max: 16}
  hit-rate-rises:
    text: The hit rate rises with the index cache and with the nodes
    paper: Figure 3
    measure: hit_rate
    all:
      - rising: {protocol.index_cache: [32, 128, 512]}
      - rising: {groups.peers.count: [20, 40, 80]}
  hit-rate-levels-off:
    text: The rise with the nodes slows down
    paper: Figure 3
    only_at: paper
    label: Share of the rise from 40 to 120 nodes that 80 nodes bring
    measure: hits_over_40_nodes
    baseline: {groups.peers.count: 120}
    compare: ratio
    above: 0.5
  largest-cache:
    text: With many nodes, four times the cache brings little
    paper: about 10% from 512 to 2048 entries (Figure 3)
    only_at: paper
    label: Gain in hit rate with 120 nodes
    measure: hit_rate
    at: {groups.peers.count: 120}
    baseline: {protocol.index_cache: 512}
    compare: gain
    between: [5%, 15%]
  stale-hit-rate:
    text: Without invalidation, two results in five are stale
    paper: 0.4 with 80 nodes, and once 0.5 (Figure 4)
    measure: stale_hit_rate
    between: [0.35, 0.50]
  stale-at-most:
    text: No size of the system has more stale results than that
    paper: at most 0.4, and once 0.5 (Figure 4)
    only_at: paper
    measure: stale_hit_rate
    every: {groups.peers.count: [20, 40, 80, 120]}
    below: 0.5
  stale-falls-with-nodes:
    text: With small caches the stale hit rate falls as the system grows
    paper: Figure 4
    note: >-
      It falls with the smallest cache. With the next size no change can be detected, as results with few nodes vary
      much from seed to seed.
    only_at: paper
    measure: stale_hit_rate
    every: {protocol.index_cache: [32, 128]}
    falling: {groups.peers.count: [20, 80]}
  stale-rises-with-cache:
    text: Large caches give more stale results than small ones
    paper: Figure 4
    measure: stale_hit_rate
    rising: {protocol.index_cache: [32, 2048]}

  timeout-orders:
    text: A longer timeout raises both the hit rate and the stale hit rate
    paper: Figures 5 and 6
    rising: &timeouts {protocol.value_timeout: [250s, 1000s, 3000s]}
    all: [{measure: hit_rate}, {measure: stale_hit_rate}]
  timeout-hits-concave:
    text: The hit rate grows with the timeout like a logarithm
    paper: log-like (Figure 5)
    note: A straight line gives a share of 0.27, and a logarithm 0.56. The limit lies halfway.
    label: &share-of-rise Share of the rise from 250 to 3000 s that 1000 s brings
    measure: hits_over_250s
    at: &timeout {protocol.value_timeout: 1000s}
    baseline: {protocol.value_timeout: 3000s}
    compare: ratio
    above: 0.415
  timeout-stale-linear:
    text: The stale hit rate grows with the timeout almost linearly
    paper: almost linear (Figure 6)
    note: The share must lie nearer to that of a straight line than to that of a logarithm.
    label: *share-of-rise
    measure: stale_over_250s
    at: *timeout
    baseline: {protocol.value_timeout: 3000s}
    compare: ratio
    near: 0.27
    within: 0.145
  timeout-hits:
    text: A timeout of 1000 s costs little hit rate
    paper: about 0.07 (Figure 5)
    note: >-
      The limit allows half of the paper's value to either side. The MAC adds little to the cost, and expiry and
      departures are not its cause; see the causes below.
    label: Change in hit rate
    measure: hit_rate
    at: *timeout
    baseline: *no-invalidation
    between: [-0.105, -0.035]
  timeout-stale:
    text: A timeout of 1000 s removes three stale results in four
    paper: 0.11, about 75% better (Figure 6)
    at: *timeout
    all:
      - {measure: stale_hit_rate, between: [0.08, 0.15]}
      - label: Fall in stale hit rate
        measure: stale_hit_rate
        baseline: *no-invalidation
        compare: reduction
        near: 75%
        within: 10%
  timeout-efficiency:
    text: Efficiency drops as the timeout grows
    paper: Figure 7
    measure: coherence_efficiency
    falling: *timeouts
  timeout-small-caches:
    text: Timeouts are less efficient for small caches than for large ones
    paper: Figure 7
    only_at: paper
    measure: coherence_efficiency
    at: *timeout
    rising: {protocol.index_cache: [32, 2048]}

  flooding-without-end:
    text: Flooding invalidations fails
    paper: efficiency below 0.1 at every resend time and cache size (Figure 8)
    note: >-
      We take periodic floods to be repeated without end. They then reach the nodes that the first one missed, so weak
      connectivity does not stop them. Another reading is judged below.
    only_at: paper
    measure: coherence_efficiency
    at: {protocol.invalidation: flood}
    every: &resend-times
      - {protocol.reflood_interval: 30s}
      - {protocol.reflood_interval: 60s}
      - {protocol.reflood_interval: 60s, protocol.index_cache: 32}
    below: 0.1
  invalidation-ttl:
    text: More than two hops for an invalidation bring no significant gain
    paper: stated without a figure
    only_at: paper
    label: Change in efficiency from 2 to 4 hops
    measure: coherence_efficiency
    at: {protocol.invalidation: lazy, protocol.invalidation_ttl: 4}
    baseline: {protocol.invalidation_ttl: 2}
    below: 0.05
  lazy-hit-rate:
    text: Invalidation caches leave the hit rate as it is, whatever their size
    paper: Figure 9
    label: Change in hit rate
    measure: hit_rate
    at: &lazy {protocol.invalidation: lazy}
    every: {protocol.invalidation_cache: [32, 128, 512]}
    baseline: *no-invalidation
    near: 0
    within: 0.02
  lazy-cache:
    text: With large caches, lazy invalidation halves the stale hit rate
    paper: by more than 50% (Figure 10)
    label: Fall in stale hit rate, Invalidation cache 512
    measure: stale_hit_rate
    at: {protocol.invalidation: lazy, protocol.invalidation_cache: 512}
    baseline: *no-invalidation
    compare: reduction
    above: 50%
  lazy-cache-fifth:
    text: An invalidation cache beyond a fifth of the index cache brings no significant gain
    paper: Figures 10 and 11
    note: >-
      It holds for the large index cache. The size that is needed follows the number of withdrawals; see the causes
      below.
    only_at: paper
    measure: coherence_efficiency
    at: *lazy
    below: 0.05
    all:
      - label: Change in efficiency from 512 to 2048 values, Index cache 2048
        at: {protocol.invalidation_cache: 2048}
        baseline: {protocol.invalidation_cache: 512}
      - label: Change in efficiency from 32 to 128 values, Index cache 128
        at: {protocol.index_cache: 128}
        baseline: {protocol.invalidation_cache: 32}
  lazy-small-caches:
    text: Lazy invalidation is most efficient for small index caches
    paper: Figure 11
    note: If there is such an effect, it is small.
    only_at: paper
    measure: coherence_efficiency
    at: *lazy
    falling: {protocol.index_cache: [128, 2048]}
  lazy-against-timeouts:
    text: With a large index cache, lazy invalidation is less efficient than timeouts
    paper: Figures 7 and 11
    label: Efficiency of an invalidation cache of 512, less that of a timeout of 1000 s
    measure: coherence_efficiency
    at: {protocol.invalidation: lazy, protocol.invalidation_cache: 512}
    baseline: {protocol.invalidation: none, protocol.invalidation_cache: 128, protocol.value_timeout: 1000s}
    below: 0

  both-cost:
    text: Both mechanisms together cost a fifth of the hit rate at most
    paper: at most 20% (Figure 12)
    note: >-
      The timeout is the cause, as invalidation caches cost nothing and the ideal radio agrees. Its cost depends on the
      workload; see the causes below.
    only_at: paper
    measure: loss_of_hit_rate
    at: *both
    every: {groups.peers.count: [20, 40, 80, 120]}
    below: 20%
  both-cost-falls:
    text: That cost falls mostly on small systems, and shrinks as they grow
    paper: Figure 12
    only_at: paper
    measure: loss_of_hit_rate
    at: *both
    falling: {groups.peers.count: [40, 80, 120]}
  both-caches-alike:
    text: With both mechanisms, index caches of 512 and 2048 perform alike
    paper: equal (Figure 12)
    note: We test the largest system, as it fills the caches most. With 80 nodes both sizes give the very same hit rate.
    only_at: paper
    measure: hit_rate
    at: *both
    every: {groups.peers.count: [120]}
    baseline: {protocol.index_cache: 512}
    near: 0
    within: 0.02
  both-medium-size:
    text: With both mechanisms, a system of medium size has the most stale results
    paper: Figure 13
    only_at: paper
    measure: stale_hit_rate
    at: *both
    every: {groups.peers.count: [20, 120]}
    baseline: {groups.peers.count: 60}
    below: 0
    until_decided: {min: 4, max: 128}
  both-medium-efficiency:
    text: With both mechanisms, efficiency is worst for a system of medium size
    paper: Figure 14
    only_at: paper
    measure: coherence_efficiency
    at: *both
    every: {groups.peers.count: [20, 120]}
    baseline: {groups.peers.count: 60}
    above: 0
  both-small-caches:
    text: With both mechanisms, efficiency drops for small index caches
    paper: Figure 14
    measure: coherence_efficiency
    at: *both
    rising: {protocol.index_cache: [32, 2048]}
  both:
    text: Both mechanisms together keep answers fresh
    paper: stale hit rate below 0.05, and reduced by more than 85% (Figures 13 and 14)
    at: *both
    all:
      - {measure: stale_hit_rate, below: 0.05}
      - {measure: coherence_efficiency, above: 0.85}
  mobility:
    text: More mobility raises the hit rate considerably, at a comparable efficiency
    paper: expected, and not measured (conclusion of the MobiDE paper)
    note: >-
      We compare walking with ten times that speed, and take considerably to mean by 0.05 or more. The hit rate does
      rise, but probably by less. The pauses hold it back; see the causes below.
    only_at: paper
    at: {protocol.invalidation: lazy, protocol.value_timeout: 1000s, groups.peers.mobility.max_speed: 15m/s}
    baseline: {groups.peers.mobility.max_speed: 1.5m/s}
    all:
      - {label: Change in hit rate, measure: hit_rate, above: 0.05}
      - {label: Change in efficiency, measure: coherence_efficiency, near: 0, within: 0.05}

  messaging:
    text: "Messaging without invalidation: a dense system hits often"
    paper: more than 0.7 (Figure 15)
    fit: true
    only_at: paper
    experiment: messaging
    measure: hit_rate
    every: {groups.peers.count: [120]}
    above: 0.7
  messaging-rises:
    text: "Messaging: the hit rate rises with the nodes"
    paper: Figure 15
    fit: true
    experiment: messaging
    measure: hit_rate
    rising: {groups.peers.count: [20, 60, 100]}
  messaging-small-caches:
    text: "Messaging: a small cache hits more often than it does in file sharing"
    paper: Figures 3 and 15
    fit: true
    only_at: paper
    experiment: messaging
    label: Hit rate with 16 entries, less that of file sharing with 32
    measure: hit_rate
    at: {protocol.index_cache: 16}
    baseline: {workload.name: file-sharing, groups.peers.count: 80, protocol.index_cache: 32}
    above: 0
  messaging-stale:
    text: "Messaging without invalidation: most results are stale, even with small caches"
    paper: more than 0.58 (Figure 16)
    fit: true
    only_at: paper
    experiment: messaging
    measure: stale_hit_rate
    every: {protocol.index_cache: [16, 128]}
    above: 0.58
  messaging-efficiency:
    text: "Messaging: each mechanism is more efficient than in file sharing"
    paper: for most configurations (Figures 17 and 18)
    fit: true
    note: >-
      In this workload a state lasts less than the timeout on average. That explains a part of the gap for timeouts; see
      the causes below.
    only_at: paper
    experiment: messaging
    measure: coherence_efficiency
    baseline: {workload.name: file-sharing, groups.peers.count: 80, protocol.index_cache: 2048}
    above: 0
    all:
      - {label: "Difference in efficiency, timeout of 1000 s", at: *timeout}
      - {label: "Difference in efficiency, invalidation cache of 128", at: *lazy}
  messaging-both:
    text: "Messaging: both mechanisms remove most stale results"
    paper: down to 0.1, by about 88% (Figure 19)
    fit: true
    experiment: messaging-both
    measure: stale_hit_rate
    all:
      - between: [0.05, 0.15]
      - {label: Fall in stale hit rate, baseline: *no-invalidation, compare: reduction, near: 88%, within: 10%}
  messaging-both-hits:
    text: "Messaging: both mechanisms even raise the hit rate"
    paper: Figure 20
    fit: true
    note: The MAC is not the cause of the difference. We do not know whether the workload's assumed values are.
    experiment: messaging-both
    label: Change in hit rate
    measure: hit_rate
    baseline: *no-invalidation
    above: 0
    negligible: 0.02

  flooding:
    group: Another reading
    text: Flooding fails, if each invalidation is repeated only once
    paper: efficiency below 0.1 at every resend time and cache size (Figure 8)
    fit: true
    note: Even so, the second flood reaches enough further nodes to bring the efficiency a little over the limit.
    only_at: paper
    measure: coherence_efficiency
    at: {protocol.invalidation: flood}
    below: 0.1
    all:
      - label: Coherence efficiency with no repetition
      - {label: Coherence efficiency, at: {protocol.refloods: 1}, every: *resend-times}

  cause-of-timeout-cost:
    group: &causes Causes of the differences
    text: The timeout costs more than the paper's 0.07 even if no value expires and no node leaves
    only_at: paper
    label: Change in hit rate
    measure: hit_rate
    at: {radio.model: ideal, protocol.value_timeout: 1000s, workload.expiry: false, workload.departures: 0}
    baseline: *no-invalidation
    below: -0.07
  cause-in-selection:
    group: *causes
    text: Under the selection function of the later paper, the timeout costs less than the paper's 0.07
    note: >-
      The timeout even gains a little. So the paper's cost lies between those of the two functions that its authors
      print.
    only_at: paper
    label: Change in hit rate
    measure: change_of_hit_rate
    at: {radio.model: ideal, protocol.value_timeout: 1000s, workload.selection: zipf}
    above: -0.07
    replications: 10
  cause-in-forwarding:
    group: *causes
    text: The timeout costs less if relays also forward fresher copies, for more frames, but still more than 0.07
    note: The paper does not describe such relays.
    only_at: paper
    at: {radio.model: ideal, protocol.value_timeout: 1000s, protocol.forwarding: fresher}
    replications: 10
    all:
      - {label: Hit rate won back, measure: change_of_hit_rate, baseline: &as-published {protocol.forwarding: uncached}, above: 0}
      - {label: Gain in frames sent, measure: network.measured.frames_sent, baseline: *as-published, compare: gain, above: 0}
      - {label: Change in hit rate that remains, measure: change_of_hit_rate, below: -0.07}
  cause-of-cache-size:
    group: *causes
    text: With fewer values to withdraw, a larger invalidation cache gains less
    only_at: paper
    label: Gain in efficiency from 32 to 128 values
    measure: coherence_efficiency
    at: {radio.model: ideal, protocol.invalidation: lazy, protocol.index_cache: 128}
    baseline: {protocol.invalidation_cache: 32}
    falling: {workload.values_per_node: [16, 4]}
  cause-in-pauses:
    group: *causes
    text: Ten times the speed raises the hit rate further if the pauses are ten times as short
    note: >-
      With the same pauses, fast nodes spend more of their time at waypoints, which are spread evenly. So they crowd the
      middle less than walkers do, and have fewer neighbours.
    only_at: paper
    measure: hit_rate
    at:
      {radio.model: ideal, protocol.invalidation: lazy, protocol.value_timeout: 1000s,
       groups.peers.mobility.max_speed: 15m/s, groups.peers.mobility.pause: 5s}
    above: 0
    all:
      - {label: Change in hit rate against pauses of 50 s, baseline: {groups.peers.mobility.pause: 50s}}
      - {label: Against walking, baseline: {groups.peers.mobility.max_speed: 1.5m/s, groups.peers.mobility.pause: 50s}}
      - label: Change in the nodes that hear a frame, against pauses of 50 s
        measure: receivers_per_frame
        baseline: {groups.peers.mobility.pause: 50s}
  cause-in-messaging:
    group: *causes
    text: "Messaging: timeouts are more efficient if a state outlasts them"
    only_at: paper
    experiment: messaging
    measure: coherence_efficiency
    at: {radio.model: ideal, protocol.value_timeout: 1000s}
    rising: {workload.change_interval: [900s, 3600s]}

  # At this power a node reaches as many others on average as with a disk of 115 m.
  fading-hit-rate:
    group: &faded Under fading
    text: The hit rate without invalidation stays that of the disk
    only_at: paper
    label: Change in hit rate
    measure: hit_rate
    at: &fading
      radio.model: wifi
      radio.propagation: [{model: log-distance, exponent: 3}, {model: nakagami, m: 1}]
      radio.tx_power: 20.5dBm
    baseline: {radio.propagation: disk, radio.tx_power: off}
    near: 0
    within: 0.02
    until_decided: {min: 4, max: 8}
  fading-stale-hit-rate: {like: stale-hit-rate, group: *faded, only_at: paper, at: *fading}
  fading-timeout-hits:
    like: timeout-hits
    group: *faded
    only_at: paper
    at: *fading
    until_decided: {min: 4, max: 8}
  fading-timeout-stale:
    like: timeout-stale
    group: *faded
    only_at: paper
    at: *fading
    until_decided: {min: 4, max: 8}
  fading-lazy-cache: {like: lazy-cache, group: *faded, only_at: paper, at: *fading}
  fading-both:
    like: both
    group: *faded
    only_at: paper
    at: *fading
    until_decided: {min: 4, max: 8}

  collisions:
    group: &ours Our own questions
    text: 802.11 costs hit rate, and a longer jitter wins it back
    only_at: paper
    measure: hit_rate
    at: {radio.model: wifi}
    baseline: {radio.model: ideal, protocol.jitter: 10ms}
    all:
      - {label: "802.11 less the ideal radio, jitter of 10 ms", below: 0}
      - {label: "The same, jitter of 100 ms", at: {protocol.jitter: 100ms}, near: 0, within: 0.02}
  name-sizes:
    group: *ours
    text: Keywords of 8 B and URIs of 64 B more than double the bytes sent, and leave the hit rate as it is
    note: On 802.11 the longer frames cost hit rate. The ideal radio shows that the protocol does not.
    only_at: paper
    at: {protocol.key_size: 8B, protocol.value_size: 64B}
    baseline: {protocol.key_size: 0B, protocol.value_size: 0B}
    all:
      - {label: Change in hit rate, measure: hit_rate, near: 0, within: 0.02}
      - {label: Factor in bytes sent, measure: network.measured.bytes_sent, compare: ratio, above: 2}
    until_decided: {min: 4, max: 16}

untested:
  - text: A small cache drops stale entries early, as its content changes fast.
    why: It is an explanation. Its consequence, fewer stale results with small caches, is a claim.
  - text: The stale hit rate drops just where the growth of the hit rate slows down.
    why: The text gives neither place, and neither curve has a knee that could be located.
  - text: The best timeout depends on how fast values change and nodes leave.
    why: The paper says neither what is best nor how it depends.
  - text: Flooding fails through weak connectivity, and silent departures limit lazy invalidation.
    why: They are explanations, with no measure of their own.
  - text: PDI can track presence efficiently.
    why: It is a judgement, which rests on the messaging claims.
