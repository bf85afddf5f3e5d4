#ifndef HEARSAY_MESSAGE_BOOK_H
#define HEARSAY_MESSAGE_BOOK_H

#include "hearsay-book.h"

#include "ns3/nstime.h"

#include <map>
#include <optional>
#include <unordered_map>

namespace ns3::hearsay
{

/**
 * Follows the agents' datagrams, by packet id, and so finds the fate of each message.
 *
 * A message is dropped for the cause of its first lost datagram. Other packets are passed over.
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

    /// From now on follows nothing, as in a network whose devices are not all known.
    void Disable()
    {
        m_enabled = false;
    }

    void Follow(uint64_t packet, uint32_t sender, const pb::Send& send);

    /// The packet has been on the air for all in range, or has reached an access point for that.
    void Broadcast(uint64_t packet);

    /// Says whether this makes a unicast message whole.
    bool Arrived(uint64_t packet);

    /// Says whether the packet was one of the agents' datagrams.
    bool Lost(uint64_t packet, Cause cause);

    /// The packet was found in a queue at the end of the run.
    void Waiting(uint64_t packet);

    /// With `stackHolds`, routing or ARP may keep packets where they cannot be looked for.
    void Report(pb::Book& report, bool stackHolds) const;

    const Outage& LongestOutage() const
    {
        return m_longestOutage;
    }

  private:
    struct Message
    {
        uint32_t unsettled; ///< datagrams
        bool lost{false};
        bool waiting{false};
    };

    struct Piece
    {
        uint64_t message;
        uint32_t from;
        std::optional<uint32_t> to;
        Time sent;
    };

    using Pieces = std::unordered_map<uint64_t, Piece>;

    bool Settle(Pieces::iterator piece);
    void NoteBrokenLink(const Piece& piece);

    bool m_enabled{true};
    Book m_book;
    std::unordered_map<uint64_t, Message> m_messages;
    Pieces m_pieces;
    std::map<std::pair<uint32_t, uint32_t>, Outage> m_outages;
    Outage m_longestOutage;
};

} // namespace ns3::hearsay

#endif // HEARSAY_MESSAGE_BOOK_H
