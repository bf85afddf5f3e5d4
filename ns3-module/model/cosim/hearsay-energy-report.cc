#include "hearsay-energy-report.h"

#include "hearsay-program.h"

namespace ns3::hearsay
{

void EnergyReport::Read(const Participant& participant)
{
    for (const std::unique_ptr<Interface>& interface : participant.Interfaces())
    {
        if (RadioMeter* meter = interface->Meter())
        {
            Use& use = m_used[interface->network.number];
            use.joules.resize(std::max<size_t>(use.joules.size(), interface->node + 1));
            use.joules[interface->node] = meter->MeasuredJoules();
            use.mostAmperes = std::max(use.mostAmperes, meter->SendingAmperes());
        }
    }
}

void EnergyReport::Write(pb::Summary& summary, size_t nodes)
{
    constexpr double MOST_AMPERES = 50;
    const std::string advice = "; check radio.tx_power, which follows radio.range, and "
                               "energy.efficiency and energy.voltage";
    for (Network& network : m_networks)
    {
        const pb::Energy& energy = network.settings.energy();
        if (!network.settings.has_energy() || energy.unreported())
        {
            continue;
        }
        const Use& use = m_used[network.number];
        const double mostJoules = MOST_AMPERES * energy.volts() * Simulator::Now().GetSeconds();
        for (size_t node = 0; node < nodes; ++node)
        {
            const double joules = node < use.joules.size() ? use.joules[node] : 0;
            if (joules > mostJoules)
            {
                throw BadScenario(
                    InTermsOf(network.settings,
                              "energy: a radio drew more than 50 A on average" + advice));
            }
            PartOf(summary, network.number).add_joules(joules);
        }
        if (use.mostAmperes > MOST_AMPERES)
        {
            network.ledger.Warn("implausible_current",
                                "a radio draws more than 50 A while it sends" + advice);
        }
    }
    for (const auto& [node, time] : m_deaths)
    {
        summary.add_deaths(time);
    }
}

} // namespace ns3::hearsay
