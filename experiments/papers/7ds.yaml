title: 7DS with finite buffers
citation: >-
  Christoph Lindemann and Oliver Waldhorst, Modeling Epidemic Information Dissemination on Mobile Devices with Finite
  Buffers. 7DS is by Maria Papadopouli and Henning Schulzrinne.
notes:
  - >-
    The paper draws Figures 3 to 7 from its analytical model alone. Our figures show the simulation beside the model.
  - >-
    Except in Figure 1, buffers are aged during the warm-up by 300 h of requests, replayed over the contacts that the
    run has seen. Where peers seldom meet, the warm-up lasts four hours, so that there are enough of them.
  - >-
    Walking is random waypoint at up to 2 m/s with pauses of up to 30 s; Driving is up to 32 m/s; Resting has pauses of
    up to 1200 s. Placement draws new positions before each query.
  - >-
    At paper scale most runs are measured for 160 minutes after their warm-up. Where the paper gives no limit, "no
    impact" and "equal" are within 0.02 of hit rate, a "significant" change is 0.05 or more, and "closely matches" is
    within 3%, the largest error that the paper admits for Table 3.
findings:
  - >-
    The model, rebuilt from the paper's prose, gives its Table 3 and nearly all of its statements about variants and
    sleep. It falls short of the paper on repetition at the low range. The paper's numbers there fit a calculation in
    which the inquirer's own buffer is drawn anew for each try, but its Equations 24 and 25 rule that out.
  - >-
    Two pieces of the paper's advice do not hold in simulation. Sleep saves far more energy than a short range, as
    listening takes nearly all of it. And repetition helps walking nodes less than the model says, while an
    infostation in the middle helps them more.
  - >-
    The model is within 3% of the simulation at the points of Table 3. For the smallest buffers it is clearly too low
    if there are few nodes or requests have little locality.
  - >-
    Only the most popular pages reach their steady state within hours. Even so, the hit rate comes close to its steady
    state in that time.
  - >-
    802.11 gives the hit rate of the ideal radio, as frames seldom collide, and URLs of realistic length do not change
    it. Under fading the hit rates of Table 3 and the cost of sleep survive.

scenario: 7ds
quick:
  replications: 5
  set: {duration: 70min, warmup: 20min}
paper:
  replications: 3
  until_decided: {min: 4, max: 32}
  set: &three-hours {duration: 3h, warmup: 20min}
style: {confidence: 95%}

labels:
  protocol.buffer: Buffer size (pages)
  protocol.off_share: Share of time OFF
  groups.peers.count: Nodes
  groups.peers.mobility.clusters: Groups
  workload.zipf: Zipf exponent
  hit_rate: Hit rate
  energy_per_node_j: Energy per node
  radio.range: Range
  protocol.tries: Tries
  error_of_model: Simulation against model
  loss_by_sleep: Share of the hit rate that sleep costs
  dataholders_rank_1: Rank 1
  dataholders_rank_50: Rank 50
  dataholders_rank_100: Rank 100

measures:
  error_of_model: {measure: hit_rate, compare: gain, baseline: {source: model}}
  loss_by_sleep: {measure: hit_rate, compare: reduction, baseline: {protocol.off_share: 0}}
  hits_over_16_pages: {measure: hit_rate, baseline: {protocol.buffer: 16}}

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
    set: *three-hours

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
    paper: {replications: 10}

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
    # Variants, because few peers need a long warm-up to be heard, which many peers cannot afford.
    variants:
      "16": {groups.peers.count: 16, duration: &long 400min, warmup: &long-warm-up 4h}
      "32": {groups.peers.count: 32, duration: *long, warmup: *long-warm-up}
      "64": {}
      "128": {groups.peers.count: 128}
      "192": {groups.peers.count: 192}
      "256": {groups.peers.count: 256}
    quick:
      vary: {protocol.buffer: [64], variant: ["16", "32", "64"]}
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
      radio.range: [230m, 115m]
      protocol.buffer: [16, 64, 256]
    variants: *variants
    quick:
      vary: {radio.range: [115m], protocol.buffer: [64]}
  # Here and below, sparse means that queries are seldom heard, so that ageing needs a long warm-up.
  variants-sparse:
    set: &sparse {duration: *long, warmup: *long-warm-up}
    vary:
      radio.range: [57.5m]
      protocol.buffer: [16, 64, 256]
    variants: *variants
    quick:
      vary: {protocol.buffer: [64]}

  sleep-model:
    set: {source: model}
    vary:
      radio.range: *ranges
      protocol.buffer: [64, 256]
      protocol.off_share: [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9]
    variants: &sleepers {P: *np, FIS-P*: *fis}
  sleep:
    vary:
      radio.range: [230m]
      protocol.buffer: [64, 256]
      protocol.off_share: [0, 0.5, 0.9]
    variants: *sleepers
    quick:
      vary: {protocol.buffer: [64], protocol.off_share: [0.9]}
  sleep-sparse:
    vary:
      radio.range: [115m, 57.5m]
      protocol.buffer: [64, 256]
      protocol.off_share: [0, 0.5, 0.9]
    variants: *sleepers
    quick:
      vary: {radio.range: [115m], protocol.buffer: [64], protocol.off_share: [0, 0.5]}
    paper: {set: *sparse}

  repetition-model:
    set: {source: model, workload.origins: popular}
    vary:
      radio.range: *ranges
      protocol.buffer: *buffers
      protocol.tries: [1, 3, 5, 7]
  repetition:
    set: *np
    vary:
      radio.range: [230m, 115m]
      protocol.buffer: [16, 64, 256]
      protocol.tries: [1, 3, 5, 7]
    quick:
      vary: {radio.range: [115m], protocol.buffer: [64], protocol.tries: [1, 3]}
  repetition-sparse:
    set: {workload.origins: popular, duration: *long, warmup: *long-warm-up}
    vary:
      radio.range: [57.5m]
      protocol.buffer: [16, 64, 256]
      protocol.tries: [1, 3, 5, 7]
    quick:
      vary: {protocol.buffer: [64], protocol.tries: [1, 3]}

  energy:
    scenario: 7ds-energy-range
    variants:
      115 m, always on: {}
      230 m, 90% OFF: {radio.range: 230m, protocol.off_share: 90%}

