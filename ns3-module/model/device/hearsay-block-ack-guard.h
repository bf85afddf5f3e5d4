#ifndef HEARSAY_BLOCK_ACK_GUARD_H
#define HEARSAY_BLOCK_ACK_GUARD_H

#include "../stats/hearsay-mac-audit.h"
#include "hearsay-agreement-ends.h"

#include <map>
#include <memory>

namespace ns3::hearsay
{

/**
 * Gives the block-ack agreements of one 802.11n, ac or ax MAC the limits that ns-3 lacks. Without
 * them a link can stay dead, or the air busy, long after the disturbance that caused it.
 *
 * - An ADDBA request times out also if it is lost from its queue, or if the timer of an earlier one
 *   resets it. ns-3 would wait for ever.
 * - A BlockAckRequest has the retry limit of other frames, after which the agreement ends. ns-3
 *   would repeat it, without backoff and ahead of all other frames, while any data is queued.
 * - The originator's window moves past a frame that a full queue has pushed out.
 * - A recipient does not hold frames back for one that will never come, as it does when the ADDBA
 *   response was late or lost.
 * - An agreement that only the originator has ends before an aggregate is sent under it.
 *
 * While no frame of an agreement is lost, it does nothing.
 */
class BlockAckGuard
{
  public:
    /// Null for a MAC that makes no agreements, or has several links.
    static std::unique_ptr<BlockAckGuard> For(const Ptr<WifiMac>& mac, MacAudit& audit);

    BlockAckGuard(const Ptr<WifiMac>& mac, MacAudit& audit);
    BlockAckGuard(const BlockAckGuard&) = delete;
    BlockAckGuard& operator=(const BlockAckGuard&) = delete;

  private:
    struct Watch
    {
        AgreementEnds agreement;
        bool pending{false};
        int unanswered{0};    ///< BlockAckRequests since the recipient last acknowledged a frame
        uint16_t heldBack{0}; ///< the sequence number of the frame last held back
        Time nextRelease{};   ///< no BlockAckRequest for a frame held back goes before this
        EventId setup{};
        EventId release{};
        EventId skip{};
    };

    Watch& WatchOf(Mac48Address recipient, uint8_t tid);
    Watch* Find(const WifiMacHeader& header);
    void Changed(Watch& watch, OriginatorBlockAckAgreement::State state);
    void Confirm(Watch& watch);
    void Unanswered(Watch& watch);
    static void Release(Watch& watch);
    void SkipMissing(Watch& watch);
    void End(Watch& watch);

    Ptr<WifiMac> m_mac;
    MacAudit& m_audit;
    std::map<std::pair<Mac48Address, uint8_t>, Watch> m_watches;
};

} // namespace ns3::hearsay

#endif // HEARSAY_BLOCK_ACK_GUARD_H
