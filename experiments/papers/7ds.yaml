title: 7DS with finite buffers
citation: >-
  Christoph Lindemann and Oliver Waldhorst, Modeling Epidemic Information Dissemination on Mobile Devices with Finite
  Buffers. 7DS is by Maria Papadopouli and Henning Schulzrinne.
notes:
  - >-
    The paper draws Figures 3 to 7 from its analytical model alone. Here the simulation stands beside it.
  - >-
    Except in Figure 1, buffers are aged during the warm-up by 300 h of requests, replayed over the contacts that the
    run has seen.
  - >-
    Walking is random waypoint at up to 2 m/s with pauses of up to 30 s; Driving is up to 32 m/s; Resting has pauses of
    up to 1200 s. Placement draws new positions before each query.

scenario: 7ds
quick:
  replications: 5
  set: {duration: 70min, warmup: 20min}
paper:
  replications: 10
  set: {duration: 10h, warmup: 2h}   # 300,000 measured queries a point

labels:
  protocol.buffer: Buffer size (pages)
  protocol.off_share: Share of time OFF
  groups.peers.count: Nodes
  groups.peers.mobility.clusters: Groups
  workload.zipf: Zipf exponent
  hit_rate: Hit rate
  energy_per_node_j: Energy per node
  dataholders_rank_1: Rank 1
  dataholders_rank_50: Rank 50
  dataholders_rank_100: Rank 100

experiments:
  mobility:
    vary:
      protocol.buffer: [32, 64, 96, 128, 160, 192, 224, 256]
    variants:
      Model: {source: model}
      Placement: {groups.peers.mobility.model: random-placement}
      Walking: {}
      Driving: {groups.peers.mobility.max_speed: 32m/s}
      Resting: {groups.peers.mobility.max_pause: 1200s}
    quick:
      vary: {protocol.buffer: [64, 256]}
  # Long enough to judge a tolerance of 0.015.
  validation:
    quick:
      set: {duration: 3h, warmup: 20min}

  transient:
    set:
      warmup: 0s
      duration: 6h
      workload.ageing: off
      workload.watched_ranks: [1, 50, 100]
      workload.sample_interval: 6min
    vary:
      workload.initial_buffers: [uniform, zipf]
      source: [simulation, model]
    quick:
      set: {duration: 2h}

  groups:
    set: {groups.peers.mobility.model: group, groups.peers.mobility.max_pause: off}
    vary:
      source: [simulation, model]
      protocol.buffer: [16, 64, 256]
      groups.peers.mobility.clusters: [1, 2, 4, 8, 16, 32, 64]
    quick:
      vary: {protocol.buffer: [64], groups.peers.mobility.clusters: [4, 16, 64]}
  nodes:
    vary:
      source: [simulation, model]
      protocol.buffer: [16, 64, 256]
      groups.peers.count: [16, 32, 64, 128, 192, 256]
    quick:
      vary: {protocol.buffer: [64], groups.peers.count: [16, 32, 64]}
  locality:
    vary:
      source: [simulation, model]
      protocol.buffer: [16, 64, 128]
      workload.zipf: [0, 0.2, 0.4, 0.6, 0.9, 1.2, 1.4, 1.6]
    quick:
      vary: {protocol.buffer: [64], workload.zipf: [0.4, 0.9, 1.4]}

  variants-model:
    set: {source: model}
    vary:
      radio.range: &ranges [230m, 115m, 57.5m]
      protocol.buffer: &buffers [16, 24, 32, 48, 64, 96, 128, 160, 192, 224, 256]
    variants: &variants
      NP: &np {workload.origins: popular}
      P: {workload.origins: popular, protocol.off_share: 50%}
      FIS-NP*: &fis
        workload.origins: none
        groups.infostations: &infostation {count: 1, mobility: {model: fixed}, protocol: {infostation: true}}
      FIS-P*: {workload.origins: none, groups.infostations: *infostation, protocol.off_share: 50%}
  variants:
    vary:
      radio.range: *ranges
      protocol.buffer: [16, 64, 256]
    variants: *variants
    quick:
      vary: {radio.range: [115m], protocol.buffer: [64]}

  sleep-model:
    set: {source: model}
    vary:
      radio.range: *ranges
      protocol.buffer: [64, 256]
      protocol.off_share: [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9]
    variants: &sleepers {P: *np, FIS-P*: *fis}
  sleep:
    vary:
      radio.range: *ranges
      protocol.buffer: [64, 256]
      protocol.off_share: [0, 0.5, 0.9]
    variants: *sleepers
    quick:
      vary: {radio.range: [115m], protocol.buffer: [64], protocol.off_share: [0, 0.5]}

  repetition-model:
    set: {source: model, workload.origins: popular}
    vary:
      radio.range: *ranges
      protocol.buffer: *buffers
      protocol.tries: [1, 3, 5, 7]
  repetition:
    set: *np
    vary:
      radio.range: *ranges
      protocol.buffer: [16, 64, 256]
      protocol.tries: [1, 3, 5, 7]
    quick:
      vary: {radio.range: [115m], protocol.buffer: [64], protocol.tries: [1, 3]}

  energy:
    scenario: 7ds-energy-range
    variants:
      115 m, always on: {}
      230 m, 90% OFF: {radio.range: 230m, protocol.off_share: 90%}

