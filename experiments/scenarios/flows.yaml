# Flows among 50 moving nodes, on the area and at the range of Karp and Kung's smallest GPSR study.
# For ns-3's routing, set protocol.name to routed and routing to aodv, olsr or dsdv.
duration: 90s
warmup: 30s
area: {width: 1500m, height: 300m}
radio: {model: wifi, standard: 802.11b, rate: 2Mbps, range: 250m}
groups:
  peers:
    count: 50
    mobility: {model: random-waypoint, min_speed: 1m/s, max_speed: 20m/s, pause: 0s, steady_state: true}
protocol: {name: gpsr}
workload: {name: flows, pairs: 10, interval: 1s, size: 64B}
