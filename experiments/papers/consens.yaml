title: ConSens
citation: >-
  Lim, Lee, Cheon, Min and Wang, "User-defined consistency sensitive cache invalidation strategies for
  wireless data access", Computer Communications 41 (2014)
notes:
  - >-
    The query interval is 100 s and the update interval 10 s, unless a check says otherwise. "Everywhere" is
    that point and the four at which one interval is short or long. The interval that each panel of a figure
    holds fixed is assumed.
  - >-
    The paper states its claims without numbers. "No effect" is taken to be within 1 s of delay, and "similar"
    within 0.05 of hit ratio. At paper scale a run lasts 21 minutes, or 16 hours if it is about targets.
  - Except in Figure 8, caches and consistency windows are already filled when a run starts.
findings:
  - >-
    The main results stand: a client reaches its target, and a lower target shortens the delay. Updated invalidation
    reports (UIRs) and multiple data transmission (MDT) shorten it too. 802.11 changes next to nothing, as the server
    sends nearly all frames: where the figures show both radios, their delays are less than a second apart.
  - >-
    MDT does have an effect under ConSens-UIR and with frequent queries, where the paper says that it has none. With
    rare updates ConSens-IR beats ConSens-UIR. Lazy requests do not vanish when updates are frequent.
  - >-
    Under fading the paper's delays do not survive: they grow about tenfold, because an item is lost with any one of
    its frames. Nor do all clients reach their target. The ranking of the schemes does survive: ConSens and UIRs still
    shorten the delay.
scenario: consens
quick: {set: {duration: 7min}, replications: 1}
paper: {set: {duration: 21min, warmup: 1min}, replications: 5, until_decided: {min: 4, max: 32}}
style: {confidence: 95%}

labels:
  workload.query_interval: Query interval
  workload.update_interval: Update interval
  query_delay_s: Query delay
  cache_hit_rate: Cache hit ratio
  uplink_requests_per_ir: Requests per IR
  protocol.consistency_window: Window
  lazy_requests_per_ir: Lazy requests per IR
  opportunistic_accesses_per_ir: Opportunistic accesses per IR
  estimate_at70: Target 0.7
  estimate_at75: Target 0.75
  estimate_at80: Target 0.8
  estimate_at85: Target 0.85
  estimate_at90: Target 0.9
  estimate_at95: Target 0.95
  estimate_falling: From 0.9 to 0.8
  estimate_rising: From 0.7 to 0.8

experiments:
  by-updates:
    variants: &schemes
      IR: &ir {protocol.reports: ir, protocol.target_consistency: 1, protocol.mdt: false}
      ConSens-IR 0.9: &ir-9 {protocol.reports: ir, protocol.target_consistency: 0.9, protocol.mdt: false}
      ConSens-IR 0.7: &ir-7 {protocol.reports: ir, protocol.target_consistency: 0.7, protocol.mdt: false}
      IR-MDT: &ir-mdt {protocol.reports: ir, protocol.target_consistency: 1, protocol.mdt: true}
      ConSens-IR-MDT 0.9: {protocol.reports: ir, protocol.target_consistency: 0.9, protocol.mdt: true}
      ConSens-IR-MDT 0.7: {protocol.reports: ir, protocol.target_consistency: 0.7, protocol.mdt: true}
      UIR: &uir {protocol.reports: uir, protocol.target_consistency: 1, protocol.mdt: false}
      ConSens-UIR 0.9: {protocol.reports: uir, protocol.target_consistency: 0.9, protocol.mdt: false}
      ConSens-UIR 0.7: &uir-7 {protocol.reports: uir, protocol.target_consistency: 0.7, protocol.mdt: false}
      UIR-MDT: &uir-mdt {protocol.reports: uir, protocol.target_consistency: 1, protocol.mdt: true}
      ConSens-UIR-MDT 0.9: {protocol.reports: uir, protocol.target_consistency: 0.9, protocol.mdt: true}
      ConSens-UIR-MDT 0.7: {protocol.reports: uir, protocol.target_consistency: 0.7, protocol.mdt: true}
    vary:
      workload.query_interval: [25s, 100s, 300s]
      workload.update_interval: [0.5s, 1s, 10s, 100s, 1000s, 10000s]
    quick:
      vary: {workload.update_interval: [1s, 10s, 1000s]}
  by-queries:
    variants: *schemes
    vary:
      workload.query_interval: [25s, 50s, 100s, 150s, 200s, 250s, 300s]
      workload.update_interval: [1s, 10s, 1000s]
    quick:
      vary: {workload.query_interval: [25s, 100s, 300s]}
  # Seven schemes at one point can afford intervals at quick scale.
  claimed:
    variants:
      IR: *ir
      ConSens-IR 0.9: *ir-9
      ConSens-IR 0.7: *ir-7
      IR-MDT: *ir-mdt
      UIR: *uir
      ConSens-UIR 0.7: *uir-7
      UIR-MDT: *uir-mdt
    quick: {replications: 5}
  targets:
    scenario: consens-targets
    vary: &whole-run {duration: [16h], warmup: [6h]}   # as a point, so that no scale or --set changes them
  targets-on-wifi:
    scenario: consens-targets
    set: {radio.model: wifi}
    vary: *whole-run

