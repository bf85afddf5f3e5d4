#ifndef HEARSAY_MAC_AUDIT_H
#define HEARSAY_MAC_AUDIT_H

#include "hearsay-ledger.h"

#include "ns3/wifi-mac-queue.h"
#include "ns3/wifi-mac.h"
#include "ns3/wifi-psdu.h"

#include <functional>
#include <list>
#include <set>

namespace ns3::hearsay
{

/// The queues that a MAC sends from.
std::vector<Ptr<WifiMacQueue>> QueuesOf(const WifiMac& mac);

/**
 * Gives each data frame of one 802.11 MAC one fate in the ledger.
 *
 * ns-3's traces alone do not: a full queue refuses a frame in silence, a frame can expire while it
 * is on the air, and one whose acknowledgements are lost has arrived all the same.
 */
class MacAudit
{
    struct Frame;

  public:
    /// What all audits of a run share.
    struct Medium
    {
        /// At any other MAC, an acknowledgement counts as arrival.
        std::set<Mac48Address> audited{};
        /// The unicast frames that have been on the air, by receiver and packet.
        std::map<std::pair<Mac48Address, uint64_t>, Frame*> expected{};
        /// By sender, the sequence numbers of its latest aggregate other than the first.
        std::map<Mac48Address, std::vector<uint16_t>> followers{};
        uint64_t nextSerial{uint64_t{1} << 63U}; ///< above all ids
    };

    MacAudit(Ptr<WifiMac> mac, Medium& medium, Ledger& ledger);
    MacAudit(const MacAudit&) = delete;
    MacAudit& operator=(const MacAudit&) = delete;

    void Aired(const WifiPsdu& psdu);

    /// This MAC has the packet of a unicast frame, to hand up or to pass on. Says whether that
    /// is news.
    bool Took(const Ptr<const Packet>& packet);

    /// Also counts the frames that the MAC hands to a bridge.
    void FollowBridging();

    /// The MAC has given a frame up. That is its fate unless it still arrives.
    void Lost(const Ptr<const WifiMpdu>& mpdu, Cause cause);

    /// Whether a frame that a PHY has dropped, with its header, is a later part of an aggregate.
    bool Follows(const Packet& frame) const;

    /// A node that leaves loses what it has queued.
    void SetPresent(bool present);

    bool IsPresent() const
    {
        return m_present;
    }

    /// Call before the radio is switched off, as ns-3 crashes on flushing an expired frame.
    void WipeExpired();

    /// Whether a frame may still be sent.
    bool HasWaiting() const;

    /// Gives the remaining frames their fates. Call at the end of the run, for all audits.
    void Close();

    /// Hears of each frame that its receiver has acknowledged and not handed up. May be empty.
    std::function<void(const WifiMacHeader&)> onHeldBack;

  private:
    struct Frame
    {
        Ledger& ledger; ///< its sender's
        Ptr<const WifiMpdu> mpdu;
        Ptr<const Packet> packet; ///< one of several, once the MAC has joined it to others
        uint64_t id;
        uint64_t key; ///< among the expected
        Mac48Address receiver;
        bool aired{false};
        bool entered{false};          ///< in the ledger
        std::optional<Cause> cause{}; ///< holds unless the frame still arrives
        Time lostAt{};
    };

    void Offered(const Ptr<const Packet>& packet);
    void SettleOffer(std::optional<Cause> cause);
    void Enqueued(const Ptr<const WifiMpdu>& mpdu);
    void Fragmented(const Ptr<const WifiMpdu>& fragment, uint64_t id);
    void Acknowledged(const Ptr<const WifiMpdu>& mpdu);
    template <typename Visit>
    void ForEachFrameIn(const WifiMpdu& mpdu, Visit visit);
    void Settle(Frame& frame);
    void SettleOld();
    void FollowFinalFailures();

    Ptr<WifiMac> m_mac;
    uint32_t m_node;
    bool m_reorders; ///< block acknowledgement lets a receiver hold frames back
    Medium& m_medium;
    Ledger& m_ledger;
    std::vector<Ptr<WifiMacQueue>> m_queues;
    std::list<Frame> m_frames;   ///< as they were queued
    std::list<Frame> m_doubtful; ///< given up, but perhaps held back by their receiver
    Ptr<const Packet> m_offered; ///< given to the MAC, but not seen in a queue
    Time m_offeredAt;
    std::pair<Time, Mac48Address> m_lastFailure;
    bool m_offeredToFullQueue{false};
    bool m_present{true};
};

} // namespace ns3::hearsay

#endif // HEARSAY_MAC_AUDIT_H