figures:
  table3:
    title: Hit rate of the basic variant under four kinds of movement
    kind: table
    experiment: mobility
    x: protocol.buffer
    y: hit_rate
    legend: "{variant}"
    published:
      Paper model: {32: 0.5216, 64: 0.6176, 96: 0.6770, 128: 0.7205, 160: 0.7551, 192: 0.7838, 224: 0.8084, 256: 0.8299}
      Paper placement: {32: 0.519, 64: 0.615, 96: 0.668, 128: 0.712, 160: 0.749, 192: 0.776, 224: 0.802, 256: 0.826}
      Paper walking: {32: 0.526, 64: 0.622, 96: 0.674, 128: 0.726, 160: 0.760, 192: 0.784, 224: 0.810, 256: 0.836}
      Paper driving: {32: 0.525, 64: 0.621, 96: 0.682, 128: 0.721, 160: 0.761, 192: 0.785, 224: 0.806, 256: 0.837}
      Paper resting: {32: 0.519, 64: 0.617, 96: 0.675, 128: 0.719, 160: 0.754, 192: 0.779, 224: 0.805, 256: 0.825}
  "1":
    title: Dataholders over time, from two initial fillings of the buffers
    note: >-
      The paper finds ranks 50 and 100 near their steady state within two hours. With its Table 2 they cannot be: a peer
      asks for them once in 6 and 11 hours, and gains a page in no other way.
    experiment: transient
    curve: [dataholders_rank_1, dataholders_rank_50, dataholders_rank_100]
    x_label: Time
    x_unit: min
    y_label: Share of dataholders
    y_min: 0
    y_max: 1.05
    panels:
      - {title: Uniform start, where: {workload.initial_buffers: uniform}}
      - {title: Zipf start, where: {workload.initial_buffers: zipf}}
  "2":
    title: Simulation and model, over groups, nodes and locality
    y: hit_rate
    y_min: 0
    y_max: 1
    legend: "B = {protocol.buffer}, {source}"
    panels:
      - {title: Group mobility, experiment: groups, x: groups.peers.mobility.clusters}
      - {title: System size, experiment: nodes, x: groups.peers.count}
      - {title: Locality, experiment: locality, x: workload.zipf}
  "3":
    title: Dataholders of each page in the long run
    note: The first six panels are the model's. Origins do not buffer their pages in the simulation, and do not count.
    experiment: variants-model
    curve: dataholders_by_rank
    x_label: Rank of the page
    x_log: true
    y_label: Share of dataholders
    y_min: 0
    y_max: 1.05
    legend: "{variant}"
    columns: 3
    panels:
      - &panel-1 {title: "230 m, B = 64", where: {radio.range: 230m, protocol.buffer: 64}}
      - &panel-2 {title: "115 m, B = 64", where: {radio.range: 115m, protocol.buffer: 64}}
      - &panel-3 {title: "57.5 m, B = 64", where: {radio.range: 57.5m, protocol.buffer: 64}}
      - &panel-4 {title: "230 m, B = 256", where: {radio.range: 230m, protocol.buffer: 256}}
      - &panel-5 {title: "115 m, B = 256", where: {radio.range: 115m, protocol.buffer: 256}}
      - &panel-6 {title: "57.5 m, B = 256", where: {radio.range: 57.5m, protocol.buffer: 256}}
      - {title: "Simulated, 115 m, B = 64", experiment: variants, where: {radio.range: 115m, protocol.buffer: 64}}
  "4":
    title: Hit rate of the four variants
    experiment: [variants-model, variants]
    x: protocol.buffer
    y: hit_rate
    y_min: 0.3
    y_max: 1
    legend: "{variant}, {source}"
    panels: &three-panels
      - {title: 230 m, where: {radio.range: 230m}}
      - {title: 115 m, where: {radio.range: 115m}}
      - {title: 57.5 m, where: {radio.range: 57.5m}}
  "5":
    title: Hit rate and the length of the OFF period
    experiment: [sleep-model, sleep]
    x: protocol.off_share
    y: hit_rate
    y_min: 0.4
    y_max: 1
    legend: "{variant}, {source}"
    panels: [*panel-1, *panel-2, *panel-3, *panel-4, *panel-5, *panel-6]
  "6":
    title: Tries of a query for each page
    note: The first six panels are the model's.
    experiment: repetition-model
    curve: tries_by_rank
    x_label: Rank of the page
    y_label: Mean tries
    y_min: 0
    y_max: 7
    legend: "at most {protocol.tries}"
    columns: 3
    panels:
      - *panel-1
      - *panel-2
      - *panel-3
      - *panel-4
      - *panel-5
      - *panel-6
      - {title: "Simulated, 115 m, B = 64", experiment: repetition, where: {radio.range: 115m, protocol.buffer: 64}}
  "7":
    title: Hit rate with repeated queries
    note: The model meets new neighbours on each try. Walking nodes often meet the same again, and so gain less.
    experiment: [repetition-model, repetition]
    x: protocol.buffer
    y: hit_rate
    y_min: 0.3
    y_max: 1
    legend: "at most {protocol.tries}, {source}"
    panels: *three-panels
  energy:
    title: Less range against long OFF periods
    note: The paper argues this comparison, and has no figure for it.
    kind: bar
    experiment: energy
    x: variant
    x_label: Saving
    y_min: 0
    panels:
      - {y: energy_per_node_j}
      - {y: hit_rate}

