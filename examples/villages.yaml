# Two villages that no radio joins, and a ferry between them.
duration: 1h
groups:
  villagers:
    mobility: {model: fixed, positions: [[0m, 20m], [0m, 100m], [1000m, 20m], [1000m, 100m]]}
  ferries:
    mobility: {model: steered, positions: [[0m, 0m]]}
    protocol: {name: ferry, route: 1000m}
protocol: {name: epidemic}
workload: {name: bundles, interval: 10s, ttl: 5min, cooldown: 5min}
