# The dense highway of highway.cc. scripts/benchmark spreads the 360 cars evenly over the road.
duration: 1s
area: {width: 3km, height: 10m}
radio:
  standard: 802.11p
  ocb: true
  sensitivity: -85dBm
  noise_figure: 9dB
  rate: 6Mbps
  tx_power: 23dBm
  propagation:
    - {model: ns3::ThreeLogDistancePropagationLossModel, ReferenceLoss: 47.82, Exponent0: 2, Distance1: 81, Exponent1: 4, Exponent2: 4}
    - {model: shadowing, sigma: 3dB}
groups:
  cars: {mobility: {model: fixed}}
protocol: {name: beacons, size: 154B, interval: 40ms}
