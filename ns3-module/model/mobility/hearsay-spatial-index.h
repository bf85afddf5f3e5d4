#ifndef HEARSAY_SPATIAL_INDEX_H
#define HEARSAY_SPATIAL_INDEX_H

#include "hearsay-path-mobility.h"
#include "hearsay-space.h"

#include <queue>
#include <vector>

namespace ns3::hearsay
{

/**
 * Finds the nodes within a fixed reach of another, in a time that does not grow with their number.
 *
 * A node is filed in a grid under a place where it was, and filed anew before it can have strayed
 * further than a fixed slack from there.
 */
class SpatialIndex
{
  public:
    SpatialIndex(const Space& space, double reach);

    /// Adds a node under the next number, counting from 0.
    void Add(Ptr<PathMobilityModel> mobility);

    /// Call after a node has jumped, or has been given a new path.
    void Refile(uint32_t node);

    /// The other present nodes within reach, in rising order. Valid until the next call.
    const std::vector<uint32_t>& Neighbours(uint32_t node);

  private:
    /// One direction of the grid.
    struct Axis
    {
        int cells;
        double cellSize;
        bool wraps;

        int CellOf(double coordinate) const;
    };

    struct Filed
    {
        Ptr<PathMobilityModel> mobility;
        Vector place;
        size_t cell;
        int64_t validUntil;
    };

    using Expiry = std::pair<int64_t, uint32_t>;

    Axis MakeAxis(double length) const;
    void File(uint32_t node);
    void RefileStrays();
    void Collect(const std::vector<uint32_t>& cell, uint32_t node, const Vector& place);

    Space m_space;
    double m_reach;
    double m_slack;
    Axis m_x;
    Axis m_y;
    std::vector<Filed> m_nodes;
    std::vector<std::vector<uint32_t>> m_cells;
    std::priority_queue<Expiry, std::vector<Expiry>, std::greater<>> m_expiries;
    std::vector<uint32_t> m_found;
};

} // namespace ns3::hearsay

#endif // HEARSAY_SPATIAL_INDEX_H
