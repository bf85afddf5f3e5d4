#include "hearsay-session.h"

#include "../hearsay-compat.h"
#include "../hearsay-log.h"
#include "../hearsay-trace.h"
#include "../stats/hearsay-stack-audit.h"

#include "ns3/ipv4.h"
#include "ns3/mobility-model.h"
#include "ns3/simulator.h"

#include <utility>

namespace ns3::hearsay
{
namespace
{

constexpr uint32_t REVISION = 1;

pb::Scenario Greet(Link& link, uint32_t ownNodes)
{
    pb::FromNs3 message;
    pb::Hello& hello = *message.mutable_hello();
    hello.set_contract_version(pb::CONTRACT_VERSION);
    hello.set_ns3_version("3." + std::to_string(HEARSAY_NS3_MINOR));
    hello.set_own_nodes(ownNodes);
    hello.set_revision(REVISION);
    pb::ToNs3 answer;
    link.Call(message, answer);
    const uint32_t theirs = answer.scenario().contract_version();
    if (theirs != pb::CONTRACT_VERSION)
    {
        throw std::runtime_error("this ns-3 module speaks contract version " +
                                 std::to_string(pb::CONTRACT_VERSION) +
                                 ", but the Java host speaks version " + std::to_string(theirs));
    }
    return std::move(*answer.mutable_scenario());
}

std::vector<Ipv4Address> AddressesOf(Ptr<Node> node)
{
    std::vector<Ipv4Address> addresses;
    const auto ip = node->GetObject<Ipv4>();
    for (uint32_t i = 0; ip && i < ip->GetNInterfaces(); ++i)
    {
        if (ip->GetNAddresses(i) > 0 && !ip->GetAddress(i, 0).GetLocal().IsLocalhost())
        {
            addresses.push_back(ip->GetAddress(i, 0).GetLocal());
        }
    }
    if (addresses.empty())
    {
        throw BadScenario("ns-3 node " + std::to_string(node->GetId()) +
                          " has no IPv4 address; assign addresses before installing agents");
    }
    return addresses;
}

Ptr<MobilityModel> MobilityOf(Ptr<Node> node)
{
    auto mobility = node->GetObject<MobilityModel>();
    if (!mobility)
    {
        throw BadScenario("positions are needed, but a node has no mobility model");
    }
    return mobility;
}

[[noreturn]] void Unsupported(const std::string& what)
{
    throw BadScenario("this ns-3 program has its own nodes, and Hearsay cannot " + what);
}

} // namespace

void Network::Enter(uint32_t /*like*/)
{
    Unsupported("add one; switch the workload's churn off");
}

void Network::SetPresent(uint32_t /*node*/, bool /*present*/)
{
    Unsupported("take one away; switch the workload's churn off");
}

void Network::SetAsleep(uint32_t /*node*/, bool /*asleep*/)
{
    Unsupported("put their radios to sleep");
}

void Network::Steer(uint32_t /*node*/, const pb::Steer& /*steer*/)
{
    Unsupported("move them");
}

Session::Session(Link& link, uint32_t ownNodes)
    : m_link(link),
      m_scenario(Greet(link, ownNodes)),
      m_ledger(NanoSeconds(m_scenario.warmup())),
      m_exchange(link, m_scenario, [this](const pb::Action& action) { Act(action); }),
      m_datagrams(m_directory, m_exchange, m_ledger),
      m_connections(m_directory, m_exchange)
{
    if (m_scenario.report_signals())
    {
        m_datagrams.signalOf = [this](auto node, auto packet) {
            return m_network->SignalOf(node, packet);
        };
    }
    if (m_scenario.report_receipts())
    {
        m_ledger.receipts.report = [this](uint32_t node, const pb::Receipt& receipt) {
            pb::Event event;
            *event.mutable_receipt() = receipt;
            receipt.failed() ? m_exchange.Record(node, std::move(event))
                             : m_exchange.Note(node, std::move(event));
        };
    }
}

void Session::Add(Ptr<Node> node)
{
    const auto id = static_cast<uint32_t>(m_nodes.size());
    m_directory.Add(AddressesOf(node));
    m_nodes.push_back({node});
    AuditStack(node, m_ledger);
    m_datagrams.Add(node);
    m_connections.Add(node);
    if (m_scenario.report_movement())
    {
        Listen<Ptr<const MobilityModel>>(MobilityOf(node), "CourseChange", [this, id](auto&&) {
            ReportPosition(id);
        });
        // An agent that uses positions starts only once its own is known.
        // The first batch, which is due at once, has all first positions, batching or not.
        Simulator::ScheduleNow([this, id, first = m_network == nullptr]() {
            first ? m_exchange.Note(id, PositionOf(id)) : ReportPosition(id);
        });
    }
}

void Session::Show(uint32_t node, RadioMeter& meter)
{
    if (m_scenario.open_radios())
    {
        meter.ReportTo([this, node](const pb::Reading& reading) {
            pb::Event event;
            *event.mutable_reading() = reading;
            m_exchange.Note(node, std::move(event));
        });
    }
}

void Session::Kill(uint32_t node)
{
    SetPresent(node, false);
    m_nodes[node].dead = true;
    pb::Event event;
    event.mutable_died();
    m_exchange.Record(node, std::move(event));
}

void Session::Start(Network& network)
{
    m_network = &network;
    m_exchange.Start();
}

void Session::Act(const pb::Action& action)
{
    const uint32_t node = action.node();
    if (node >= m_nodes.size() + (action.has_enter() ? 1 : 0))
    {
        throw std::runtime_error("the Java host named an unknown node");
    }
    switch (action.kind_case())
    {
    case pb::Action::kSend:
    case pb::Action::kConnect:
    case pb::Action::kWrite:
    case pb::Action::kClose:
        Submit(action);
        break;
    case pb::Action::kAsleep:
        HEARSAY_LOG(session, "node " << node << (action.asleep() ? " sleeps" : " wakes"));
        m_nodes[node].asleep = action.asleep();
        m_network->SetAsleep(node, action.asleep());
        Release(node);
        break;
    case pb::Action::kPresent:
        SetPresent(node, action.present());
        break;
    case pb::Action::kEnter:
        m_network->Enter(action.enter().like());
        break;
    case pb::Action::kTune:
        m_network->Tune(node, action.tune());
        break;
    case pb::Action::kSteer:
        m_network->Steer(node, action.steer());
        break;
    case pb::Action::kLocate:
        ReportPosition(node);
        break;
    default:
        throw std::runtime_error("the Java host sent an action that this ns-3 module lacks");
    }
}

void Session::Submit(const pb::Action& action)
{
    const Ptr<Packet> packet =
        action.has_send() ? m_datagrams.Prepare(action.node(), action.send()) : nullptr;
    Participant& sender = m_nodes[action.node()];
    if (sender.Holds())
    {
        sender.held.push_back({action, packet});
    }
    else
    {
        CarryOut(action, packet);
    }
}

void Session::SetPresent(uint32_t node, bool present)
{
    if (m_nodes[node].dead)
    {
        return;
    }
    HEARSAY_LOG(session, "node " << node << (present ? " comes" : " leaves"));
    m_nodes[node].present = present;
    m_network->SetPresent(node, present);
    Release(node);
}

void Session::Release(uint32_t node)
{
    if (!m_nodes[node].Holds())
    {
        for (const Order& order : std::exchange(m_nodes[node].held, {}))
        {
            CarryOut(order.action, order.packet);
        }
    }
}

void Session::CarryOut(const pb::Action& action, const Ptr<Packet>& packet)
{
    if (action.has_connect())
    {
        m_connections.Connect(action.node(), action.connect());
    }
    else if (action.has_write())
    {
        m_connections.Write(action.write());
    }
    else if (action.has_close())
    {
        m_connections.Close(action.close());
    }
    else if (!m_nodes[action.node()].present)
    {
        m_ledger.PacketLost(m_nodes[action.node()].node->GetId(),
                            packet->GetUid(),
                            Cause::SENDER_ABSENT);
    }
    else
    {
        if (!action.send().has_destination())
        {
            m_network->BeforeBroadcast();
        }
        m_datagrams.Send(action.node(), action.send(), packet);
    }
}

void Session::ReportPosition(uint32_t node)
{
    m_exchange.Record(node, PositionOf(node));
}

pb::Event Session::PositionOf(uint32_t node) const
{
    const auto mobility = MobilityOf(m_nodes[node].node);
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

void Session::Finish()
{
    m_exchange.Finish();
    for (const Participant& participant : m_nodes)
    {
        for (const Order& order : participant.held)
        {
            if (order.packet)
            {
                m_ledger.messages.Waiting(order.packet->GetUid());
                m_ledger.Drop(Cause::QUEUED_AT_END);
            }
        }
    }
    pb::FromNs3 message;
    m_network->Report(*message.mutable_summary());
    m_ledger.Report(*message.mutable_summary());
    pb::ToNs3 answer;
    m_link.Call(message, answer);
}

void Session::ReportFailure(Link& link, const std::exception& error)
{
    if (dynamic_cast<const HostGone*>(&error) != nullptr)
    {
        return;
    }
    pb::FromNs3 message;
    message.mutable_failure()->set_message(error.what());
    message.mutable_failure()->set_bad_input(dynamic_cast<const BadScenario*>(&error) != nullptr);
    pb::ToNs3 answer;
    try
    {
        link.Transmit(message, answer);
    }
    catch (const HostGone&)
    {
        return; // the caller still has the first error, which matters more
    }
}

} // namespace ns3::hearsay
