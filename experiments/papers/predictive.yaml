title: Predictive caching
citation: >-
  Gupta, Joshi, Santiago and Patwardhan, "Query distribution estimation and predictive caching in mobile
  ad hoc networks"
notes:
  - >-
    A street grid stands in for the paper's traces of Dupont Circle, so only the rankings are comparable with the
    paper's, and not the values. The vehicles have 250 queries in all.
  - >-
    "About the same" is taken to be within 5%. Delay is the mean over the answered queries, except in the list that
    counts the others too.
  - >-
    Without pushing, the paper says, only an anchor answers a query. So in the base case and in "No pushing" vehicles
    do not reply to each other. A cache then has no use, and the two schemes give the same results. The paper's
    Section 3.2 does describe replies, so the figures and a list of claims also show both schemes with them.
findings:
  - >-
    The estimate converges as the paper says, and the paper's rankings of the thresholds and of the schemes that answer
    most and fewest hold. A priority cache answers no more queries than FIFO.
  - >-
    The paper finds that no pushing answers as many queries as pushing, only later. As its text defines that scheme, it
    answers a third as many. With replies between vehicles it comes close to the paper's result.
  - >-
    It matters where an answer waits for its validation. If it waits inside the cache, it evicts valid answers, and
    fewer queries are answered.
  - >-
    The delay over answered queries flatters the schemes that answer few. With the open queries counted they are by
    far the slowest.
  - >-
    Every conclusion that was judged under fading survives. 802.11 changes next to nothing, as the channel is nearly
    idle.
scenario: predictive
quick: {replications: 5}
paper: {replications: 10, until_decided: {min: 10, max: 80}}
style: {confidence: 95%}

labels:
  protocol.push_threshold: Threshold frequency
  answered: Queries answered
  answer_delay_s: Answering delay
  delay_with_unanswered_s: Delay with unanswered queries
  groups.vehicles.count: Vehicles
  segments_per_node: Segments sent per vehicle
  actual_frequency: Actual
  estimated_frequency: Mean estimate

experiments:
  distribution:
    replications: 1
  density:
    vary: {groups.vehicles.count: [50, 100, 150, 200]}
    quick:
      set: {duration: 10min}
  thresholds:
    vary: {protocol.push_threshold: [0%, 1%, 2%, 3%, 4%, 5%]}
  schemes:
    variants:
      Base case: {protocol.cache: none, protocol.push_threshold: off, protocol.replies: false}
      No cache: {protocol.cache: none}
      No pushing: {protocol.push_threshold: off, protocol.replies: false}
      FIFO: {protocol.cache: fifo}
      Priority: {protocol.cache: priority}
      Infinite: {protocol.cache: infinite}
      Base case with replies: {protocol.cache: none, protocol.push_threshold: off}
      No pushing with replies: {protocol.push_threshold: off}
    paper: {until_decided: {min: 10, max: 320}}
  low-threshold:
    set: {protocol.push_threshold: 1%}
    variants:
      FIFO: {protocol.cache: fifo}
      Priority: {protocol.cache: priority}

