#ifndef HEARSAY_INTERFACE_H
#define HEARSAY_INTERFACE_H

#include "../device/hearsay-adapter.h"

#include "ns3/arp-cache.h"
#include "ns3/inet-socket-address.h"
#include "ns3/node.h"
#include "ns3/socket.h"

namespace ns3::hearsay
{

/// What a node has on one network.
struct Attachment
{
    uint32_t network;
    Ptr<Node> stack;                       ///< an ns-3 node with an IP stack
    std::vector<Ptr<NetDevice>> ipDevices; ///< those that the stack sends through
    std::vector<Ptr<NetDevice>> devices;   ///< all, also the ports of a bridge
    bool sharesStack{false};               ///< with the node's other networks
};

/// What it takes to pass the IP stack by. See Network::shortPath.
struct ShortPath
{
    Ptr<NetDevice> device;
    Ipv4Address address;
    Ptr<ArpCache> table; ///< has every address of the network
    uint16_t nextIdentification{0};
};

/// A node's place on one network.
struct Interface
{
    uint32_t node; ///< the number that agents know it by, which changes if a successor gets it
    Network& network;
    Ptr<Node> stack;
    std::vector<Ptr<NetDevice>> ipDevices;
    bool sharesStack;
    std::vector<std::unique_ptr<Adapter>> adapters; ///< agents tune and read the first
    std::vector<Ptr<Socket>> sockets{};             ///< by service: for messages, and for fragments
    std::optional<ShortPath> shortPath{};

    bool IsRadio() const
    {
        return !adapters.empty() && adapters.front()->IsRadio();
    }

    /// Binds a new socket so that it keeps to this network. Port 0 takes a free one.
    bool Bind(Socket& socket, uint16_t port) const
    {
        if (!sharesStack)
        {
            return socket.Bind(InetSocketAddress(Ipv4Address::GetAny(), port)) == 0;
        }
        // Before, so that the port is free; and after, as TCP forgets it.
        socket.BindToNetDevice(ipDevices.front());
        const bool bound = socket.Bind(InetSocketAddress(Ipv4Address::GetAny(), port)) == 0;
        socket.BindToNetDevice(ipDevices.front());
        return bound;
    }

    /// Null unless it has a radio whose energy is measured.
    RadioMeter* Meter() const
    {
        return adapters.empty() ? nullptr : adapters.front()->Meter();
    }

    /// The signal with which it has just received a packet.
    Signal SignalOf(uint64_t packet) const
    {
        for (const std::unique_ptr<Adapter>& adapter : adapters)
        {
            if (const Signal signal = adapter->SignalOf(packet); !std::isnan(signal.rssiDbm))
            {
                return signal;
            }
        }
        return {};
    }
};

constexpr uint32_t PORTS_PER_SERVICE = 10;

inline uint16_t PortOf(uint32_t service, pb::Port port)
{
    return port + PORTS_PER_SERVICE * service;
}

} // namespace ns3::hearsay

#endif // HEARSAY_INTERFACE_H
