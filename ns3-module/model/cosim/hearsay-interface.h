#ifndef HEARSAY_INTERFACE_H
#define HEARSAY_INTERFACE_H

#include "../device/hearsay-adapter.h"

#include "ns3/node.h"
#include "ns3/socket.h"

namespace ns3::hearsay
{

/// A node's place on one network: an ns-3 node with an IP stack, and its devices.
struct Interface
{
    uint32_t node; ///< the number that agents know it by, which changes if a successor gets it
    Network& network;
    Ptr<Node> stack;
    std::vector<std::unique_ptr<Adapter>> adapters; ///< agents tune and read the first
    std::vector<Ptr<Socket>> sockets{};             ///< by service: for messages, and for fragments
    Ptr<NetDevice> shortPath{};                     ///< see Network::shortPath
    uint16_t nextIdentification{0};                 ///< on the short path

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
