#include "hearsay-switch.h"

#include "../stats/hearsay-packet-id.h"

#include "ns3/node.h"

#include <cmath>

namespace ns3::hearsay
{

SwitchedDevice::SwitchedDevice(uint16_t mtu, double bitsPerSecond, int64_t stream, Ledger& ledger)
    : VirtualDevice(Mac48Address::Allocate(), mtu),
      m_bitsPerSecond(bitsPerSecond),
      m_losses(stream),
      m_ledger(ledger)
{
}

void SwitchedDevice::SetPresent(bool present)
{
    m_present = present;
    for (; !present && m_up.size() > 1; m_up.pop_back())
    {
        Refuse(m_up.back(), Cause::SENDER_ABSENT);
    }
}

void SwitchedDevice::Refuse(const Frame& frame, Cause cause)
{
    m_ledger.FrameLost(IdOf(frame.packet), cause);
    m_ledger.receipts.Settle(GetNode()->GetId(), IdOf(frame.packet), cause);
}

Switch::Switch(const pb::Switched& settings, Ledger& ledger, Capture* capture)
    : m_settings(settings),
      m_ledger(ledger),
      m_capture(capture)
{
}

Ptr<NetDevice> Switch::Install(const Ptr<Node>& node, const pb::Membership& member, int64_t stream)
{
    const double own = member.tuning().bits_per_second();
    const auto device = CreateObject<SwitchedDevice>(m_settings.mtu(),
                                                     own > 0 ? own : m_settings.bits_per_second(),
                                                     stream,
                                                     m_ledger);
    device->transmit = [this, sender = PeekPointer(device)](const Frame& frame) {
        Offer(*sender, frame);
    };
    node->AddDevice(device);
    m_members[device->address] = device;
    return device;
}

Time Switch::Duration(const Frame& frame, const SwitchedDevice& link)
{
    return NanoSeconds(std::llround(frame.packet->GetSize() * 8e9 / link.m_bitsPerSecond));
}

/// The packet that is being sent takes no place.
bool Switch::IsFull(const std::deque<Frame>& queue) const
{
    return queue.size() > m_settings.queue_packets();
}

void Switch::Offer(SwitchedDevice& sender, const Frame& frame)
{
    ++m_ledger.frames.total;
    if (!sender.m_present || sender.m_asleep) // only an access point passes frames on meanwhile
    {
        sender.Refuse(frame, sender.m_present ? Cause::SENDER_ASLEEP : Cause::SENDER_ABSENT);
    }
    else if (IsFull(sender.m_up))
    {
        sender.Refuse(frame, Cause::LINK_QUEUE_FULL);
    }
    else
    {
        sender.m_up.push_back(frame);
        if (sender.m_up.size() == 1)
        {
            StartUp(sender);
        }
    }
}

void Switch::StartUp(SwitchedDevice& sender)
{
    constexpr uint16_t IPV4 = 0x0800;
    const Frame& frame = sender.m_up.front();
    m_ledger.Aired(frame.packet->GetSize(), true);
    if (m_capture != nullptr && frame.protocol == IPV4)
    {
        m_capture->Write(frame.packet);
    }
    Simulator::Schedule(Duration(frame, sender), &Switch::EndUp, this, &sender);
}

void Switch::EndUp(SwitchedDevice* sender)
{
    const Frame frame = sender->m_up.front();
    sender->m_up.pop_front();
    m_ledger.receipts.Settle(sender->GetNode()->GetId(), IdOf(frame.packet), std::nullopt);
    if (frame.to.IsGroup())
    {
        m_ledger.FrameBroadcast(IdOf(frame.packet));
    }
    m_delayed.push_back({sender, frame});
    Simulator::Schedule(NanoSeconds(m_settings.delay()), &Switch::Arrive, this);
    if (!sender->m_up.empty())
    {
        StartUp(*sender);
    }
}

void Switch::Arrive()
{
    const auto [sender, frame] = m_delayed.front();
    m_delayed.pop_front();
    if (frame.to.IsGroup())
    {
        // What an access point's own agent sends is for its own cell too.
        const bool echoes = sender->bridge && frame.from == sender->address;
        for (const auto& [address, member] : m_members)
        {
            if (member->m_present && (PeekPointer(member) != sender || echoes))
            {
                Forward(*sender, *member, frame);
            }
        }
    }
    else if (const auto member = m_members.find(frame.to); member != m_members.end())
    {
        Forward(*sender, *member->second, frame);
    }
    else if (SwitchedDevice* bridge = bridgeTo ? bridgeTo(frame.to) : nullptr)
    {
        Forward(*sender, *bridge, frame);
    }
    else
    {
        m_ledger.FrameLost(IdOf(frame.packet),
                           bridgeTo ? Cause::NOT_ASSOCIATED : Cause::RECEIVER_ABSENT);
    }
}

void Switch::Forward(SwitchedDevice& sender, SwitchedDevice& receiver, const Frame& frame)
{
    ++m_ledger.receptions.total;
    if (m_settings.loss() > 0 && sender.m_losses.Between(0, 1) < m_settings.loss())
    {
        Miss(frame, Cause::LINK_LOSS);
    }
    else if (IsFull(receiver.m_down))
    {
        Miss(frame, Cause::SWITCH_QUEUE_FULL);
    }
    else
    {
        receiver.m_down.push_back(frame);
        if (receiver.m_down.size() == 1)
        {
            StartDown(receiver);
        }
    }
}

void Switch::StartDown(SwitchedDevice& receiver)
{
    const Time duration = Duration(receiver.m_down.front(), receiver);
    Simulator::Schedule(duration, &Switch::EndDown, this, &receiver);
}

void Switch::EndDown(SwitchedDevice* receiver)
{
    const Frame frame = receiver->m_down.front();
    receiver->m_down.pop_front();
    if (!receiver->m_down.empty())
    {
        StartDown(*receiver);
    }
    if (!receiver->m_present || receiver->m_asleep)
    {
        Miss(frame, receiver->m_present ? Cause::RECEIVER_ASLEEP : Cause::RECEIVER_ABSENT);
        return;
    }
    ++m_ledger.receptions.delivered;
    m_ledger.frames.delivered += frame.to.IsGroup() ? 0 : 1;
    if (!receiver->bridge || frame.to == receiver->address || receiver->bridge(frame))
    {
        m_ledger.Received();
        receiver->HandUp(frame);
    }
}

void Switch::Miss(const Frame& frame, Cause cause)
{
    frame.to.IsGroup() ? m_ledger.ReceptionLost(cause)
                       : m_ledger.UnicastMissed(IdOf(frame.packet), cause);
}

void Switch::Close()
{
    const auto waitIfUnicast = [this](const Frame& frame) {
        if (!frame.to.IsGroup())
        {
            m_ledger.FrameWaiting(IdOf(frame.packet));
        }
    };
    for (const Crossing& crossing : m_delayed)
    {
        waitIfUnicast(crossing.frame);
    }
    for (const auto& [address, member] : m_members)
    {
        for (const Frame& frame : member->m_up)
        {
            m_ledger.FrameWaiting(IdOf(frame.packet));
        }
        m_ledger.receptions.underWay += member->m_down.size();
        std::for_each(member->m_down.begin(), member->m_down.end(), waitIfUnicast);
    }
}

} // namespace ns3::hearsay