figures:
  "1":
    title: The actual and the estimated query distribution after 5 minutes
    paper: After 5 minutes the estimated distribution has almost converged to the actual one.
    note: >-
      The mean estimate follows the actual distribution closely. This is the first seed alone, as each seed has its own
      distribution.
    experiment: distribution
    curve: [actual_frequency, estimated_frequency]
    x_label: Query
    y_label: Frequency
    y_unit: "%"
    y_min: 0
    legend: "{y}"
  "2":
    title: How the estimates converge
    paper: >-
      With 50 vehicles the divergence falls from infinity to 0.023 within 5 minutes. It falls sooner in a denser
      network.
    note: >-
      Counted from heard lists alone (a), the divergence meets the paper's value, and falls sooner with more vehicles.
      Its first points leave out the seeds for which it is still infinite. With a vehicle's own list (b) it is lower.
      Panel (c) shows that a single vehicle knows far less than the mean of all.
    experiment: density
    x_label: Time
    x_unit: min
    y_min: 0
    legend: "{groups.vehicles.count} vehicles"
    panels:
      - {title: (a) heard lists alone, curve: kl_heard_bits, y_label: KL divergence (bits), published: &at-5-min {"Paper, 50 vehicles": {5min: 0.023}}}
      - {title: (b) with the own list, curve: kl_divergence, y_label: KL divergence (nats), published: *at-5-min}
      - {title: (c) one vehicle's estimate, curve: vehicle_error, y_label: Total variation distance}
  "3":
    title: Queries answered by threshold
    paper: About as many queries are answered at every threshold from 0 to 4%, and slightly more at 5%.
    note: The number hardly changes. It dips by about 5% at thresholds of 3% and 4%, and is higher again at 5%.
    experiment: thresholds
    x: protocol.push_threshold
    x_unit: "%"
    y: answered
    y_min: 0
    y_max: 250
  "4":
    title: Answering delay by threshold
    paper: The delay rises with the threshold. It is least at 0 and worst at 5%.
    note: The delay rises with the threshold, also if the unanswered queries are counted (right).
    experiment: thresholds
    x: protocol.push_threshold
    x_unit: "%"
    y_min: 0
    panels: &both-delays [{y: answer_delay_s}, {y: delay_with_unanswered_s}]
  "5":
    title: Segments sent by threshold
    paper: The number of segments falls significantly as the threshold rises.
    note: The number falls steadily, to about an eighth.
    experiment: thresholds
    x: protocol.push_threshold
    x_unit: "%"
    y: segments_per_node
    y_min: 0
  "6":
    title: Queries answered at a threshold of 3%
    paper: >-
      An infinite cache answers the most queries, and the base case the fewest. Priority answers slightly more than
      FIFO, and no pushing does as well as both.
    kind: bar
    note: >-
      An infinite cache answers the most, and the base case the fewest. Priority does no better than FIFO. Without
      pushing only a third as many queries are answered, unless vehicles reply to each other.
    width: two-columns
    font_size: 10pt
    experiment: schemes
    x: variant
    x_label: Scheme
    y: answered
  "7":
    title: Queries answered at a threshold of 1%
    paper: Priority answers more queries than FIFO.
    kind: bar
    note: The two answer about equally many.
    experiment: low-threshold
    x: variant
    x_label: Cache
    y: answered
  "8":
    title: Answering delay at a threshold of 3%
    paper: The delay is worst without pushing, and poor without a cache. FIFO and priority are about the same.
    kind: bar
    note: >-
      Over the answered queries (top), the scheme without pushing is no slower than FIFO and priority. It is the
      slowest, with the base case, once the unanswered queries count (bottom).
    columns: 1
    width: two-columns
    font_size: 10pt
    experiment: schemes
    x: variant
    x_label: Scheme
    panels: *both-delays
  "9":
    title: Segments sent at a threshold of 3%
    paper: >-
      The base case, no pushing and no cache send the fewest segments, and an infinite cache the most. Priority sends
      slightly more than FIFO.
    kind: bar
    note: >-
      The order is the same as in the paper, but priority sends a third more than FIFO. Without pushing and replies,
      vehicles send no segment at all.
    width: two-columns
    font_size: 10pt
    experiment: schemes
    x: variant
    x_label: Scheme
    y: segments_per_node

claims:
  divergence:
    text: With 50 vehicles the KL divergence is small after 5 minutes
    paper: 0.023, and infinite at first (Figure 2)
    note: Only the first reading is infinite at first. With a vehicle's own list the divergence starts at 0.
    below: 0.05
    all: &both-divergences
      - {label: "From heard lists alone, in bits", measure: kl_heard_bits_at_snapshot}
      - {label: "With the own list, in nats", measure: kl_divergence_at_snapshot}
  density:
    text: After 5 minutes the divergence is lower with 200 vehicles than with 50
    paper: converges sooner (Figure 2)
    at: {duration: 5min}
    falling: {groups.vehicles.count: [50, 200]}
    all: *both-divergences
  threshold-level:
    text: About as many queries are answered at every threshold from 0 to 4%
    paper: Figure 3
    note: A threshold in the middle answers fewer queries than one of 0, by about as much as the limit allows.
    label: Gain in queries answered over a threshold of 0
    measure: answered
    baseline: {protocol.push_threshold: 0%}
    compare: gain
    every: {protocol.push_threshold: [1%, 2%, 3%, 4%]}
    near: 0
    within: 5%
  threshold-best:
    text: A threshold of 5% answers more queries than one of 4%
    paper: slightly more (Figure 3)
    measure: answered
    rising: {protocol.push_threshold: [4%, 5%]}
  threshold-delay:
    text: The delay rises as the threshold goes from 0 to 5%
    paper: least at 0, worst at 5% (Figure 4)
    measure: answer_delay_s
    rising: {protocol.push_threshold: [0%, 3%, 5%]}
  threshold-segments:
    text: Fewer segments are sent as the threshold goes from 0 to 5%
    paper: Figure 5
    measure: segments_per_node
    falling: {protocol.push_threshold: [0%, 1%, 3%, 5%]}
  infinite-answers-most:
    text: An infinite cache answers the most queries
    paper: Figure 6
    experiment: schemes
    measure: answered
    baseline: {variant: Infinite}
    every: {variant: [Base case, No cache, No pushing, FIFO, Priority]}
    below: 0
  base-answers-least:
    text: The base case answers the fewest queries
    paper: Figure 6
    note: '"No pushing" is left out, as it gives the same results.'
    experiment: schemes
    measure: answered
    baseline: {variant: Base case}
    every: {variant: [No cache, FIFO, Priority, Infinite]}
    above: 0
  no-cache-answers-fewer:
    text: Without a cache fewer queries are answered
    paper: Figure 6
    experiment: schemes
    measure: answered
    baseline: {variant: No cache}
    every: {variant: [FIFO, Priority]}
    above: 0
  priority-answers-more:
    text: At a threshold of 3% a priority cache answers more queries than FIFO
    paper: slightly more (Figure 6)
    note: >-
      The ideal radio rules out the MAC as the cause. Our guess, which we have not tested, is that priority makes all
      caches keep the same few answers.
    experiment: schemes
    measure: answered
    rising: &caches {variant: [FIFO, Priority]}
  no-pushing-as-good:
    text: Without pushing as many queries are answered as with it
    paper: as good (Figure 6)
    note: >-
      Anchors alone answer few queries. The paper's result is near what the scheme gives with replies, which its text
      rules out; see the other reading below.
    experiment: schemes
    measure: answered
    baseline: {variant: No pushing}
    compare: gain
    every: *caches
    near: 0
    within: 5%
  priority-over-fifo:
    text: At a threshold of 1% a priority cache answers more queries than FIFO
    paper: Figure 7
    note: >-
      The ideal radio rules out the MAC as the cause. Our guess, which we have not tested, is that priority has little
      to choose by, as the paper draws the queries uniformly.
    experiment: low-threshold
    measure: answered
    rising: *caches
    negligible: 7
  priority-faster:
    text: At a threshold of 1% a priority cache answers sooner than FIFO
    paper: by 11 s
    experiment: low-threshold
    measure: answer_delay_s
    falling: *caches
  priority-sends-more:
    text: At a threshold of 1% a priority cache sends more segments than FIFO
    paper: 18 more
    experiment: low-threshold
    measure: segments_per_node
    rising: *caches
  no-pushing-slowest:
    text: The delay is worst without pushing
    paper: Figure 8
    note: >-
      The base case is left out, as it gives the same results. This mean leaves out the many queries that no anchor
      answers in time. The claim holds once they are counted; see below.
    experiment: schemes
    measure: answer_delay_s
    baseline: {variant: No pushing}
    every: {variant: [No cache, FIFO, Priority, Infinite]}
    below: 0
  no-cache-slow:
    text: Without a cache the delay is poor too
    paper: Figure 8
    experiment: schemes
    measure: answer_delay_s
    baseline: {variant: No cache}
    every: *caches
    below: 0
  caches-equally-fast:
    text: At a threshold of 3% FIFO and priority have about the same delay
    paper: Figure 8
    experiment: schemes
    measure: answer_delay_s
    at: {variant: Priority}
    baseline: {variant: FIFO}
    compare: gain
    near: 0
    within: 5%
  fewest-segments:
    text: The base case, no pushing and no cache send the fewest segments
    paper: Figure 9
    experiment: schemes
    measure: segments_per_node
    baseline: {variant: FIFO}
    every: {variant: [Base case, No pushing, No cache]}
    below: 0
  priority-sends-slightly-more:
    text: At a threshold of 3% a priority cache sends slightly more segments than FIFO
    paper: Figure 9
    note: >-
      We take slightly to mean by a quarter at most. The difference has the same sign as the paper's. A FIFO cache
      also keeps answers that are too rare to be pushed; see the causes below.
    experiment: schemes
    measure: segments_per_node
    at: {variant: Priority}
    baseline: {variant: FIFO}
    compare: gain
    between: [0, 25%]
  infinite-sends-most:
    text: An infinite cache sends the most segments
    paper: Figure 9
    experiment: schemes
    measure: segments_per_node
    baseline: {variant: Infinite}
    every: {variant: [Base case, No cache, No pushing, FIFO, Priority]}
    below: 0

  replying-base-answers-least:
    like: base-answers-least
    group: &replying With replies in the schemes without pushing
    baseline: {variant: Base case with replies}
    every: {variant: [No cache, No pushing with replies, FIFO, Priority, Infinite]}
  replying-no-pushing-as-good:
    like: no-pushing-as-good
    group: *replying
    note: >-
      Pushing costs answers, about as many as the limit allows. Pushed answers displace others from the small caches;
      see the causes below.
    baseline: {variant: No pushing with replies}
    until_decided: &budget {min: 10, max: 80}
  replying-no-pushing-slowest:
    like: no-pushing-slowest
    group: *replying
    baseline: {variant: No pushing with replies}
    every: {variant: [Base case with replies, No cache, FIFO, Priority, Infinite]}
    until_decided: *budget
  replying-fewest-segments:
    like: fewest-segments
    group: *replying
    every: {variant: [Base case with replies, No pushing with replies]}

  counted-threshold-delay:
    like: threshold-delay
    group: &counted With unanswered queries counted in the delay
    measure: delay_with_unanswered_s
  counted-no-pushing-slowest:
    like: no-pushing-slowest
    group: *counted
    measure: delay_with_unanswered_s
  counted-no-cache-slow: {like: no-cache-slow, group: *counted, measure: delay_with_unanswered_s}
  counted-caches-equally-fast: {like: caches-equally-fast, group: *counted, measure: delay_with_unanswered_s}

  cause-of-segments:
    group: &causes Causes of the differences
    text: If every cached answer is pushed, a priority cache sends at most slightly more than FIFO
    only_at: paper
    experiment: schemes
    label: Gain in segments at a threshold of 0
    measure: segments_per_node
    at: {variant: Priority, radio.model: ideal, protocol.push_threshold: 0%}
    baseline: {variant: FIFO}
    compare: gain
    below: 25%
  cause-of-fewer-answers:
    group: *causes
    text: Pushing does answer more queries if it displaces nothing from the caches
    only_at: paper
    experiment: schemes
    label: Change in queries answered through pushing, with an infinite cache
    measure: answered
    at: {variant: Infinite, radio.model: ideal}
    baseline: {protocol.push_threshold: off}
    above: 0

  # At this power a node reaches as many others on average as with a disk of 99.472 m.
  fading-divergence:
    like: divergence
    group: &faded Under fading
    only_at: paper
    until_decided: &fading-budget {min: 5, max: 10}
    at: &fading
      radio.model: wifi
      radio.propagation: [{model: log-distance, exponent: 3}, {model: nakagami, m: 1}]
      radio.tx_power: 18.6dBm
  fading-threshold-segments: {like: threshold-segments, group: *faded, only_at: paper, until_decided: *fading-budget, at: *fading}
  fading-infinite-answers-most: {like: infinite-answers-most, group: *faded, only_at: paper, until_decided: *fading-budget, at: *fading}
  fading-base-answers-least: {like: base-answers-least, group: *faded, only_at: paper, until_decided: *fading-budget, at: *fading}
  fading-threshold-delay: {like: threshold-delay, group: *faded, only_at: paper, until_decided: *fading-budget, at: *fading}

  waiting-beside:
    group: Our own questions
    text: More queries are answered if answers await validation beside the cache, and not in it
    only_at: paper
    experiment: schemes
    label: Change in queries answered
    measure: answered
    baseline: {protocol.unvalidated: in-cache}
    every: *caches
    above: 0

untested:
  - text: After 5 minutes the estimated distribution has almost converged (Figure 1).
    why: It describes a picture. The divergence that measures it is a claim.
  - text: A threshold of 5% is best for energy, and 3% is a good compromise.
    why: They are judgements, and the paper measures no energy. The segments behind them are a claim.
  - text: Caches filter out what a low threshold pushes, and high thresholds leave cache space unused.
    why: They are explanations, with no measure of their own.
  - text: The sizes of the differences, such as 11 s and 18 segments.
    why: They belong to the paper's traces, which are not available. Their signs are claims.
