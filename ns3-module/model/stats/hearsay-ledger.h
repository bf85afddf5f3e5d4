#ifndef HEARSAY_LEDGER_H
#define HEARSAY_LEDGER_H

#include "hearsay-message-book.h"
#include "hearsay-receipts.h"

#include "ns3/packet.h"
#include "ns3/simulator.h"

namespace ns3::hearsay
{

/// What the ledgers of a run share, as a message may cross from one network to another.
struct RunBooks
{
    MessageBook messages;
    Receipts receipts{};
    std::vector<pb::Warning> warnings{};

    /// A text is kept once, however often it comes.
    void Warn(const std::string& kind, const std::string& text);
};

/// What became of every message, frame and reception on one network.
class Ledger
{
  public:
    /// `run` and `network` must outlive it.
    Ledger(RunBooks& run, const pb::Network& network, Time warmup)
        : messages(run.messages),
          receipts(run.receipts),
          m_run(run),
          m_network(network),
          m_warmup(warmup)
    {
    }

    /// The node of this ns-3 id gives its radio a frame, whose IP header begins at `ipAt`.
    void FrameOffered(uint32_t node, const Ptr<const Packet>& frame, size_t ipAt);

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

    /// The reception of a unicast that is not repeated was lost, and the frame with it.
    void UnicastMissed(uint64_t packet, Cause cause);

    /// A packet was lost outside a radio, at the node of this ns-3 id.
    void PacketLost(uint32_t node, uint64_t packet, Cause cause);

    /// The text may name keys of `radio`, whichever network this is.
    void Warn(const std::string& kind, const std::string& text);

    /// Writes the counts, and the books other than that of messages.
    void Report(pb::Summary& summary) const;

    MessageBook& messages;
    Receipts& receipts;
    Book frames;     ///< data frames given to a radio, once for each hop
    Book receptions; ///< signals that reach a radio

  private:
    struct Counts
    {
        uint64_t framesSent{0};
        uint64_t framesReceived{0};
        uint64_t controlFramesSent{0};
        uint64_t bytesSent{0};
        uint64_t routingFrames{0};
        Losses drops;
    };

    template <typename Change>
    void Count(Time when, Change change);

    RunBooks& m_run;
    const pb::Network& m_network;
    Time m_warmup;
    Counts m_whole;
    Counts m_measured;
};

} // namespace ns3::hearsay

#endif // HEARSAY_LEDGER_H
