#ifndef HEARSAY_CONNECTIONS_H
#define HEARSAY_CONNECTIONS_H

#include "hearsay-directory.h"
#include "hearsay-exchange.h"

#include "ns3/node.h"
#include "ns3/socket.h"

#include <deque>

namespace ns3::hearsay
{

/**
 * Carries the agents' connections over ns-3's TCP. Nodes count from 0 as added.
 *
 * On the wire a message is its payload's length and its padding's length, each in four bytes with
 * the highest first, then the payload, then the padding.
 */
class Connections
{
  public:
    Connections(const Directory& directory, Exchange& exchange);

    void Add(Ptr<Node> node);
    void Connect(uint32_t node, const pb::Connect& connect);
    void Write(const pb::ConnectionMessage& message);
    void Close(const pb::Close& close);

  private:
    /// One end of a connection.
    struct End
    {
        uint32_t node;
        Ptr<Socket> socket;
        bool open{false};
        bool closing{false};
        std::deque<Ptr<Packet>> unsent{};
        std::string head{}; ///< the lengths and payload of the message that is arriving
        uint32_t paddingRead{0};
    };

    using Handler = void (Connections::*)(uint64_t);

    Callback<void, Ptr<Socket>> On(Handler handler, uint64_t connection);
    void Adopt(uint64_t connection, uint32_t node, Ptr<Socket> socket);
    void Accept(uint32_t node, Ptr<Socket> socket, const Address& from);
    void Opened(uint64_t connection, uint32_t peer, uint64_t opener);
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
    /// The latest connection that each node opened from each port.
    std::map<std::pair<uint32_t, uint16_t>, uint64_t> m_openers;
    uint64_t m_nextAccepted{1};
};

} // namespace ns3::hearsay

#endif // HEARSAY_CONNECTIONS_H
