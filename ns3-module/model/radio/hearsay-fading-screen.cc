#include "hearsay-fading-screen.h"

#include <algorithm>

namespace ns3::hearsay
{
namespace
{

constexpr int RINGS = 128;
constexpr double ROUNDING_DB = 1e-6;

} // namespace

FadingScreen::FadingScreen(const LossChain& chain,
                           double elevation,
                           double weakestGainDb,
                           double reach)
    : m_ringWidth(reach / RINGS)
{
    // Any other fading counts with its bound.
    const auto last = std::find_if(chain.rbegin(), chain.rend(), [](auto&& loss) {
        return static_cast<bool>(DynamicCast<Fading>(loss));
    });
    if (last == chain.rend())
    {
        return;
    }
    m_fading = DynamicCast<Fading>(*last);
    m_leastDraws.push_back(-HUGE_VAL);
    for (int ring = 1; ring < RINGS; ++ring)
    {
        const double steady = GainAt(chain, ring * m_ringWidth, elevation) - m_fading->MostGainDb();
        m_leastDraws.push_back(m_fading->DrawOf(weakestGainDb - steady - ROUNDING_DB));
    }
}

bool FadingScreen::RulesOut(const Space& space,
                            const Vector& place,
                            const PathMobilityModel& sender,
                            const PathMobilityModel& receiver) const
{
    if (!m_fading)
    {
        return false;
    }
    const double ring = space.Distance(place, receiver.GetPosition()) / m_ringWidth;
    return m_fading->Draw(sender, receiver) <
           m_leastDraws[static_cast<size_t>(std::min(ring, RINGS - 1.0))];
}

} // namespace ns3::hearsay
