#ifndef HEARSAY_ROADS_H
#define HEARSAY_ROADS_H

#include "../hearsay-contract.h"

#include "ns3/vector.h"

#include <vector>

namespace ns3::hearsay
{

/// Finds places and shortest paths on the roads of a map.
class Roads
{
  public:
    /// A place on the piece of road between two corners.
    struct Spot
    {
        uint32_t from;
        uint32_t to;
        Vector place;
    };

    /// `map` must outlive it. Throws BadScenario.
    explicit Roads(const pb::MapWalk& map);

    /// A uniform `share` in [0, 1) gives a uniform place, or corner.
    Spot SpotAt(double share) const;

    /// The corners on the shortest way, and last the place of `goal`.
    std::vector<Vector> Way(const Spot& start, const Spot& goal) const;

  private:
    Vector Corner(uint32_t index) const;

    const pb::MapWalk& m_map;
};

} // namespace ns3::hearsay

#endif // HEARSAY_ROADS_H
