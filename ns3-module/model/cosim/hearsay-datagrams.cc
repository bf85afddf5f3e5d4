#include "hearsay-datagrams.h"

#include "../hearsay-trace.h"
#include "../radio/hearsay-tuning.h"
#include "../stats/hearsay-packet-id.h"

#include "ns3/inet-socket-address.h"
#include "ns3/ipv4-header.h"
#include "ns3/ipv4-l3-protocol.h"
#include "ns3/node.h"
#include "ns3/traffic-control-layer.h"
#include "ns3/udp-header.h"
#include "ns3/udp-l4-protocol.h"
#include "ns3/udp-socket-factory.h"

namespace ns3::hearsay
{
namespace
{

/// Keeps a routing protocol from flooding a broadcast further.
constexpr uint8_t ONE_HOP = 1;

// Offsets into an IPv4 packet without options that carries UDP.
constexpr size_t VERSION_AT = 0;
constexpr size_t FRAGMENT_AT = 6;
constexpr size_t PROTOCOL_AT = 9;
constexpr size_t SOURCE_AT = 12;
constexpr size_t DESTINATION_AT = 16;
constexpr size_t PORT_AT = 22;
constexpr size_t PAYLOAD_AT = 28;
constexpr uint32_t IPV4_WITHOUT_OPTIONS = 0x45;
constexpr uint32_t FRAGMENT_BITS = 0x3fff;

uint32_t BigEndian(const std::string& bytes, size_t at, size_t length)
{
    uint32_t value = 0;
    for (size_t i = at; i < at + length; ++i)
    {
        value = value << 8U | static_cast<uint8_t>(bytes[i]);
    }
    return value;
}

bool IsDatagramPort(uint32_t port)
{
    return port == pb::PORT_MESSAGE || port == pb::PORT_FRAGMENT;
}

} // namespace

Datagrams::Datagrams(const Directory& directory, Exchange& exchange, Ledger& ledger)
    : m_directory(directory),
      m_exchange(exchange),
      m_ledger(ledger)
{
}

void Datagrams::Add(Ptr<Node> node)
{
    const auto id = static_cast<uint32_t>(m_endpoints.size());
    Endpoint& endpoint = m_endpoints.emplace_back();
    endpoint.ns3Id = node->GetId();
    for (const pb::Port port : {pb::PORT_MESSAGE, pb::PORT_FRAGMENT})
    {
        const Ptr<Socket> socket = Socket::CreateSocket(node, UdpSocketFactory::GetTypeId());
        if (socket->Bind(InetSocketAddress(Ipv4Address::GetAny(), port)) != 0)
        {
            throw BadScenario("UDP port " + std::to_string(port) + " is taken on a node");
        }
        socket->SetAllowBroadcast(true);
        socket->SetRecvCallback(Callback<void, Ptr<Socket>>(
            [this, id, port](Ptr<Socket> readable) { ReadSocket(id, port, readable); }));
        Listen<Ptr<const Packet>>(socket, "Drop", [this, at = endpoint.ns3Id](auto&& packet) {
            m_ledger.PacketLost(at, IdOf(packet), Cause::SOCKET_FULL);
        });
        endpoint.sockets.at(port - pb::PORT_MESSAGE) = socket;
    }
}

void Datagrams::Tap(uint32_t node, Ptr<NetDevice> device, bool shortPath)
{
    if (shortPath)
    {
        m_endpoints.at(node).shortPath = device;
    }
    auto* stack = PeekPointer(device->GetNode()->GetObject<TrafficControlLayer>());
    device->SetReceiveCallback(NetDevice::ReceiveCallback([this, node, shortPath, stack](
                                                              const Ptr<NetDevice>& at,
                                                              const Ptr<const Packet>& packet,
                                                              uint16_t protocol,
                                                              const Address& from) {
        if (!shortPath || protocol != Ipv4L3Protocol::PROT_NUMBER || !ReadBroadcast(node, packet))
        {
            stack->Receive(at, packet, protocol, from, at->GetAddress(), NetDevice::PACKET_HOST);
        }
        return true;
    }));
}

Ptr<Packet> Datagrams::Prepare(uint32_t node, const pb::Send& send)
{
    if (!IsDatagramPort(send.port()))
    {
        throw std::runtime_error("the Java host sent to an unknown port");
    }
    const std::string& payload = send.payload();
    auto packet = Create<Packet>(reinterpret_cast<const uint8_t*>(payload.data()), payload.size());
    m_ledger.messages.Follow(packet->GetUid(), node, send);
    const uint32_t ns3Id = m_endpoints.at(node).ns3Id;
    m_ledger.receipts.Expect(packet->GetUid(), ns3Id, node, send);
    if (send.has_tuning())
    {
        Stamp(packet, ns3Id, send.tuning());
    }
    return packet;
}

void Datagrams::Send(uint32_t node, const pb::Send& send, Ptr<Packet> packet)
{
    sent(node, packet->GetSize());
    const Endpoint& endpoint = m_endpoints.at(node);
    Ipv4Address to = Ipv4Address::GetBroadcast();
    if (send.has_destination())
    {
        to = m_directory.AddressOf(send.destination());
    }
    else if (endpoint.shortPath)
    {
        Broadcast(node, send.port(), packet);
        return;
    }
    else
    {
        SocketIpTtlTag ttl;
        ttl.SetTtl(ONE_HOP);
        packet->AddPacketTag(ttl);
    }
    const Ptr<Socket>& socket = endpoint.sockets.at(send.port() - pb::PORT_MESSAGE);
    if (socket->SendTo(packet, 0, InetSocketAddress(to, send.port())) < 0)
    {
        m_ledger.PacketLost(endpoint.ns3Id, packet->GetUid(), Cause::NO_ROUTE);
    }
}

void Datagrams::Broadcast(uint32_t node, pb::Port port, Ptr<Packet> packet)
{
    Endpoint& endpoint = m_endpoints[node];
    const Ipv4Address from = m_directory.AddressOf(node);
    UdpHeader udp;
    Ipv4Header ip;
    if (Node::ChecksumEnabled())
    {
        udp.EnableChecksums();
        udp.InitializeChecksum(from, Ipv4Address::GetBroadcast(), UdpL4Protocol::PROT_NUMBER);
        ip.EnableChecksum();
    }
    udp.SetSourcePort(port);
    udp.SetDestinationPort(port);
    packet->AddHeader(udp);
    ip.SetSource(from);
    ip.SetDestination(Ipv4Address::GetBroadcast());
    ip.SetProtocol(UdpL4Protocol::PROT_NUMBER);
    ip.SetPayloadSize(packet->GetSize());
    ip.SetTtl(ONE_HOP);
    ip.SetMayFragment();
    ip.SetIdentification(endpoint.nextIdentification++);
    packet->AddHeader(ip);
    endpoint.shortPath->Send(packet,
                             endpoint.shortPath->GetBroadcast(),
                             Ipv4L3Protocol::PROT_NUMBER);
}

void Datagrams::Copy(const Ptr<const Packet>& packet)
{
    if (packet != m_copied)
    {
        m_copied = packet;
        m_bytes.resize(packet->GetSize());
        packet->CopyData(reinterpret_cast<uint8_t*>(m_bytes.data()), m_bytes.size());
    }
}

void Datagrams::ReadSocket(uint32_t node, pb::Port port, Ptr<Socket> socket)
{
    Address from;
    while (const Ptr<Packet> packet = socket->RecvFrom(from))
    {
        Copy(packet);
        Deliver(node,
                packet,
                InetSocketAddress::ConvertFrom(from).GetIpv4(),
                port,
                m_bytes,
                m_ledger.messages.Arrived(IdOf(packet)));
    }
}

bool Datagrams::ReadBroadcast(uint32_t node, const Ptr<const Packet>& packet)
{
    Copy(packet);
    if (m_bytes.size() < PAYLOAD_AT || BigEndian(m_bytes, DESTINATION_AT, 4) != UINT32_MAX ||
        BigEndian(m_bytes, VERSION_AT, 1) != IPV4_WITHOUT_OPTIONS ||
        (BigEndian(m_bytes, FRAGMENT_AT, 2) & FRAGMENT_BITS) != 0 ||
        BigEndian(m_bytes, PROTOCOL_AT, 1) != UdpL4Protocol::PROT_NUMBER ||
        !IsDatagramPort(BigEndian(m_bytes, PORT_AT, 2)))
    {
        return false;
    }
    Deliver(node,
            packet,
            Ipv4Address(BigEndian(m_bytes, SOURCE_AT, 4)),
            static_cast<pb::Port>(BigEndian(m_bytes, PORT_AT, 2)),
            std::string_view(m_bytes).substr(PAYLOAD_AT),
            false);
    return true;
}

void Datagrams::Deliver(uint32_t node,
                        const Ptr<const Packet>& packet,
                        Ipv4Address from,
                        pb::Port port,
                        std::string_view payload,
                        bool completes)
{
    const std::optional<uint32_t> sender = m_directory.NodeAt(from);
    if (!sender)
    {
        m_ledger.Drop(Cause::UNKNOWN_SENDER);
    }
    else if (*sender != node) // an access point repeats a broadcast to its sender too
    {
        received(node, payload.size());
        m_exchange.Heard(node,
                         *sender,
                         port,
                         payload,
                         completes,
                         signalOf ? signalOf(node, IdOf(packet)) : Signal());
    }
}

} // namespace ns3::hearsay
