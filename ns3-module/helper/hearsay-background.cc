#include "hearsay-background.h"

#include "../model/mobility/hearsay-path-mobility.h"
#include "../model/stats/hearsay-packet-id.h"
#include "ns3/inet-socket-address.h"
#include "ns3/ipv4.h"
#include "ns3/node.h"
#include "ns3/simulator.h"
#include "ns3/udp-socket-factory.h"

namespace ns3::hearsay
{
namespace
{

Ipv4Address AddressOf(const Ptr<Node>& node)
{
    return node->GetObject<Ipv4>()->GetAddress(1, 0).GetLocal();
}

Ptr<Socket> OpenSource(const Ptr<Node>& node)
{
    const Ptr<Socket> socket = Socket::CreateSocket(node, UdpSocketFactory::GetTypeId());
    socket->SetAllowBroadcast(true);
    return socket;
}

} // namespace

void Background::Start(const pb::Background& flow,
                       double phase,
                       const Ptr<Node>& from,
                       const Ptr<Node>& to)
{
    if (to)
    {
        Listen(to);
    }
    m_flows.push_back({&flow, OpenSource(from), to});
    const auto offset = static_cast<int64_t>(phase * static_cast<double>(flow.interval()));
    Simulator::Schedule(NanoSeconds(flow.start() + offset),
                        &Background::Send,
                        this,
                        &m_flows.back());
}

void Background::HandOver(const Ptr<Node>& leaving, const Ptr<Node>& successor)
{
    for (Flow& flow : m_flows)
    {
        if (flow.source->GetNode() == leaving)
        {
            flow.source = OpenSource(successor);
        }
        if (flow.destination == leaving)
        {
            flow.destination = successor;
            Listen(successor);
        }
    }
}

void Background::Listen(const Ptr<Node>& node)
{
    Ptr<Socket>& sink = m_sinks[node->GetId()];
    if (sink)
    {
        return;
    }
    sink = Socket::CreateSocket(node, UdpSocketFactory::GetTypeId());
    sink->Bind(InetSocketAddress(AddressOf(node), pb::PORT_BACKGROUND));
    sink->SetRecvCallback(Callback<void, Ptr<Socket>>([this](const Ptr<Socket>& readable) {
        while (const Ptr<Packet> packet = readable->Recv())
        {
            m_received += IdOf(packet) >= m_firstMeasured ? 1 : 0;
        }
    }));
}

void Background::Send(const Flow* flow)
{
    if (Simulator::Now() >= NanoSeconds(flow->settings->stop()))
    {
        return;
    }
    // An absent node has nothing to send, so its turns do not count as losses.
    if (flow->source->GetNode()->GetObject<PathMobilityModel>()->IsPresent())
    {
        const auto packet = Create<Packet>(flow->settings->bytes());
        // Nobody listens for the broadcasts.
        InetSocketAddress to(Ipv4Address::GetBroadcast(), pb::PORT_BACKGROUND + 1);
        if (flow->destination)
        {
            to = InetSocketAddress(AddressOf(flow->destination), pb::PORT_BACKGROUND);
            m_sent += packet->GetUid() >= m_firstMeasured ? 1 : 0;
        }
        else // or routing would flood it
        {
            SocketIpTtlTag ttl;
            ttl.SetTtl(1);
            packet->AddPacketTag(ttl);
        }
        flow->source->SendTo(packet, 0, to);
    }
    Simulator::Schedule(NanoSeconds(flow->settings->interval()), &Background::Send, this, flow);
}

void Background::EndWarmup()
{
    m_firstMeasured = Create<Packet>()->GetUid();
}

void Background::Report(pb::Summary& summary) const
{
    summary.set_background_sent(m_sent);
    summary.set_background_received(m_received);
}

} // namespace ns3::hearsay
