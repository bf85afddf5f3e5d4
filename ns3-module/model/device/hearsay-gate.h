#ifndef HEARSAY_GATE_H
#define HEARSAY_GATE_H

#include "hearsay-network.h"

#include "ns3/node.h"
#include "ns3/traffic-control-layer.h"

namespace ns3::hearsay
{

/**
 * Cuts an IP stack off from some of its devices.
 *
 * What the stack sends to them meanwhile is lost. Routing and TCP run on, as if nobody were in
 * range; an interface that is taken down instead would end AODV's hellos for good.
 */
class Gate : public TrafficControlLayer
{
  public:
    explicit Gate(const Node& stack)
        : m_open(stack.GetObject<TrafficControlLayer>())
    {
    }

    /// Without a cause it opens again. An absent sender also loses what its queue disc holds.
    void Set(const Ptr<NetDevice>& device, std::optional<Cause> closedFor, Ledger& ledger);

    void Send(Ptr<NetDevice> device, Ptr<QueueDiscItem> item) override;

    /// A stack hands this what it sends to itself.
    void Receive(Ptr<NetDevice> device,
                 Ptr<const Packet> packet,
                 uint16_t protocol,
                 const Address& from,
                 const Address& to,
                 NetDevice::PacketType type) override
    {
        m_open->Receive(device, packet, protocol, from, to, type);
    }

  private:
    struct Closure
    {
        Cause cause;
        Ledger* ledger;
    };

    void Empty(const Ptr<NetDevice>& device, QueueDisc& queue);

    Ptr<TrafficControlLayer> m_open;
    std::map<uint32_t, Closure> m_closed; ///< by the index of the device
};

} // namespace ns3::hearsay

#endif // HEARSAY_GATE_H
