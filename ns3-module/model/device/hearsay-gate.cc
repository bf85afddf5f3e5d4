#include "hearsay-gate.h"

#include "../stats/hearsay-packet-id.h"

#include "ns3/arp-l3-protocol.h"
#include "ns3/ipv4-interface.h"
#include "ns3/ipv4-l3-protocol.h"
#include "ns3/queue-item.h"
#include "ns3/traffic-control-layer.h"

namespace ns3::hearsay
{
namespace
{

class ClosedGate : public TrafficControlLayer
{
  public:
    ClosedGate(Cause cause, Ledger& ledger)
        : m_cause(cause),
          m_ledger(ledger)
    {
    }

    void Send(Ptr<NetDevice> device, Ptr<QueueDiscItem> item) override
    {
        m_ledger.receipts.Settle(device->GetNode()->GetId(), IdOf(item->GetPacket()), m_cause);
        if (m_ledger.messages.Lost(IdOf(item->GetPacket()), m_cause))
        {
            m_ledger.Drop(m_cause);
        }
    }

  private:
    Cause m_cause;
    Ledger& m_ledger;
};

} // namespace

void SetGate(Ptr<Node> node, std::optional<Cause> closedFor, Ledger& ledger)
{
    Ptr<TrafficControlLayer> way = node->GetObject<TrafficControlLayer>();
    if (closedFor)
    {
        way = CreateObject<ClosedGate>(closedFor.value(), ledger);
    }
    node->GetObject<Ipv4L3Protocol>()->GetInterface(BUILT_INTERFACE)->SetTrafficControl(way);
    node->GetObject<ArpL3Protocol>()->SetTrafficControl(way);
}

} // namespace ns3::hearsay
