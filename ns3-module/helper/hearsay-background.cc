#include "hearsay-background.h"

#include "../model/stats/hearsay-packet-id.h"
#include "ns3/inet-socket-address.h"
#include "ns3/ipv4.h"
#include "ns3/node.h"
#include "ns3/simulator.h"
#include "ns3/udp-socket-factory.h"

namespace ns3::hearsay
{

void Background::Start(const pb::Background& flow,
                       double phase,
                       const Ptr<Node>& from,
                       const Ptr<Node>& to)
{
    if (to && m_sinks.count(to->GetId()) == 0)
    {
        const Ptr<Socket> sink = Socket::CreateSocket(to, UdpSocketFactory::GetTypeId());
        sink->Bind(InetSocketAddress(to->GetObject<Ipv4>()->GetAddress(1, 0).GetLocal(),
                                     pb::PORT_BACKGROUND));
        sink->SetRecvCallback(Callback<void, Ptr<Socket>>([this](const Ptr<Socket>& readable) {
            while (const Ptr<Packet> packet = readable->Recv())
            {
                m_received += IdOf(packet) >= m_firstMeasured ? 1 : 0;
            }
        }));
        m_sinks[to->GetId()] = sink;
    }
    const Ptr<Socket> socket = Socket::CreateSocket(from, UdpSocketFactory::GetTypeId());
    socket->SetAllowBroadcast(true);
    const auto offset = static_cast<int64_t>(phase * static_cast<double>(flow.interval()));
    Simulator::Schedule(NanoSeconds(flow.start() + offset),
                        &Background::Send,
                        this,
                        &flow,
                        socket,
                        to ? to->GetObject<Ipv4>()->GetAddress(1, 0).GetLocal()
                           : Ipv4Address::GetBroadcast());
}

void Background::Send(const pb::Background* flow, const Ptr<Socket>& socket, Ipv4Address to)
{
    if (Simulator::Now() >= NanoSeconds(flow->stop()))
    {
        return;
    }
    const auto packet = Create<Packet>(flow->bytes());
    if (flow->has_to())
    {
        m_sent += packet->GetUid() >= m_firstMeasured ? 1 : 0;
    }
    else // or routing would flood it
    {
        SocketIpTtlTag ttl;
        ttl.SetTtl(1);
        packet->AddPacketTag(ttl);
    }
    // Nobody listens for the broadcasts.
    socket->SendTo(packet,
                   0,
                   InetSocketAddress(to, pb::PORT_BACKGROUND + (flow->has_to() ? 0 : 1)));
    Simulator::Schedule(NanoSeconds(flow->interval()), &Background::Send, this, flow, socket, to);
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
