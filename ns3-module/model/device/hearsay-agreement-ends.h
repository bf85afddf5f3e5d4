#ifndef HEARSAY_AGREEMENT_ENDS_H
#define HEARSAY_AGREEMENT_ENDS_H

#include "ns3/qos-txop.h"
#include "ns3/wifi-mac-queue.h"
#include "ns3/wifi-mac.h"

#include <vector>

namespace ns3::hearsay
{

/// Both ends of one block-ack agreement, whether or not it exists at the moment. It hides how the
/// public interfaces of ns-3's releases differ.
class AgreementEnds
{
  public:
    AgreementEnds(const Ptr<WifiMac>& originator, Mac48Address recipient, uint8_t tid);

    bool ExistsAtOriginator() const;

    /// Also true if the recipient is no device on the originator's channel.
    bool ExistsAtRecipient() const;

    /// Whether the originator is in the middle of a frame exchange.
    bool IsExchanging() const;

    /// The sequence number at which the originator's window starts.
    uint16_t WindowStart() const;

    /// The queued frames that have a sequence number, as they have been sent or are about to be.
    std::vector<Ptr<WifiMpdu>> Outstanding() const;

    /// Lets an originator that still waits for an ADDBA response send without an agreement, and
    /// ask for one again later.
    void StopWaiting();

    /// Queues a BlockAckRequest, which tells the recipient where the window starts.
    void RequestBlockAck();

    /// Moves the originator's window past frames that are no longer in its queue.
    void SkipMissingFrames();

    void EndAtOriginator();

    /// The recipient first hands up the frames that it holds back, which lie near `sequence`.
    void EndAtRecipient(uint16_t sequence);

    void Remove(const Ptr<const WifiMpdu>& mpdu);

  private:
    Ptr<WifiMpdu> EmptyFrame(uint16_t sequence) const;
    void RequestAccess();

    Ptr<WifiMac> m_originator;
    Ptr<WifiMac> m_recipient; ///< may be null
    Ptr<QosTxop> m_txop;
    Mac48Address m_address; ///< of the recipient
    uint8_t m_tid;
};

} // namespace ns3::hearsay

#endif // HEARSAY_AGREEMENT_ENDS_H
