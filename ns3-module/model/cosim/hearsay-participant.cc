#include "hearsay-participant.h"

#include <utility>

namespace ns3::hearsay
{

Participant::Participant(uint32_t node,
                         const std::vector<Attachment>& attachments,
                         std::deque<Network>& networks)
{
    for (const Attachment& attachment : attachments)
    {
        Network& network = networks.at(attachment.network);
        m_interfaces.push_back(
            std::make_unique<Interface>(Interface{node,
                                                  network,
                                                  attachment.stack,
                                                  attachment.ipDevices,
                                                  attachment.sharesStack,
                                                  AdaptDevices(attachment.devices, network)}));
    }
    if (m_interfaces.empty())
    {
        throw BadScenario("groups: node " + std::to_string(node) + " is on no network");
    }
}

bool Participant::HasRadio() const
{
    return std::any_of(m_interfaces.begin(), m_interfaces.end(), [](auto&& interface) {
        return interface->IsRadio();
    });
}

Interface* Participant::On(uint32_t network) const
{
    for (const std::unique_ptr<Interface>& interface : m_interfaces)
    {
        if (interface->network.number == network)
        {
            return interface.get();
        }
    }
    return nullptr;
}

Ptr<MobilityModel> Participant::Mobility() const
{
    auto mobility = m_interfaces.front()->stack->GetObject<MobilityModel>();
    if (!mobility)
    {
        throw BadScenario(
            "the protocol, the workload or an output needs positions, but ns-3 node " +
            std::to_string(m_interfaces.front()->stack->GetId()) + " has no mobility model");
    }
    return mobility;
}

void Participant::SetBattery(double joules, std::function<void()> onEmpty)
{
    std::vector<RadioMeter*> meters;
    for (const std::unique_ptr<Interface>& interface : m_interfaces)
    {
        if (RadioMeter* meter = interface->Meter())
        {
            meters.push_back(meter);
        }
    }
    m_battery.emplace(joules, std::move(meters), std::move(onEmpty));
}

void Participant::SetPresent(bool present)
{
    m_present = present;
    for (const std::unique_ptr<Interface>& interface : m_interfaces)
    {
        for (const std::unique_ptr<Adapter>& adapter : interface->adapters)
        {
            if (RadioMeter* meter = adapter->Meter())
            {
                meter->SetPresent(present);
            }
            adapter->SetPresent(present);
        }
        UpdateGate(*interface);
    }
}

void Participant::SetAsleep(const Interface& interface, bool asleep)
{
    for (const std::unique_ptr<Adapter>& adapter : interface.adapters)
    {
        adapter->SetAsleep(asleep);
    }
    m_asleep.erase(interface.network.number);
    if (asleep)
    {
        m_asleep.insert(interface.network.number);
    }
    UpdateGate(interface);
}

void Participant::UpdateGate(const Interface& interface)
{
    const bool asleep = m_asleep.count(interface.network.number) > 0;
    const auto ifPresent = asleep ? std::optional(Cause::SENDER_ASLEEP) : std::nullopt;
    Ptr<Gate>& gate = m_gates[interface.stack->GetId()];
    gate = gate ? gate : CreateObject<Gate>(*interface.stack);
    for (const Ptr<NetDevice>& device : interface.ipDevices)
    {
        gate->Set(device, m_present ? ifPresent : Cause::SENDER_ABSENT, interface.network.ledger);
    }
}

void Participant::Hold(uint32_t network, uint32_t service, bool holds)
{
    m_held.erase({network, service});
    if (holds)
    {
        m_held.emplace(network, service);
    }
}

bool Participant::MustWait(const pb::Action& action) const
{
    return m_present && (m_asleep.count(action.network()) > 0 ||
                         m_held.count({action.network(), action.service()}) > 0);
}

void Participant::Keep(Order order)
{
    m_waiting.push_back(std::move(order));
}

std::vector<Participant::Order> Participant::Release()
{
    std::vector<Order> released;
    for (Order& order : std::exchange(m_waiting, {}))
    {
        (MustWait(order.action) ? m_waiting : released).push_back(std::move(order));
    }
    return released;
}

bool Participant::IsAtRest() const
{
    return std::all_of(m_interfaces.begin(), m_interfaces.end(), [](auto&& interface) {
        const auto& adapters = interface->adapters;
        return std::all_of(adapters.begin(), adapters.end(), [](auto&& adapter) {
            return adapter->IsAtRest();
        });
    });
}

void Participant::Renew(uint32_t node)
{
    m_battery.reset();
    m_held.clear();
    for (const std::unique_ptr<Interface>& interface : m_interfaces)
    {
        interface->node = node;
        if (m_asleep.count(interface->network.number) > 0)
        {
            SetAsleep(*interface, false);
        }
        if (Adapter& first = *interface->adapters.front();
            first.IsRadio() && interface->network.scenario.open_radios())
        {
            first.Tune({});
        }
        if (RadioMeter* meter = interface->Meter())
        {
            meter->Restart();
        }
    }
    SetPresent(true);
}

void Participant::Close() const
{
    for (const Order& order : m_waiting)
    {
        if (order.packet)
        {
            Ledger& ledger = On(order.action.network())->network.ledger;
            ledger.messages.Waiting(order.packet->GetUid());
            ledger.Drop(Cause::QUEUED_AT_END);
        }
    }
    for (const std::unique_ptr<Interface>& interface : m_interfaces)
    {
        for (const std::unique_ptr<Adapter>& adapter : interface->adapters)
        {
            adapter->Close();
        }
    }
}

} // namespace ns3::hearsay
