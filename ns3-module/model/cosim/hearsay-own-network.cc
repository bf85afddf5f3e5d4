#include "hearsay-own-network.h"

#include "../radio/hearsay-association.h"

namespace ns3::hearsay
{

void OwnNetwork::Add(const Ptr<Node>& node, Session& session)
{
    const pb::Scenario& scenario = session.GetScenario();
    Instruments& instruments = m_instruments.emplace_back();
    bool hasRadio = false;
    for (uint32_t i = 0; i < node->GetNDevices(); ++i)
    {
        const auto device = DynamicCast<WifiNetDevice>(node->GetDevice(i));
        if (!device)
        {
            continue;
        }
        RadioMeter* meter = nullptr;
        if (scenario.open_radios() && !hasRadio)
        {
            meter = &instruments.meter.emplace(scenario.energy());
            session.Show(m_instruments.size() - 1, *meter);
            instruments.tuner.emplace(device);
        }
        if (scenario.report_signals())
        {
            instruments.signals.emplace_back(device);
        }
        WifiAudit& audit = m_audits.emplace_back(device, m_medium, session.GetLedger(), meter);
        instruments.guards.push_back(BlockAckGuard::For(device->GetMac(), audit.mac));
        CompleteAssociations(device->GetMac());
        hasRadio = true;
    }
    if (!hasRadio && (scenario.open_radios() || scenario.report_receipts()))
    {
        throw BadScenario("protocol: it uses its radio or sendFailed, but ns-3 node " +
                          std::to_string(node->GetId()) + " has no 802.11 device");
    }
    const auto& groups = scenario.groups();
    if (std::any_of(groups.begin(), groups.end(), [](auto&& group) {
            return group.battery_joules() > 0;
        }))
    {
        throw BadScenario("energy.battery: this ns-3 program has its own nodes, and Hearsay cannot "
                          "take one away; set it to off");
    }
}

void OwnNetwork::Tune(uint32_t node, const pb::Tuning& tuning)
{
    if (!tuning.wifi_mode().empty() || tuning.bits_per_second() > 0)
    {
        throw BadScenario("this ns-3 program has its own nodes, and Hearsay cannot set their rate");
    }
    m_instruments[node].tuner.value().Tune(tuning);
}

Signal OwnNetwork::SignalOf(uint32_t node, uint64_t packet) const
{
    for (const SignalLog& log : m_instruments[node].signals)
    {
        if (const Signal signal = log.Of(packet); !std::isnan(signal.rssiDbm))
        {
            return signal;
        }
    }
    return {};
}

void OwnNetwork::Report(pb::Summary& /*summary*/)
{
    for (WifiAudit& audit : m_audits)
    {
        audit.mac.Close();
    }
}

} // namespace ns3::hearsay
