# Pedestrians look for items that others hold. pdi, 7ds and flooded-search all serve it.
duration: 1h
warmup: 30min
connection_timeout: 5s
area: {width: 1000m, height: 1000m}
radio: {model: wifi, standard: 802.11b, rate: 2Mbps, range: 115m}
energy: {enabled: true}
groups:
  peers:
    count: 60
    mobility: {model: random-waypoint, min_speed: 0.5m/s, max_speed: 1.5m/s, pause: 50s, steady_state: true}
protocol: {name: pdi}
workload: {name: content-search}
