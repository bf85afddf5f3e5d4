#include "hearsay-gate.h"

#include "../stats/hearsay-packet-id.h"

#include "ns3/arp-l3-protocol.h"
#include "ns3/ipv4-interface.h"
#include "ns3/ipv4-l3-protocol.h"
#include "ns3/queue-disc.h"

namespace ns3::hearsay
{

void Gate::Set(const Ptr<NetDevice>& device, std::optional<Cause> closedFor, Ledger& ledger)
{
    m_closed.erase(device->GetIfIndex());
    if (closedFor)
    {
        m_closed.emplace(device->GetIfIndex(), Closure{closedFor.value(), &ledger});
    }
    const Ptr<TrafficControlLayer> self(this);
    const auto ip = device->GetNode()->GetObject<Ipv4L3Protocol>();
    ip->GetInterface(ip->GetInterfaceForDevice(device))
        ->SetTrafficControl(closedFor ? self : m_open);
    ip->GetObject<ArpL3Protocol>()->SetTrafficControl(m_closed.empty() ? m_open : self);
    if (const Ptr<QueueDisc> queue = m_open->GetRootQueueDiscOnDevice(device);
        queue && closedFor == Cause::SENDER_ABSENT)
    {
        Empty(device, *queue);
    }
}

void Gate::Empty(const Ptr<NetDevice>& device, QueueDisc& queue)
{
    std::vector<QueueDisc*> parts{&queue};
    if (queue.GetWakeMode() == QueueDisc::WAKE_CHILD) // it has one for each access category
    {
        parts.clear();
        for (size_t i = 0; i < queue.GetNQueueDiscClasses(); ++i)
        {
            parts.push_back(PeekPointer(queue.GetQueueDiscClass(i)->GetQueueDisc()));
        }
    }
    for (QueueDisc* part : parts)
    {
        while (const Ptr<QueueDiscItem> item = part->Dequeue())
        {
            Send(device, item);
        }
    }
}

void Gate::Send(Ptr<NetDevice> device, Ptr<QueueDiscItem> item)
{
    const auto closed = m_closed.find(device->GetIfIndex());
    if (closed == m_closed.end())
    {
        m_open->Send(device, item);
        return;
    }
    const auto [cause, ledger] = closed->second;
    ledger->receipts.Settle(device->GetNode()->GetId(), IdOf(item->GetPacket()), cause);
    if (ledger->messages.Lost(IdOf(item->GetPacket()), cause))
    {
        ledger->Drop(cause);
    }
}

} // namespace ns3::hearsay
