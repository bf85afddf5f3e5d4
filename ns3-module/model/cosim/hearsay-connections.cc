#include "hearsay-connections.h"

#include "../hearsay-given.h"
#include "../hearsay-log.h"

#include "ns3/inet-socket-address.h"
#include "ns3/packet.h"
#include "ns3/simulator.h"
#include "ns3/tcp-socket-base.h"
#include "ns3/tcp-socket-factory.h"
#include "ns3/tcp-tx-buffer.h"
#include "ns3/uinteger.h"

#include <arpa/inet.h>
#include <array>
#include <cstring>

namespace ns3::hearsay
{
namespace
{

/// A program's own addresses are unique, and its routing decides where a connection arrives.
constexpr uint32_t ANY_NETWORK = UINT32_MAX;

using Lengths = std::array<uint32_t, 2>;

/// Reads from the socket until `bytes` has `size` bytes, and says whether it has.
bool Fill(Socket& socket, std::string& bytes, size_t size)
{
    while (bytes.size() < size && socket.GetRxAvailable() > 0)
    {
        const Ptr<Packet> packet = socket.Recv(size - bytes.size(), 0);
        const size_t had = bytes.size();
        bytes.resize(had + packet->GetSize());
        packet->CopyData(reinterpret_cast<uint8_t*>(&bytes[had]), packet->GetSize());
    }
    return bytes.size() >= size;
}

/// Until a segment tells it otherwise, an ns-3 socket takes its peer's window to be closed. A stray
/// reset then makes a listener probe that window with data that it lacks, which crashes the run.
struct Window : TcpSocketBase
{
    static void Open(const Ptr<Socket>& socket)
    {
        PeekPointer(DynamicCast<TcpSocketBase>(socket))->*(&Window::m_rWnd) = UINT16_MAX;
    }
};

/// Drops a socket that has nothing left to send but its FIN. ns-3 would repeat that once a second
/// for the rest of the run if the peer is gone, and has no public way to stop it.
struct Reaper : TcpSocketBase
{
    static constexpr double SECONDS_BETWEEN_LOOKS = 3;

    static bool IsClosed(const Ptr<TcpSocketBase>& socket)
    {
        // NOLINTNEXTLINE(clang-analyzer-core.NullDereference): it misreads the pointer to member
        return PeekPointer(socket)->*&Reaper::m_endPoint == nullptr;
    }

    static void Drop(const Ptr<TcpSocketBase>& socket)
    {
        if (!IsClosed(socket))
        {
            (PeekPointer(socket)->*&Reaper::CloseAndNotify)();
        }
    }

