#include "hearsay-datagrams.h"

#include "../hearsay-trace.h"
#include "../radio/hearsay-tuning.h"
#include "../radio/hearsay-virtual-device.h"
#include "../stats/hearsay-packet-id.h"

#include "ns3/inet-socket-address.h"
#include "ns3/ipv4-header.h"
#include "ns3/ipv4-interface.h"
#include "ns3/ipv4-l3-protocol.h"
#include "ns3/node.h"
#include "ns3/traffic-control-layer.h"
#include "ns3/udp-header.h"
#include "ns3/udp-l4-protocol.h"
#include "ns3/udp-socket-factory.h"

#include <deque>
#include <unordered_set>

namespace ns3::hearsay
{
namespace
{

/// Keeps a routing protocol from flooding a broadcast further.
constexpr uint8_t ONE_HOP = 1;

/// What ns-3's IP gives a unicast.
constexpr uint8_t DEFAULT_TTL = 64;

/// A node overhears a datagram only once, though it may come with each retry and on each hop.
class RecentPackets
{
  public:
    /// Says whether the packet is new.
    bool Add(uint64_t packet)
    {
        constexpr size_t REMEMBERED = 4096;
        if (!m_known.insert(packet).second)
        {
            return false;
        }
        m_order.push_back(packet);
        if (m_order.size() > REMEMBERED)
        {
            m_known.erase(m_order.front());
            m_order.pop_front();
        }
        return true;
    }

