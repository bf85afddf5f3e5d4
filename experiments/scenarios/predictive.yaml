# Predictive caching: 50 vehicles on a street grid, and 38 anchors at its crossings.
duration: 30min
warmup: 0s
routing: aodv
area: {width: 700m, height: 900m}
radio: {model: wifi, standard: 802.11b, rate: 2Mbps, range: 99.472m}
# Without hellos AODV learns of broken links from 802.11, and a run is several times faster.
ns3: {"ns3::aodv::RoutingProtocol::EnableHello": false}
groups:
  vehicles:
    count: 50
    mobility: {model: street-grid, block: 100m, min_speed: 15m/s, max_speed: 25m/s, pause: 0s, max_pause: 30s}
  anchors:
    count: 38
    mobility: {model: crossings, block: 100m}
    protocol: {role: anchor}
protocol: {name: predictive, cache: priority, push_threshold: 3%, unvalidated: beside-cache}
workload: {name: standing-queries}