    static void Watch(const Ptr<TcpSocketBase>& socket,
                      bool wasDrained,
                      const std::function<void()>& onClosed)
    {
        const bool drained = socket->GetTxBuffer()->Size() == 0;
        if (IsClosed(socket) || (drained && wasDrained))
        {
            Drop(socket);
            onClosed();
            return;
        }
        Simulator::Schedule(Seconds(SECONDS_BETWEEN_LOOKS),
                            [socket, drained, onClosed]() { Watch(socket, drained, onClosed); });
    }
};

Ptr<Socket> MakeSocket(const Interface& interface)
{
    const Ptr<Socket> socket = Socket::CreateSocket(interface.stack, TcpSocketFactory::GetTypeId());
    if (const Network& network = interface.network; network.isBuilt)
    {
        // Segments that fill a packet, as on any real host. ns-3's default is 536.
        constexpr uint32_t IP_AND_TCP_BYTES = 52;
        SetUnlessGiven(network.scenario,
                       socket,
                       "SegmentSize",
                       UintegerValue(MtuOf(network.settings) - IP_AND_TCP_BYTES));
    }
    return socket;
}

} // namespace

Connections::Connections(const Directory& directory, Exchange& exchange)
    : m_directory(directory),
      m_exchange(exchange)
{
}

void Connections::Add(const Interface& interface)
{
    for (uint32_t service = 0; service <= interface.network.scenario.further_services(); ++service)
    {
        const uint16_t port = PortOf(service, pb::PORT_CONNECTION);
        const Ptr<Socket> listener = MakeSocket(interface);
        if (!interface.Bind(*listener, port))
        {
            throw BadScenario("TCP port " + std::to_string(port) + " is taken on a node");
        }
        Window::Open(listener);
        listener->Listen();
        listener->SetAcceptCallback(
            MakeNullCallback<bool, Ptr<Socket>, const Address&>(),
            Callback<void, Ptr<Socket>, const Address&>(
                [this, &interface, service](const Ptr<Socket>& socket, const Address& from) {
                    Accept(interface, service, socket, from);
                }));
        m_listeners.push_back(listener);
    }
}

Connections::End* Connections::Find(uint64_t connection)
{
    const auto found = m_ends.find(connection);
    return found == m_ends.end() ? nullptr : &found->second;
}

Callback<void, Ptr<Socket>> Connections::On(Handler handler, uint64_t connection)
{
    return Callback<void, Ptr<Socket>>(
        [this, handler, connection](const Ptr<Socket>&) { (this->*handler)(connection); });
}

void Connections::Adopt(uint64_t connection, const End& end)
{
    m_ends.emplace(connection, end);
    const Ptr<Socket>& socket = end.socket;
    socket->SetRecvCallback(On(&Connections::Read, connection));
    socket->SetSendCallback(Callback<void, Ptr<Socket>, uint32_t>(
        [this, connection](const Ptr<Socket>&, uint32_t) { Flush(connection); }));
    socket->SetCloseCallbacks(On(&Connections::PeerClosed, connection),
                              On(&Connections::Failed, connection));
}

void Connections::Connect(const Interface& interface, uint32_t service, const pb::Connect& connect)
{
    const uint64_t connection = connect.connection();
    const uint32_t network = interface.network.number;
    const Ptr<Socket> socket = MakeSocket(interface);
    Adopt(connection, {interface.node, connect.peer(), network, service, socket});
    socket->SetConnectCallback(Callback<void, Ptr<Socket>>([this, connection](const Ptr<Socket>&) {
                                   Opened(connection, 0);
                               }),
                               On(&Connections::Failed, connection));
    const std::optional<Ipv4Address> to = m_directory.AddressFor(interface, connect.peer());
    if (!to || !interface.Bind(*socket, 0) ||
        socket->Connect(InetSocketAddress(to.value(), PortOf(service, pb::PORT_CONNECTION))) != 0)
    {
        Failed(connection);
        return;
    }
    Address own;
    socket->GetSockName(own);
    const InetSocketAddress source = InetSocketAddress::ConvertFrom(own);
    const uint32_t there = m_directory.ReachedOn(network, connect.peer()).value_or(ANY_NETWORK);
    m_openers[{interface.node, there, source.GetIpv4().Get(), source.GetPort()}] = connection;
}

void Connections::Accept(const Interface& interface,
                         uint32_t service,
                         const Ptr<Socket>& socket,
                         const Address& from)
{
    const uint32_t network = interface.network.number;
    const InetSocketAddress source = InetSocketAddress::ConvertFrom(from);
    const auto peer = m_directory.NodeAt(network, source.GetIpv4());
    if (!peer)
    {
        socket->Close();
        return;
    }
    const uint64_t connection = m_nextAccepted;
    m_nextAccepted += 2;
    Adopt(connection, {interface.node, *peer, network, service, socket});
    const uint32_t here = interface.network.isBuilt ? network : ANY_NETWORK;
    const auto opener = m_openers.extract({*peer, here, source.GetIpv4().Get(), source.GetPort()});
    Opened(connection, opener.empty() ? 0 : opener.mapped());
}

void Connections::Opened(uint64_t connection, uint64_t opener)
{
    End* end = Find(connection);
    if (end == nullptr)
    {
        return;
    }
    end->open = true;
    HEARSAY_LOG(connections,
                "node " << end->node << " has opened " << connection << " with node " << end->peer);
    if (!end->closing)
    {
        pb::Event event;
        event.mutable_opened()->set_connection(connection);
        event.mutable_opened()->set_peer(end->peer);
        event.mutable_opened()->set_service(end->service);
        event.set_network(end->network);
        event.mutable_opened()->set_opener(opener);
        m_exchange.Record(end->node, std::move(event));
    }
    Flush(connection);
}

void Connections::Write(const pb::ConnectionMessage& message)
{
    End* end = Find(message.connection());
    if (end == nullptr)
    {
        return; // it ended, and Java is about to hear so
    }
    const Lengths lengths{htonl(message.payload().size()), htonl(message.padding())};
    const std::string head =
        std::string(reinterpret_cast<const char*>(lengths.data()), sizeof(lengths)) +
        message.payload();
    const auto packet = Create<Packet>(reinterpret_cast<const uint8_t*>(head.data()), head.size());
    packet->AddAtEnd(Create<Packet>(message.padding()));
    end->unsent.push_back(packet);
    Flush(message.connection());
}

void Connections::Close(const pb::Close& close)
{
    if (End* end = Find(close.connection()))
    {
        end->closing = true;
        close.give_up() && !end->open ? Ended(close.connection(), false)
                                      : Flush(close.connection());
    }
}

bool Connections::Involves(uint32_t node, const std::function<bool(uint32_t)>& hasLeft) const
{
    return m_lingering.count(node) > 0 ||
           std::any_of(m_ends.begin(), m_ends.end(), [&](const auto& entry) {
               return entry.second.peer == node && !hasLeft(entry.second.node);
           });
}

void Connections::Abandon(uint32_t node)
{
    for (auto next = m_ends.begin(); next != m_ends.end();)
    {
        if (const auto& [connection, end] = *next++; end.node == node)
        {
            const auto socket = DynamicCast<TcpSocketBase>(end.socket);
            Failed(connection);
            Reaper::Drop(socket);
        }
    }
    m_openers.erase(m_openers.lower_bound({node}), m_openers.lower_bound({node + 1}));
}

void Connections::Flush(uint64_t connection)
{
    End* end = Find(connection);
    if (end == nullptr)
    {
        return;
    }
    while (end->open && !end->unsent.empty() && end->socket->GetTxAvailable() > 0)
    {
        const Ptr<Packet> next = end->unsent.front();
        const uint32_t size = std::min(next->GetSize(), end->socket->GetTxAvailable());
        if (end->socket->Send(next->CreateFragment(0, size)) < 0)
        {
            Failed(connection);
            return;
        }
        next->RemoveAtStart(size);
        if (next->GetSize() == 0)
        {
            end->unsent.pop_front();
        }
    }
    if (end->closing && end->open && end->unsent.empty())
    {
        Ended(connection, false);
    }
}

void Connections::Read(uint64_t connection)
{
    End* end = Find(connection);
    if (end == nullptr)
    {
        return;
    }
    pb::ConnectionMessage message;
    while (ReadMessage(*end, message))
    {
        if (!end->closing)
        {
            message.set_connection(connection);
            pb::Event event;
            *event.mutable_message() = message;
            m_exchange.Record(end->node, std::move(event));
        }
    }
}

bool Connections::ReadMessage(End& end, pb::ConnectionMessage& message)
{
    Lengths lengths{};
    if (!Fill(*end.socket, end.head, sizeof(lengths)))
    {
        return false;
    }
    std::memcpy(lengths.data(), end.head.data(), sizeof(lengths));
    if (!Fill(*end.socket, end.head, sizeof(lengths) + ntohl(lengths[0])))
    {
        return false;
    }
    const uint32_t padding = ntohl(lengths[1]);
    while (end.paddingRead < padding && end.socket->GetRxAvailable() > 0)
    {
        end.paddingRead += end.socket->Recv(padding - end.paddingRead, 0)->GetSize();
    }
    if (end.paddingRead < padding)
    {
        return false;
    }
    message.set_payload(end.head.substr(sizeof(lengths)));
    message.set_padding(padding);
    end.head.clear();
    end.paddingRead = 0;
    return true;
}

void Connections::PeerClosed(uint64_t connection)
{
    Read(connection);
    if (const End* end = Find(connection))
    {
        // ns-3 reports some failures as a normal close; half a message gives them away.
        Ended(connection, !end->open || !end->head.empty());
    }
}

void Connections::Failed(uint64_t connection)
{
    Ended(connection, true);
}

void Connections::Ended(uint64_t connection, bool failed)
{
    const auto ended = m_ends.extract(connection);
    if (ended.empty())
    {
        return;
    }
    const End& end = ended.mapped();
    HEARSAY_LOG(connections,
                "node " << end.node << (failed ? " has lost " : " has closed ") << connection);
    // What still arrives is thrown away, so that no window closes: see Window.
    end.socket->SetRecvCallback(Callback<void, Ptr<Socket>>([](const Ptr<Socket>& socket) {
        if (socket->GetRxAvailable() > 0)
        {
            socket->Recv();
        }
    }));
    if (!failed)
    {
        // Not from inside one of the socket's own callbacks.
        Simulator::ScheduleNow([socket = end.socket]() { socket->Close(); });
    }
    const std::array lingering{m_lingering.insert(end.node), m_lingering.insert(end.peer)};
    Reaper::Watch(DynamicCast<TcpSocketBase>(end.socket), false, [this, lingering]() {
        m_lingering.erase(lingering[0]);
        m_lingering.erase(lingering[1]);
    });
    if (!end.closing)
    {
        pb::Event event;
        event.mutable_ended()->set_connection(connection);
        event.mutable_ended()->set_failed(failed);
        m_exchange.Record(end.node, std::move(event));
    }
}

} // namespace ns3::hearsay
