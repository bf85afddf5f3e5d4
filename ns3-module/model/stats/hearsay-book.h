#ifndef HEARSAY_BOOK_H
#define HEARSAY_BOOK_H

#include "../hearsay-contract.h"

#include <array>
#include <cstdint>
#include <numeric>

namespace ns3::hearsay
{

/// Why something was lost. In the order of the names, which is how they are reported.
enum class Cause : uint8_t
{
    ARP_UNRESOLVED,
    HEADER_CORRUPT,
    IP_FRAGMENT_LOST,
    IP_OTHER,
    IP_TTL_EXPIRED,
    LINK_LOSS,
    LINK_QUEUE_FULL,
    MAC_OTHER,
    MAC_QUEUE_EXPIRED,
    MAC_QUEUE_FULL,
    MAC_RETRY_LIMIT,
    NO_ROUTE,
    NOT_ASSOCIATED,
    OUT_OF_RANGE,
    PAYLOAD_CORRUPT,
    PHY_OTHER,
    PREAMBLE_NOT_DETECTED,
    QUEUE_DISC,
    QUEUED_AT_END,
    RECEIVER_ABSENT,
    RECEIVER_ASLEEP,
    RECEIVER_BUSY,
    RECEIVER_DISCARDED,
    RECEIVER_SENDING,
    ROUTING_LOOP,
    SENDER_ABSENT,
    SENDER_ASLEEP,
    SOCKET_FULL,
    SWITCH_QUEUE_FULL,
    UNKNOWN_SENDER,
    UNOBSERVED,
};

constexpr std::array CAUSE_NAMES{
    "arp_unresolved",        "header_corrupt", "ip_fragment_lost",   "ip_other",
    "ip_ttl_expired",        "link_loss",      "link_queue_full",    "mac_other",
    "mac_queue_expired",     "mac_queue_full", "mac_retry_limit",    "no_route",
    "not_associated",        "out_of_range",   "payload_corrupt",    "phy_other",
    "preamble_not_detected", "queue_disc",     "queued_at_end",      "receiver_absent",
    "receiver_asleep",       "receiver_busy",  "receiver_discarded", "receiver_sending",
    "routing_loop",          "sender_absent",  "sender_asleep",      "socket_full",
    "switch_queue_full",     "unknown_sender", "unobserved",
};
static_assert(CAUSE_NAMES.size() == static_cast<size_t>(Cause::UNOBSERVED) + 1);

inline const char* NameOf(Cause cause)
{
    return CAUSE_NAMES.at(static_cast<size_t>(cause));
}

/// Counts by cause.
class Losses
{
  public:
    void Add(Cause cause, uint64_t count = 1)
    {
        m_counts[static_cast<size_t>(cause)] += count;
    }

    uint64_t Sum() const
    {
        return std::accumulate(m_counts.begin(), m_counts.end(), uint64_t{0});
    }

    void Report(google::protobuf::RepeatedPtrField<pb::Drops>& list) const
    {
        for (size_t cause = 0; cause < m_counts.size(); ++cause)
        {
            if (m_counts[cause] > 0)
            {
                pb::Drops& drops = *list.Add();
                drops.set_cause(CAUSE_NAMES[cause]);
                drops.set_count(m_counts[cause]);
            }
        }
    }

  private:
    std::array<uint64_t, CAUSE_NAMES.size()> m_counts{};
};

/// The fates of one kind of thing. None is worked out from the others, so the sum is a check.
struct Book
{
    uint64_t total{0};
    uint64_t delivered{0};
    uint64_t broadcast{0};
    Losses dropped;
    uint64_t underWay{0};

    /// For devices that Hearsay has not built, which may lose things in ways that it cannot see.
    void CallTheRestUnobserved()
    {
        const uint64_t known = delivered + broadcast + dropped.Sum() + underWay;
        dropped.Add(Cause::UNOBSERVED, total - std::min(total, known));
    }

    void Report(pb::Book& book) const
    {
        book.set_total(total);
        book.set_delivered(delivered);
        book.set_broadcast(broadcast);
        dropped.Report(*book.mutable_dropped());
        book.set_under_way(underWay);
    }
};

} // namespace ns3::hearsay

#endif // HEARSAY_BOOK_H
