# ConSens with its server on a wire, behind two 802.11 cells between which the clients walk.
duration: 30min
warmup: 1min
area: {width: 280m, height: 140m}
radio: {standard: 802.11b, rate: 2Mbps, range: 100m, mtu: 2296B, distribution: backhaul}
networks:
  backhaul: {model: switched, rate: 100Mbps, delay: 5ms, mtu: 2296B}
groups:
  server:
    networks: [backhaul]
    mobility: {model: fixed, positions: [[140m, 140m]]}
    protocol: {role: server}
  points:
    networks: [radio, backhaul]
    access_point: true
    mobility: {model: fixed, positions: [[70m, 70m], [210m, 70m]]}
    protocol: {name: none}
  clients:
    count: 20
    mobility: {model: random-waypoint, min_speed: 0.5m/s, max_speed: 1.5m/s}
protocol: {name: consens, reports: ir, target_consistency: 0.9, mdt: false}
workload: {name: hot-cold, query_interval: 100s, update_interval: 10s, warm_start: 800}
