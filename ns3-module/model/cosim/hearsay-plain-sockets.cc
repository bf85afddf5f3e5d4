#include "hearsay-plain-sockets.h"

#include "ns3/udp-socket-factory.h"

namespace ns3::hearsay
{

// It is bound to no device, so a program's routing chooses the way.
void PlainSockets::Open(const Interface& interface, const pb::OpenSocket& open)
{
    const Ptr<Socket> socket = Socket::CreateSocket(interface.stack, UdpSocketFactory::GetTypeId());
    if (socket->Bind(InetSocketAddress(Ipv4Address::GetAny(), open.port())) != 0)
    {
        throw BadScenario("protocol: the agent of node " + std::to_string(interface.node) +
                          " asks for UDP port " + std::to_string(open.port()) +
                          ", which an ns-3 application has taken");
    }
    socket->SetAllowBroadcast(true);
    socket->SetRecvCallback(Callback<void, Ptr<Socket>>(
        [this, node = interface.node, number = open.socket()](const Ptr<Socket>& readable) {
            Read(node, number, *readable);
        }));
    m_sockets[{interface.node, open.socket()}] = socket;
}

void PlainSockets::Send(const Interface& interface, const pb::SocketDatagram& datagram)
{
    const std::string& payload = datagram.payload();
    const auto packet =
        Create<Packet>(reinterpret_cast<const uint8_t*>(payload.data()), payload.size());
    const Ipv4Address to(datagram.address());
    if (to.IsBroadcast()) // or a routing protocol would flood it
    {
        SocketIpTtlTag oneHop;
        oneHop.SetTtl(1);
        packet->AddPacketTag(oneHop);
    }
    // The address table of a built network cannot ask for what it lacks.
    const bool unknown = interface.network.isBuilt && !to.IsBroadcast() &&
                         !m_directory.NodeAt(interface.network.number, to);
    Socket& socket = *m_sockets.at({interface.node, datagram.socket()});
    if (to.IsBroadcast() && interface.sharesStack) // or it would leave by every device
    {
        socket.BindToNetDevice(interface.ipDevices.front());
    }
    if (unknown || socket.SendTo(packet, 0, InetSocketAddress(to, datagram.port())) < 0)
    {
        interface.network.ledger.Drop(Cause::NO_ROUTE);
    }
    socket.BindToNetDevice(nullptr);
}

void PlainSockets::Read(uint32_t node, uint64_t number, Socket& socket)
{
    Address from;
    while (const Ptr<Packet> packet = socket.RecvFrom(from))
    {
        const InetSocketAddress source = InetSocketAddress::ConvertFrom(from);
        pb::Event event;
        pb::SocketDatagram& datagram = *event.mutable_datagram();
        datagram.set_socket(number);
        datagram.set_address(source.GetIpv4().Get());
        datagram.set_port(source.GetPort());
        std::string& payload = *datagram.mutable_payload();
        payload.resize(packet->GetSize());
        packet->CopyData(reinterpret_cast<uint8_t*>(payload.data()), payload.size());
        m_exchange.Record(node, std::move(event));
    }
}

void PlainSockets::Abandon(uint32_t node)
{
    const auto first = m_sockets.lower_bound({node, 0});
    const auto last = m_sockets.lower_bound({node + 1, 0});
    std::for_each(first, last, [](auto&& entry) { entry.second->Close(); });
    m_sockets.erase(first, last);
}

} // namespace ns3::hearsay
