#include "hearsay-energy-meter.h"

#include "../hearsay-compat.h"

#include "ns3/basic-energy-source.h"
#include "ns3/double.h"
#include "ns3/energy-source-container.h"
#include "ns3/wifi-tx-current-model.h"

namespace ns3::hearsay
{
namespace
{

/// Far more than a radio draws on average. An empty battery would be noticed in Joules.
constexpr double BATTERY_AMPERES = 50;

} // namespace

EnergyMeter::EnergyMeter(Ptr<Node> node, const pb::Energy& settings, Time duration)
    : m_model(CreateObject<WifiRadioEnergyModel>())
{
    const auto battery = CreateObject<HEARSAY_ENERGY::BasicEnergySource>();
    battery->SetNode(node);
    battery->SetSupplyVoltage(settings.volts());
    battery->SetInitialEnergy(BATTERY_AMPERES * settings.volts() * duration.GetSeconds());
    battery->SetEnergyUpdateInterval(duration);
    // The node owns the container, and so disposes of the battery and the model.
    const auto batteries = CreateObject<HEARSAY_ENERGY::EnergySourceContainer>();
    batteries->Add(battery);
    node->AggregateObject(batteries);

    const auto sending = CreateObject<LinearWifiTxCurrentModel>();
    sending->SetAttribute("Eta", DoubleValue(settings.efficiency()));
    sending->SetAttribute("Voltage", DoubleValue(settings.volts()));
    sending->SetAttribute("IdleCurrent", DoubleValue(settings.idle_amperes()));
    m_model->SetTxCurrentModel(sending);
    m_model->SetIdleCurrentA(settings.idle_amperes());
    m_model->SetCcaBusyCurrentA(settings.idle_amperes());
    m_model->SetSwitchingCurrentA(settings.idle_amperes());
    m_model->SetRxCurrentA(settings.receive_amperes());
    m_model->SetSleepCurrentA(settings.sleep_amperes());
    // A station that loses its access point may be off for an instant, and the model stays off.
    m_model->GetPhyListener()->SetChangeStateCallback(
        Callback<void, int>([model = PeekPointer(m_model)](int state) {
            if (state != static_cast<int>(WifiPhyState::OFF))
            {
                model->ChangeState(state);
            }
        }));
    m_model->SetEnergySource(battery);
    battery->AppendDeviceEnergyModel(m_model);
}

void EnergyMeter::SetRunning(bool running)
{
    m_counted = Joules();
    m_atStart = m_model->GetTotalEnergyConsumption();
    m_running = running;
}

double EnergyMeter::Joules() const
{
    if (m_model->GetCurrentState() == WifiPhyState::OFF)
    {
        throw std::runtime_error("a radio drew more than the energy model's battery holds");
    }
    return m_counted + (m_running ? m_model->GetTotalEnergyConsumption() - m_atStart : 0);
}

} // namespace ns3::hearsay
