#include "hearsay-spatial-index.h"

#include "ns3/simulator.h"

#include <algorithm>

namespace ns3::hearsay
{
namespace
{

constexpr double MOST_CELLS_PER_AXIS = 512;
/// A node is filed anew at this share of the slack, which leaves room for rounding.
constexpr double SAFE_SHARE = 0.99;

} // namespace

SpatialIndex::SpatialIndex(const Space& space, double reach)
    : m_space(space),
      m_reach(reach),
      m_slack(reach / 4),
      m_x(MakeAxis(space.width)),
      m_y(MakeAxis(space.height)),
      m_cells(static_cast<size_t>(m_x.cells) * m_y.cells)
{
}

SpatialIndex::Axis SpatialIndex::MakeAxis(double length) const
{
    const double cells =
        std::clamp(std::floor(length / (m_reach + m_slack)), 1.0, MOST_CELLS_PER_AXIS);
    return {static_cast<int>(cells), length / cells, m_space.torus};
}

// Traces may leave the area. Clamping keeps near nodes in adjacent cells.
int SpatialIndex::Axis::CellOf(double coordinate) const
{
    double cell = std::floor(coordinate / cellSize);
    if (wraps)
    {
        cell -= cells * std::floor(cell / cells);
    }
    return static_cast<int>(std::clamp(cell, 0.0, cells - 1.0));
}

void SpatialIndex::Add(Ptr<PathMobilityModel> mobility)
{
    m_nodes.push_back({mobility, {}, 0, 0});
    File(m_nodes.size() - 1);
}

void SpatialIndex::File(uint32_t node)
{
    Filed& filed = m_nodes[node];
    filed.place = filed.mobility->GetPosition();
    filed.cell =
        static_cast<size_t>(m_y.CellOf(filed.place.y)) * m_x.cells + m_x.CellOf(filed.place.x);
    filed.validUntil = filed.mobility->StaysWithin(m_slack * SAFE_SHARE);
    m_cells[filed.cell].push_back(node);
    if (filed.validUntil < FOR_EVER)
    {
        m_expiries.emplace(filed.validUntil, node);
    }
}

void SpatialIndex::Refile(uint32_t node)
{
    std::vector<uint32_t>& cell = m_cells[m_nodes[node].cell];
    *std::find(cell.begin(), cell.end(), node) = cell.back();
    cell.pop_back();
    File(node);
}

void SpatialIndex::RefileStrays()
{
    const int64_t now = Simulator::Now().GetNanoSeconds();
    while (!m_expiries.empty() && m_expiries.top().first <= now)
    {
        const auto [time, node] = m_expiries.top();
        m_expiries.pop();
        if (m_nodes[node].validUntil == time)
        {
            Refile(node);
        }
    }
}

const std::vector<uint32_t>& SpatialIndex::Neighbours(uint32_t node)
{
    RefileStrays();
    m_found.clear();
    const Vector place = m_nodes[node].mobility->GetPosition();
    // Three cells each way, or fewer if there are fewer, so that none is seen twice. Without a
    // torus the wrapped ones hold no neighbour, which costs a little and changes nothing.
    const int firstColumn = m_x.CellOf(place.x) - 1 + m_x.cells;
    const int firstRow = m_y.CellOf(place.y) - 1 + m_y.cells;
    for (int row = firstRow; row < firstRow + std::min(3, m_y.cells); ++row)
    {
        for (int column = firstColumn; column < firstColumn + std::min(3, m_x.cells); ++column)
        {
            Collect(m_cells[(row % m_y.cells) * m_x.cells + column % m_x.cells], node, place);
        }
    }
    std::sort(m_found.begin(), m_found.end());
    return m_found;
}

void SpatialIndex::Collect(const std::vector<uint32_t>& cell, uint32_t node, const Vector& place)
{
    for (const uint32_t other : cell)
    {
        const Filed& filed = m_nodes[other];
        const double roughly = m_space.Distance(place, filed.place);
        if (other == node || roughly > m_reach + m_slack || !filed.mobility->IsPresent())
        {
            continue;
        }
        if (roughly <= m_reach - m_slack ||
            m_space.Distance(place, filed.mobility->GetPosition()) <= m_reach)
        {
            m_found.push_back(other);
        }
    }
}

} // namespace ns3::hearsay
