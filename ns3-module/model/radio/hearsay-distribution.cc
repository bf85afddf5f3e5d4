#include "hearsay-distribution.h"

#include "../stats/hearsay-packet-id.h"

#include <cmath>

namespace ns3::hearsay
{

Distribution::Distribution(Cells& cells, Ledger& ledger, Time jitter)
    : m_cells(cells),
      m_ledger(ledger),
      m_jitter(jitter)
{
    cells.passOn = [this](Mac48Address accessPoint, const Frame& frame) {
        Pass(m_accessPoints.at(accessPoint), frame);
    };
}

Ptr<NetDevice> Distribution::Add(const Ptr<NetDevice>& radio, int64_t stream)
{
    const Mac48Address address = Mac48Address::ConvertFrom(radio->GetAddress());
    const auto portal = CreateObject<VirtualDevice>(address, radio->GetMtu());
    radio->GetNode()->AddDevice(portal);
    AccessPoint& own =
        m_accessPoints.emplace(address, AccessPoint{radio, portal, RandomStream(stream)})
            .first->second;
    portal->transmit = [this, &own](const Frame& frame) { FromStack(own, frame); };
    radio->SetReceiveCallback(NetDevice::ReceiveCallback(
        [&own, address](auto&&, auto&& packet, uint16_t protocol, const Address& from) {
            own.portal->HandUp({packet, protocol, Mac48Address::ConvertFrom(from), address});
            return true;
        }));
    return portal;
}

void Distribution::Wire(Switch& wire, const Ptr<SwitchedDevice>& link)
{
    m_wire = &wire;
    wire.bridgeTo = [this](Mac48Address address) {
        const AccessPoint* accessPoint = Behind(address);
        return accessPoint != nullptr ? PeekPointer(accessPoint->link) : nullptr;
    };
    AccessPoint& own = m_accessPoints.rbegin()->second;
    own.link = link;
    link->bridge = [this, &own](const Frame& frame) {
        Arrive(own, frame);
        return frame.to.IsGroup() && m_wire->HasMember(frame.from) &&
               frame.from != own.link->address;
    };
}

/// The access point that has this address, or the station that has it.
Distribution::AccessPoint* Distribution::Behind(Mac48Address address)
{
    auto found = m_accessPoints.find(address);
    if (found == m_accessPoints.end())
    {
        const std::optional<Mac48Address> serving = m_cells.AccessPointOf(address);
        found = serving ? m_accessPoints.find(serving.value()) : found;
    }
    return found == m_accessPoints.end() ? nullptr : &found->second;
}

void Distribution::FromStack(AccessPoint& own, const Frame& frame)
{
    const bool forOwnCell = !frame.to.IsGroup() && Behind(frame.to) == &own;
    if (forOwnCell || frame.to.IsGroup())
    {
        own.radio->Send(frame.packet->Copy(), frame.to, frame.protocol);
    }
    if (!forOwnCell)
    {
        Pass(own, frame);
    }
}

void Distribution::Pass(AccessPoint& from, const Frame& frame)
{
    AccessPoint* next = frame.to.IsGroup() ? nullptr : Behind(frame.to);
    if (!frame.to.IsGroup() && (next == nullptr || next == &from) &&
        (m_wire == nullptr || !m_wire->HasMember(frame.to)))
    {
        Lose(from, frame, Cause::NOT_ASSOCIATED);
        return;
    }
    m_ledger.receipts.Settle(from.radio->GetNode()->GetId(), IdOf(frame.packet), std::nullopt);
    if (from.link)
    {
        from.link->transmit(frame);
        return;
    }
    // In an event of its own, as the radio is in the middle of a reception.
    const auto cross = [this, frame](AccessPoint& to) {
        Simulator::ScheduleNow([this, frame, &to]() { Arrive(to, frame); });
    };
    if (next != nullptr)
    {
        cross(*next);
        return;
    }
    for (auto& [address, other] : m_accessPoints)
    {
        if (&other != &from)
        {
            cross(other);
        }
    }
}

void Distribution::Arrive(AccessPoint& at, const Frame& frame)
{
    const bool isOwn = frame.to == at.portal->address;
    if (const std::optional<Cause> off = m_cells.WhyOff(at.portal->address))
    {
        const Cause ofReceiver =
            off == Cause::SENDER_ABSENT ? Cause::RECEIVER_ABSENT : Cause::RECEIVER_ASLEEP;
        if (!frame.to.IsGroup())
        {
            Lose(at, frame, isOwn ? ofReceiver : off.value());
        }
        return;
    }
    if (frame.to.IsGroup())
    {
        Repeat(at, frame);
    }
    else if (!isOwn)
    {
        at.radio->SendFrom(frame.packet->Copy(), frame.from, frame.to, frame.protocol);
    }
    // An access point's agent hears a broadcast once, on the network that it was sent on.
    if (isOwn || (frame.to.IsGroup() && (m_wire == nullptr || !m_wire->HasMember(frame.from))))
    {
        at.portal->HandUp(frame);
    }
}

void Distribution::Repeat(AccessPoint& at, const Frame& frame)
{
    const double wait = at.jitter.Between(0, static_cast<double>(m_jitter.GetNanoSeconds()));
    at.lastRepeat = std::max(at.lastRepeat, Simulator::Now() + NanoSeconds(std::llround(wait)));
    Simulator::Schedule(at.lastRepeat - Simulator::Now(), [this, &at, frame]() {
        if (!m_cells.WhyOff(at.portal->address))
        {
            at.radio->SendFrom(frame.packet->Copy(), frame.from, frame.to, frame.protocol);
        }
    });
}

void Distribution::Lose(const AccessPoint& at, const Frame& frame, Cause cause)
{
    m_ledger.PacketLost(at.radio->GetNode()->GetId(), IdOf(frame.packet), cause);
}

} // namespace ns3::hearsay
