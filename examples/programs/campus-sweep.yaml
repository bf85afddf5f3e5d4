# The agents' hit rate and FlowMonitor's delay, by an argument of the program.
scenario: campus.yaml
vary:
  program.args.range: [60, 115, 170, 230]
replications: 5
figures:
  hits: {title: PDI's hit rate, x: program.args.range, y: hit_rate}
  camera: {title: The camera's delay, x: program.args.range, y: program.camera_delay_s}
