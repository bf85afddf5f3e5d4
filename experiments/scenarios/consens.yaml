# ConSens-IR in one 802.11 cell: a server on an access point, and 100 clients.
duration: 30min
warmup: 1min
area: {width: 140m, height: 140m}
# Every client receives every beacon, so ten times fewer make the run much faster.
radio: {model: wifi, standard: 802.11b, rate: 2Mbps, range: 100m, mtu: 2296B, beacon_interval: 1024ms}
groups:
  server:
    count: 1
    access_point: true
    mobility: {model: fixed, positions: [[70m, 70m]]}
    protocol: {role: server}
  clients:
    count: 100
    mobility: {model: scattered}
protocol: {name: consens, reports: ir, target_consistency: 0.9, mdt: false}
workload: {name: hot-cold, query_interval: 100s, update_interval: 10s, warm_start: 800}
