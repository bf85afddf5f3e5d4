# ConSens-IR with one client for each target, from empty caches. Two of them change their target.
duration: 16h
warmup: 6h
area: {width: 140m, height: 140m}
radio: {model: wifi, standard: 802.11b, rate: 2Mbps, range: 100m, mtu: 2296B, beacon_interval: 1024ms}
groups:
  server:
    count: 1
    access_point: true
    mobility: {model: fixed, positions: [[70m, 70m]]}
    protocol: {role: server}
  at70: {count: 1, mobility: {model: scattered}, protocol: {target_consistency: 0.7}}
  at75: {count: 1, mobility: {model: scattered}, protocol: {target_consistency: 0.75}}
  at80: {count: 1, mobility: {model: scattered}, protocol: {target_consistency: 0.8}}
  at85: {count: 1, mobility: {model: scattered}, protocol: {target_consistency: 0.85}}
  at90: {count: 1, mobility: {model: scattered}, protocol: {target_consistency: 0.9}}
  at95: {count: 1, mobility: {model: scattered}, protocol: {target_consistency: 0.95}}
  rising: {count: 1, mobility: {model: scattered}, protocol: {target_consistency: 0.7}}
  falling: {count: 1, mobility: {model: scattered}, protocol: {target_consistency: 0.9}}
protocol: {name: consens, reports: ir}
workload:
  name: hot-cold
  query_interval: 100s
  update_interval: 10s
  sample_interval: 10min
  target_changes:
    - {at: 8h, group: rising, target: 0.8}
    - {at: 8h, group: falling, target: 0.8}
