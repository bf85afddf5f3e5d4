#include "hearsay-exchange.h"

#include "../hearsay-log.h"

#include <algorithm>

namespace ns3::hearsay
{
namespace
{

/// Receptions of one frame lie close together, so a payload is looked for only this far back.
constexpr int RECENT_DATAGRAMS = 16;

/// Keeps a batch of notes far below what gRPC takes.
constexpr int MOST_NOTES = 4096;

/// Keeps a batch of fragments within the processor's cache.
constexpr uint32_t MOST_WAITING_DATAGRAMS = 32;

int64_t NowNs()
{
    return Simulator::Now().GetNanoSeconds();
}

Time Until(int64_t time)
{
    return NanoSeconds(time - NowNs());
}

} // namespace

Exchange::Exchange(Link& link, const pb::Scenario& scenario, Actor actor)
    : m_link(link),
      m_actor(std::move(actor)),
      m_batching(scenario.batching()),
      m_signals(scenario.report_signals()),
      // One nanosecond less than the lookahead leaves time for Stage.
      m_wait(m_batching ? std::max<int64_t>(scenario.reaction_delay() - 1, 0) : 0)
{
}

void Exchange::Start()
{
    DueBy(0);
}

void Exchange::Heard(uint32_t receiver, const Arrival& arrival, Signal signal)
{
    const uint32_t datagram = DatagramIndex(arrival);
    auto& events = *m_message.mutable_batch()->mutable_events();
    pb::Event* event = events.empty() ? nullptr : &*events.rbegin();
    const int64_t now = NowNs();
    if (event == nullptr || !event->has_heard() || event->heard().datagram() != datagram)
    {
        event = events.Add();
        event->set_time(now);
        event->mutable_heard()->set_datagram(datagram);
    }
    event->mutable_heard()->add_receivers(receiver);
    event->mutable_heard()->add_lags(now - event->time());
    if (m_signals)
    {
        event->mutable_heard()->add_rssi_dbm(signal.rssiDbm);
        event->mutable_heard()->add_snr_db(signal.snrDb);
    }
    if (!arrival.canWait || !m_batching || datagram >= MOST_WAITING_DATAGRAMS)
    {
        Recorded();
    }
}

uint32_t Exchange::DatagramIndex(const Arrival& arrival)
{
    pb::Batch& batch = *m_message.mutable_batch();
    const int count = batch.datagrams_size();
    for (int i = count - 1; i >= std::max(0, count - RECENT_DATAGRAMS); --i)
    {
        const pb::Datagram& known = batch.datagrams(i);
        if (known.sender() == arrival.sender && known.port() == arrival.port &&
            known.service() == arrival.service && known.network() == arrival.network &&
            known.completes() == arrival.sentOn.has_value() &&
            known.sent_on() == arrival.sentOn.value_or(0) &&
            known.has_overheard_for() == arrival.overheardFor.has_value() &&
            known.overheard_for() == arrival.overheardFor.value_or(0) &&
            known.hops() == arrival.hops && known.message() == arrival.message &&
            known.payload() == arrival.payload)
        {
            return i;
        }
    }
    pb::Datagram& added = *batch.add_datagrams();
    added.set_sender(arrival.sender);
    added.set_port(arrival.port);
    added.set_service(arrival.service);
    added.set_network(arrival.network);
    added.set_completes(arrival.sentOn.has_value());
    added.set_sent_on(arrival.sentOn.value_or(0));
    if (arrival.overheardFor)
    {
        added.set_overheard_for(arrival.overheardFor.value());
    }
    added.set_hops(arrival.hops);
    added.set_message(arrival.message);
    added.mutable_payload()->assign(arrival.payload);
    return count;
}

void Exchange::Record(uint32_t node, pb::Event event)
{
    Append(node, std::move(event));
    Recorded();
}

void Exchange::Note(uint32_t node, pb::Event event)
{
    Append(node, std::move(event));
    if (m_message.batch().events_size() >= MOST_NOTES)
    {
        DueBy(NowNs() + m_wait);
    }
}

void Exchange::Append(uint32_t node, pb::Event event)
{
    event.set_time(NowNs());
    event.set_node(node);
    *m_message.mutable_batch()->add_events() = std::move(event);
}

void Exchange::Recorded()
{
    if (m_batching)
    {
        DueBy(NowNs() + m_wait);
    }
    else
    {
        HandOver();
    }
}

void Exchange::DueBy(int64_t time)
{
    m_due = std::min(m_due, time);
    if (m_due != NEVER && (m_alarms.empty() || m_due < m_alarms.back()))
    {
        m_alarms.push_back(m_due);
        Simulator::Schedule(Until(m_due), &Exchange::OnAlarm, this);
    }
}

void Exchange::OnAlarm()
{
    m_alarms.pop_back();
    if (m_due <= NowNs())
    {
        HandOver();
    }
    else
    {
        DueBy(m_due);
    }
}

void Exchange::CallHost()
{
    m_message.mutable_batch()->set_now(NowNs());
    m_link.Call(m_message, m_answer);
    HEARSAY_LOG(exchange,
                m_message.batch().events_size()
                    << " events, " << m_answer.reply().actions_size() << " actions");
    m_message.mutable_batch()->Clear();
}

void Exchange::HandOver()
{
    CallHost();
    for (pb::Action& action : *m_answer.mutable_reply()->mutable_actions())
    {
        Plan(action);
    }
    const int64_t wake = m_answer.reply().wake();
    if (wake <= NowNs())
    {
        throw std::runtime_error("the Java host asked to be woken in the past");
    }
    m_due = NEVER;
    DueBy(wake < NEVER - m_wait ? wake + m_wait : NEVER);
}

void Exchange::Finish()
{
    CallHost();
}

void Exchange::Plan(pb::Action& action)
{
    const int64_t time = action.time();
    if (time < NowNs())
    {
        throw std::runtime_error("the Java host sent an action for the past");
    }
    const auto [slot, isFirst] = m_actions.try_emplace(time);
    slot->second.push_back(std::move(action));
    if (isFirst)
    {
        Simulator::Schedule(Until(std::max(time - 1, NowNs())), &Exchange::Stage, this, time);
    }
}

// ns-3 orders simultaneous events by when they were scheduled, and that moment depends on the
// batching. Scheduling every action from one nanosecond before gives it a fixed place.
void Exchange::Stage(int64_t time)
{
    Simulator::Schedule(Until(time), &Exchange::Act, this, time);
}

void Exchange::Act(int64_t time)
{
    const auto due = m_actions.extract(time);
    for (const pb::Action& action : due.mapped())
    {
        m_actor(action);
    }
}

} // namespace ns3::hearsay
