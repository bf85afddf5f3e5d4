#include "hearsay-routing.h"

#include "../model/hearsay-trace.h"
#include "../model/stats/hearsay-packet-id.h"
#include "ns3/aodv-helper.h"
#include "ns3/aodv-routing-protocol.h"
#include "ns3/dsdv-helper.h"
#include "ns3/dsdv-routing-protocol.h"
#include "ns3/ipv4-l3-protocol.h"
#include "ns3/ipv4-static-routing-helper.h"
#include "ns3/olsr-helper.h"
#include "ns3/olsr-routing-protocol.h"
#include <set>

namespace ns3::hearsay
{

namespace
{

constexpr uint32_t LOOPBACK = 0;

/// Each protocol takes a packet that has come back to its source for a duplicate.
void AuditLoops(const Ptr<Ipv4L3Protocol>& ip, uint32_t node, Ledger& ledger)
{
    Listen<Ptr<const Packet>, Ptr<Ipv4>, uint32_t>(
        ip,
        "Rx",
        [&ledger, node](auto&& packet, auto&& at, uint32_t interface) {
            Ipv4Header header;
            packet->PeekHeader(header);
            const Ipv4InterfaceAddress own = at->GetAddress(interface, 0);
            if (interface != LOOPBACK && header.GetSource() == own.GetLocal() &&
                !header.GetDestination().IsBroadcast() &&
                header.GetDestination() != own.GetBroadcast())
            {
                ledger.PacketLost(node, IdOf(packet), Cause::ROUTING_LOOP);
            }
        });
}

/// DSDV passes a packet without a route over the loopback into a queue, which tells nobody what it
/// refuses or forgets. What has not come out in time is lost.
void AuditDeferrals(const Ptr<Ipv4L3Protocol>& ip, Time patience, uint32_t node, Ledger& ledger)
{
    const auto deferred = std::make_shared<std::set<uint64_t>>();
    Listen<Ptr<const Packet>, Ptr<Ipv4>, uint32_t>(
        ip,
        "Rx",
        [=, &ledger](auto&& packet, auto&&, uint32_t interface) {
            if (interface == LOOPBACK)
            {
                deferred->insert(IdOf(packet));
                Simulator::Schedule(patience + TimeStep(1), [=, &ledger, id = IdOf(packet)]() {
                    if (deferred->erase(id) > 0)
                    {
                        ledger.PacketLost(node, id, Cause::NO_ROUTE);
                    }
                });
            }
        });
    Listen<const Ipv4Header&, Ptr<const Packet>, uint32_t>(
        ip,
        "UnicastForward",
        [deferred](auto&&, auto&& packet, auto) { deferred->erase(IdOf(packet)); });
}

/// AODV drops what has waited too long for a route only when it next uses its queue, which an idle
/// node never does.
void AuditExpiries(const Ptr<Ipv4L3Protocol>& ip, Time patience, Time end, Ledger& ledger)
{
    const auto since = std::make_shared<std::map<uint64_t, Time>>();
    Listen<Ptr<const Packet>, Ptr<Ipv4>, uint32_t>(
        ip,
        "Rx",
        [since](auto&& packet, auto&&, uint32_t interface) {
            if (interface == LOOPBACK)
            {
                since->emplace(IdOf(packet), Simulator::Now());
            }
        });
    const auto forget = [since](auto&&, auto&& packet, auto&&...) { since->erase(IdOf(packet)); };
    Listen<const Ipv4Header&, Ptr<const Packet>, uint32_t>(ip, "UnicastForward", forget);
    Listen<const Ipv4Header&, Ptr<const Packet>, Ipv4L3Protocol::DropReason, Ptr<Ipv4>, uint32_t>(
        ip,
        "Drop",
        forget);
    const uint32_t node = ip->GetObject<Node>()->GetId();
    Simulator::Schedule(end - TimeStep(1) - Simulator::Now(), [=, &ledger]() {
        for (const auto& [id, time] : *since)
        {
            if (time + patience < Simulator::Now())
            {
                ledger.PacketLost(node, id, Cause::NO_ROUTE);
            }
        }
    });
}

} // namespace

bool Routes(const pb::Radio& radio)
{
    return radio.aodv() || !radio.routing().empty();
}

void ChooseRouting(const pb::Radio& radio, InternetStackHelper& internet)
{
    if (radio.aodv())
    {
        internet.SetRoutingHelper(AodvHelper());
    }
    else if (radio.routing() == "olsr")
    {
        internet.SetRoutingHelper(OlsrHelper());
    }
    else if (radio.routing() == "dsdv")
    {
        internet.SetRoutingHelper(DsdvHelper());
    }
    else if (radio.routing().empty())
    {
        internet.SetRoutingHelper(Ipv4StaticRoutingHelper());
    }
    else
    {
        throw BadScenario("routing: this ns-3 module does not know " + radio.routing());
    }
}

void PrepareRouting(const Ptr<Node>& node, int64_t stream, Time end, Ledger& ledger)
{
    const auto ip = node->GetObject<Ipv4L3Protocol>();
    AuditLoops(ip, node->GetId(), ledger);
    if (const auto aodv = node->GetObject<aodv::RoutingProtocol>())
    {
        aodv->AssignStreams(stream);
        AuditExpiries(ip, aodv->GetMaxQueueTime(), end, ledger);
    }
    else if (const auto olsr = node->GetObject<olsr::RoutingProtocol>())
    {
        olsr->AssignStreams(stream);
    }
    else
    {
        const auto dsdv = node->GetObject<dsdv::RoutingProtocol>();
        dsdv->AssignStreams(stream);
        TimeValue patience;
        dsdv->GetAttribute("MaxQueueTime", patience);
        AuditDeferrals(ip,
                       dsdv->GetEnableBufferFlag() ? patience.Get() : Time(),
                       node->GetId(),
                       ledger);
    }
}

// Without hellos a source does not know its next hop as a neighbour unless it hears from it, so it
// takes no failure for a broken link, and each packet that it sends keeps the route alive.
void WarnOfDeadRoutes(const Ptr<Node>& anyNode, uint32_t network, Ledger& ledger)
{
    constexpr uint64_t TOO_MANY = 10;
    const MessageBook::Outage& outage = ledger.messages.LongestOutage(network);
    const auto aodv = anyNode->GetObject<aodv::RoutingProtocol>();
    if (aodv && outage.messages >= TOO_MANY && !aodv->GetHelloEnable())
    {
        ledger.Warn("route_never_repaired",
                    "node " + std::to_string(outage.from) + " sent " +
                        std::to_string(outage.messages) + " messages in a row to node " +
                        std::to_string(outage.to) +
                        " over a broken route. AODV without hellos does not repair the route of a "
                        "one-way flow; leave ns3::aodv::RoutingProtocol::EnableHello on");
    }
}

} // namespace ns3::hearsay
