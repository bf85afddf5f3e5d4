#ifndef HEARSAY_MESSAGE_BOOK_H
#define HEARSAY_MESSAGE_BOOK_H

#include "hearsay-book.h"

#include "ns3/simulator.h"

#include <functional>
#include <map>
#include <optional>
#include <unordered_map>
#include <vector>

namespace ns3::hearsay
{

/**
 * Follows the agents' datagrams, by packet id, and so finds the fate of each message.
 *
 * A message belongs to the network that it was sent on, and is dropped for the cause of its first
 * lost datagram. Other packets are passed over.
 */
class MessageBook
{
  public:
    /// Messages of one flow that were sent into a link which was already known to be broken.
    struct Outage
    {
        uint32_t from{0};
        uint32_t to{0};
        Time since;
        uint64_t messages{0};
    };

    /// A datagram of a unicast message has arrived.
    struct Arrival
    {
        uint32_t sentOn; ///< the network
        uint32_t hops;   ///< as far as they were followed
        bool awaitsMore; ///< others of the message have neither arrived nor been lost
        bool isWhole;    ///< it is the last, and none was lost
    };

    /// If it is set, it is told what becomes of each message that does not simply arrive.
    std::function<void(const pb::Fate&)> onFate;

    /// With `mayCopy`, bridges or others may copy a packet, so that a loss is only its fate if no
    /// copy has arrived by the end.
    MessageBook(size_t networks, bool mayCopy)
        : m_mayCopy(mayCopy),
          m_books(networks),
          m_longestOutages(networks)
    {
    }

    void Follow(uint64_t packet, uint32_t sender, uint32_t network, const pb::Send& send);

    /// From now on notes when the IP stack of this ns-3 id, which is `node`'s, has a datagram.
    void FollowHopsAt(uint32_t ns3Id, uint32_t node)
    {
        m_nodes[ns3Id] = node;
    }

    bool FollowsHops() const
    {
        return !m_nodes.empty();
    }

    /// The packet is at the node of this ns-3 id, which with `passesOn` gives it to a radio.
    void Seen(uint64_t packet, uint32_t ns3Id, bool passesOn);

    /// The packet has been on the air for all in range, or has reached an access point for that.
    void Broadcast(uint64_t packet);

    /// Empty unless the packet belongs to a unicast message, and has had no fate so far.
    std::optional<Arrival> Arrived(uint64_t packet);

    /// Says whether the packet was one of the agents' datagrams.
    bool Lost(uint64_t packet, Cause cause, Time when = Simulator::Now());

    /// The packet was found in a queue at the end of the run.
    void Waiting(uint64_t packet);

    /// Whether a datagram from or to the node is still under way.
    bool Involves(uint32_t node) const;

    /// Frees what is known of a node that has left for good.
    void Forget(uint32_t node);

    /// With `mayCopy`, gives the open messages their fates. What was seen nowhere is unobserved.
    void Conclude();

    /// With `stackHolds`, routing or ARP may keep packets where they cannot be looked for.
    void Report(uint32_t network, pb::Book& report, bool stackHolds) const;

    const Outage& LongestOutage(uint32_t network) const
    {
        return m_longestOutages.at(network);
    }

  private:
    struct Message
    {
        uint32_t network;
        uint32_t unsettled; ///< datagrams
        uint64_t firstPacket;
        bool lost{false};
        bool waiting{false};
    };

    struct Piece
    {
        uint64_t message;
        uint32_t network;
        uint32_t from;
        std::optional<uint32_t> to;
        Time sent;
        uint32_t holder; ///< the last node that had it
        uint32_t hops{1};
        std::optional<Cause> lostCopy{};
        Time copyLostAt{};
    };

    using Pieces = std::unordered_map<uint64_t, Piece>;

    static pb::Fate FateOf(const Piece& piece, Time when);
    bool Settle(Pieces::iterator piece);
    void NoteBrokenLink(const Piece& piece);

    bool m_mayCopy;
    std::vector<Book> m_books; ///< by network
    std::unordered_map<uint64_t, Message> m_messages;
    Pieces m_pieces;
    std::unordered_map<uint32_t, uint32_t> m_nodes;      ///< by the ns-3 ids of their stacks
    std::map<std::array<uint32_t, 3>, Outage> m_outages; ///< by network, sender and destination
    std::vector<Outage> m_longestOutages;
};

} // namespace ns3::hearsay

#endif // HEARSAY_MESSAGE_BOOK_H
