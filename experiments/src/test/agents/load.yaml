duration: 10.5s
groups:
  peers:
    mobility: {model: fixed, positions: [[0m, 0m], [50m, 0m]]}
protocol: {name: load, senders: [0]}