figures:
  "7":
    title: Query delay
    paper: >-
      UIR and ConSens-UIR are the fastest, and ConSens beats the plain schemes everywhere. The target matters under IR,
      and hardly under UIR.
    note: >-
      ConSens beats its plain scheme everywhere, and the delays span the paper's axis. The UIR schemes lead only while
      updates are frequent. With rare updates ConSens-IR is the fastest, and with very frequent ones the target matters
      under UIR too.
    # Each curve of each panel passes through one of these points. The first two share runs with the claims.
    spot_checks: &on-wifi
      label: The same point on 802.11
      set: {radio.model: wifi}
      at:
        - {workload.query_interval: 25s, workload.update_interval: 10s}
        - {workload.query_interval: 100s, workload.update_interval: 1s}
        - {workload.query_interval: 300s, workload.update_interval: 1000s}
    y: query_delay_s
    y_max: 30
    y_min: 0
    legend: "{variant}"
    columns: 3
    where:
      variant: [IR, ConSens-IR 0.9, ConSens-IR 0.7, UIR, ConSens-UIR 0.9, ConSens-UIR 0.7]
    panels: &six-panels
      - &panel-a {title: "(a) query interval 25 s", experiment: by-updates, x: workload.update_interval, x_log: true, where: {workload.query_interval: 25s}}
      - &panel-b {title: "(b) query interval 100 s", experiment: by-updates, x: workload.update_interval, x_log: true, where: {workload.query_interval: 100s}}
      - &panel-c {title: "(c) query interval 300 s", experiment: by-updates, x: workload.update_interval, x_log: true, where: {workload.query_interval: 300s}}
      - {title: "(d) update interval 1 s", experiment: by-queries, x: workload.query_interval, x_min: 0, where: {workload.update_interval: 1s}}
      - {title: "(e) update interval 10 s", experiment: by-queries, x: workload.query_interval, x_min: 0, where: {workload.update_interval: 10s}}
      - {title: "(f) update interval 1000 s", experiment: by-queries, x: workload.query_interval, x_min: 0, where: {workload.update_interval: 1000s}}
  "8":
    title: Each client's estimate of its consistency
    paper: >-
      After the caches have filled, each client's consistency quickly settles at its target, and follows a change of the
      target.
    note: >-
      Each estimate settles within about 0.01 of its target, after two to four hours, and follows the change in (b)
      within about an hour. That change comes after 8 h. There is only one client for each target, so this whole figure
      is run on 802.11.
    experiment: targets-on-wifi
    x_label: Time
    x_unit: h
    y_label: Current consistency
    y_min: 0.6
    y_max: 1
    legend: "{y}"
    panels:
      - title: (a) fixed targets
        curve: [estimate_at95, estimate_at90, estimate_at85, estimate_at80, estimate_at75, estimate_at70]
      - title: (b) changing targets
        curve: [estimate_falling, estimate_rising]
  "9":
    title: Cache hit ratio
    paper: ConSens hardly changes the hit ratio. That of ConSens-IR is slightly lower than that of IR.
    note: >-
      Each ConSens scheme follows its plain one, but lies up to 16 points below it where lazy requests are common. With
      rare updates the IR schemes reach about 80%, and the UIR schemes only 60% to 70%.
    spot_checks: *on-wifi
    y: cache_hit_rate
    y_min: 0
    y_unit: "%"
    legend: "{variant}"
    columns: 3
    where:
      variant: [IR, ConSens-IR 0.9, ConSens-IR 0.7, UIR, ConSens-UIR 0.9, ConSens-UIR 0.7]
    panels: [*panel-a, *panel-b, *panel-c]
  "10":
    title: Lazy requests
    paper: >-
      Under UIR, lazy requests fall as either interval grows. Under IR they peak at middle intervals, vanish at both
      ends, and rise as the target falls.
    note: >-
      Lazy requests vanish with rare updates, and a lower target gives more of them. With frequent updates they level
      off and do not vanish, so IR shows no clear peak. Under UIR they fall steeply with the query interval in (d), but
      hardly in (e). The intervals in (f) are wide, because a run sees only about one update.
    spot_checks: *on-wifi
    y: lazy_requests_per_ir
    y_min: 0
    legend: "{variant}"
    columns: 3
    where:
      variant: [ConSens-IR 0.9, ConSens-IR 0.7, ConSens-UIR 0.9, ConSens-UIR 0.7]
    panels: *six-panels
  "11":
    title: Opportunistic accesses
    paper: >-
      ConSens-UIR has the most opportunistic accesses everywhere. They rise with the update interval, and fall with the
      query interval. Under IR a lower target gives more.
    note: >-
      They rise with the update interval, and fall with the query interval. ConSens-UIR has far more of them while
      updates are frequent, but ConSens-IR overtakes it when they are rare.
    spot_checks: *on-wifi
    y: opportunistic_accesses_per_ir
    y_min: 0
    legend: "{variant}"
    columns: 3
    where:
      variant: [ConSens-IR 0.9, ConSens-IR 0.7, ConSens-UIR 0.9, ConSens-UIR 0.7]
    panels: *six-panels
  "12":
    title: Query delay of the plain schemes, with and without MDT
    paper: MDT shortens the delay everywhere, and more under IR than under UIR.
    note: >-
      MDT shortens the delay at every point, by up to 6 s. With frequent updates it mostly saves more under IR. With
      rare updates it saves less than a second under IR, and more under UIR.
    spot_checks: *on-wifi
    y: query_delay_s
    y_max: 30
    y_min: 0
    legend: "{variant}"
    columns: 3
    where:
      variant: [IR, IR-MDT, UIR, UIR-MDT]
    panels: *six-panels
  "13":
    title: Query delay of ConSens, with and without MDT
    paper: MDT shortens the delay of ConSens-IR, unless queries are frequent. It has no effect on ConSens-UIR.
    note: >-
      MDT shortens the delay of ConSens-IR, also when queries are frequent. Under ConSens-UIR it saves 2 to 4 s in (a),
      and little if both queries and updates are rare.
    spot_checks: *on-wifi
    y: query_delay_s
    y_max: 30
    y_min: 0
    legend: "{variant}"
    columns: 3
    where:
      variant: [ConSens-IR 0.9, ConSens-IR 0.7, ConSens-IR-MDT 0.9, ConSens-IR-MDT 0.7, ConSens-UIR 0.9, ConSens-UIR 0.7, ConSens-UIR-MDT 0.9, ConSens-UIR-MDT 0.7]
    panels: *six-panels

