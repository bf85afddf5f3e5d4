# Epidemic among walkers who seldom meet. docs/performance.md has the same in the ONE's terms.
duration: 4h
area: {width: 2km, height: 2km}
radio: {model: wifi, standard: 802.11b, rate: 2Mbps, range: 30m}
groups:
  peers:
    count: 126
    mobility: {model: random-waypoint, min_speed: 0.5m/s, max_speed: 1.5m/s, max_pause: 2min}
protocol: {name: epidemic, buffer: 5MB, discovery: geometry}
workload: {name: bundles, size: 10KB, ttl: 2h, interval: 60s}
