# Two villages that no radio joins, and a ferry between them.
duration: 30min
groups:
  villagers:
    mobility: {model: fixed, positions: [[0m, 20m], [0m, 100m], [1000m, 20m], [1000m, 100m]]}
  ferries:
    mobility: {model: steered, positions: [[0m, 0m]]}
    protocol: {name: ferry, route: 1000m}
protocol: {name: flooding}
workload: {name: broadcasts, source: 0, interval: 10s, cooldown: 10min}
