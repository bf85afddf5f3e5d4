#include "hearsay-agreement-ends.h"

#include "../hearsay-compat.h"
#include "hearsay-wifi-peer.h"

#include "ns3/channel-access-manager.h"
#include "ns3/ht-frame-exchange-manager.h"
#include "ns3/wifi-psdu.h"
#include "ns3/wifi-utils.h"

#include <algorithm>

namespace ns3::hearsay
{
namespace
{

bool HasSequenceNumber(const WifiMpdu& mpdu)
{
#if HEARSAY_MANAGER_HAS_BOTH_ENDS
    return mpdu.HasSeqNoAssigned() || mpdu.IsFragment();
#else
    return mpdu.GetHeader().IsRetry() || mpdu.IsInFlight() || mpdu.IsFragment();
#endif
}

} // namespace

AgreementEnds::AgreementEnds(const Ptr<WifiMac>& originator, Mac48Address recipient, uint8_t tid)
    : m_originator(originator),
      m_recipient(PeerOf(*originator, recipient)),
      m_txop(originator->GetQosTxop(tid)),
      m_address(recipient),
      m_tid(tid)
{
}

bool AgreementEnds::ExistsAtOriginator() const
{
#if HEARSAY_MANAGER_HAS_BOTH_ENDS
    return m_originator->GetBaAgreementEstablishedAsOriginator(m_address, m_tid).has_value();
#else
    return m_txop->GetBaAgreementEstablished(m_address, m_tid);
#endif
}

bool AgreementEnds::ExistsAtRecipient() const
{
    const Mac48Address from = m_originator->GetAddress();
#if HEARSAY_MANAGER_HAS_BOTH_ENDS
    return !m_recipient || m_recipient->GetBaAgreementEstablishedAsRecipient(from, m_tid);
#else
    return !m_recipient ||
           DynamicCast<HtFrameExchangeManager>(m_recipient->GetFrameExchangeManager())
               ->GetBaAgreementEstablished(from, m_tid);
#endif
}

bool AgreementEnds::IsExchanging() const
{
    const Ptr<WifiPhy> phy = m_originator->GetWifiPhy();
    // A radio that falls asleep forgets its exchange, but not that it was granted the channel.
    return m_txop->GetAccessStatus(SINGLE_LINK_OP_ID) == Txop::GRANTED && !phy->IsStateSleep() &&
           !phy->IsStateOff();
}

uint16_t AgreementEnds::WindowStart() const
{
    return m_txop->GetBaStartingSequence(m_address, m_tid);
}

std::vector<Ptr<WifiMpdu>> AgreementEnds::Outstanding() const
{
    const Ptr<WifiMacQueue> queue = m_txop->GetWifiMacQueue();
    std::vector<Ptr<WifiMpdu>> frames;
    for (Ptr<WifiMpdu> mpdu = queue->PeekByTidAndAddress(m_tid, m_address);
         mpdu && HasSequenceNumber(*mpdu);
         mpdu = queue->PeekByTidAndAddress(m_tid, m_address, HEARSAY_PEEK_AFTER(mpdu)))
    {
        frames.push_back(mpdu);
    }
    return frames;
}

void AgreementEnds::StopWaiting()
{
    const Ptr<BlockAckManager> manager = m_txop->GetBaManager();
#if HEARSAY_MANAGER_HAS_BOTH_ENDS
    if (manager->GetAgreementAsOriginator(m_address, m_tid))
    {
        manager->NotifyOriginatorAgreementNoReply(m_address, HEARSAY_UNICAST_AGREEMENT(m_tid));
    }
#else
    if (manager->ExistsAgreement(m_address, m_tid))
    {
        manager->NotifyAgreementNoReply(m_address, m_tid);
    }
#endif
    Simulator::Schedule(m_txop->GetFailedAddBaTimeout(),
                        [this]() { m_txop->ResetBa(m_address, HEARSAY_UNICAST_AGREEMENT(m_tid)); });
    RequestAccess();
}

void AgreementEnds::RequestBlockAck()
{
    const auto request = m_txop->PrepareBlockAckRequest(m_address, m_tid);
    m_txop->GetBaManager()->ScheduleBar(HEARSAY_BLOCK_ACK_REQUEST(request));
#if HEARSAY_MANAGER_HAS_BOTH_ENDS
    m_txop->GetBaManager()->RemoveFromSendBarIfDataQueuedList(m_address, m_tid);
#endif
    RequestAccess();
}

void AgreementEnds::SkipMissingFrames()
{
    const std::vector<Ptr<WifiMpdu>> outstanding = Outstanding();
    const uint16_t oldest = outstanding.empty()
                                ? m_txop->PeekNextSequenceNumberFor(&EmptyFrame(0)->GetHeader())
                                : outstanding.front()->GetHeader().GetSequenceNumber();
    // ns-3 ignores this if the window is already past it, and otherwise queues a BlockAckRequest.
    m_txop->GetBaManager()->NotifyDiscardedMpdu(EmptyFrame(oldest + SEQNO_SPACE_SIZE - 1));
    RequestAccess();
}

void AgreementEnds::EndAtOriginator()
{
    const Ptr<BlockAckManager> manager = m_txop->GetBaManager();
#if HEARSAY_MANAGER_HAS_BOTH_ENDS
    manager->RemoveFromSendBarIfDataQueuedList(m_address, m_tid);
    manager->DestroyOriginatorAgreement(m_address, HEARSAY_UNICAST_AGREEMENT(m_tid));
#else
    manager->DestroyAgreement(m_address, m_tid);
#endif
    RequestAccess();
}

// ns-3 would lose the frames behind a gap, so the window is first moved far past them.
void AgreementEnds::EndAtRecipient(uint16_t sequence)
{
    if (!m_recipient || !ExistsAtRecipient())
    {
        return;
    }
    const Mac48Address from = m_originator->GetAddress();
    const uint16_t farAhead = (sequence + SEQNO_SPACE_SIZE / 4) % SEQNO_SPACE_SIZE;
#if HEARSAY_MANAGER_HAS_BOTH_ENDS
    const Ptr<BlockAckManager> manager = m_recipient->GetQosTxop(m_tid)->GetBaManager();
    manager->NotifyGotBlockAckRequest(from, m_tid, farAhead);
    manager->DestroyRecipientAgreement(from, HEARSAY_UNICAST_AGREEMENT(m_tid));
#else
    // Only a frame can move it. As part of an aggregate this one is not answered, and behind its
    // own gap it is never handed up. ns-3 subtracts the window's size from its number.
    constexpr uint16_t LARGEST_WINDOW = 256;
    const auto manager =
        DynamicCast<HtFrameExchangeManager>(m_recipient->GetFrameExchangeManager());
    const Ptr<WifiMpdu> frame = EmptyFrame(std::max(farAhead, LARGEST_WINDOW));
    WifiTxVector vector;
    vector.SetMode(m_recipient->GetWifiPhy()->GetDefaultMode());
    manager->Receive(Create<const WifiPsdu>(frame, false), {}, vector, {});
    manager->DestroyBlockAckAgreement(from, m_tid);
#endif
}

void AgreementEnds::Remove(const Ptr<const WifiMpdu>& mpdu)
{
    m_txop->GetWifiMacQueue()->Remove(mpdu);
}

Ptr<WifiMpdu> AgreementEnds::EmptyFrame(uint16_t sequence) const
{
    WifiMacHeader header(WIFI_MAC_QOSDATA);
    header.SetAddr1(m_address);
    header.SetAddr2(m_originator->GetAddress());
    header.SetQosTid(m_tid);
    header.SetQosNoAmsdu();
    header.SetRetry();
    header.SetSequenceNumber(sequence % SEQNO_SPACE_SIZE);
    return Create<WifiMpdu>(Create<Packet>(), header);
}

void AgreementEnds::RequestAccess()
{
    if (m_txop->HasFramesToTransmit(SINGLE_LINK_OP_ID) &&
        m_txop->GetAccessStatus(SINGLE_LINK_OP_ID) == Txop::NOT_REQUESTED)
    {
        m_originator->GetChannelAccessManager()->RequestAccess(m_txop);
    }
}

} // namespace ns3::hearsay
