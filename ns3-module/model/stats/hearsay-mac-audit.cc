#include "hearsay-mac-audit.h"

#include "../hearsay-trace.h"
#include "hearsay-packet-id.h"

#include <algorithm>
#include <set>

namespace ns3::hearsay
{
namespace
{

/// Longer than any exchange of frames, so a frame that was given up this long ago cannot arrive.
constexpr int64_t GRACE_MILLISECONDS = 100;

Cause CauseOf(WifiMacDropReason reason)
{
    switch (reason)
    {
    case WIFI_MAC_DROP_FAILED_ENQUEUE:
        return Cause::MAC_QUEUE_FULL;
    case WIFI_MAC_DROP_EXPIRED_LIFETIME:
        return Cause::MAC_QUEUE_EXPIRED;
    case WIFI_MAC_DROP_REACHED_RETRY_LIMIT:
        return Cause::MAC_RETRY_LIMIT;
    default:
        return Cause::MAC_OTHER;
    }
}

uint32_t RoomIn(const WifiMacQueue& queue)
{
    const uint32_t size = queue.GetMaxSize().GetValue();
    return size - std::min(size, queue.QueueBase::GetNPackets());
}

/// Fails the run in an event of its own, as ns-3's queue does not survive an exception.
void RefuseFragmentation(const char* fault)
{
    Simulator::ScheduleNow([fault]() {
        throw BadScenario(
            std::string(
                "ns3.ns3::WifiRemoteStationManager::FragmentationThreshold: ns-3 cannot go on "
                "once a split frame ") +
            fault + "; use radio.mtu instead");
    });
}

} // namespace

MacAudit::MacAudit(Ptr<WifiMac> mac, Medium& medium, Ledger& ledger)
    : m_mac(mac),
      m_medium(medium),
      m_ledger(ledger)
{
    using Mpdu = Ptr<const WifiMpdu>;
    for (const AcIndex category :
         mac->GetQosSupported() ? std::vector{AC_BE, AC_BK, AC_VI, AC_VO} : std::vector{AC_BE_NQOS})
    {
        auto* queue = PeekPointer(m_queues.emplace_back(mac->GetTxopQueue(category)));
        Listen<Mpdu>(queue, "Enqueue", [this](auto&& mpdu) { Enqueued(mpdu); });
        // The policy that drops the oldest, and a station that switches off, give no reason.
        Listen<Mpdu>(queue, "DropAfterDequeue", [this, queue](auto&& mpdu) {
            if (const Frame* frame = Find(*mpdu); frame != nullptr && !frame->cause)
            {
                const bool station = m_mac->GetTypeOfStation() == STA;
                Lost(mpdu,
                     RoomIn(*queue) <= 1 ? Cause::MAC_QUEUE_FULL
                     : station           ? Cause::NOT_ASSOCIATED
                                         : Cause::MAC_OTHER);
            }
        });
    }
    Listen<Ptr<const Packet>>(mac, "MacTx", [this](auto&& packet) { Offered(packet); });
    Listen<Ptr<const Packet>>(mac, "MacTxDrop", [this](auto&&) {
        SettleOffer(Cause::NOT_ASSOCIATED);
    });
    Listen<Ptr<const Packet>>(mac, "MacRx", [this](auto&& packet) {
        m_ledger.Received();
        Took(packet);
    });
    Listen<Mpdu>(mac, "AckedMpdu", [this](auto&& mpdu) { Acknowledged(mpdu); });
    Listen<WifiMacDropReason, Mpdu>(mac, "DroppedMpdu", [this](auto reason, auto&& mpdu) {
        Lost(mpdu, CauseOf(reason));
    });
}

void MacAudit::Offered(const Ptr<const Packet>& packet)
{
    SettleOffer(std::nullopt);
    ++m_ledger.frames.total;
    m_offered = packet;
    m_offeredAt = Simulator::Now();
    m_offeredToFullQueue =
        std::any_of(m_queues.begin(), m_queues.end(), [](auto&& q) { return RoomIn(*q) == 0; });
}

void MacAudit::SettleOffer(std::optional<Cause> cause)
{
    if (m_offered && (cause || m_offeredToFullQueue))
    {
        m_ledger.FrameLost(IdOf(m_offered), cause.value_or(Cause::MAC_QUEUE_FULL), m_offeredAt);
    }
    m_offered = nullptr;
}

void MacAudit::Enqueued(const Ptr<const WifiMpdu>& mpdu)
{
    if (!mpdu->GetHeader().IsData())
    {
        return;
    }
    const Ptr<const Packet> packet = mpdu->GetPacket();
    const uint64_t id = IdOf(packet);
    if (mpdu->IsFragment())
    {
        Fragmented(mpdu, id);
        return;
    }
    if (packet == m_offered)
    {
        m_offered = nullptr;
    }
    else // an access point passes it on
    {
        Took(packet);
        ++m_ledger.frames.total;
    }
    SettleOld();
    m_frames.push_back({mpdu, id});
}

void MacAudit::Fragmented(const Ptr<const WifiMpdu>& fragment, uint64_t id)
{
    KeepId(fragment->GetPacket());
    for (Frame& frame : m_frames)
    {
        const bool queued = frame.mpdu->IsQueued();
        if (frame.id == id && !frame.entered && !frame.cause && !queued)
        {
            frame.mpdu = fragment;
        }
        else if (queued && frame.mpdu->GetHeader().IsMoreFragments())
        {
            RefuseFragmentation("is overtaken by another, as it mixes up their bytes");
        }
    }
}

void MacAudit::Aired(const WifiPsdu& psdu)
{
    for (const Ptr<WifiMpdu>& mpdu : psdu)
    {
        Frame* frame = Find(*mpdu);
        if (frame == nullptr || frame->entered)
        {
            continue;
        }
        const Mac48Address receiver = mpdu->GetHeader().GetAddr1();
        if (!receiver.IsGroup())
        {
            m_medium.expected[{receiver, frame->id}] = frame;
        }
        else if (m_present)
        {
            frame->entered = true;
            m_ledger.FrameBroadcast(frame->id);
        }
        else
        {
            Lost(mpdu, Cause::SENDER_ABSENT);
        }
    }
}

void MacAudit::Took(const Ptr<const Packet>& packet)
{
    if (m_medium.expected.empty())
    {
        return;
    }
    const auto expected = m_medium.expected.extract({m_mac->GetAddress(), IdOf(packet)});
    if (!expected.empty())
    {
        expected.mapped()->entered = true;
        m_ledger.FrameDelivered(expected.mapped()->id);
    }
}

void MacAudit::Acknowledged(const Ptr<const WifiMpdu>& mpdu)
{
    Frame* frame = Find(*mpdu);
    if (frame == nullptr || frame->entered || mpdu->GetHeader().IsMoreFragments())
    {
        return;
    }
    if (m_medium.complete)
    {
        Lost(mpdu, Cause::RECEIVER_DISCARDED);
    }
    else
    {
        frame->entered = true;
    }
}

void MacAudit::Lost(const Ptr<const WifiMpdu>& mpdu, Cause cause)
{
    if (mpdu->GetHeader().IsMoreFragments() &&
        (cause == Cause::MAC_QUEUE_EXPIRED || cause == Cause::MAC_QUEUE_FULL))
    {
        RefuseFragmentation("is dropped from its queue");
    }
    if (Frame* frame = Find(*mpdu))
    {
        frame->cause = m_present ? cause : Cause::SENDER_ABSENT;
        frame->lostAt = Simulator::Now();
    }
}

MacAudit::Frame* MacAudit::Find(const WifiMpdu& mpdu)
{
    if (!mpdu.GetHeader().IsData())
    {
        return nullptr;
    }
    const auto found =
        std::find_if(m_frames.begin(), m_frames.end(), [packet = mpdu.GetPacket()](auto&& frame) {
            return frame.mpdu->GetPacket() == packet;
        });
    return found == m_frames.end() ? nullptr : &*found;
}

void MacAudit::Settle(Frame& frame)
{
    const auto expected = m_medium.expected.find({frame.mpdu->GetHeader().GetAddr1(), frame.id});
    if (expected != m_medium.expected.end() && expected->second == &frame)
    {
        m_medium.expected.erase(expected);
    }
    if (!frame.entered && frame.cause)
    {
        m_ledger.FrameLost(frame.id, frame.cause.value(), frame.lostAt);
    }
}

void MacAudit::SettleOld()
{
    const Time longAgo = Simulator::Now() - MilliSeconds(GRACE_MILLISECONDS);
    for (auto frame = m_frames.begin(); frame != m_frames.end() && !frame->mpdu->IsQueued();)
    {
        if (!frame->entered && frame->lostAt > longAgo)
        {
            return;
        }
        Settle(*frame);
        frame = m_frames.erase(frame);
    }
}

// The oldest frame of a queue may be in the middle of an exchange, where ns-3 cannot part with
// it. The MAC goes on with it, but nobody hears that and nothing counts it.
void MacAudit::SetPresent(bool present)
{
    m_present = present;
    std::set<uint8_t> served; // ns-3 cannot compare all access categories
    for (const Frame& frame : m_frames)
    {
        if (!present && frame.mpdu->IsQueued() && !served.insert(frame.mpdu->GetQueueAc()).second &&
            !frame.mpdu->IsInFlight() && !frame.mpdu->IsFragment())
        {
            m_mac->GetTxopQueue(frame.mpdu->GetQueueAc())->Remove(frame.mpdu);
        }
    }
}

void MacAudit::WipeExpired()
{
    for (const Ptr<WifiMacQueue>& queue : m_queues)
    {
        queue->WipeAllExpiredMpdus();
    }
}

bool MacAudit::HasWaiting() const
{
    return std::any_of(m_frames.rbegin(), m_frames.rend(), [](const Frame& frame) {
        return frame.mpdu->IsQueued() && frame.mpdu->GetExpiryTime() > Simulator::Now();
    });
}

void MacAudit::Close()
{
    SettleOffer(std::nullopt);
    for (Frame& frame : m_frames)
    {
        if (!frame.entered && !frame.cause && frame.mpdu->IsQueued())
        {
            m_ledger.FrameWaiting(frame.id);
        }
        Settle(frame);
    }
    m_frames.clear();
}

} // namespace ns3::hearsay
