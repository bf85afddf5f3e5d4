#include "hearsay-background.h"

#include "../model/mobility/hearsay-paths.h"
#include "../model/stats/hearsay-packet-id.h"
#include "hearsay-streams.h"

#include "ns3/inet-socket-address.h"
#include "ns3/simulator.h"
#include "ns3/udp-socket-factory.h"

namespace ns3::hearsay
{
namespace
{

Ptr<Socket> OpenSocket(const Session& session, uint32_t node, std::optional<uint32_t> network)
{
    const Interface* interface = network ? session.GetNode(node).On(network.value()) : nullptr;
    if (interface == nullptr)
    {
        throw BadScenario("background: node " + std::to_string(node) +
                          " is not on the flow's network");
    }
    return Socket::CreateSocket(interface->stack, UdpSocketFactory::GetTypeId());
}

} // namespace

void Background::Start()
{
    const pb::Scenario& scenario = m_session.GetScenario();
    Simulator::Schedule(NanoSeconds(scenario.warmup()),
                        [this]() { m_firstMeasured = Create<Packet>()->GetUid(); });
    std::map<uint32_t, RandomStream> phases; // by network
    for (const pb::Background& settings : scenario.background())
    {
        Flow& flow = m_flows.emplace_back(Flow{&settings});
        if (settings.has_to())
        {
            SendTo(flow, settings.to());
        }
        SendFrom(flow, settings.from());
        const pb::Network& network = m_session.GetNetworks().at(settings.network()).settings;
        const int64_t stream = streams::OfNetwork(network) + streams::BACKGROUND;
        const double phase =
            phases.try_emplace(settings.network(), stream).first->second.Between(0, 1);
        const auto offset = static_cast<int64_t>(phase * static_cast<double>(settings.interval()));
        Simulator::Schedule(NanoSeconds(settings.start() + offset), &Background::Send, this, &flow);
    }
}

void Background::HandOver(uint32_t leaving, uint32_t successor)
{
    for (Flow& flow : m_flows)
    {
        if (flow.from == leaving)
        {
            flow.source->Close();
            SendFrom(flow, successor);
        }
        if (flow.to == leaving)
        {
            SendTo(flow, successor);
        }
    }
}

void Background::SendFrom(Flow& flow, uint32_t node) const
{
    flow.from = node;
    flow.source = OpenSocket(m_session, node, flow.settings->network());
    flow.source->SetAllowBroadcast(true);
}

void Background::SendTo(Flow& flow, uint32_t node)
{
    flow.to = node;
    const Directory& directory = m_session.GetDirectory();
    const uint32_t network = flow.settings->network();
    const Ptr<Socket> sink = OpenSocket(m_session, node, directory.ReachedOn(network, node));
    if (!m_sinks.emplace(sink->GetNode()->GetId(), sink).second)
    {
        return;
    }
    sink->Bind(InetSocketAddress(directory.AddressOf(network, node).value(), pb::PORT_BACKGROUND));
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
    if (m_session.GetNode(flow->from).IsPresent())
    {
        const auto packet = Create<Packet>(flow->settings->bytes());
        // Nobody listens for the broadcasts.
        InetSocketAddress to(Ipv4Address::GetBroadcast(), pb::PORT_BACKGROUND + 1);
        if (flow->to)
        {
            const auto address =
                m_session.GetDirectory().AddressOf(flow->settings->network(), flow->to.value());
            to = InetSocketAddress(address.value(), pb::PORT_BACKGROUND);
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

void Background::Report(pb::Summary& summary) const
{
    summary.set_background_sent(m_sent);
    summary.set_background_received(m_received);
}

} // namespace ns3::hearsay
