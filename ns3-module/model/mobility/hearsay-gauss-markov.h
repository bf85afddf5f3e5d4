#ifndef HEARSAY_GAUSS_MARKOV_H
#define HEARSAY_GAUSS_MARKOV_H

#include "hearsay-paths.h"

namespace ns3::hearsay
{

/**
 * The model of Liang and Haas, with speed and direction as Camp, Boleng and Davies give it.
 *
 * It begins in its steady state. A border reflects the node, and its mean direction too.
 */
class GaussMarkovPath : public Path
{
  public:
    /// `model` must outlive it.
    GaussMarkovPath(const pb::GaussMarkov& model, const Space& space, const PathOwner& owner);

    Stop Next() override;

  private:
    void Step();

    const pb::GaussMarkov& m_model;
    Space m_space;
    RandomStream m_random;
    Stop m_at;
    int64_t m_stepEnds;
    double m_meanDirection;
    double m_speed;
    double m_direction;
    Vector m_mirror{1, 1, 0}; ///< -1 along an axis after an odd number of reflections
};

} // namespace ns3::hearsay

#endif // HEARSAY_GAUSS_MARKOV_H
