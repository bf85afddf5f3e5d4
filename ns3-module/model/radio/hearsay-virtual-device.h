#ifndef HEARSAY_VIRTUAL_DEVICE_H
#define HEARSAY_VIRTUAL_DEVICE_H

#include "ns3/error-model.h"
#include "ns3/node.h"
#include "ns3/queue.h"
#include "ns3/simple-channel.h"
#include "ns3/simple-net-device.h"

#include <functional>

namespace ns3::hearsay
{

/// A packet between two MAC addresses, which several hops may carry.
struct Frame
{
    Ptr<const Packet> packet;
    uint16_t protocol;
    Mac48Address from;
    Mac48Address to;
};

/// Passes what the stack sends to one of Hearsay's own media, and what that delivers to the stack.
class VirtualDevice : public SimpleNetDevice
{
  public:
    static TypeId GetTypeId()
    {
        static const TypeId tid = TypeId("ns3::hearsay::VirtualDevice")
                                      .SetParent<SimpleNetDevice>()
                                      .SetGroupName("Hearsay");
        return tid;
    }

    VirtualDevice(Mac48Address own, uint16_t mtu)
        : address(own)
    {
        SimpleNetDevice::SetAddress(own);
        SimpleNetDevice::SetMtu(mtu);
    }

    bool Send(Ptr<Packet> packet, const Address& destination, uint16_t protocol) override
    {
        transmit({packet, protocol, address, Mac48Address::ConvertFrom(destination)});
        return true;
    }

    bool SendFrom(Ptr<Packet> packet,
                  const Address& source,
                  const Address& destination,
                  uint16_t protocol) override
    {
        transmit({packet,
                  protocol,
                  Mac48Address::ConvertFrom(source),
                  Mac48Address::ConvertFrom(destination)});
        return true;
    }

    bool IsLinkUp() const override
    {
        return true;
    }

    void SetReceiveCallback(ReceiveCallback callback) override
    {
        m_receive = callback;
    }

    void HandUp(const Frame& frame)
    {
        m_receive(this, frame.packet, frame.protocol, frame.from);
    }

    const Mac48Address address;
    std::function<void(const Frame&)> transmit;

  private:
    void DoDispose() override
    {
        m_receive.Nullify();
        transmit = nullptr;
        SimpleNetDevice::DoDispose();
    }

    ReceiveCallback m_receive;
};

} // namespace ns3::hearsay

#endif // HEARSAY_VIRTUAL_DEVICE_H
