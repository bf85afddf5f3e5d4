#ifndef HEARSAY_RECEIPTS_H
#define HEARSAY_RECEIPTS_H

#include "hearsay-book.h"
#include <functional>
#include <optional>
#include <unordered_map>

namespace ns3::hearsay
{

/**
 * Finds out what the sender of a unicast message can know: that the next hop has acknowledged all
 * of it, or that its own node has given up. Nodes go by ns-3's ids; other packets are passed over.
 */
class Receipts
{
  public:
    /// Is told once for each message.
    std::function<void(uint32_t agent, const pb::Receipt&)> report;

    bool IsOn() const
    {
        return static_cast<bool>(report);
    }

    void Expect(uint64_t packet, uint32_t ns3Id, uint32_t node, const pb::Send& send);

    /// `node` is done with the packet, which without a cause the next hop has acknowledged.
    void Settle(uint32_t node, uint64_t packet, std::optional<Cause> cause);

  private:
    struct Piece
    {
        uint32_t node;
        uint64_t message;
    };

    struct Message
    {
        uint32_t agent;
        uint32_t unsettled;
        bool reported{false};
    };

    std::unordered_map<uint64_t, Piece> m_pieces;
    std::unordered_map<uint64_t, Message> m_messages;
};

} // namespace ns3::hearsay

#endif // HEARSAY_RECEIPTS_H