figures:
  table3:
    title: Hit rate of the basic variant under four kinds of movement
    paper: The hit rate is almost independent of how the nodes move, and the model is within 3% of the simulation.
    note: >-
      Our model gives the paper's to within 0.0004. Every simulated mean is within 0.01 of the paper's, and within 1.5%
      of the model.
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
    paper: >-
      From a uniform start the most popular page reaches its steady state within an hour, and the others come close to
      it within two. From a Zipf start all are close to it almost at once.
    note: >-
      The most popular page settles within an hour. Ranks 50 and 100 have not settled after six, from either start. With
      the paper's Table 2 a peer asks for them once in 6 and 11 hours, and gains a page in no other way. The model's
      lines are the steady state.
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
    paper: >-
      The model closely matches the simulation. It is too low for few groups, and by up to 4.3% and 8.54% for small
      buffers in the other two panels.
    note: >-
      The curves agree in the same way. With B = 16 the simulation is up to 6% above the model for few nodes, and up to
      13% for little locality. Both are more than the paper reports, but its points may not reach as far.
    x_min: 0
    y: hit_rate
    y_min: 0
    y_max: 1
    legend: "B = {protocol.buffer}, {source}"
    panels:
      - {title: Group mobility, experiment: groups, x: groups.peers.mobility.clusters}
      - {title: System size, experiment: nodes, x: variant, x_label: Nodes}
      - {title: Locality, experiment: locality, x: workload.zipf}
  "3":
    title: Dataholders of each page in the long run
    paper: >-
      Neither the variant nor the range matters much. With small buffers, more than 80% of the pages are held by less
      than 5% of the nodes.
    note: >-
      The model, in the first six panels, agrees with both statements. The simulation in the last panel follows it.
      Under NP and P it starts lower, because the origins of a page do not buffer it.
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
      - title: 230 m, B = 64
        where: &long-64 {radio.range: 230m, protocol.buffer: 64}
        published: &rare {"Paper: below 5% from rank 200": 0.05}
      - {title: "115 m, B = 64", where: &medium-64 {radio.range: 115m, protocol.buffer: 64}, published: *rare}
      - {title: "57.5 m, B = 64", where: &short-64 {radio.range: 57.5m, protocol.buffer: 64}, published: *rare}
      - &panel-4 {title: "230 m, B = 256", where: {radio.range: 230m, protocol.buffer: 256}}
      - &panel-5 {title: "115 m, B = 256", where: {radio.range: 115m, protocol.buffer: 256}}
      - &panel-6 {title: "57.5 m, B = 256", where: &short-256 {radio.range: 57.5m, protocol.buffer: 256}}
      - {title: "Simulated, 115 m, B = 64", experiment: variants, where: *medium-64, published: *rare}
  "4":
    title: Hit rate of the four variants
    paper: >-
      The hit rate grows with the buffer like a logarithm, from 0.48 to 0.92 at 230 m and from 0.37 to 0.77 at 57.5 m.
      The variant matters only at the long range.
    note: >-
      The model gives the paper's four values to within 0.01. Without an infostation the simulation is within 0.02 of
      the model. With one it is up to 0.07 higher, because random waypoint crowds the nodes around the infostation in
      the middle.
    x_min: 0
    experiment: [variants-model, variants, variants-sparse]
    x: protocol.buffer
    y: hit_rate
    y_min: 0.3
    y_max: 1
    legend: "{variant}, {source}"
    panels:
      - {title: 230 m, where: {radio.range: 230m}, published: {Paper: {16: 0.48, 256: 0.92}}}
      - {title: 115 m, where: {radio.range: 115m}}
      - {title: 57.5 m, where: {radio.range: 57.5m}, published: {Paper: {16: 0.37, 256: 0.77}}}
  "5":
    title: Hit rate and the length of the OFF period
    paper: >-
      Sleep matters only at 230 m, where it costs up to 22% of the hit rate, or 16% with an infostation. With B = 64, P
      has 0.66 at 50% OFF and 0.57 at 90%, and 0.62 at 115 m without sleep.
    note: >-
      The model gives those three hit rates, and the simulation is within 0.02 of each. Sleep also matters at 115 m,
      where 90% OFF costs about 0.07.
    experiment: [sleep-model, sleep, sleep-sparse]
    x: protocol.off_share
    y: hit_rate
    y_min: 0.4
    y_max: 1
    legend: "{variant}, {source}"
    panels:
      - {title: "230 m, B = 64", where: *long-64, published: {"Paper, P": {0.5: 0.66, 0.9: 0.57}}}
      - {title: "115 m, B = 64", where: *medium-64, published: {"Paper, P": {0: 0.62}}}
      - {title: "57.5 m, B = 64", where: *short-64}
      - *panel-4
      - *panel-5
      - *panel-6
  "6":
    title: Tries of a query for each page
    paper: >-
      At 230 m queries need far fewer tries than are allowed. At 57.5 m, 60% to 80% of the pages need almost all of them
      with B = 64, and no page needs six of seven with B = 256.
    note: >-
      The model, in the first six panels, agrees with all three statements. The simulation in the last panel shows only
      the first 100 ranks, because a run has too few queries for the others.
    experiment: repetition-model
    curve: tries_by_rank
    x_label: Rank of the page
    y_label: Mean tries
    y_min: 0
    y_max: 7
    legend: "Tries ≤ {protocol.tries}"
    columns: 3
    panels:
      - {title: "230 m, B = 64", where: *long-64}
      - {title: "115 m, B = 64", where: *medium-64}
      - {title: "57.5 m, B = 64", where: *short-64}
      - *panel-4
      - *panel-5
      - {title: "57.5 m, B = 256", where: *short-256, published: {"Paper: below 6": 6}}
      - {title: "Simulated, 115 m, B = 64", experiment: repetition, where: *medium-64, x_min: 0, x_max: 100}
  "7":
    title: Hit rate with repeated queries
    paper: >-
      Seven tries raise the hit rate by up to 61%. A hit rate of 0.9 needs more than 100 pages at 115 m, and more than
      155 at 57.5 m.
    note: >-
      The model passes the paper's mark at 115 m, but reaches only 0.83 at that for 57.5 m. With repetition the
      simulation stays up to 0.15 below the model. The model meets new neighbours on each try, while walking nodes often
      meet the same again.
    x_min: 0
    experiment: [repetition-model, repetition, repetition-sparse]
    x: protocol.buffer
    y: hit_rate
    y_min: 0.3
    y_max: 1
    legend: "Tries ≤ {protocol.tries}, {source}"
    panels:
      - {title: 230 m, where: {radio.range: 230m}}
      - {title: 115 m, where: {radio.range: 115m}, published: {"Paper, 7 tries": {100: 0.9}}}
      - {title: 57.5 m, where: {radio.range: 57.5m}, published: {"Paper, 7 tries": {155: 0.9}}}
  energy:
    title: Less range against long OFF periods
    paper: >-
      A shorter range saves significantly more energy than long OFF periods. The paper argues this, and has no figure
      for it.
    note: >-
      Sleep takes a fifth of the energy that the short range takes, for a hit rate that is 0.05 lower. Listening takes
      nearly all of the energy, and only sleep saves that.
    kind: bar
    experiment: energy
    x: variant
    x_label: Saving
    y_min: 0
    panels:
      - {y: energy_per_node_j}
      - {y: hit_rate}