claims:
  table3-model:
    text: The model gives Table 3
    paper: 0.5216 to 0.8299
    measure: hit_rate
    at: {source: model}
    within: 0.001
    all:
      - {at: {protocol.buffer: 32}, near: 0.5216}
      - {at: {protocol.buffer: 64}, near: 0.6176}
      - {at: {protocol.buffer: 96}, near: 0.6770}
      - {at: {protocol.buffer: 128}, near: 0.7205}
      - {at: {protocol.buffer: 160}, near: 0.7551}
      - {at: {protocol.buffer: 192}, near: 0.7838}
      - {at: {protocol.buffer: 224}, near: 0.8084}
      - {at: {protocol.buffer: 256}, near: 0.8299}
  table3-simulation:
    text: For walking nodes the simulation gives Table 3 at B = 64 and 256
    paper: 0.622; 0.836
    measure: hit_rate
    experiment: validation
    within: 0.015
    all:
      - {at: {protocol.buffer: 64}, near: 0.622}
      - {at: {protocol.buffer: 256}, near: 0.836}
  table3-placement:
    text: Under random placement the simulation gives Table 3
    paper: 0.519 to 0.826
    note: This claim always runs on the ideal radio, as nodes jump before every broadcast.
    only_at: paper
    measure: hit_rate
    experiment: mobility
    # A hit does not depend on the download, and small pages run faster.
    at: {variant: Placement, radio.model: ideal, workload.page_size: 1KB}
    within: 0.015
    all:
      - {at: {protocol.buffer: 32}, near: 0.519}
      - {at: {protocol.buffer: 64}, near: 0.615}
      - {at: {protocol.buffer: 96}, near: 0.668}
      - {at: {protocol.buffer: 128}, near: 0.712}
      - {at: {protocol.buffer: 160}, near: 0.749}
      - {at: {protocol.buffer: 192}, near: 0.776}
      - {at: {protocol.buffer: 224}, near: 0.802}
      - {at: {protocol.buffer: 256}, near: 0.826}
  table3-moving:
    text: For walking, driving and resting nodes the simulation gives all of Table 3
    paper: 0.519 to 0.837
    only_at: paper
    measure: hit_rate
    experiment: mobility
    at: {workload.page_size: 1KB}
    within: 0.015
    all:
      - {at: {variant: Walking, protocol.buffer: 32}, near: 0.526}
      - {at: {variant: Walking, protocol.buffer: 64}, near: 0.622}
      - {at: {variant: Walking, protocol.buffer: 96}, near: 0.674}
      - {at: {variant: Walking, protocol.buffer: 128}, near: 0.726}
      - {at: {variant: Walking, protocol.buffer: 160}, near: 0.760}
      - {at: {variant: Walking, protocol.buffer: 192}, near: 0.784}
      - {at: {variant: Walking, protocol.buffer: 224}, near: 0.810}
      - {at: {variant: Walking, protocol.buffer: 256}, near: 0.836}
      - {at: {variant: Driving, protocol.buffer: 32}, near: 0.525}
      - {at: {variant: Driving, protocol.buffer: 64}, near: 0.621}
      - {at: {variant: Driving, protocol.buffer: 96}, near: 0.682}
      - {at: {variant: Driving, protocol.buffer: 128}, near: 0.721}
      - {at: {variant: Driving, protocol.buffer: 160}, near: 0.761}
      - {at: {variant: Driving, protocol.buffer: 192}, near: 0.785}
      - {at: {variant: Driving, protocol.buffer: 224}, near: 0.806}
      - {at: {variant: Driving, protocol.buffer: 256}, near: 0.837}
      - {at: {variant: Resting, protocol.buffer: 32}, near: 0.519}
      - {at: {variant: Resting, protocol.buffer: 64}, near: 0.617}
      - {at: {variant: Resting, protocol.buffer: 96}, near: 0.675}
      - {at: {variant: Resting, protocol.buffer: 128}, near: 0.719}
      - {at: {variant: Resting, protocol.buffer: 160}, near: 0.754}
      - {at: {variant: Resting, protocol.buffer: 192}, near: 0.779}
      - {at: {variant: Resting, protocol.buffer: 224}, near: 0.805}
      - {at: {variant: Resting, protocol.buffer: 256}, near: 0.825}
  long-range:
    text: In the model at 230 m, hit rates span from P with B = 16 to NP with B = 256
    paper: 0.48; 0.92
    measure: hit_rate
    experiment: variants-model
    within: 0.015
    all:
      - {at: {variant: P, radio.range: 230m, protocol.buffer: 16}, near: 0.48}
      - {at: {variant: NP, radio.range: 230m, protocol.buffer: 256}, near: 0.92}
  short-range:
    text: In the model at 57.5 m, NP spans from B = 16 to B = 256
    paper: 0.37; 0.77
    measure: hit_rate
    experiment: variants-model
    within: 0.01
    all:
      - {at: {variant: NP, radio.range: 57.5m, protocol.buffer: 16}, near: 0.37}
      - {at: {variant: NP, radio.range: 57.5m, protocol.buffer: 256}, near: 0.77}
  off-periods:
    text: In the model with B = 64, NP at 115 m lies between 50% and 90% OFF at 230 m
    paper: 0.66; 0.62; 0.57
    measure: hit_rate
    experiment: sleep-model
    at: {variant: P, protocol.buffer: 64}
    within: 0.01
    all:
      - {at: {radio.range: 230m, protocol.off_share: 0.5}, near: 0.66}
      - {at: {radio.range: 115m, protocol.off_share: 0}, near: 0.62}
      - {at: {radio.range: 230m, protocol.off_share: 0.9}, near: 0.57}
  repetition-gain:
    text: In the model, seven tries raise the hit rate of small buffers by up to
    paper: 61%
    measure: hit_rate
    experiment: repetition-model
    at: {protocol.tries: 7}
    compare: gain
    baseline: {protocol.tries: 1}
    largest_over: {radio.range: *ranges, protocol.buffer: [16, 32, 64]}
    between: [50%, 75%]
  repetition-medium-range:
    text: In the model, seven tries reach 0.9 at 115 m with B = 100
    paper: "0.9"
    measure: hit_rate
    experiment: repetition-model
    at: {protocol.tries: 7, protocol.buffer: 100}
    above: 0.89
  repetition-short-range:
    text: In the model, seven tries reach 0.9 at 57.5 m with B = 155
    paper: "0.9"
    measure: hit_rate
    experiment: repetition-model
    at: {protocol.tries: 7, protocol.buffer: 155, radio.range: 57.5m}
    above: 0.89
  few-groups:
    text: Few groups raise the hit rate above the model's, and many bring it back
    paper: "yes"
    measure: hit_rate
    experiment: groups
    at: {protocol.buffer: 64}
    baseline: {source: model}
    all:
      - {at: {groups.peers.mobility.clusters: 4}, above: 0}
      - {falling: {groups.peers.mobility.clusters: [4, 64]}}
  many-groups:
    text: With a group for each node the simulation meets the model
    paper: "yes"
    note: The paper gives no tolerance; this is that of Table 3.
    only_at: paper
    measure: hit_rate
    experiment: validation
    at:
      protocol.buffer: 64
      groups.peers.mobility: {model: group, clusters: 64, max_pause: off}
    baseline: {source: model}
    near: 0
    within: 0.015
  range-saves-energy:
    text: 115 m without sleep takes less energy than 230 m with 90% OFF
    paper: argued, not measured
    measure: energy_per_node_j
    experiment: energy
    at: {variant: "115 m, always on"}
    compare: ratio
    baseline: {variant: "230 m, 90% OFF"}
    below: 1