  private:
    std::unordered_set<uint64_t> m_known;
    std::deque<uint64_t> m_order;
};

Exchange::Arrival ArrivalAt(const Interface& interface,
                            uint32_t sender,
                            uint32_t port,
                            std::string_view payload)
{
    const uint32_t service = (port - pb::PORT_MESSAGE) / PORTS_PER_SERVICE;
    const auto kind = static_cast<pb::Port>(port - PORTS_PER_SERVICE * service);
    return {sender, kind, payload, service, interface.network.number};
}

void SendShort(ShortPath& path, Ipv4Address to, uint16_t port, const Ptr<Packet>& packet)
{
    UdpHeader udp;
    Ipv4Header ip;
    if (Node::ChecksumEnabled())
    {
        udp.EnableChecksums();
        udp.InitializeChecksum(path.address, to, UdpL4Protocol::PROT_NUMBER);
        ip.EnableChecksum();
    }
    udp.SetSourcePort(port);
    udp.SetDestinationPort(port);
    packet->AddHeader(udp);
    const bool toAll = to.IsBroadcast();
    ip.SetSource(path.address);
    ip.SetDestination(to);
    ip.SetProtocol(UdpL4Protocol::PROT_NUMBER);
    ip.SetPayloadSize(packet->GetSize());
    ip.SetTtl(toAll ? ONE_HOP : DEFAULT_TTL);
    ip.SetMayFragment();
    ip.SetIdentification(path.nextIdentification++);
    packet->AddHeader(ip);
    path.device->Send(packet,
                      toAll ? path.device->GetBroadcast() : path.table->Lookup(to)->GetMacAddress(),
                      Ipv4L3Protocol::PROT_NUMBER);
}

} // namespace

Datagrams::Datagrams(const pb::Scenario& scenario, const Directory& directory, Exchange& exchange)
    : m_services(scenario.further_services() + 1),
      m_signals(scenario.report_signals()),
      m_hops(scenario.report_hops()),
      m_fates(scenario.report_fates()),
      m_directory(directory),
      m_exchange(exchange)
{
}

bool Datagrams::IsDatagramPort(uint32_t port) const
{
    const uint32_t offset = port - pb::PORT_MESSAGE;
    return offset / PORTS_PER_SERVICE < m_services &&
           pb::PORT_MESSAGE + offset % PORTS_PER_SERVICE <= pb::PORT_FRAGMENT;
}

void Datagrams::Add(Interface& interface)
{
    for (uint32_t service = 0; service < m_services; ++service)
    {
        for (const pb::Port kind : {pb::PORT_MESSAGE, pb::PORT_FRAGMENT})
        {
            const uint16_t port = PortOf(service, kind);
            const auto socket =
                Socket::CreateSocket(interface.stack, UdpSocketFactory::GetTypeId());
            if (!interface.Bind(*socket, port))
            {
                throw BadScenario("UDP port " + std::to_string(port) + " is taken on a node");
            }
            socket->SetAllowBroadcast(true);
            socket->SetRecvCallback(
                Callback<void, Ptr<Socket>>([this, &interface, port](const Ptr<Socket>& readable) {
                    ReadSocket(interface, port, readable);
                }));
            Listen<Ptr<const Packet>>(socket, "Drop", [&interface](auto&& packet) {
                interface.network.ledger.PacketLost(interface.stack->GetId(),
                                                    IdOf(packet),
                                                    Cause::SOCKET_FULL);
            });
            interface.sockets.push_back(socket);
        }
    }
    if (interface.network.scenario.report_overheard())
    {
        const auto recent = std::make_shared<RecentPackets>();
        for (const std::unique_ptr<Adapter>& adapter : interface.adapters)
        {
            adapter->Overhear([this, &interface, recent](auto&& frame, size_t ipAt) {
                if (recent->Add(IdOf(frame)))
                {
                    Overhear(interface, frame, ipAt);
                }
            });
        }
    }
    if (interface.network.isBuilt)
    {
        const Ptr<NetDevice>& device = interface.ipDevices.front();
        // A virtual device gets frames in events of other nodes, which Node's own path does not
        // allow.
        if (interface.network.shortPath || DynamicCast<VirtualDevice>(device))
        {
            Tap(interface, device);
        }
    }
}

/// Takes over what the device receives, and hands it to the IP stack within the same event.
void Datagrams::Tap(Interface& interface, const Ptr<NetDevice>& device)
{
    if (interface.network.shortPath)
    {
        const auto ip = interface.stack->GetObject<Ipv4L3Protocol>();
        const Ptr<Ipv4Interface> own = ip->GetInterface(ip->GetInterfaceForDevice(device));
        interface.shortPath = {device, own->GetAddress(0).GetLocal(), own->GetArpCache()};
    }
    auto* stack = PeekPointer(interface.stack->GetObject<TrafficControlLayer>());
    device->SetReceiveCallback(NetDevice::ReceiveCallback([this, &interface, stack](
                                                              const Ptr<NetDevice>& at,
                                                              const Ptr<const Packet>& packet,
                                                              uint16_t protocol,
                                                              const Address& from) {
        if (!interface.shortPath || protocol != Ipv4L3Protocol::PROT_NUMBER ||
            !ReadShort(interface, packet))
        {
            stack->Receive(at, packet, protocol, from, at->GetAddress(), NetDevice::PACKET_HOST);
        }
        return true;
    }));
}

Ptr<Packet> Datagrams::Prepare(const pb::Action& action, uint32_t ns3Id, Network& network)
{
    const pb::Send& send = action.send();
    if (send.port() != pb::PORT_MESSAGE && send.port() != pb::PORT_FRAGMENT)
    {
        throw std::runtime_error("the Java host sent to an unknown port");
    }
    const std::string& payload = send.payload();
    auto packet = Create<Packet>(reinterpret_cast<const uint8_t*>(payload.data()), payload.size());
    network.ledger.messages.Follow(packet->GetUid(), action.node(), action.network(), send);
    network.ledger.receipts.Expect(packet->GetUid(), ns3Id, action.node(), send);
    if (!network.isBuilt)
    {
        KeepId(packet);
        AttachLabel(packet,
                    {action.node(), send.has_destination() ? send.destination() : Label::ANYONE});
    }
    if (network.scenario.report_fates())
    {
        AttachMessageNumber(packet, send.message());
    }
    if (send.has_tuning())
    {
        Stamp(packet, ns3Id, send.tuning());
    }
    return packet;
}

void Datagrams::Send(Interface& interface, const pb::Action& action, const Ptr<Packet>& packet)
{
    sent(interface.node, packet->GetSize());
    const pb::Send& send = action.send();
    const uint16_t port = PortOf(action.service(), send.port());
    const std::optional<Ipv4Address> to =
        send.has_destination() ? m_directory.AddressFor(interface, send.destination())
                               : Ipv4Address::GetBroadcast();
    if (to && interface.shortPath)
    {
        SendShort(interface.shortPath.value(), to.value(), port, packet);
        return;
    }
    if (!send.has_destination())
    {
        SocketIpTtlTag ttl;
        ttl.SetTtl(ONE_HOP);
        packet->AddPacketTag(ttl);
    }
    const Ptr<Socket>& socket =
        interface.sockets.at(2 * action.service() + send.port() - pb::PORT_MESSAGE);
    Ledger& ledger = interface.network.ledger;
    if (!to || socket->SendTo(packet, 0, InetSocketAddress(to.value(), port)) < 0)
    {
        const bool gone = !to && m_directory.IsReplaced(send.destination());
        ledger.PacketLost(interface.stack->GetId(),
                          packet->GetUid(),
                          gone ? Cause::RECEIVER_ABSENT : Cause::NO_ROUTE);
    }
    else if (!interface.network.isBuilt && !interface.IsRadio()) // no more word will come
    {
        ledger.receipts.Settle(interface.stack->GetId(), packet->GetUid(), std::nullopt);
    }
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

void Datagrams::ReadSocket(const Interface& interface, uint16_t port, const Ptr<Socket>& socket)
{
    Address from;
    while (const Ptr<Packet> packet = socket->RecvFrom(from))
    {
        Ledger& ledger = interface.network.ledger;
        const std::optional<Label> label =
            interface.network.isBuilt ? std::nullopt : LabelOf(packet);
        if (label && label->destination == Label::ANYONE)
        {
            ledger.messages.Broadcast(IdOf(packet)); // all that shows of it on some devices
        }
        else if (label && label->destination != interface.node)
        {
            ledger.PacketLost(interface.stack->GetId(), IdOf(packet), Cause::RECEIVER_ABSENT);
            continue;
        }
        const Ipv4Address source = InetSocketAddress::ConvertFrom(from).GetIpv4();
        Copy(packet);
        Deliver(interface,
                packet,
                label ? label->sender : m_directory.NodeAt(interface.network.number, source),
                port,
                m_bytes,
                ledger.messages.Arrived(IdOf(packet)));
    }
}

bool Datagrams::IsOfAgents(const UdpView& udp) const
{
    return udp.IsUdp() && udp.IsWhole() && IsDatagramPort(udp.DestinationPort());
}

bool Datagrams::ReadShort(const Interface& interface, const Ptr<const Packet>& packet)
{
    Copy(packet);
    const UdpView udp(m_bytes);
    if (!IsOfAgents(udp))
    {
        return false;
    }
    const bool toAll = udp.Destination() == UINT32_MAX;
    if (!toAll && udp.Destination() != interface.shortPath->address.Get())
    {
        return false;
    }
    Deliver(interface,
            packet,
            m_directory.NodeAt(interface.network.number, Ipv4Address(udp.Source())),
            udp.DestinationPort(),
            udp.Payload(),
            toAll ? std::nullopt : interface.network.ledger.messages.Arrived(IdOf(packet)));
    return true;
}

void Datagrams::Overhear(const Interface& interface, const Ptr<const Packet>& frame, size_t ipAt)
{
    Copy(frame);
    const UdpView udp(std::string_view(m_bytes).substr(std::min(ipAt, m_bytes.size())));
    if (!IsOfAgents(udp))
    {
        return;
    }
    const uint32_t network = interface.network.number;
    const std::optional<Label> label = interface.network.isBuilt ? std::nullopt : LabelOf(frame);
    const std::optional<uint32_t> sender =
        label ? label->sender : m_directory.NodeAt(network, Ipv4Address(udp.Source()));
    const std::optional<uint32_t> destination =
        label ? label->destination : m_directory.NodeAt(network, Ipv4Address(udp.Destination()));
    if (sender && destination && destination != Label::ANYONE && sender != interface.node &&
        destination != interface.node)
    {
        Exchange::Arrival arrival =
            ArrivalAt(interface, *sender, udp.DestinationPort(), udp.Payload());
        arrival.overheardFor = destination;
        arrival.message = m_fates ? MessageNumberOf(frame) : 0;
        m_exchange.Heard(interface.node, arrival);
    }
}

void Datagrams::Deliver(const Interface& interface,
                        const Ptr<const Packet>& packet,
                        std::optional<uint32_t> sender,
                        uint32_t port,
                        std::string_view payload,
                        std::optional<MessageBook::Arrival> unicast)
{
    if (!sender)
    {
        interface.network.ledger.Drop(Cause::UNKNOWN_SENDER);
    }
    else if (*sender != interface.node) // an access point repeats a broadcast to its sender too
    {
        received(interface.node, payload.size());
        Exchange::Arrival arrival = ArrivalAt(interface, *sender, port, payload);
        if (unicast && unicast->isWhole)
        {
            arrival.sentOn = unicast->sentOn;
            // A program's own routers are not seen.
            arrival.hops = m_hops && interface.network.isBuilt ? unicast->hops : 0;
        }
        // On a program's own devices the book may have lost sight of a piece.
        arrival.canWait = unicast && unicast->awaitsMore && interface.network.isBuilt;
        arrival.message = m_fates ? MessageNumberOf(packet) : 0;
        m_exchange.Heard(interface.node,
                         arrival,
                         m_signals ? interface.SignalOf(IdOf(packet)) : Signal());
    }
}

} // namespace ns3::hearsay
