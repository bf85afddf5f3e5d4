#ifndef HEARSAY_FADING_SCREEN_H
#define HEARSAY_FADING_SCREEN_H

#include "hearsay-fading.h"
#include "hearsay-propagation.h"

namespace ns3::hearsay
{

/// Under fading most nodes in reach hear nothing. This rules them out by their draw alone, without
/// the path loss.
class FadingScreen
{
  public:
    /// Rules nothing out.
    FadingScreen() = default;

    /// `reach` is what ReachOf gives for the same arguments.
    FadingScreen(const LossChain& chain, double elevation, double weakestGainDb, double reach);

    bool RulesOut(const Space& space,
                  const Vector& place,
                  const PathMobilityModel& sender,
                  const PathMobilityModel& receiver) const;

  private:
    Ptr<Fading> m_fading;
    double m_ringWidth{0};
    /// For each ring around a sender, a draw below which no signal is noticed there.
    std::vector<double> m_leastDraws;
};

} // namespace ns3::hearsay

#endif // HEARSAY_FADING_SCREEN_H
