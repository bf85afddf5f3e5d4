# Edge caching: cars in a town ask for items. They try their own cache, then the cars and roadside
# units in radio range, and then the origin. A roadside unit fetches what it lacks over its
# backhaul; a car that is near none falls back on the cellular network.
duration: 6min
warmup: 3min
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
networks:
  backhaul: {model: switched, rate: 100Mbps, delay: 5ms}
  cellular: {model: switched, rate: 5Mbps, delay: 60ms, loss: 0.01}
groups:
  cars:
    count: 30
    networks: [radio, cellular]
    mobility: {model: map-walk, paths: false, min_speed: 30km/h, max_speed: 50km/h, max_pause: 20s}
  roadside:
    networks: [radio, backhaul]
    mobility: {model: fixed, positions: [[240m, 240m], [720m, 480m]]}
    protocol: {cache: 300, proxy: true, overhear: true}
  server:
    count: 1
    networks: {backhaul: {}, cellular: {rate: 1Gbps}}
protocol: {name: cooperative-cache, cache: 20, policy: lru, hops: 1}
workload: {name: requests, origin: server, clients: [cars], items: 1000, zipf: 0.8, item_size: 4KB, interval: 2s}
