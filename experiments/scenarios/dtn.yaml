# Delay-tolerant routing among 30 walkers who are seldom in range of each other.
duration: 2h
area: {width: 1500m, height: 1500m}
radio: {model: wifi, standard: 802.11b, rate: 2Mbps, range: 60m}
groups:
  peers:
    count: 30
    mobility: {model: random-waypoint, min_speed: 0.5m/s, max_speed: 1.5m/s, max_pause: 2min, steady_state: true}
protocol: {name: epidemic, buffer: 5MB}
workload: {name: bundles, size: 10KB, ttl: 5h, interval: 30s}
