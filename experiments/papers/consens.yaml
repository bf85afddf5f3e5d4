title: ConSens
citation: >-
  Lim, Lee, Cheon, Min and Wang, "User-defined consistency sensitive cache invalidation strategies for
  wireless data access", Computer Communications 41 (2014)
notes:
  - >-
    The claims are the paper's statements about its figures, judged at a query interval of 100 s and an
    update interval of 10 s. The interval that each panel holds fixed is assumed.
  - Except in Figure 8, caches and consistency windows start warm, so that a short run is at steady state.
scenario: consens
quick: {set: {duration: 7min}, replications: 1}
paper: {set: {duration: 1h}, replications: 10}

labels:
  workload.query_interval: Mean query interval
  workload.update_interval: Mean update interval
  query_delay_s: Query delay
  cache_hit_rate: Cache hit ratio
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
  schemes:
    variants:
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
      workload.query_interval: [25s, 50s, 100s, 150s, 200s, 250s, 300s]
      workload.update_interval: [0.5s, 1s, 10s, 100s, 1000s, 10000s]
    quick:
      vary:
        workload.query_interval: [25s, 100s, 300s]
        workload.update_interval: [1s, 10s, 1000s]
  # The claims compare seven schemes at one point, which can afford intervals at quick scale.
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
    vary: {duration: [16h]}   # as a point, so that no scale or --set shortens it
    replications: 1

figures:
  "7":
    title: Query delay
    experiment: schemes
    y: query_delay_s
    y_max: 40
    y_min: 0
    legend: "{variant}"
    columns: 3
    where:
      variant: [IR, ConSens-IR 0.9, ConSens-IR 0.7, UIR, ConSens-UIR 0.9, ConSens-UIR 0.7]
    panels:
      - {title: "(a) query interval 25 s", x: workload.update_interval, x_log: true, where: {workload.query_interval: 25s}}
      - {title: "(b) query interval 100 s", x: workload.update_interval, x_log: true, where: {workload.query_interval: 100s}}
      - {title: "(c) query interval 300 s", x: workload.update_interval, x_log: true, where: {workload.query_interval: 300s}}
      - {title: "(d) update interval 1 s", x: workload.query_interval, where: {workload.update_interval: 1s}}
      - {title: "(e) update interval 10 s", x: workload.query_interval, where: {workload.update_interval: 10s}}
      - {title: "(f) update interval 1000 s", x: workload.query_interval, where: {workload.update_interval: 1000s}}
  "8":
    title: Each client's estimate of its consistency
    note: One client for each target, under the first seed alone. In (b) both targets become 0.8 after 8 h.
    experiment: targets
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
    experiment: schemes
    y: cache_hit_rate
    y_min: 0
    y_unit: "%"
    legend: "{variant}"
    columns: 3
    where:
      variant: [IR, ConSens-IR 0.9, ConSens-IR 0.7, UIR, ConSens-UIR 0.9, ConSens-UIR 0.7]
    panels:
      - {title: "(a) query interval 25 s", x: workload.update_interval, x_log: true, where: {workload.query_interval: 25s}}
      - {title: "(b) query interval 100 s", x: workload.update_interval, x_log: true, where: {workload.query_interval: 100s}}
      - {title: "(c) query interval 300 s", x: workload.update_interval, x_log: true, where: {workload.query_interval: 300s}}
  "10":
    title: Lazy requests
    experiment: schemes
    y: lazy_requests_per_ir
    y_min: 0
    legend: "{variant}"
    columns: 3
    where:
      variant: [ConSens-IR 0.9, ConSens-IR 0.7, ConSens-UIR 0.9, ConSens-UIR 0.7]
    panels:
      - {title: "(a) query interval 25 s", x: workload.update_interval, x_log: true, where: {workload.query_interval: 25s}}
      - {title: "(b) query interval 100 s", x: workload.update_interval, x_log: true, where: {workload.query_interval: 100s}}
      - {title: "(c) query interval 300 s", x: workload.update_interval, x_log: true, where: {workload.query_interval: 300s}}
      - {title: "(d) update interval 1 s", x: workload.query_interval, where: {workload.update_interval: 1s}}
      - {title: "(e) update interval 10 s", x: workload.query_interval, where: {workload.update_interval: 10s}}
      - {title: "(f) update interval 1000 s", x: workload.query_interval, where: {workload.update_interval: 1000s}}
  "11":
    title: Opportunistic accesses
    experiment: schemes
    y: opportunistic_accesses_per_ir
    y_min: 0
    legend: "{variant}"
    columns: 3
    where:
      variant: [ConSens-IR 0.9, ConSens-IR 0.7, ConSens-UIR 0.9, ConSens-UIR 0.7]
    panels:
      - {title: "(a) query interval 25 s", x: workload.update_interval, x_log: true, where: {workload.query_interval: 25s}}
      - {title: "(b) query interval 100 s", x: workload.update_interval, x_log: true, where: {workload.query_interval: 100s}}
      - {title: "(c) query interval 300 s", x: workload.update_interval, x_log: true, where: {workload.query_interval: 300s}}
      - {title: "(d) update interval 1 s", x: workload.query_interval, where: {workload.update_interval: 1s}}
      - {title: "(e) update interval 10 s", x: workload.query_interval, where: {workload.update_interval: 10s}}
      - {title: "(f) update interval 1000 s", x: workload.query_interval, where: {workload.update_interval: 1000s}}
  "12":
    title: Query delay of the plain schemes, with and without MDT
    experiment: schemes
    y: query_delay_s
    y_max: 40
    y_min: 0
    legend: "{variant}"
    columns: 3
    where:
      variant: [IR, IR-MDT, UIR, UIR-MDT]
    panels:
      - {title: "(a) query interval 25 s", x: workload.update_interval, x_log: true, where: {workload.query_interval: 25s}}
      - {title: "(b) query interval 100 s", x: workload.update_interval, x_log: true, where: {workload.query_interval: 100s}}
      - {title: "(c) query interval 300 s", x: workload.update_interval, x_log: true, where: {workload.query_interval: 300s}}
      - {title: "(d) update interval 1 s", x: workload.query_interval, where: {workload.update_interval: 1s}}
      - {title: "(e) update interval 10 s", x: workload.query_interval, where: {workload.update_interval: 10s}}
      - {title: "(f) update interval 1000 s", x: workload.query_interval, where: {workload.update_interval: 1000s}}
  "13":
    title: Query delay of ConSens, with and without MDT
    experiment: schemes
    y: query_delay_s
    y_max: 40
    y_min: 0
    legend: "{variant}"
    columns: 3
    where:
      variant: [ConSens-IR 0.9, ConSens-IR 0.7, ConSens-IR-MDT 0.9, ConSens-IR-MDT 0.7, ConSens-UIR 0.9, ConSens-UIR 0.7, ConSens-UIR-MDT 0.9, ConSens-UIR-MDT 0.7]
    panels:
      - {title: "(a) query interval 25 s", x: workload.update_interval, x_log: true, where: {workload.query_interval: 25s}}
      - {title: "(b) query interval 100 s", x: workload.update_interval, x_log: true, where: {workload.query_interval: 100s}}
      - {title: "(c) query interval 300 s", x: workload.update_interval, x_log: true, where: {workload.query_interval: 300s}}
      - {title: "(d) update interval 1 s", x: workload.query_interval, where: {workload.update_interval: 1s}}
      - {title: "(e) update interval 10 s", x: workload.query_interval, where: {workload.update_interval: 10s}}
      - {title: "(f) update interval 1000 s", x: workload.query_interval, where: {workload.update_interval: 1000s}}

