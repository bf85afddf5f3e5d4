#include "hearsay-ledger.h"

#include "hearsay-packet-id.h"
#include "hearsay-udp-view.h"

#include <algorithm>

namespace ns3::hearsay
{
namespace
{

bool IsOfRouting(const Packet& frame, size_t ipAt)
{
    constexpr std::array<uint32_t, 3> PORTS{654, 698, 269}; // of AODV, OLSR and DSDV
    std::array<char, UdpView::LLC_BYTES + UdpView::HEADER_BYTES> head{};
    const size_t size = frame.CopyData(reinterpret_cast<uint8_t*>(head.data()), head.size());
    const UdpView udp(std::string_view(head.data(), size).substr(std::min(ipAt, size)));
    // All other datagrams fit the MTU.
    return udp.IsUdp() && (udp.IsLaterFragment() ||
                           std::count(PORTS.begin(), PORTS.end(), udp.DestinationPort()) > 0);
}

} // namespace

template <typename Change>
void Ledger::Count(Time when, Change change)
{
    change(m_whole);
    if (when >= m_warmup)
    {
        change(m_measured);
    }
}

void Ledger::FrameOffered(uint32_t node, const Ptr<const Packet>& frame, size_t ipAt)
{
    ++frames.total;
    if (messages.FollowsHops())
    {
        messages.Seen(IdOf(frame), node, true);
    }
    if ((m_network.radio().aodv() || !m_network.radio().routing().empty()) &&
        IsOfRouting(*frame, ipAt))
    {
        Count(Simulator::Now(), [](Counts& counts) { ++counts.routingFrames; });
    }
}

void Ledger::Aired(uint32_t bytes, bool isData, uint64_t count)
{
    Count(Simulator::Now(), [=](Counts& counts) {
        (isData ? counts.framesSent : counts.controlFramesSent) += count;
        counts.bytesSent += bytes;
    });
}

void Ledger::Received()
{
    Count(Simulator::Now(), [](Counts& counts) { ++counts.framesReceived; });
}

void Ledger::Drop(Cause cause, Time when)
{
    Count(when, [cause](Counts& counts) { counts.drops.Add(cause); });
}

void Ledger::FrameBroadcast(uint64_t packet)
{
    ++frames.broadcast;
    messages.Broadcast(packet);
}

void Ledger::FrameDelivered(uint64_t packet)
{
    ++frames.delivered;
    messages.Broadcast(packet); // a station's goes to its access point as a unicast
}

void Ledger::FrameLost(uint64_t packet, Cause cause, Time when)
{
    frames.dropped.Add(cause);
    messages.Lost(packet, cause, when);
    Drop(cause, when);
}

void Ledger::FrameWaiting(uint64_t packet)
{
    ++frames.underWay;
    messages.Waiting(packet);
    Drop(Cause::QUEUED_AT_END);
}

void Ledger::ReceptionLost(Cause cause)
{
    receptions.dropped.Add(cause);
    Drop(cause);
}

void Ledger::UnicastMissed(uint64_t packet, Cause cause)
{
    ReceptionLost(cause);
    frames.dropped.Add(cause);
    messages.Lost(packet, cause);
}

void Ledger::PacketLost(uint32_t node, uint64_t packet, Cause cause)
{
    receipts.Settle(node, packet, cause);
    messages.Seen(packet, node, false);
    messages.Lost(packet, cause);
    Drop(cause);
}

void Ledger::Warn(const std::string& kind, const std::string& text)
{
    m_run.Warn(kind, InTermsOf(m_network, text));
}

void RunBooks::Warn(const std::string& kind, const std::string& text)
{
    if (std::any_of(warnings.begin(), warnings.end(), [&](auto&& w) { return w.text() == text; }))
    {
        return;
    }
    pb::Warning& warning = warnings.emplace_back();
    warning.set_kind(kind);
    warning.set_text(text);
}

void Ledger::Report(pb::Summary& summary) const
{
    const auto write = [](const Counts& counts, auto& to) {
        to.set_frames_sent(counts.framesSent);
        to.set_frames_received(counts.framesReceived);
        to.set_control_frames_sent(counts.controlFramesSent);
        to.set_bytes_sent(counts.bytesSent);
        counts.drops.Report(*to.mutable_drops());
    };
    write(m_whole, summary);
    write(m_measured, *summary.mutable_measured());
    summary.mutable_measured()->set_routing_frames(m_measured.routingFrames);
    frames.Report(*summary.mutable_ledger()->mutable_frames());
    receptions.Report(*summary.mutable_ledger()->mutable_receptions());
}

} // namespace ns3::hearsay
