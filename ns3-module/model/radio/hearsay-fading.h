#ifndef HEARSAY_FADING_H
#define HEARSAY_FADING_H

#include "../hearsay-contract.h"
#include "../mobility/hearsay-path-mobility.h"

#include "ns3/propagation-loss-model.h"

namespace ns3::hearsay
{

/**
 * Nakagami fading or log-normal shadowing, as a pure function of seed, link and time, or
 * of seed and places.
 *
 * ns-3's own models draw from one stream, so a receiver that is skipped would change the draws of
 * all others. The gain has a bound, so that a signal has a reach.
 */
class Fading : public PropagationLossModel
{
  public:
    static TypeId GetTypeId();

    /// `settings` must outlive it. Nodes must have a PathMobilityModel.
    Fading(const pb::Loss& settings, uint64_t seed);

    double MostGainDb() const
    {
        return m_settings.most_gain_db();
    }

    /// The link's draw now, which rises with its gain.
    double Draw(const PathMobilityModel& sender, const PathMobilityModel& receiver) const;

    /// The draw that gives this gain.
    double DrawOf(double gainDb) const;

  private:
    /// One term of the shadowing: its wave vectors for the two ends, in radians a metre.
    struct Wave
    {
        Vector2D first;
        Vector2D second;
        double phase;
    };

    double NormalBetween(Vector from, Vector to) const;
    double DoCalcRxPower(double power,
                         Ptr<MobilityModel> from,
                         Ptr<MobilityModel> to) const override;
    int64_t DoAssignStreams(int64_t stream) override;

    const pb::Loss& m_settings;
    uint64_t m_seed;
    uint64_t m_stream{0};
    std::vector<Wave> m_waves;                               ///< none unless it follows from places
    mutable std::optional<std::pair<Vector, Vector>> m_ends; ///< of the latest draw from places
    mutable double m_normal{0};
};

} // namespace ns3::hearsay

#endif // HEARSAY_FADING_H
