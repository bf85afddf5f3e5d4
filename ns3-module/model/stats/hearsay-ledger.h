#ifndef HEARSAY_LEDGER_H
#define HEARSAY_LEDGER_H

#include "hearsay-message-book.h"
#include "hearsay-receipts.h"

#include "ns3/simulator.h"

namespace ns3::hearsay
{

/// What became of every message, frame and reception of a run, and the run's warnings.
class Ledger
{
  public:
    explicit Ledger(Time warmup = Time())
        : m_warmup(warmup)
    {
    }

    /// A frame, or an aggregate of several, has gone on the air, perhaps not for the first time.
    void Aired(uint32_t bytes, bool isData, uint64_t count = 1);

    /// A radio has handed a data frame up.
    void Received();

    /// Counts a loss that is in no book.
    void Drop(Cause cause, Time when = Simulator::Now());

    /// The fates of a frame, which are also those of the datagram in it.
    void FrameBroadcast(uint64_t packet);
    void FrameDelivered(uint64_t packet);
    void FrameLost(uint64_t packet, Cause cause, Time when = Simulator::Now());
    void FrameWaiting(uint64_t packet);

    void ReceptionLost(Cause cause);

    /// A packet was lost outside a radio, at the node of this ns-3 id.
    void PacketLost(uint32_t node, uint64_t packet, Cause cause);

    /// A text is kept once, however often it comes.
    void Warn(const std::string& kind, const std::string& text);

    /// Writes the counts and warnings. The books are for those who know that they are complete.
    void Report(pb::Summary& summary) const;

    MessageBook messages;
    Receipts receipts;
    Book frames;     ///< data frames given to a radio, once for each hop
    Book receptions; ///< signals that reach a radio

  private:
    struct Counts
    {
        uint64_t framesSent{0};
        uint64_t framesReceived{0};
        uint64_t controlFramesSent{0};
        uint64_t bytesSent{0};
        Losses drops;
    };

    template <typename Change>
    void Count(Time when, Change change);

    Time m_warmup;
    Counts m_whole;
    Counts m_measured;
    std::vector<pb::Warning> m_warnings;
};

} // namespace ns3::hearsay

#endif // HEARSAY_LEDGER_H
