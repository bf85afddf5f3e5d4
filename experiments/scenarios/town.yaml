# 60 cars and 20 walkers among the blocks of a town, whose buildings shadow their 802.11p radios.
# It has no workload, so that any protocol can take it as its base. For a real town, set map.grid
# to off and give map.roads and map.buildings.
duration: 1min
area: {width: 960m, height: 720m}
map:
  grid: {block: 120m, street: 24m}
radio:
  standard: 802.11p
  ocb: true
  sensitivity: -85dBm
  rate: 6Mbps
  tx_power: 20dBm
  propagation:
    - {model: friis}
    - {model: buildings}
    - {model: shadowing, sigma: 3dB, decorrelation: 10m}
groups:
  cars:
    count: 60
    mobility: {model: map-walk, paths: false, min_speed: 30km/h, max_speed: 50km/h, max_pause: 20s}
  walkers:
    count: 20
    mobility: {model: map-walk, min_speed: 0.5m/s, max_speed: 1.5m/s, max_pause: 2min}
protocol: {name: beacons}
