#include "hearsay-session.h"

#include "../hearsay-log.h"
#include "../hearsay-trace.h"
#include "hearsay-greeting.h"

#include "ns3/simulator.h"

#include <utility>

namespace ns3::hearsay
{
namespace
{

pb::Event PositionOf(const Participant& participant)
{
    const auto mobility = participant.Mobility();
    const Vector position = mobility->GetPosition();
    const Vector velocity = mobility->GetVelocity();
    pb::Event event;
    pb::Moved& moved = *event.mutable_moved();
    moved.set_x(position.x);
    moved.set_y(position.y);
    moved.set_vx(velocity.x);
    moved.set_vy(velocity.y);
    return event;
}

Interface& InterfaceFor(const Participant& participant, const pb::Action& action)
{
    Interface* interface = participant.On(action.network());
    if (interface == nullptr)
    {
        throw std::runtime_error("the Java host named a network that the node is not on");
    }
    return *interface;
}

void Tune(const Interface& interface, const pb::Tuning& tuning)
{
    Adapter& radio = *interface.adapters.at(0);
    radio.Tune(tuning);
    if (tuning.has_priority() && !radio.HasAccessCategories())
    {
        interface.network.ledger.Warn("setting_without_effect",
                                      "an agent sets a priority, but its radio has only one queue; "
                                      "that needs 802.11 with radio.ocb, or 802.11n or later");
    }
}

} // namespace

Session::Session(Link& link, const std::optional<pb::OwnProgram>& program)
    : m_link(link),
      m_scenario(Greet(link, program)),
      m_books{MessageBook(m_scenario.networks_size(), program.has_value())},
      m_directory(m_scenario, program.has_value()),
      m_exchange(link, m_scenario, [this](const pb::Action& action) { Act(action); }),
      m_datagrams(m_scenario, m_directory, m_exchange),
      m_connections(m_directory, m_exchange),
      m_sockets(m_directory, m_exchange),
      m_energy(m_networks)
{
    for (int number = 0; number < m_scenario.networks_size(); ++number)
    {
        m_networks.emplace_back(m_scenario, number, m_books, m_audits, !program);
    }
    if (m_scenario.report_fates())
    {
        m_books.messages.onFate = [this](const pb::Fate& fate) {
            pb::Event event;
            *event.mutable_fate() = fate;
            m_exchange.Note(fate.node(), std::move(event));
        };
    }
    if (m_scenario.report_receipts())
    {
        m_books.receipts.report = [this](uint32_t node, const pb::Receipt& receipt) {
            pb::Event event;
            *event.mutable_receipt() = receipt;
            receipt.failed() ? m_exchange.Record(node, std::move(event))
                             : m_exchange.Note(node, std::move(event));
        };
    }
}

void Session::Add(const std::vector<Attachment>& attachments, double batteryJoules)
{
    Participant& participant = *m_nodes.emplace_back(
        std::make_unique<Participant>(m_nodes.size(), attachments, m_networks));
    Introduce(participant, batteryJoules);
    for (const std::unique_ptr<Interface>& held : participant.Interfaces())
    {
        Interface& interface = *held;
        m_datagrams.Add(interface);
        m_connections.Add(interface);
        if (RadioMeter* meter = interface.Meter(); meter != nullptr && m_scenario.open_radios())
        {
            meter->ReportTo([this, &interface](const pb::Reading& reading) {
                pb::Event event;
                event.set_network(interface.network.number);
                *event.mutable_reading() = reading;
                m_exchange.Note(interface.node, std::move(event));
            });
        }
    }
    if (m_scenario.report_movement())
    {
        Listen<Ptr<const MobilityModel>>(
            participant.Mobility(),
            "CourseChange",
            [this, &participant](auto&&) { ReportPosition(participant); });
    }
}

bool Session::IsForgotten(uint32_t node, const std::function<bool(uint32_t)>& hasLeft) const
{
    const Participant& participant = GetNode(node);
    return !participant.IsPresent() && participant.IsAtRest() && !m_books.messages.Involves(node) &&
           !m_connections.Involves(node, hasLeft);
}

void Session::AddInPlaceOf(uint32_t node, double batteryJoules)
{
    m_energy.Read(GetNode(node));
    m_connections.Abandon(node);
    m_sockets.Abandon(node);
    m_books.messages.Forget(node);
    if (m_scenario.report_movement()) // it stays where it is
    {
        pb::Event event = PositionOf(GetNode(node));
        event.mutable_moved()->clear_vx();
        event.mutable_moved()->clear_vy();
        m_exchange.Record(node, std::move(event));
    }
    m_nodes.push_back(std::exchange(m_nodes[node], nullptr));
    m_nodes.back()->Renew(m_nodes.size() - 1);
    Introduce(*m_nodes.back(), batteryJoules);
}

void Session::Introduce(Participant& participant, double batteryJoules)
{
    m_dead.push_back(false);
    for (const std::unique_ptr<Interface>& interface : participant.Interfaces())
    {
        m_directory.Add(*interface);
        if (m_scenario.report_hops() || m_scenario.report_fates())
        {
            m_books.messages.FollowHopsAt(interface->stack->GetId(), participant.Number());
        }
    }
    if (m_scenario.report_movement())
    {
        // An agent that uses positions starts only once its own is known.
        // The first batch, which is due at once, has all first positions, batching or not.
        Simulator::ScheduleNow([this, &participant, first = m_program == nullptr]() {
            first ? m_exchange.Note(participant.Number(), PositionOf(participant))
                  : ReportPosition(participant);
        });
    }
    if (batteryJoules > 0 && participant.HasRadio())
    {
        m_energy.Powered(participant.Number());
        participant.SetBattery(batteryJoules,
                               [this, node = participant.Number()]() { Kill(node); });
    }
}

void Session::Kill(uint32_t node)
{
    pb::Action leaving;
    leaving.set_node(node);
    leaving.set_present(false);
    Act(leaving);
    m_dead[node] = true;
    m_energy.Died(node);
    pb::Event event;
    event.mutable_died();
    m_exchange.Record(node, std::move(event));
}

void Session::Start(Program& program)
{
    m_program = &program;
    for (size_t node = 0; m_scenario.open_radios() && node < m_nodes.size(); ++node)
    {
        for (const std::unique_ptr<Interface>& interface : m_nodes[node]->Interfaces())
        {
            pb::Event event;
            event.set_network(interface->network.number);
            *event.mutable_untuned() = interface->adapters.front()->Untuned();
            m_exchange.Note(node, std::move(event));
        }
    }
    m_exchange.Start();
}

void Session::Act(const pb::Action& action)
{
    if (action.has_enter())
    {
        m_program->Enter(action.enter().like());
    }
    else if (action.node() >= m_nodes.size())
    {
        throw std::runtime_error("the Java host named an unknown node");
    }
    else if (const std::unique_ptr<Participant>& participant = m_nodes[action.node()])
    {
        ActFor(*participant, action);
    }
    else if (action.has_send()) // its agent had put it off until long after the node left
    {
        constexpr uint32_t NO_NS3_NODE = UINT32_MAX;
        Network& network = m_networks.at(action.network());
        const Ptr<Packet> packet = Datagrams::Prepare(action, NO_NS3_NODE, network);
        network.ledger.PacketLost(NO_NS3_NODE, packet->GetUid(), Cause::SENDER_ABSENT);
    }
}

void Session::ActFor(Participant& participant, const pb::Action& action)
{
    const uint32_t node = action.node();
    switch (action.kind_case())
    {
    case pb::Action::kSend:
    case pb::Action::kConnect:
    case pb::Action::kWrite:
    case pb::Action::kClose:
    case pb::Action::kDatagram:
        Submit(participant, action);
        break;
    case pb::Action::kOpen:
        m_sockets.Open(InterfaceFor(participant, action), action.open());
        break;
    case pb::Action::kAsleep:
        HEARSAY_LOG(session, "node " << node << (action.asleep() ? " sleeps" : " wakes"));
        participant.SetAsleep(InterfaceFor(participant, action), action.asleep());
        Release(participant);
        break;
    case pb::Action::kHold:
        participant.Hold(action.network(), action.service(), action.hold());
        Release(participant);
        break;
    case pb::Action::kPresent:
        if (!m_dead[node])
        {
            HEARSAY_LOG(session, "node " << node << (action.present() ? " comes" : " leaves"));
            participant.SetPresent(action.present());
            Release(participant);
        }
        break;
    case pb::Action::kTune:
        Tune(InterfaceFor(participant, action), action.tune());
        m_program->Tuned(action.network(), action.tune());
        break;
    case pb::Action::kSteer:
        m_program->Steer(node, action.steer());
        break;
    case pb::Action::kLocate:
        ReportPosition(participant);
        break;
    default:
        throw std::runtime_error("the Java host sent an action that this ns-3 module lacks");
    }
}

void Session::Submit(Participant& participant, const pb::Action& action)
{
    const Interface& interface = InterfaceFor(participant, action);
    const Ptr<Packet> packet =
        action.has_send() ? Datagrams::Prepare(action, interface.stack->GetId(), interface.network)
                          : nullptr;
    participant.MustWait(action) ? participant.Keep({action, packet})
                                 : CarryOut(participant, action, packet);
}

void Session::Release(Participant& participant)
{
    for (const Participant::Order& order : participant.Release())
    {
        CarryOut(participant, order.action, order.packet);
    }
}

void Session::CarryOut(const Participant& participant,
                       const pb::Action& action,
                       const Ptr<Packet>& packet)
{
    Interface& interface = InterfaceFor(participant, action);
    if (action.has_connect())
    {
        m_connections.Connect(interface, action.service(), action.connect());
    }
    else if (action.has_write())
    {
        m_connections.Write(action.write());
    }
    else if (action.has_close())
    {
        m_connections.Close(action.close());
    }
    else if (action.has_datagram())
    {
        participant.IsPresent() ? m_sockets.Send(interface, action.datagram())
                                : interface.network.ledger.Drop(Cause::SENDER_ABSENT);
    }
    else if (!participant.IsPresent())
    {
        interface.network.ledger.PacketLost(interface.stack->GetId(),
                                            packet->GetUid(),
                                            Cause::SENDER_ABSENT);
    }
    else
    {
        if (!action.send().has_destination() && action.service() == 0)
        {
            m_program->BeforeBroadcast();
        }
        m_datagrams.Send(interface, action, packet);
    }
}

void Session::ReportPosition(const Participant& participant)
{
    m_exchange.Record(participant.Number(), PositionOf(participant));
}

void Session::Finish()
{
    m_exchange.Finish();
    pb::FromNs3 message;
    pb::Summary& summary = *message.mutable_summary();
    if (m_scenario.report_fates())
    {
        m_books.messages.onFate = [&summary](const pb::Fate& fate) { *summary.add_fates() = fate; };
    }
    for (const std::unique_ptr<Participant>& participant : m_nodes)
    {
        if (participant)
        {
            participant->Close();
            m_energy.Read(*participant);
        }
    }
    m_program->Report(summary);
    m_books.messages.onFate = nullptr;
    m_energy.Write(summary, m_nodes.size());
    for (const Network& network : m_networks)
    {
        network.ledger.Report(PartOf(summary, network.number));
    }
    summary.mutable_warnings()->Add(m_books.warnings.begin(), m_books.warnings.end());
    pb::ToNs3 answer;
    m_link.Call(message, answer);
}

} // namespace ns3::hearsay
