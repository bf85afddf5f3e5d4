#include "hearsay-stack-audit.h"

#include "../hearsay-trace.h"
#include "hearsay-packet-id.h"

#include "ns3/arp-cache.h"
#include "ns3/arp-l3-protocol.h"
#include "ns3/ipv4-interface.h"
#include "ns3/ipv4-l3-protocol.h"
#include "ns3/queue-disc.h"
#include "ns3/traffic-control-layer.h"

namespace ns3::hearsay
{
namespace
{

Cause CauseOf(Ipv4L3Protocol::DropReason reason)
{
    switch (reason)
    {
    case Ipv4L3Protocol::DROP_TTL_EXPIRED:
        return Cause::IP_TTL_EXPIRED;
    case Ipv4L3Protocol::DROP_NO_ROUTE:
    case Ipv4L3Protocol::DROP_ROUTE_ERROR:
        return Cause::NO_ROUTE;
    case Ipv4L3Protocol::DROP_FRAGMENT_TIMEOUT: // as of a long routing table
        return Cause::IP_FRAGMENT_LOST;
    default:
        return Cause::IP_OTHER;
    }
}

} // namespace

void AuditStack(Ptr<Node> node, Ledger& ledger)
{
    const uint32_t id = node->GetId();
    const auto ip = node->GetObject<Ipv4L3Protocol>();
    Listen<const Ipv4Header&, Ptr<const Packet>, Ipv4L3Protocol::DropReason, Ptr<Ipv4>, uint32_t>(
        ip,
        "Drop",
        [&ledger, id](auto&&, auto&& packet, auto reason, auto&&...) {
            ledger.PacketLost(id, IdOf(packet), CauseOf(reason));
        });
    const auto unresolved = [&ledger, id](auto&& packet) {
        ledger.PacketLost(id, IdOf(packet), Cause::ARP_UNRESOLVED);
    };
    Listen<Ptr<const Packet>>(node->GetObject<ArpL3Protocol>(), "Drop", unresolved);
    for (uint32_t i = 0; i < ip->GetNInterfaces(); ++i)
    {
        const Ptr<ArpCache> cache = ip->GetInterface(i)->GetArpCache();
        if (cache && cache->GetDevice() == ip->GetNetDevice(i))
        {
            Listen<Ptr<const Packet>>(cache, "Drop", unresolved);
        }
        if (const Ptr<QueueDisc> queue =
                node->GetObject<TrafficControlLayer>()->GetRootQueueDiscOnDevice(
                    ip->GetNetDevice(i)))
        {
            Listen<Ptr<const QueueDiscItem>>(queue, "Drop", [&ledger, id](auto&& item) {
                ledger.PacketLost(id, IdOf(item->GetPacket()), Cause::QUEUE_DISC);
            });
        }
    }
}

} // namespace ns3::hearsay
