#ifndef HEARSAY_CONNECTIONS_H
#define HEARSAY_CONNECTIONS_H

#include "hearsay-directory.h"
#include "hearsay-exchange.h"
#include "hearsay-interface.h"

#include <deque>
#include <set>

namespace ns3::hearsay
{

/**
 * Carries the agents' connections over ns-3's TCP.
 *
 * On the wire a message is its payload's length and its padding's length, each in four bytes with
 * the highest first, then the payload, then the padding.
 */
class Connections
{
  public:
    Connections(const Directory& directory, Exchange& exchange);

    /// Listens for all services. `interface` must outlive the run.
    void Add(const Interface& interface);

    void Connect(const Interface& interface, uint32_t service, const pb::Connect& connect);
    void Write(const pb::ConnectionMessage& message);
    void Close(const pb::Close& close);

    /// Whether TCP may still send from or to a node, other than between nodes that have left.
    bool Involves(uint32_t node, const std::function<bool(uint32_t)>& hasLeft) const;

    /// Drops the connections of a node that has left for good, without a segment.
    void Abandon(uint32_t node);

  private:
    /// One end of a connection.
    struct End
    {
        uint32_t node;
        uint32_t peer;
        uint32_t network;
        uint32_t service;
        Ptr<Socket> socket;
        bool open{false};
        bool closing{false};
        std::deque<Ptr<Packet>> unsent{};
        std::string head{}; ///< the lengths and payload of the message that is arriving
        uint32_t paddingRead{0};
    };

    using Handler = void (Connections::*)(uint64_t);

    Callback<void, Ptr<Socket>> On(Handler handler, uint64_t connection);
    void Adopt(uint64_t connection, const End& end);
    void Accept(const Interface& interface,
                uint32_t service,
                const Ptr<Socket>& socket,
                const Address& from);
    void Opened(uint64_t connection, uint64_t opener);
    void Flush(uint64_t connection);
    void Read(uint64_t connection);
    static bool ReadMessage(End& end, pb::ConnectionMessage& message);
    void PeerClosed(uint64_t connection);
    void Failed(uint64_t connection);
    void Ended(uint64_t connection, bool failed);
    End* Find(uint64_t connection);

    const Directory& m_directory;
    Exchange& m_exchange;
    std::vector<Ptr<Socket>> m_listeners;
    std::map<uint64_t, End> m_ends;
    /// The latest connection that each node opened, by node, peer's network, address and port.
    std::map<std::array<uint32_t, 4>, uint64_t> m_openers;
    std::multiset<uint32_t> m_lingering; ///< both nodes of each socket that is still closing
    uint64_t m_nextAccepted{1};
};

} // namespace ns3::hearsay

#endif // HEARSAY_CONNECTIONS_H
