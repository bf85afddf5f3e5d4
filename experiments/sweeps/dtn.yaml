title: Delay-tolerant baselines
scenario: dtn
set: {workload.cooldown: 1h}
replications: 5
confidence: 95%
labels:
  protocol.buffer: Buffer
  workload.interval: Time between bundles
  radio.model: Radio
  delivery_rate: Delivery rate
  delay_s: Mean delay
  overhead: Other transfers per delivery
experiments:
  buffer:
    variants: &routers
      Direct: {protocol.name: direct}
      Epidemic: {protocol.name: epidemic}
      Spray and Wait: {protocol.name: spray-and-wait}
      PRoPHET: {protocol.name: prophet}
      MaxProp: {protocol.name: maxprop}
    vary:
      radio.model: [wifi, ideal]
      protocol.buffer: [100KB, 300KB, 1MB]
  load:
    set: {protocol.buffer: 1MB}
    variants: *routers
    vary:
      radio.model: [wifi, ideal]
      workload.interval: [5s, 10s, 30s]
figures:
  buffer:
    title: By buffer size, with a bundle of 10 KB every 30 s
    experiment: buffer
    x: protocol.buffer
    x_unit: KB
    panels: &measures
      - {title: "802.11", where: {radio.model: wifi}, y: delivery_rate}
      - {title: "802.11", where: {radio.model: wifi}, y: delay_s}
      - {title: "802.11", where: {radio.model: wifi}, y: overhead}
      - {title: Ideal radio, where: {radio.model: ideal}, y: delivery_rate}
      - {title: Ideal radio, where: {radio.model: ideal}, y: delay_s}
      - {title: Ideal radio, where: {radio.model: ideal}, y: overhead}
  load:
    title: By load, with buffers of 1 MB
    experiment: load
    x: workload.interval
    panels: *measures
