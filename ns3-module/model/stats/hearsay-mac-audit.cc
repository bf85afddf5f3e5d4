#include "hearsay-mac-audit.h"

#include "../hearsay-trace.h"
#include "hearsay-packet-id.h"
#include "hearsay-udp-view.h"

#include "ns3/ht-configuration.h"
#include "ns3/node.h"
#include "ns3/wifi-net-device.h"

#include <algorithm>

namespace ns3::hearsay
{
namespace
{

/// Longer than any exchange of frames, so a frame that was given up this long ago cannot arrive.
constexpr int64_t GRACE_MILLISECONDS = 100;

/// A frame that its receiver has held back for longer than this at the end was never handed up.
constexpr double LONGEST_REORDERING_SECONDS = 1;

Cause CauseOf(WifiMacDropReason reason)
{
    switch (reason)
    {
    case WIFI_MAC_DROP_FAILED_ENQUEUE:
        return Cause::MAC_QUEUE_FULL;
    case WIFI_MAC_DROP_QOS_OLD_PACKET: // a later frame has expired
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

std::vector<Ptr<WifiMacQueue>> QueuesOf(const WifiMac& mac)
{
    std::vector<Ptr<WifiMacQueue>> queues;
    for (const AcIndex category :
         mac.GetQosSupported() ? std::vector{AC_BE, AC_BK, AC_VI, AC_VO} : std::vector{AC_BE_NQOS})
    {
        queues.push_back(mac.GetTxopQueue(category));
    }
    return queues;
}

template <typename Visit>
void MacAudit::ForEachFrameIn(const WifiMpdu& mpdu, Visit visit)
{
    if (mpdu.GetHeader().IsData())
    {
        ForEachPacketIn(mpdu, [&](const Ptr<const Packet>& packet) {
            const auto found = std::find_if(m_frames.begin(), m_frames.end(), [&](auto&& frame) {
                return frame.packet == packet;
            });
            if (found != m_frames.end())
            {
                visit(*found);
            }
        });
    }
}

MacAudit::MacAudit(Ptr<WifiMac> mac, Medium& medium, Ledger& ledger)
    : m_mac(mac),
      m_node(mac->GetDevice()->GetNode()->GetId()),
      m_reorders(PeekPointer(mac->GetDevice()->GetHtConfiguration()) != nullptr),
      m_medium(medium),
      m_ledger(ledger),
      m_queues(QueuesOf(*mac))
{
    m_medium.audited.insert(mac->GetAddress());
    using Mpdu = Ptr<const WifiMpdu>;
    for (const Ptr<WifiMacQueue>& held : m_queues)
    {
        auto* queue = PeekPointer(held);
        Listen<Mpdu>(queue, "Enqueue", [this](auto&& mpdu) { Enqueued(mpdu); });
        // The policy that drops the oldest, and a station that switches off, give no reason.
        Listen<Mpdu>(queue, "DropAfterDequeue", [this, queue](auto&& mpdu) {
            bool explained = true;
            ForEachFrameIn(*mpdu, [&](const Frame& frame) { explained = frame.cause.has_value(); });
            if (!explained)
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
    FollowFinalFailures();
}

// Some releases, such as ns-3.43, report no drop when an RTS or an internal collision was a frame's
// last try. They tell the station manager, and then take the frame out of its queue.
void MacAudit::FollowFinalFailures()
{
    for (const char* failure : {"MacTxFinalRtsFailed", "MacTxFinalDataFailed"})
    {
        Listen<Mac48Address>(m_mac->GetWifiRemoteStationManager(), failure, [this](auto receiver) {
            m_lastFailure = {Simulator::Now(), receiver};
        });
    }
    for (const Ptr<WifiMacQueue>& queue : m_queues)
    {
        Listen<Ptr<const WifiMpdu>>(queue, "Dequeue", [this](auto&& mpdu) {
            if (m_lastFailure == std::pair(Simulator::Now(), mpdu->GetHeader().GetAddr1()))
            {
                ForEachFrameIn(*mpdu, [&](const Frame& frame) {
                    if (!frame.cause)
                    {
                        Lost(mpdu, Cause::MAC_RETRY_LIMIT);
                    }
                });
            }
        });
    }
}

void MacAudit::Offered(const Ptr<const Packet>& packet)
{
    SettleOffer(std::nullopt);
    m_ledger.FrameOffered(m_node, packet, UdpView::LLC_BYTES);
    m_offered = packet;
    m_offeredAt = Simulator::Now();
    m_offeredToFullQueue =
        std::any_of(m_queues.begin(), m_queues.end(), [](auto&& q) { return RoomIn(*q) == 0; });
    if (m_offeredToFullQueue && m_ledger.receipts.IsOn()) // its agent is waiting for word
    {
        Simulator::ScheduleNow([this]() { SettleOffer(std::nullopt); });
    }
}

void MacAudit::SettleOffer(std::optional<Cause> cause)
{
    if (m_offered && (cause || m_offeredToFullQueue))
    {
        m_ledger.FrameLost(IdOf(m_offered), cause.value_or(Cause::MAC_QUEUE_FULL), m_offeredAt);
        m_ledger.receipts.Settle(m_node, IdOf(m_offered), cause.value_or(Cause::MAC_QUEUE_FULL));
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
    if (mpdu->GetHeader().IsQosData() && mpdu->GetHeader().IsQosAmsdu())
    {
        ForEachFrameIn(*mpdu, [&](Frame& frame) { frame.mpdu = mpdu; });
        return;
    }
    if (packet == m_offered)
    {
        m_offered = nullptr;
    }
    else // an access point passes it on
    {
        Took(packet);
        m_ledger.FrameOffered(m_node, packet, UdpView::LLC_BYTES);
    }
    SettleOld();
    const uint64_t key = m_reorders ? m_medium.nextSerial++ : id;
    if (m_reorders)
    {
        SetSerial(packet, key);
    }
    m_frames.push_back({m_ledger, mpdu, packet, id, key, mpdu->GetHeader().GetAddr1()});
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
            frame.key = id;
            frame.packet = fragment->GetPacket();
        }
        else if (queued && frame.mpdu->GetHeader().IsMoreFragments())
        {
            RefuseFragmentation("is overtaken by another, as it mixes up their bytes");
        }
    }
}

void MacAudit::Aired(const WifiPsdu& psdu)
{
    if (m_reorders)
    {
        std::vector<uint16_t>& followers = m_medium.followers[m_mac->GetAddress()];
        followers.clear();
        std::for_each(std::next(psdu.begin()), psdu.end(), [&](auto&& mpdu) {
            followers.push_back(mpdu->GetHeader().GetSequenceNumber());
        });
    }
    for (const Ptr<WifiMpdu>& mpdu : psdu)
    {
        ForEachFrameIn(*mpdu, [&](Frame& frame) {
            if (frame.entered)
            {
                return;
            }
            if (!frame.receiver.IsGroup())
            {
                frame.aired = true;
                m_medium.expected[{frame.receiver, frame.key}] = &frame;
            }
            else if (m_present)
            {
                frame.entered = true;
                m_ledger.FrameBroadcast(frame.id);
            }
            else
            {
                Lost(mpdu, Cause::SENDER_ABSENT);
            }
        });
    }
}

bool MacAudit::Follows(const Packet& frame) const
{
    WifiMacHeader header;
    if (!m_reorders || frame.PeekHeader(header) == 0 || !header.IsQosData())
    {
        return false;
    }
    const auto followers = m_medium.followers.find(header.GetAddr2());
    return followers != m_medium.followers.end() && std::count(followers->second.begin(),
                                                               followers->second.end(),
                                                               header.GetSequenceNumber()) > 0;
}

bool MacAudit::Took(const Ptr<const Packet>& packet)
{
    if (m_medium.expected.empty())
    {
        return false;
    }
    const auto expected = m_medium.expected.extract(
        {m_mac->GetAddress(), m_reorders ? SerialOrIdOf(packet) : IdOf(packet)});
    if (!expected.empty())
    {
        Frame& frame = *expected.mapped();
        frame.entered = true;
        frame.ledger.FrameDelivered(frame.id);
    }
    return !expected.empty();
}

void MacAudit::FollowBridging()
{
    Listen<Ptr<const Packet>>(m_mac, "MacPromiscRx", [this](auto&& packet) {
        if (Took(packet))
        {
            m_ledger.Received();
        }
    });
}

void MacAudit::Acknowledged(const Ptr<const WifiMpdu>& mpdu)
{
    if (mpdu->GetHeader().IsMoreFragments())
    {
        return;
    }
    ForEachFrameIn(*mpdu, [&](Frame& frame) {
        m_ledger.receipts.Settle(m_node, frame.id, std::nullopt);
        if (!frame.entered && m_medium.audited.count(frame.receiver) == 0)
        {
            frame.entered = true;
            m_ledger.FrameDelivered(frame.id);
        }
        if (!frame.entered && onHeldBack)
        {
            onHeldBack(mpdu->GetHeader());
        }
        if (!frame.entered)
        {
            frame.cause = m_present ? Cause::RECEIVER_DISCARDED : Cause::SENDER_ABSENT;
            frame.lostAt = Simulator::Now();
        }
    });
}

void MacAudit::Lost(const Ptr<const WifiMpdu>& mpdu, Cause cause)
{
    if (mpdu->GetHeader().IsMoreFragments() &&
        (cause == Cause::MAC_QUEUE_EXPIRED || cause == Cause::MAC_QUEUE_FULL))
    {
        RefuseFragmentation("is dropped from its queue");
    }
    ForEachFrameIn(*mpdu, [&](Frame& frame) {
        frame.cause = m_present ? cause : Cause::SENDER_ABSENT;
        frame.lostAt = Simulator::Now();
        m_ledger.receipts.Settle(m_node, frame.id, frame.cause);
    });
}

void MacAudit::Settle(Frame& frame)
{
    const auto expected = m_medium.expected.find({frame.receiver, frame.key});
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
        if (m_reorders && frame->aired && !frame->entered)
        {
            frame->mpdu = nullptr;
            frame->packet = nullptr;
            m_doubtful.splice(m_doubtful.end(), m_frames, frame++);
            continue;
        }
        Settle(*frame);
        frame = m_frames.erase(frame);
    }
}

// The oldest frame of a queue may be in the middle of an exchange, where ns-3 cannot part with
// it. The MAC goes on with it, but nobody hears that and nothing counts it. Under block
// acknowledgement any unicast may be part of that exchange.
void MacAudit::SetPresent(bool present)
{
    m_present = present;
    std::set<uint8_t> served; // ns-3 cannot compare all access categories
    for (const Frame& frame : m_frames)
    {
        if (!present && frame.mpdu->IsQueued() && !served.insert(frame.mpdu->GetQueueAc()).second &&
            !frame.mpdu->IsInFlight() && !frame.mpdu->IsFragment() &&
            (!m_reorders || frame.receiver.IsGroup()))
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
    m_frames.splice(m_frames.begin(), m_doubtful);
    for (Frame& frame : m_frames)
    {
        const bool heldBack = m_reorders && frame.cause == Cause::RECEIVER_DISCARDED &&
                              frame.lostAt + Seconds(LONGEST_REORDERING_SECONDS) > Simulator::Now();
        if (!frame.entered && (heldBack || (!frame.cause && frame.mpdu && frame.mpdu->IsQueued())))
        {
            frame.entered = true;
            m_ledger.FrameWaiting(frame.id);
        }
        Settle(frame);
    }
    m_frames.clear();
}

} // namespace ns3::hearsay