claims:
  delay-ir:
    text: Under IR a lower target shortens the delay
    paper: Figure 7
    experiment: claimed
    measure: query_delay_s
    falling: {variant: [IR, ConSens-IR 0.9, ConSens-IR 0.7]}
  delay-uir:
    text: UIRs shorten the delay, and ConSens shortens it further
    paper: Figure 7
    experiment: claimed
    measure: query_delay_s
    falling: {variant: [IR, UIR, ConSens-UIR 0.7]}
  uir-everywhere:
    text: UIR is faster than IR everywhere
    paper: Figure 7
    only_at: paper
    experiment: claimed
    label: Delay of UIR less that of IR
    measure: query_delay_s
    at: {variant: UIR}
    baseline: {protocol.reports: ir}
    every: &everywhere
      - {}
      - {workload.query_interval: 25s}
      - {workload.query_interval: 300s}
      - {workload.update_interval: 1s}
      - {workload.update_interval: 1000s}
    below: 0
  consens-uir-everywhere:
    text: ConSens-UIR is faster than ConSens-IR everywhere
    paper: Figure 7
    note: With rare updates, overheard cold items push hot ones out of the cache; see our own questions.
    only_at: paper
    experiment: claimed
    label: Delay of ConSens-UIR less that of ConSens-IR, at 0.7
    measure: query_delay_s
    at: {variant: ConSens-UIR 0.7}
    baseline: {protocol.reports: ir}
    every: *everywhere
    below: 0
  consens-everywhere:
    text: ConSens is faster than the plain scheme everywhere
    paper: for the entire query and update intervals (Figure 7)
    only_at: paper
    experiment: claimed
    measure: query_delay_s
    baseline: {protocol.target_consistency: 1}
    every: *everywhere
    below: 0
    all:
      - {label: Delay of ConSens-IR 0.7 less that of IR, at: {variant: ConSens-IR 0.7}}
      - {label: Delay of ConSens-UIR 0.7 less that of UIR, at: {variant: ConSens-UIR 0.7}}
  delay-falls:
    text: Delays fall as the query and update intervals grow
    paper: Figure 7
    note: The text says rates where its axes have intervals. Read as rates, the claim is the opposite of this one.
    only_at: paper
    experiment: claimed
    measure: query_delay_s
    every: {variant: [IR, UIR]}
    all:
      - falling: {workload.query_interval: [25s, 300s]}
      - falling: {workload.update_interval: [1s, 1000s]}
  gap-grows:
    text: The lead of ConSens-IR over IR grows with the update interval
    paper: Figure 7 (d) to (f)
    only_at: paper
    experiment: claimed
    label: Delay of ConSens-IR 0.7 less that of IR
    measure: query_delay_s
    at: {variant: ConSens-IR 0.7}
    baseline: {protocol.target_consistency: 1}
    falling: {workload.update_interval: [1s, 1000s]}
  uir-target-idle:
    text: Under UIR the target hardly affects the delay
    paper: Figure 7
    note: With frequent updates many copies are invalid even under UIR, so the target limits the early answers; see the causes below.
    only_at: paper
    experiment: claimed
    label: Delay at 0.7 less that at 0.9
    measure: query_delay_s
    at: {variant: ConSens-UIR 0.7}
    baseline: {protocol.target_consistency: 0.9}
    every: *everywhere
    near: 0
    within: 1

  target:
    text: True consistency settles within 0.03 of a target that binds
    paper: Figure 8 (a)
    experiment: targets
    until_decided: &targets-budget {min: 5, max: 20}
    at: &hours {duration: 16h, warmup: 6h}
    all:
      - {label: Target 0.7, measure: consistency_at70, near: 0.7, within: 0.03}
      - {label: Target 0.9, measure: consistency_at90, near: 0.9, within: 0.03}
  target-change:
    text: A client's estimate follows a change of its target
    paper: from 0.9 to 0.8, and from 0.7 to 0.8 (Figure 8 (b))
    experiment: targets
    until_decided: *targets-budget
    at: *hours
    all:
      - {label: "0.9, hours 6 to 8", curve: estimate_falling, from: 21600, to: 28800, near: 0.9, within: 0.03}
      - {label: "Then 0.8, from hour 12", curve: estimate_falling, from: 43200, near: 0.8, within: 0.03}
      - {label: "0.7, hours 6 to 8", curve: estimate_rising, from: 21600, to: 28800, near: 0.7, within: 0.03}
      - {label: "Then 0.8, from hour 12", curve: estimate_rising, from: 43200, near: 0.8, within: 0.03}
  target-uir:
    text: Under UIR too, consistency settles at the target
    paper: similar, stated without a figure
    note: At the lower target consistency settles a little above it, about on the limit.
    only_at: paper
    experiment: targets
    at: {duration: 16h, warmup: 6h, protocol.reports: uir}
    all:
      - {label: Target 0.7, measure: consistency_at70, near: 0.7, within: 0.03}
      - {label: Target 0.9, measure: consistency_at90, near: 0.9, within: 0.03}
  small-window-is-faster:
    text: A smaller window follows a change of the target faster
    paper: windows of 50 and 200, stated without a figure
    only_at: paper
    experiment: targets
    label: Estimate in the hour after the target falls to 0.8
    curve: estimate_falling
    from: 28900
    to: 32400
    at: *hours
    rising: &windows {protocol.consistency_window: [50, 200]}
  small-window-misses:
    text: A smaller window stays further from the target
    paper: stated without a figure
    only_at: paper
    experiment: targets
    label: Mean estimate at a target of 0.9
    curve: estimate_at90
    from: 28800
    at: *hours
    all:
      - rising: *windows
      - {every: {protocol.consistency_window: [200]}, below: 0.9}

  cache-hits:
    text: ConSens changes the cache hit ratio little
    paper: similar, regardless of the query interval (Figure 9)
    note: A lazy answer is no hit and fetches nothing, so fewer fresh copies are overheard; see the causes below.
    only_at: paper
    experiment: claimed
    label: Change in hit ratio
    measure: cache_hit_rate
    baseline: {protocol.target_consistency: 1}
    every: {variant: [ConSens-IR 0.7, ConSens-UIR 0.7], workload.query_interval: [25s, 100s, 300s]}
    near: 0
    within: 0.05
  cache-hits-ir:
    text: ConSens-IR has a lower hit ratio than IR
    paper: slightly lower (Figure 9)
    only_at: paper
    experiment: claimed
    label: Change in hit ratio at a target of 0.7
    measure: cache_hit_rate
    at: {variant: ConSens-IR 0.7}
    baseline: {protocol.target_consistency: 1}
    every: {workload.query_interval: [25s, 100s, 300s]}
    below: 0

  lazy-uir-falls:
    text: Under UIR, lazy requests fall as the update and query intervals grow
    paper: Figure 10
    note: >-
      The fall with the query interval is slight, and may be less than what we count as an effect. With frequent
      queries, overhearing keeps more copies valid, which offsets their number; see the causes below.
    only_at: paper
    experiment: claimed
    measure: lazy_requests_per_ir
    at: {variant: ConSens-UIR 0.7}
    all:
      - falling: {workload.update_interval: [1s, 10s, 1000s]}
      - falling: {workload.query_interval: [25s, 300s]}
    negligible: 0.5
  lazy-peak-updates:
    text: Under IR, lazy requests peak at a middle update interval
    paper: Figure 10 (a) to (c)
    note: While the target limits the early answers, a fixed share of all answers is lazy, however frequent the updates.
    only_at: paper
    experiment: claimed
    measure: lazy_requests_per_ir
    at: {variant: ConSens-IR 0.7}
    all:
      - rising: {workload.update_interval: [0.5s, 10s]}
      - falling: {workload.update_interval: [10s, 10000s]}
    negligible: 0.5
  lazy-peak-queries:
    text: Under IR, lazy requests peak at a middle query interval
    paper: Figure 10 (d) to (f)
    note: >-
      With frequent updates the target limits the early answers, so a fixed share of all answers is lazy, and their
      number follows the rate of queries. That does not hold for rarer updates; see our own questions.
    only_at: paper
    experiment: claimed
    measure: lazy_requests_per_ir
    at: {variant: ConSens-IR 0.7}
    every: {workload.update_interval: [1s, 10s, 1000s]}
    all:
      - rising: {workload.query_interval: [25s, 100s]}
      - falling: {workload.query_interval: [100s, 300s]}
  lazy-vanish:
    text: Under IR there are no lazy requests at very short and very long update intervals
    paper: Figure 10
    note: >-
      We count fewer than one in two IR intervals as none. Fresh answers raise the estimate until lazy ones are
      allowed again, as they must if consistency is to settle at its target.
    only_at: paper
    experiment: claimed
    measure: lazy_requests_per_ir
    at: {variant: ConSens-IR 0.7}
    every: {workload.update_interval: [0.5s, 10000s]}
    below: 0.5
  lazy-requests:
    text: Lazy requests rise as the target falls
    paper: Figure 10
    experiment: claimed
    measure: lazy_requests_per_ir
    rising: {variant: [ConSens-IR 0.9, ConSens-IR 0.7]}

  opportunistic-updates:
    text: Under UIR with frequent queries, opportunistic accesses rise with the update interval
    paper: Figure 11 (a)
    only_at: paper
    experiment: claimed
    measure: opportunistic_accesses_per_ir
    at: {variant: ConSens-UIR 0.7, workload.query_interval: 25s}
    rising: {workload.update_interval: [10s, 1000s]}
  opportunistic-queries:
    text: Opportunistic accesses fall as the query interval grows
    paper: Figure 11 (b) and (c)
    only_at: paper
    experiment: claimed
    measure: opportunistic_accesses_per_ir
    at: {variant: ConSens-UIR 0.7}
    falling: {workload.query_interval: [25s, 100s, 300s]}
  opportunistic-target:
    text: Under IR a lower target gives more opportunistic accesses
    paper: Figure 11
    experiment: claimed
    measure: opportunistic_accesses_per_ir
    rising: {variant: [ConSens-IR 0.9, ConSens-IR 0.7]}
  opportunistic-uir:
    text: ConSens-UIR has more opportunistic accesses than ConSens-IR everywhere
    paper: for the entire query and update intervals (Figure 11)
    note: With rare updates, overheard cold items push hot ones out of the cache; see our own questions.
    only_at: paper
    experiment: claimed
    label: Accesses per IR under UIR less those under IR, at 0.7
    measure: opportunistic_accesses_per_ir
    at: {variant: ConSens-UIR 0.7}
    baseline: {protocol.reports: ir}
    every: *everywhere
    above: 0

  mdt:
    text: MDT shortens the delay of IR and of UIR everywhere
    paper: for the entire query and update intervals (Figure 12)
    only_at: paper
    experiment: claimed
    measure: query_delay_s
    baseline: &no-mdt {protocol.mdt: false}
    every: *everywhere
    below: 0
    all:
      - {label: Change in the delay of IR, at: {variant: IR-MDT}}
      - {label: Change in the delay of UIR, at: {variant: UIR-MDT}}
  mdt-under-ir:
    text: MDT saves more time under IR than under UIR
    paper: Figure 12
    experiment: claimed
    label: Change in delay through MDT
    measure: query_delay_s
    baseline: *no-mdt
    rising: {variant: [IR-MDT, UIR-MDT]}
  uplink-requests:
    text: UIR sends fewer requests than IR, and ConSens fewer than the plain scheme
    paper: Section 4.2.6
    experiment: claimed
    measure: uplink_requests_per_ir
    all:
      - falling: {variant: [IR, UIR]}
      - falling: {variant: [IR, ConSens-IR 0.7]}
  mdt-consens-ir:
    text: MDT shortens the delay of ConSens-IR, unless queries are frequent
    paper: Figure 13 (b) to (f)
    only_at: paper
    experiment: claimed
    label: Change in delay
    measure: query_delay_s
    at: {protocol.mdt: true}
    baseline: *no-mdt
    every:
      - {variant: ConSens-IR 0.9}
      - {variant: ConSens-IR 0.7}
      - {variant: ConSens-IR 0.7, workload.query_interval: 300s}
      - {variant: ConSens-IR 0.7, workload.update_interval: 1s}
      - {variant: ConSens-IR 0.7, workload.update_interval: 1000s}
    below: 0
  mdt-idle-under-load:
    text: With frequent queries MDT has no effect on either ConSens scheme
    paper: Figure 13 (a)
    note: >-
      Frequent queries make the batches long, and MDT saves the wait for the rest of a batch; see the causes below.
    only_at: paper
    experiment: claimed
    label: Change in delay at a query interval of 25 s
    measure: query_delay_s
    at: {protocol.mdt: true, workload.query_interval: 25s}
    baseline: *no-mdt
    every: {variant: [ConSens-IR 0.7, ConSens-UIR 0.7]}
    near: 0
    within: 1
  mdt-idle-under-uir:
    text: MDT has no effect on ConSens-UIR anywhere
    paper: regardless of the query and update intervals (Figure 13)
    note: >-
      The effect is small while few items are requested. With frequent queries the batches are long under UIR too.
    only_at: paper
    experiment: claimed
    label: Change in delay at a target of 0.7
    measure: query_delay_s
    at: {variant: ConSens-UIR 0.7, protocol.mdt: true}
    baseline: *no-mdt
    every: *everywhere
    near: 0
    within: 1

  cause-of-hit-ratio:
    group: &causes Causes of the differences
    text: Without overhearing, ConSens-UIR changes the hit ratio little
    only_at: paper
    experiment: claimed
    label: Change in hit ratio at a query interval of 300 s
    measure: cache_hit_rate
    at: {variant: ConSens-UIR 0.7, radio.model: ideal, protocol.overhearing: none, workload.query_interval: 300s}
    baseline: {protocol.target_consistency: 1}
    near: 0
    within: 0.05
  cause-of-lazy-requests:
    group: *causes
    text: Without overhearing, lazy requests under UIR fall clearly as the query interval grows
    only_at: paper
    experiment: claimed
    measure: lazy_requests_per_ir
    at: {variant: ConSens-UIR 0.7, radio.model: ideal, protocol.overhearing: none}
    falling: {workload.query_interval: [25s, 300s]}
    negligible: 0.5
  cause-of-target-effect:
    group: *causes
    text: With an update a second, a target of 0.9 binds under UIR
    only_at: paper
    experiment: claimed
    label: Consistency
    measure: consistency
    at: {variant: ConSens-UIR 0.7, radio.model: ideal, protocol.target_consistency: 0.9, workload.update_interval: 1s}
    near: 0.9
    within: 0.03
  cause-of-mdt-effect:
    like: mdt-idle-under-load
    group: *causes
    text: With frequent queries MDT does have no effect if batches are short
    note: This uses items of 4 KB, on the ideal radio.
    at: {radio.model: ideal, protocol.item_size: 4KB}

  # At this power the server covers as large an area on average as with a disk of 100 m.
  fading-delay:
    group: &faded Under fading
    text: The delay of IR stays that of the disk
    note: An item is many unacknowledged frames, and one lost frame loses it. Distant clients ask again and again.
    only_at: paper
    experiment: claimed
    label: Change in delay
    measure: query_delay_s
    at: &fading
      radio.model: wifi
      radio.propagation: &rayleigh [{model: log-distance, exponent: 3}, {model: nakagami, m: 1}]
      radio.tx_power: 18.7dBm
      duration: 11min
      warmup: 1min
    baseline: {radio.propagation: disk, radio.tx_power: off}
    every: {variant: [IR]}
    near: 0
    within: 1
  fading-consens:
    group: *faded
    text: ConSens is faster than the plain scheme
    paper: Figure 7
    only_at: paper
    experiment: claimed
    measure: query_delay_s
    at: *fading
    falling: {variant: [IR, ConSens-IR 0.7]}
  fading-delay-uir: {like: delay-uir, group: *faded, only_at: paper, at: *fading}
  fading-target:
    like: target
    group: *faded
    note: >-
      Under most seeds the client's own estimate never comes down to the lower target. Our guess, which we have not
      tested, is that a distant client gets too few answers.
    only_at: paper
    at: {radio.model: wifi, radio.propagation: *rayleigh, radio.tx_power: 18.7dBm}

  overhearing:
    group: &ours Our own questions
    text: With rare updates, overheard items slow ConSens-UIR down, as they push hot ones out of the cache
    only_at: paper
    experiment: claimed
    at: {variant: ConSens-UIR 0.7, workload.update_interval: 1000s, protocol.overhearing: held}
    baseline: {protocol.overhearing: all}
    all:
      - {label: Change in delay if only held items are kept, measure: query_delay_s, below: 0}
      - {label: Change in hit ratio, measure: cache_hit_rate, above: 0}
  lazy-with-rare-updates:
    group: *ours
    text: Under IR, lazy requests follow the rate of queries less closely if updates are rarer
    note: This runs on the ideal radio.
    only_at: paper
    experiment: claimed
    label: Lazy requests at a query interval of 25 s, over those at 300 s
    measure: lazy_requests_per_ir
    at: {variant: ConSens-IR 0.7, radio.model: ideal, workload.query_interval: 25s}
    baseline: {workload.query_interval: 300s}
    compare: ratio
    falling: {workload.update_interval: [10s, 100s]}
  warm-start:
    group: *ours
    text: A short run from a warm start gives the results of a long one from empty caches
    note: This runs on the ideal radio, and compares with the last 3 hours of a run of 10.
    only_at: paper
    experiment: claimed
    at: {variant: ConSens-IR 0.9, radio.model: ideal}
    baseline: {workload.warm_start: off, duration: 10h, warmup: 7h}
    near: 0
    all:
      - {label: Difference in hit ratio, measure: cache_hit_rate, within: 0.05}
      - {label: Difference in delay, measure: query_delay_s, within: 1}

untested:
  - text: A client's consistency is adjusted "quickly", with "a little" fluctuation.
    why: The paper gives no time and no size, and its plot is not at hand. That it settles is a claim.
  - text: Only a limited number of invalid items is used before the estimate falls below the target.
    why: It describes the protocol, and the unit tests check it.
  - text: ConSens balances accessibility and delay.
    why: It is a judgement, which rests on the claims about delay and targets.
