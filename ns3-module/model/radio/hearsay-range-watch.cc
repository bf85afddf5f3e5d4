#include "hearsay-range-watch.h"

#include "hearsay-loss-model.h"

namespace ns3::hearsay
{
namespace
{

const std::string NOT_KEPT = "range_not_kept";

} // namespace

RangeWatch::RangeWatch(const pb::Radio& radio, Ledger& ledger)
    : m_radio(radio),
      m_ledger(ledger)
{
}

void RangeWatch::Check(const pb::Tuning& tuning)
{
    if (!m_radio.wifi() || m_radio.propagation() == "disk")
    {
        CheckDisk(tuning);
    }
    else if (m_radio.propagation() == "two-ray")
    {
        CheckTwoRay(tuning);
    }
}

void RangeWatch::CheckDisk(const pb::Tuning& tuning)
{
    if (!tuning.has_tx_power_dbm())
    {
        return;
    }
    if (m_radio.wifi() && tuning.tx_power_dbm() < NeededDbm(tuning.wifi_mode()))
    {
        m_ledger.Warn(
            NOT_KEPT,
            "an agent sets a power that is too weak to decode, so under radio.propagation "
            "disk its frames are lost at any distance");
    }
    else
    {
        m_ledger.Warn(
            "power_without_reach",
            "an agent sets its power, which does not change how far a frame carries: that "
            "is radio.range");
    }
}

// A rate that needs less keeps the range, as no weaker preamble is detected.
void RangeWatch::CheckTwoRay(const pb::Tuning& tuning)
{
    if (tuning.has_tx_power_dbm())
    {
        m_ledger.Warn(
            NOT_KEPT,
            "an agent sets its power, so radio.propagation two-ray does not keep radio.range; "
            "use the list [two-ray] with radio.tx_power");
    }
    else if (NeededDbm(tuning.wifi_mode()) > NeededDbm(""))
    {
        m_ledger.Warn(NOT_KEPT,
                      "an agent sets a rate that needs a stronger signal than radio.rate, so under "
                      "radio.propagation two-ray its frames fall short of radio.range; make the "
                      "agents' fastest rate radio.rate, and the slower ones keep the range");
    }
}

double RangeWatch::NeededDbm(const std::string& mode)
{
    const auto [needed, isNew] = m_neededDbm.try_emplace(mode);
    if (isNew)
    {
        pb::Radio tuned = m_radio;
        tuned.set_wifi_mode(mode.empty() ? m_radio.wifi_mode() : mode);
        needed->second = WeakestDecodable(tuned);
    }
    return needed->second;
}

} // namespace ns3::hearsay