claims:
  convergence:
    text: The model converges in few rounds
    paper: fewer than 40 (Section 4.2)
    note: >-
      The paper's threshold is not known. It prints four digits, so we require those to have settled. A looser threshold
      is tested with the causes below.
    label: Rounds
    measure: rounds_to_four_digits
    experiment: variants-model
    largest_over: &all-variants
      variant: [NP, P, FIS-NP*, FIS-P*]
      radio.range: *ranges
      protocol.buffer: [16, 64, 256]
    below: 40

  popular-page-settles:
    text: From a uniform start, the most popular page reaches its steady state within an hour
    paper: Figure 1 (a)
    note: &settled The steady state is that of aged buffers, and "close" is within 0.1.
    only_at: paper
    experiment: transient
    label: Share of dataholders after 1 h, less that in the steady state
    curve: dataholders_rank_1
    from: 3600
    to: 3600
    at: &cold {workload.initial_buffers: uniform, duration: 2h, warmup: 1h}
    baseline: &aged {workload.initial_buffers: zipf, workload.ageing: 300h}
    near: 0
    within: 0.1
  other-pages-settle:
    text: From a uniform start, less popular pages are close to their steady state within two hours
    paper: Figure 1 (a)
    note: >-
      The steady state is that of aged buffers, and close is within 0.1. With the paper's own rates a peer asks for
      these pages only once in several hours, and gains a page in no other way.
    only_at: paper
    experiment: transient
    from: 6800
    at: *cold
    baseline: *aged
    near: 0
    within: 0.1
    all:
      - {label: "Rank 50: share of dataholders after 2 h, less that in the steady state", curve: dataholders_rank_50}
      - {label: Rank 100, curve: dataholders_rank_100}
  zipf-start-settled:
    text: From a Zipf start, pages are close to their steady state almost at once
    paper: Figure 1 (b)
    note: >-
      Close is within 0.1. Draws by popularity give the steady state of a buffer on its own. Among neighbours a buffer
      holds more pages of the middle ranks; see the causes below.
    only_at: paper
    experiment: transient
    from: 2100
    to: 3600
    at: {workload.initial_buffers: zipf, duration: 2h, warmup: 1h}
    baseline: *aged
    near: 0
    within: 0.1
    all:
      - {label: "Rank 1: share of dataholders late in the first hour, less that in the steady state", curve: dataholders_rank_1}
      - {label: Rank 50, curve: dataholders_rank_50}
      - {label: Rank 100, curve: dataholders_rank_100}
  hit-rate-settles:
    text: From a uniform start, the hit rate is close to its steady state within an hour
    paper: Section 5.2
    only_at: paper
    experiment: transient
    label: Hit rate in the second hour, less that in the steady state
    measure: hit_rate
    at: *cold
    baseline: *aged
    near: 0
    within: 0.05
  start-is-forgotten:
    text: The steady state does not depend on how the buffers start
    paper: Section 5.2
    only_at: paper
    experiment: validation
    label: Hit rate of aged buffers, uniform start less Zipf start
    measure: hit_rate
    at: {workload.initial_buffers: uniform}
    baseline: {workload.initial_buffers: zipf}
    near: 0
    within: 0.02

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
    at: {variant: Placement, radio.model: ideal, workload.page_size: 1KB, duration: 3h, warmup: 20min}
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
    at: *three-hours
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
  movement-does-not-matter:
    text: The hit rate is almost independent of how the nodes move
    paper: Table 3
    only_at: paper
    experiment: mobility
    measure: hit_rate
    at: *three-hours
    baseline: {variant: Walking}
    every: {variant: [Driving, Resting], protocol.buffer: [64, 256]}
    near: 0
    within: 0.02
  model-error:
    text: The model is within 3% of the simulation
    paper: at most 3% (Table 3)
    only_at: paper
    experiment: mobility
    measure: error_of_model
    at: *three-hours
    every: {variant: [Walking, Driving, Resting], protocol.buffer: [32, 256]}
    near: 0
    within: 3%
  few-groups:
    text: Few groups raise the hit rate above the model's, and many bring it back
    paper: Figure 2 (a)
    only_at: paper
    measure: error_of_model
    experiment: groups
    at: &three-hours-64 {protocol.buffer: 64, duration: 3h, warmup: 20min}
    all:
      - {at: {groups.peers.mobility.clusters: 4}, above: 0}
      - {falling: {groups.peers.mobility.clusters: [4, 64]}}
  many-groups:
    text: With a group for each node the simulation meets the model
    paper: closely matches (Figure 2 (a))
    note: The paper gives no tolerance, so we use that of Table 3.
    only_at: paper
    measure: hit_rate
    experiment: groups
    at: *three-hours-64
    every: {groups.peers.mobility.clusters: [64]}
    baseline: {source: model}
    near: 0
    within: 0.015
  model-over-nodes:
    text: The model matches the simulation for other numbers of nodes
    paper: within 4.3% (Figure 2 (b))
    note: >-
      It differs only for 16 nodes. We added that point after Figure 2 had shown its error, and we do not know whether
      the paper has it. Random waypoint explains a part of the error; see the causes below.
    only_at: paper
    experiment: validation
    measure: error_of_model
    every:
      - {groups.peers.count: 16, protocol.buffer: 16, duration: *long, warmup: *long-warm-up}
      - {groups.peers.count: 32, protocol.buffer: 16, duration: *long, warmup: *long-warm-up}
      - {groups.peers.count: 32, protocol.buffer: 256, duration: *long, warmup: *long-warm-up}
      - {groups.peers.count: 128, protocol.buffer: 64}
    near: 0
    within: 4.3%
    until_decided: {min: 4, max: 128}
  model-underestimates:
    text: For small buffers the model is too low
    paper: by 2.07% on average (Figure 2 (b))
    only_at: paper
    experiment: validation
    measure: error_of_model
    every: {protocol.buffer: [16]}
    above: 0
  model-over-ranges:
    text: The model matches the simulation at other ranges
    paper: 0.59% to 1.09% on average, from 50 to 250 m
    only_at: paper
    experiment: validation
    measure: error_of_model
    at: {protocol.buffer: 64}
    every: [{radio.range: 50m, duration: *long, warmup: *long-warm-up}, {radio.range: 250m}]
    near: 0
    within: 3%
  model-over-locality:
    text: The model matches the simulation for other Zipf exponents
    paper: within 8.54% for small buffers, and 0.48% on average for larger ones (Figure 2 (c))
    note: >-
      It differs only for the exponent 0.2. We added that point after Figure 2 had shown its error, and we do not know
      whether the paper has it. At 0.4 our error is about the paper's largest. Random waypoint is the cause; see the
      causes below.
    only_at: paper
    experiment: validation
    measure: error_of_model
    near: 0
    all:
      - {at: {workload.zipf: 0.2, protocol.buffer: 16}, within: 8.54%}
      - {at: {workload.zipf: 0.4, protocol.buffer: 16}, within: 8.54%}
      - {at: {workload.zipf: 0.6, protocol.buffer: 128}, within: 3%}
      - {at: {workload.zipf: 1.4, protocol.buffer: 128}, within: 3%}
    until_decided: {min: 4, max: 32}
  model-over-variants:
    text: The model matches the simulation for the four variants
    paper: closely, stated without a figure
    note: >-
      With an infostation the model is too low. Random waypoint crowds the nodes around it in the middle; see the
      causes below.
    only_at: paper
    experiment: variants
    measure: error_of_model
    at: *three-hours-64
    every: {variant: [NP, P, FIS-NP*, FIS-P*]}
    near: 0
    within: 3%
    until_decided: {min: 4, max: 128}

  dataholders-alike:
    text: In the model, neither variant nor range changes much which pages the buffers hold
    paper: almost equal (Figure 3)
    experiment: variants-model
    curve: dataholders_by_rank
    at: {protocol.buffer: 64}
    baseline: {variant: NP, radio.range: 230m}
    all:
      - {label: "Ranks 1 to 20: change in the share of dataholders", to: 20, smallest_over: &variants-and-ranges {variant: [NP, P, FIS-NP*, FIS-P*], radio.range: *ranges}, above: -0.05}
      - {label: Ranks 1 to 20, to: 20, largest_over: *variants-and-ranges, below: 0.05}
      - {label: Ranks 21 to 200, from: 21, to: 200, smallest_over: *variants-and-ranges, above: -0.05}
      - {label: Ranks 21 to 200, from: 21, to: 200, largest_over: *variants-and-ranges, below: 0.05}
  unpopular-pages:
    text: In the model with small buffers, four pages in five are held by less than 5% of the nodes
    paper: Figure 3
    experiment: variants-model
    label: Share of dataholders at rank 200
    curve: dataholders_by_rank
    from: 200
    to: 200
    at: {protocol.buffer: 64}
    largest_over: *variants-and-ranges
    below: 0.05
  awake-holds-more:
    text: In the model, variants without sleep hold more of the unpopular pages
    paper: slightly more (Figure 3)
    experiment: variants-model
    label: Share of dataholders from rank 200 on, with sleep less without
    curve: dataholders_by_rank
    from: 200
    at: {protocol.buffer: 64, radio.range: 230m}
    baseline: {protocol.off_share: 0}
    every: {variant: [P, FIS-P*]}
    below: 0
  buffer-concave:
    text: In the model, the hit rate grows with the buffer like a logarithm
    paper: log-like (Figure 4)
    note: A straight line gives a share of 0.2, and a logarithm 0.5. The limit lies halfway.
    experiment: variants-model
    label: Share of the rise from 16 to 256 pages that 64 bring
    measure: hits_over_16_pages
    at: {protocol.buffer: 64}
    baseline: {protocol.buffer: 256}
    compare: ratio
    smallest_over: *variants-and-ranges
    above: 0.35
  long-range:
    text: In the model at 230 m, hit rates span from P with B = 16 to NP with B = 256
    paper: 0.48 to 0.92 (Figure 4)
    measure: hit_rate
    experiment: variants-model
    within: 0.015
    all:
      - {at: {variant: P, radio.range: 230m, protocol.buffer: 16}, near: 0.48}
      - {at: {variant: NP, radio.range: 230m, protocol.buffer: 256}, near: 0.92}
  short-range:
    text: In the model at 57.5 m, NP spans from B = 16 to B = 256
    paper: 0.37 to 0.77 (Figure 4)
    measure: hit_rate
    experiment: variants-model
    within: 0.01
    all:
      - {at: {variant: NP, radio.range: 57.5m, protocol.buffer: 16}, near: 0.37}
      - {at: {variant: NP, radio.range: 57.5m, protocol.buffer: 256}, near: 0.77}
  range-costs:
    text: In the model, going from 230 m to 57.5 m lowers the hit rate
    paper: by about 0.2 without sleep, and 0.1 with it (Figure 4)
    experiment: variants-model
    label: Change in hit rate with B = 64
    measure: hit_rate
    at: {protocol.buffer: 64, radio.range: 57.5m}
    baseline: {radio.range: 230m}
    within: 0.05
    all:
      - {every: {variant: [NP, FIS-NP*]}, near: -0.2}
      - {every: {variant: [P, FIS-P*]}, near: -0.1}
  range-costs-remote-hits:
    text: In the model, that loss is not one of local hits
    paper: Section 5.3
    experiment: variants-model
    label: Change in local hit rate, NP with B = 64
    measure: local_hit_rate
    at: {variant: NP, protocol.buffer: 64, radio.range: 57.5m}
    baseline: {radio.range: 230m}
    near: 0
    within: 0.05
  sleep-costs:
    text: In the model at 230 m, sleeping half the time lowers the hit rate
    paper: by up to 0.1, or 18% (Figure 4 (a))
    experiment: variants-model
    at: {variant: P, radio.range: 230m}
    all:
      - label: Change in hit rate
        measure: hit_rate
        baseline: {variant: NP}
        smallest_over: {protocol.buffer: *buffers}
        near: -0.1
        within: 0.02
      - {measure: loss_by_sleep, largest_over: {protocol.buffer: *buffers}, near: 18%, within: 3%}
  infostations-soften-sleep:
    text: In the model, an infostation makes sleep cost less
    paper: Figure 4 (a)
    experiment: variants-model
    measure: loss_by_sleep
    at: {radio.range: 230m}
    every: {protocol.buffer: [16, 256]}
    falling: {variant: [P, FIS-P*]}
  infostation-gain:
    text: In the model, an infostation helps the smallest buffers most
    paper: by 0.05 (Figure 4 (a))
    experiment: variants-model
    label: Hit rate of FIS-P* less that of P
    measure: hit_rate
    at: {variant: FIS-P*, radio.range: 230m, protocol.buffer: 16}
    baseline: {variant: P}
    all:
      - {near: 0.05, within: 0.02}
      - {falling: {protocol.buffer: [16, 64, 256]}}
  less-range-softens-sleep:
    text: In the model, sleep costs less at a shorter range
    paper: Figure 4 (b) and (c)
    experiment: variants-model
    measure: loss_by_sleep
    at: {variant: P, protocol.buffer: 64}
    falling: {radio.range: *ranges}
  variants-alike-at-short-range:
    text: In the model at 57.5 m, the variant has no impact
    paper: Figure 4 (c)
    experiment: variants-model
    measure: hit_rate
    at: {radio.range: 57.5m}
    baseline: {variant: NP}
    all:
      - {smallest_over: &other-variants {variant: [P, FIS-NP*, FIS-P*], protocol.buffer: [16, 64, 256]}, above: -0.02}
      - {largest_over: *other-variants, below: 0.02}
  np-is-best:
    text: In the model, NP has the highest hit rate
    paper: Section 5.5, on Figure 4
    note: A variant that is equal to it, within 0.02, does not count against this.
    experiment: variants-model
    measure: hit_rate
    baseline: {variant: NP}
    largest_over: *all-variants
    below: 0.02

  sleep-needs-range:
    text: In the model, sleep affects the hit rate only at 230 m
    paper: Figure 5
    note: >-
      The effect is smaller at 115 m than at 230 m, but not gone, as neighbours still answer a part of the queries
      there.
    experiment: sleep-model
    label: Change in hit rate at 90% OFF
    measure: hit_rate
    at: {variant: P, protocol.off_share: 0.9}
    baseline: {protocol.off_share: 0}
    every: {radio.range: [115m, 57.5m]}
    smallest_over: {protocol.buffer: [64, 256]}
    above: -0.05
  aggressive-sleep:
    text: In the model at 230 m, 90% OFF costs a fifth of the hit rate
    paper: 22%, and 16% with an infostation (Figure 5)
    experiment: sleep-model
    measure: loss_by_sleep
    at: {radio.range: 230m, protocol.off_share: 0.9}
    largest_over: {protocol.buffer: [64, 256]}
    within: 3%
    all:
      - {at: {variant: P}, near: 22%}
      - {at: {variant: FIS-P*}, near: 16%}
  infostation-beats-sleep:
    text: In the model at 230 m, FIS-P* beats P, and by more at 90% OFF
    paper: for both buffer sizes (Figure 5)
    experiment: sleep-model
    label: Hit rate of FIS-P* less that of P
    measure: hit_rate
    at: {variant: FIS-P*, radio.range: 230m, protocol.off_share: 0.5}
    baseline: {variant: P}
    every: {protocol.buffer: [64, 256]}
    all:
      - above: 0
      - rising: {protocol.off_share: [0.5, 0.9]}
  off-periods:
    text: In the model with B = 64, NP at 115 m lies between 50% and 90% OFF at 230 m
    paper: 0.66, 0.62 and 0.57 (Figure 5)
    measure: hit_rate
    experiment: sleep-model
    at: {variant: P, protocol.buffer: 64}
    within: 0.01
    all:
      - {at: {radio.range: 230m, protocol.off_share: 0.5}, near: 0.66}
      - {at: {radio.range: 115m, protocol.off_share: 0}, near: 0.62}
      - {at: {radio.range: 230m, protocol.off_share: 0.9}, near: 0.57}
  sleep-equals-range:
    text: In the model, 90% OFF at 230 m gives about the hit rate of 115 m without sleep
    paper: approximately the same, and 0.05 apart for B = 64 (Figure 5)
    experiment: sleep-model
    label: Difference in hit rate
    measure: hit_rate
    at: {variant: P, radio.range: 230m, protocol.off_share: 0.9}
    baseline: {radio.range: 115m, protocol.off_share: 0}
    every: {protocol.buffer: [64, 256]}
    near: 0
    within: 0.05
  range-saves-energy:
    text: 115 m without sleep takes less energy than 230 m with 90% OFF
    paper: argued, not measured (Section 5.4)
    note: >-
      The paper counts the energy of messages. Listening takes nearly all of it, and only sleep saves that; see the
      causes below.
    measure: energy_per_node_j
    experiment: energy
    at: {variant: "115 m, always on", duration: 70min, warmup: 20min}
    compare: ratio
    baseline: {variant: "230 m, 90% OFF"}
    below: 1

  few-tries-at-long-range:
    text: In the model at 230 m, queries need far fewer than seven tries, however unpopular the page
    paper: significantly below the maximum (Figure 6 (a) and (d))
    experiment: repetition-model
    label: Tries at rank 1000
    curve: tries_by_rank
    from: 1000
    at: {protocol.tries: 7, radio.range: 230m}
    every: {protocol.buffer: [64, 256]}
    below: 6
  all-tries-at-short-range:
    text: In the model at 57.5 m with B = 64, most pages need almost all seven tries
    paper: 60% to 80% of the pages (Figure 6 (c))
    experiment: repetition-model
    label: Tries at rank 400
    curve: tries_by_rank
    from: 400
    to: 400
    at: {protocol.tries: 7, radio.range: 57.5m, protocol.buffer: 64}
    above: 6
  large-buffers-need-fewer-tries:
    text: In the model at 57.5 m with B = 256, even unpopular pages need fewer than six of seven tries
    paper: Figure 6 (f)
    experiment: repetition-model
    label: Tries at rank 1000
    curve: tries_by_rank
    from: 1000
    at: {protocol.tries: 7, radio.range: 57.5m, protocol.buffer: 256}
    below: 6
  repetition-gain:
    text: In the model at the low range, seven tries raise the hit rate of small buffers a lot
    paper: by up to 61% (Figure 7)
    note: &redrawn >-
      The paper's number fits a buffer that is drawn anew for each try; see our own questions. But its Equations 24 and
      25 say that the page is not in the inquirer's buffer on a repetition, as our model does.
    label: Gain in hit rate
    measure: hit_rate
    experiment: repetition-model
    at: {protocol.tries: 7, radio.range: 57.5m}
    compare: gain
    baseline: {protocol.tries: 1}
    largest_over: {protocol.buffer: [16, 32, 64]}
    between: [50%, 75%]
  repetition-concave:
    text: In the model, more than seven tries bring no significant gain
    paper: Section 5.5
    note: The gain does shrink, and at the low range it is just over our limit for significant.
    experiment: repetition-model
    label: Change in hit rate from 7 to 9 tries
    measure: hit_rate
    at: {protocol.tries: 9}
    baseline: {protocol.tries: 7}
    largest_over: {radio.range: *ranges, protocol.buffer: [16, 64, 256]}
    below: 0.05
  three-tries-suffice:
    text: In the model at 230 m with more than 120 pages, three tries do almost as well as five
    paper: almost equal (Figure 7 (a))
    note: Just above 120 pages the gap is a little over our limit for equal.
    experiment: repetition-model
    label: Change in hit rate from 3 to 5 tries
    measure: hit_rate
    at: {protocol.tries: 5, radio.range: 230m}
    baseline: {protocol.tries: 3}
    every: {protocol.buffer: [128, 256]}
    below: 0.02
  repetition-long-range:
    text: In the model at 230 m, a hit rate of 0.9 takes five tries below 120 pages, and three above
    paper: Figure 7 (a)
    experiment: repetition-model
    measure: hit_rate
    at: {radio.range: 230m}
    every: [{protocol.tries: 5, protocol.buffer: 64}, {protocol.tries: 3, protocol.buffer: 128}]
    above: 0.89
  small-buffers-fall-short:
    text: In the model at shorter ranges, small buffers do not reach 0.9 with seven tries
    paper: below 100 pages at 115 m, and 155 at 57.5 m (Figure 7 (b) and (c))
    experiment: repetition-model
    measure: hit_rate
    at: {protocol.tries: 7}
    every: [{radio.range: 115m, protocol.buffer: 64}, {radio.range: 57.5m, protocol.buffer: 128}]
    below: 0.9
  repetition-medium-range:
    text: In the model, seven tries reach 0.9 at 115 m with B = 100
    paper: Figure 7 (b)
    measure: hit_rate
    experiment: repetition-model
    at: {protocol.tries: 7, protocol.buffer: 100}
    above: 0.89
  repetition-medium-range-simulated:
    text: For walking nodes too, seven tries reach 0.9 at 115 m with B = 100
    paper: recommended from Figure 7 (b), which is the model's
    note: >-
      The model meets new neighbours on each try. Walking nodes often meet the same again, which explains about half
      of the gap; see the causes below.
    only_at: paper
    measure: hit_rate
    experiment: repetition
    at: {protocol.tries: 7, protocol.buffer: 100, duration: 4h, warmup: 20min}
    above: 0.89
  repetition-short-range:
    text: In the model, seven tries reach 0.9 at 57.5 m with B = 155
    paper: Figure 7 (c)
    note: *redrawn
    measure: hit_rate
    experiment: repetition-model
    at: {protocol.tries: 7, protocol.buffer: 155, radio.range: 57.5m}
    above: 0.89

  cause-of-fewer-hits:
    like: repetition-medium-range-simulated
    group: &causes Causes of the differences
    text: Seven tries do reach 0.9 in simulation if each meets new neighbours
    note: >-
      This uses random placement, on the ideal radio. It does better than walking, and still falls short. Our guess, which
      we have not tested, is that the model counts on more independent buffers than so few nodes have.
    at: {groups.peers.mobility.model: random-placement, radio.model: ideal, workload.page_size: 1KB}
  cause-of-rounds:
    like: convergence
    group: *causes
    text: The model does converge in fewer than 40 rounds if three digits are enough
    measure: rounds_to_three_digits
  cause-of-zipf-start:
    like: zipf-start-settled
    group: *causes
    text: A Zipf start is the steady state if the neighbours have no effect on a buffer
    note: An infostation is always in range, and the peers sleep through almost all queries. This runs on the ideal radio.
    at:
      {radio.model: ideal, radio.range: 750m, workload.origins: none, groups.infostations: *infostation,
       protocol.off_share: 99.9%, workload.page_size: 1KB}
    all: [{label: "Rank 50: share of dataholders late in the first hour, less that in the steady state", curve: dataholders_rank_50}, {label: Rank 100, curve: dataholders_rank_100}]
  cause-of-model-error:
    group: *causes
    text: With an infostation the model does match the simulation if nodes are spread evenly
    note: This uses random placement, on the ideal radio.
    only_at: paper
    experiment: variants
    measure: error_of_model
    at:
      {protocol.buffer: 64, duration: 3h, warmup: 20min, groups.peers.mobility.model: random-placement, radio.model: ideal,
       workload.page_size: 1KB}
    every: {variant: [FIS-NP*, FIS-P*]}
    near: 0
    within: 3%
  cause-of-small-buffer-error:
    group: *causes
    text: With few nodes or little locality, the model is as close as in the paper if nodes are spread evenly
    note: >-
      This uses random placement, on the ideal radio. It removes the error for little locality, and about a third of
      that for 16 nodes. Our guess for the rest, which we have not tested, is that an origin in the model spends buffer
      space on its own pages.
    only_at: paper
    experiment: validation
    measure: error_of_model
    at: {protocol.buffer: 16, groups.peers.mobility.model: random-placement, radio.model: ideal, workload.page_size: 1KB}
    near: 0
    all:
      - {at: {groups.peers.count: 16, duration: *long, warmup: *long-warm-up}, within: 4.3%}
      - {at: {workload.zipf: 0.2}, within: 8.54%}
  cause-of-energy:
    like: range-saves-energy
    group: *causes
    text: The short range does take less energy if only sending counts
    note: The radio draws only a microampere while it listens, receives or sleeps.
    only_at: paper
    at: {radio.model: wifi, energy.idle_current: 0.001mA, energy.receive_current: 0.001mA, energy.sleep_current: 0.001mA}

  # At this power a node reaches as many others on average as with a disk of 115 m.
  fading-table3:
    like: table3-simulation
    group: &faded Under fading
    only_at: paper
    at: &fading
      radio.model: wifi
      radio.propagation: [{model: log-distance, exponent: 3}, {model: nakagami, m: 1}]
      radio.tx_power: 20.5dBm
    until_decided: {min: 4, max: 16}
  fading-sleep:
    group: *faded
    text: Sleeping half the time lowers the hit rate, by 0.1 at most
    paper: Figure 4
    only_at: paper
    experiment: validation
    measure: hit_rate
    at: *fading
    baseline: {protocol.off_share: 0}
    all: [{label: Change in hit rate with B = 64, at: {protocol.buffer: 64, protocol.off_share: 50%}}]
    between: [-0.1, 0]

  repetition-gain-any-range:
    like: repetition-gain
    group: &ours Our own questions
    text: In the model, the gain of 61% from seven tries appears if every range counts
    fit: true
    largest_over: {radio.range: *ranges}
  redrawn-gain:
    like: repetition-gain
    group: *ours
    text: It also appears at the low range, if the inquirer's own buffer is drawn anew for each try
    fit: true
    note: &unphysical No real buffer behaves like that, and the paper's equations rule it out.
    measure: redrawn_buffer_hit_rate
  redrawn-short-range:
    like: repetition-short-range
    group: *ours
    text: With such a buffer, seven tries reach 0.9 at 57.5 m with B = 155
    fit: true
    note: *unphysical
    label: Hit rate
    measure: redrawn_buffer_hit_rate
  url-size:
    group: *ours
    text: URLs of 64 B on the air add to the bytes sent, and leave the hit rate as it is
    only_at: paper
    experiment: validation
    at: {protocol.buffer: 64, protocol.url_size: 64B}
    baseline: {protocol.url_size: 0B}
    all:
      - {label: Change in hit rate, measure: hit_rate, near: 0, within: 0.02}
      - {label: Factor in bytes sent, measure: network.measured.bytes_sent, compare: ratio, above: 1}
  mac-does-not-matter:
    group: *ours
    text: 802.11 gives the hit rate of the ideal radio
    only_at: paper
    experiment: validation
    label: Difference in hit rate
    measure: hit_rate
    at: {radio.model: wifi}
    baseline: {radio.model: ideal}
    every: {protocol.buffer: [64, 256]}
    near: 0
    within: 0.02

untested:
  - text: The model almost always lies within the simulation's 99% intervals.
    why: That depends on how long the simulation runs, not on the model. Its error is a claim.
  - text: The model's mean errors over nodes, ranges and exponents are 0.25% to 3.71%.
    why: The points that they average over are not given. The largest errors are claims.
  - text: Sleep and infostations matter in the transient, as earlier work found.
    why: It is another paper's result, for one page and unlimited buffers.
  - text: A range of 115 m takes 93.7% less transmit power than one of 230 m.
    why: It is an input, which the energy claim uses.