claims:
  delay-ir:
    text: Under IR a lower target shortens the delay
    paper: IR > ConSens-IR 0.9 > ConSens-IR 0.7
    experiment: claimed
    measure: query_delay_s
    falling: [{variant: IR}, {variant: ConSens-IR 0.9}, {variant: ConSens-IR 0.7}]
  delay-uir:
    text: UIRs shorten the delay, and ConSens shortens it further
    paper: IR > UIR > ConSens-UIR
    experiment: claimed
    measure: query_delay_s
    falling: [{variant: IR}, {variant: UIR}, {variant: ConSens-UIR 0.7}]
  target:
    text: True consistency settles within 0.03 of a target that binds
    paper: close to the target
    experiment: targets
    replications: 5
    at: {duration: 16h}
    all:
      - {label: target 0.7, measure: consistency_at70, near: 0.7, within: 0.03}
      - {label: target 0.9, measure: consistency_at90, near: 0.9, within: 0.03}
  target-change:
    text: A client's estimate follows a change of its target
    paper: 0.9 to 0.8, and 0.7 to 0.8
    experiment: targets
    replications: 5
    at: {duration: 16h}
    all:
      - {label: "0.9, hours 6 to 8", curve: estimate_falling, from: 21600, to: 28800, near: 0.9, within: 0.03}
      - {label: "then 0.8, from hour 12", curve: estimate_falling, from: 43200, near: 0.8, within: 0.03}
      - {label: "0.7, hours 6 to 8", curve: estimate_rising, from: 21600, to: 28800, near: 0.7, within: 0.03}
      - {label: "then 0.8, from hour 12 ", curve: estimate_rising, from: 43200, near: 0.8, within: 0.03}
  mdt:
    text: MDT shortens the delay
    paper: under IR and under UIR
    experiment: claimed
    measure: query_delay_s
    all:
      - {label: IR, falling: [{variant: IR}, {variant: IR-MDT}]}
      - {label: UIR, falling: [{variant: UIR}, {variant: UIR-MDT}]}
  mdt-under-ir:
    text: MDT saves more time under IR than under UIR
    paper: more under IR
    experiment: claimed
    measure: query_delay_s
    baseline: {protocol.mdt: false}
    rising: [{variant: IR-MDT}, {variant: UIR-MDT}]
  cache-hits:
    text: ConSens changes the cache hit ratio little
    paper: similar; slightly lower under IR
    note: The paper gives no number. Little is taken to mean 0.05 at most.
    experiment: claimed
    measure: cache_hit_rate
    baseline: {protocol.target_consistency: 1}
    every: [{variant: ConSens-IR 0.9}, {variant: ConSens-IR 0.7}, {variant: ConSens-UIR 0.7}]
    near: 0
    within: 0.05
  lazy-requests:
    text: Lazy requests rise as the target falls
    paper: more at 0.7 than at 0.9
    experiment: claimed
    measure: lazy_requests_per_ir
    rising: [{variant: ConSens-IR 0.9}, {variant: ConSens-IR 0.7}]
