#ifndef HEARSAY_MESSAGE_BOOK_H
#define HEARSAY_MESSAGE_BOOK_H

#include "hearsay-book.h"

#include "ns3/nstime.h"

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

    /// With `mayCopy`, bridges or others may copy a packet, so that a loss is only its fate if no
    /// copy has arrived by the end.
    MessageBook(size_t networks, bool mayCopy)
        : m_mayCopy(mayCopy),
          m_books(networks),
          m_longestOutages(networks)
    {
    }

    void Follow(uint64_t packet, uint32_t sender, uint32_t network, const pb::Send& send);

    /// The packet has been on the air for all in range, or has reached an access point for that.
    void Broadcast(uint64_t packet);

    /// If this makes a unicast message whole, gives the network that it was sent on.
    std::optional<uint32_t> Arrived(uint64_t packet);

    /// Says whether the packet was one of the agents' datagrams.
    bool Lost(uint64_t packet, Cause cause);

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
        std::optional<Cause> lostCopy{};
    };

    using Pieces = std::unordered_map<uint64_t, Piece>;

    bool Settle(Pieces::iterator piece);
    void NoteBrokenLink(const Piece& piece);

    bool m_mayCopy;
    std::vector<Book> m_books; ///< by network
    std::unordered_map<uint64_t, Message> m_messages;
    Pieces m_pieces;
    std::map<std::array<uint32_t, 3>, Outage> m_outages; ///< by network, sender and destination
    std::vector<Outage> m_longestOutages;
};

} // namespace ns3::hearsay

#endif // HEARSAY_MESSAGE_BOOK_H
