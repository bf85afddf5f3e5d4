#include "hearsay-block-ack-guard.h"

#include "../hearsay-trace.h"

#include "ns3/ctrl-headers.h"
#include "ns3/ht-configuration.h"
#include "ns3/wifi-net-device.h"
#include "ns3/wifi-phy.h"

#include <algorithm>
#include <utility>

namespace ns3::hearsay
{
namespace
{

/// The default of 802.11's dot11ShortRetryLimit.
constexpr int RETRY_LIMIT = 7;

/// For queues that keep a frame for longer.
constexpr double LONGEST_SETUP_SECONDS = 1;

/// A frame that its recipient discards looks like one held back, and must not cost much air.
constexpr int64_t RELEASE_INTERVAL_MILLISECONDS = 100;

using State = OriginatorBlockAckAgreement::State;

} // namespace

std::unique_ptr<BlockAckGuard> BlockAckGuard::For(const Ptr<WifiMac>& mac, MacAudit& audit)
{
    return mac->GetDevice()->GetHtConfiguration() && mac->GetNLinks() == 1
               ? std::make_unique<BlockAckGuard>(mac, audit)
               : nullptr;
}

// Each listener acts in an event of its own, as ns-3 is in the middle of a change when it calls.
BlockAckGuard::BlockAckGuard(const Ptr<WifiMac>& mac, MacAudit& audit)
    : m_mac(mac),
      m_audit(audit)
{
    using Mpdu = Ptr<const WifiMpdu>;
    for (const Ptr<WifiMacQueue>& queue : QueuesOf(*mac))
    {
        Listen<Time, Mac48Address, uint8_t, State>(
            mac->GetQosTxop(queue->GetAc())->GetBaManager(),
            "AgreementState",
            [this](auto&&, auto recipient, auto tid, auto state) {
                Changed(WatchOf(recipient, tid), state);
            });
        Listen<Mpdu>(queue, "DropAfterDequeue", [this](auto&& mpdu) {
            if (Watch* watch = Find(mpdu->GetHeader()); watch && watch->skip.IsExpired())
            {
                watch->skip = Simulator::ScheduleNow([this, watch]() { SkipMissing(*watch); });
            }
        });
    }
    Listen<Mpdu>(mac, "AckedMpdu", [this](auto&& mpdu) {
        if (Watch* watch = Find(mpdu->GetHeader()))
        {
            watch->unanswered = 0;
        }
    });
    Listen<uint8_t, Ptr<const WifiPsdu>, const WifiTxVector&>(
        mac,
        "PsduResponseTimeout",
        [this](auto, auto&& psdu, auto&&) {
            if (psdu->GetHeader(0).IsBlockAckReq())
            {
                CtrlBAckRequestHeader request;
                psdu->GetPayload(0)->PeekHeader(request);
                Watch* watch = &WatchOf(psdu->GetAddr1(), request.GetTidInfo());
                Simulator::ScheduleNow([this, watch]() { Unanswered(*watch); });
            }
        });
    audit.onHeldBack = [this](const WifiMacHeader& header) {
        if (Watch* watch = Find(header))
        {
            watch->heldBack = header.GetSequenceNumber();
            if (watch->release.IsExpired())
            {
                const Time wait = std::max(Time(), watch->nextRelease - Simulator::Now());
                watch->release = Simulator::Schedule(wait, [watch]() { Release(*watch); });
            }
        }
    };
}

BlockAckGuard::Watch& BlockAckGuard::WatchOf(Mac48Address recipient, uint8_t tid)
{
    const auto known = m_watches.find({recipient, tid});
    return known != m_watches.end()
               ? known->second
               : m_watches.insert({{recipient, tid}, {{m_mac, recipient, tid}}}).first->second;
}

/// Null unless this is a data frame for which an agreement was ever requested.
BlockAckGuard::Watch* BlockAckGuard::Find(const WifiMacHeader& header)
{
    const auto known = header.IsQosData() ? m_watches.find({header.GetAddr1(), header.GetQosTid()})
                                          : m_watches.end();
    return known == m_watches.end() ? nullptr : &known->second;
}

void BlockAckGuard::Changed(Watch& watch, State state)
{
    watch.setup.Cancel();
    const bool wasPending = std::exchange(watch.pending, state == State::PENDING);
    if (state == State::PENDING)
    {
        const Ptr<QosTxop> txop = m_mac->GetQosTxop(AC_BE);
        const Time queued =
            std::min(txop->GetWifiMacQueue()->GetMaxDelay(), Seconds(LONGEST_SETUP_SECONDS));
        watch.setup = Simulator::Schedule(queued + txop->GetAddBaResponseTimeout(),
                                          [&watch]() { watch.agreement.StopWaiting(); });
    }
    // The timer of an earlier request has reset this one, which leaves the recipient blocked.
    else if (state == State::RESET && wasPending)
    {
        watch.setup = Simulator::ScheduleNow([&watch]() { watch.agreement.StopWaiting(); });
    }
    else if (state == State::ESTABLISHED)
    {
        watch.unanswered = 0;
        watch.setup = Simulator::Schedule(m_mac->GetWifiPhy()->GetSifs() + TimeStep(1),
                                          [this, &watch]() { Confirm(watch); });
    }
}

// In ns-3.37 the recipient's end begins only with the acknowledgement of its response, which is on
// the air now. The originator sends no data until more than a SIFS after that.
void BlockAckGuard::Confirm(Watch& watch)
{
    const Ptr<WifiPhy> phy = m_mac->GetWifiPhy();
    watch.setup = Simulator::Schedule(phy->GetDelayUntilIdle() + phy->GetSifs(), [this, &watch]() {
        if (watch.agreement.ExistsAtOriginator() && !watch.agreement.ExistsAtRecipient())
        {
            End(watch);
        }
    });
}

void BlockAckGuard::Unanswered(Watch& watch)
{
    if (!watch.agreement.ExistsAtOriginator())
    {
        return;
    }
    if (++watch.unanswered >= RETRY_LIMIT)
    {
        End(watch);
    }
    // Here ns-3 would put the request off until there is more data, however late that comes.
    else if (watch.agreement.Outstanding().empty())
    {
        watch.agreement.RequestBlockAck();
    }
}

void BlockAckGuard::Release(Watch& watch)
{
    AgreementEnds& agreement = watch.agreement;
    if (!agreement.ExistsAtOriginator())
    {
        agreement.EndAtRecipient(watch.heldBack);
    }
    // Otherwise an earlier frame is still to be repeated, and the recipient waits with reason.
    else if (QosUtilsIsOldPacket(agreement.WindowStart(), watch.heldBack))
    {
        agreement.RequestBlockAck();
        watch.nextRelease = Simulator::Now() + MilliSeconds(RELEASE_INTERVAL_MILLISECONDS);
    }
}

void BlockAckGuard::SkipMissing(Watch& watch)
{
    if (!watch.agreement.ExistsAtOriginator())
    {
        return;
    }
    if (watch.agreement.IsExchanging()) // its frames may have numbers that nothing shows yet
    {
        watch.skip = Simulator::Schedule(MilliSeconds(1), [this, &watch]() { SkipMissing(watch); });
        return;
    }
    watch.agreement.SkipMissingFrames();
}

// Frames that were sent are given up: the recipient may have them, and could not tell a repeat.
void BlockAckGuard::End(Watch& watch)
{
    AgreementEnds& agreement = watch.agreement;
    agreement.EndAtRecipient(agreement.WindowStart());
    for (const Ptr<WifiMpdu>& mpdu : agreement.Outstanding())
    {
        if (mpdu->IsQueued())
        {
            m_audit.Lost(mpdu, Cause::MAC_RETRY_LIMIT);
            agreement.Remove(mpdu);
        }
    }
    agreement.EndAtOriginator();
}

} // namespace ns3::hearsay
