# 60 vehicles on city streets, with 802.11p under fading. It has no workload, so that any protocol
# can take it as its base. `hearsay link vehicles` shows how far a frame carries.
duration: 1min
area: {width: 1000m, height: 1000m}
radio:
  standard: 802.11p
  ocb: true
  sensitivity: -85dBm   # what 802.11p demands of a receiver in 10 MHz
  rate: 6Mbps
  tx_power: 23dBm
  propagation:
    - {model: log-distance, exponent: 2.5}
    - {model: nakagami, m: 1.5}
groups:
  peers:
    count: 60
    mobility: {model: street-grid, block: 200m, min_speed: 30km/h, max_speed: 50km/h, pause: 0s, max_pause: 20s}
protocol: {name: beacons}
