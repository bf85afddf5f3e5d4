#include "hearsay-buildings.h"

#include <algorithm>
#include <cmath>
#include <tuple>
#include <utility>

namespace ns3::hearsay
{
namespace
{

/// Shorter passages and gaps come from rounding, as do misses of a cell by less.
constexpr double MICROMETRE = 1e-6;

constexpr double SMALLEST_CELL = 20;

} // namespace

Buildings::Buildings(const google::protobuf::RepeatedPtrField<pb::Building>& buildings)
    : m_buildings(buildings),
      m_lastQueries(buildings.size())
{
    for (const pb::Building& building : buildings)
    {
        if (building.xs().empty() || building.ys_size() != building.xs_size() ||
            building.ring_ends().empty() ||
            static_cast<int>(*building.ring_ends().rbegin()) != building.xs_size())
        {
            throw BadScenario("a building has no complete outline");
        }
        const auto [left, right] = std::minmax_element(building.xs().begin(), building.xs().end());
        const auto [bottom, top] = std::minmax_element(building.ys().begin(), building.ys().end());
        const Box& box = m_boxes.emplace_back(Box{*left, *bottom, *right, *top});
        m_all = m_boxes.size() == 1 ? box
                                    : Box{std::min(m_all.left, box.left),
                                          std::min(m_all.bottom, box.bottom),
                                          std::max(m_all.right, box.right),
                                          std::max(m_all.top, box.top)};
    }
    const double width = m_all.right - m_all.left;
    const double height = m_all.top - m_all.bottom;
    const double count = std::max(1, buildings.size());
    m_cellSize =
        std::max({SMALLEST_CELL, std::sqrt(width * height / count), (width + height) / count});
    m_columns = static_cast<int>(width / m_cellSize) + 1;
    m_rows = static_cast<int>(height / m_cellSize) + 1;
    m_cells.resize(static_cast<size_t>(m_columns) * m_rows);
    for (int building = 0; building < buildings.size(); ++building)
    {
        const Box& box = m_boxes[building];
        for (int row = Row(box.bottom); row <= Row(box.top); ++row)
        {
            for (int column = Column(box.left); column <= Column(box.right); ++column)
            {
                m_cells[row * m_columns + column].push_back(building);
            }
        }
    }
}

int Buildings::Column(double x) const
{
    return static_cast<int>(std::clamp((x - m_all.left) / m_cellSize, 0.0, m_columns - 1.0));
}

int Buildings::Row(double y) const
{
    return static_cast<int>(std::clamp((y - m_all.bottom) / m_cellSize, 0.0, m_rows - 1.0));
}

Buildings::Passage Buildings::Between(Vector from, Vector to)
{
    if (std::tie(to.y, to.x) < std::tie(from.y, from.x))
    {
        std::swap(from, to);
    }
    const auto xAt = [&](double y) {
        return from.x + (to.x - from.x) * std::clamp((y - from.y) / (to.y - from.y), 0.0, 1.0);
    };
    Passage sum;
    ++m_query;
    for (int row = Row(from.y); row <= Row(to.y); ++row)
    {
        const double bottom = m_all.bottom + row * m_cellSize;
        const double enters = to.y > from.y ? xAt(bottom - MICROMETRE) : from.x;
        const double leaves = to.y > from.y ? xAt(bottom + m_cellSize + MICROMETRE) : to.x;
        const int last = Column(std::max(enters, leaves) + MICROMETRE);
        for (int column = Column(std::min(enters, leaves) - MICROMETRE); column <= last; ++column)
        {
            for (const int building : m_cells[row * m_columns + column])
            {
                if (std::exchange(m_lastQueries[building], m_query) != m_query)
                {
                    const Passage one = Through(building, from, to);
                    sum.walls += one.walls;
                    sum.metres += one.metres;
                }
            }
        }
    }
    return sum;
}

// Where a corner lies on the line, the line is tried a hair to either side.
Buildings::Passage Buildings::Through(int building, const Vector& from, const Vector& to)
{
    const Box& box = m_boxes[building];
    if (box.top < from.y || box.bottom > to.y || box.right < std::min(from.x, to.x) ||
        box.left > std::max(from.x, to.x))
    {
        return {};
    }
    bool touches = false;
    const Passage left = Through(m_buildings[building], from, to, 1, touches);
    const Passage right = touches ? Through(m_buildings[building], from, to, -1, touches) : left;
    return right.metres < left.metres ? right : left;
}

/// The endless line enters and leaves by turns. A corner on it counts as lying away from `side`.
Buildings::Passage Buildings::Through(const pb::Building& building,
                                      const Vector& from,
                                      const Vector& to,
                                      double side,
                                      bool& touches)
{
    const double length =
        std::sqrt((to.x - from.x) * (to.x - from.x) + (to.y - from.y) * (to.y - from.y));
    if (length < MICROMETRE)
    {
        return {};
    }
    const double dx = (to.x - from.x) / length;
    const double dy = (to.y - from.y) / length;
    const auto across = [&](int i) {
        return side * (dx * (building.ys(i) - from.y) - dy * (building.xs(i) - from.x));
    };
    const auto along = [&](int i) {
        return dx * (building.xs(i) - from.x) + dy * (building.ys(i) - from.y);
    };
    m_crossings.clear();
    int first = 0;
    for (const uint32_t ringEnd : building.ring_ends())
    {
        const auto end = static_cast<int>(ringEnd);
        for (int before = end - 1, corner = first; corner < end; before = corner++)
        {
            const double a = across(before);
            const double b = across(corner);
            touches = touches || std::abs(b) <= MICROMETRE;
            if ((a > MICROMETRE) != (b > MICROMETRE))
            {
                m_crossings.push_back(along(before) + (along(corner) - along(before)) *
                                                          std::clamp(a / (a - b), 0.0, 1.0));
            }
        }
        first = end;
    }
    std::sort(m_crossings.begin(), m_crossings.end());
    Passage passage;
    for (size_t i = 0; i + 1 < m_crossings.size(); i += 2)
    {
        const double enters = m_crossings[i];
        while (i + 3 < m_crossings.size() && m_crossings[i + 2] - m_crossings[i + 1] < MICROMETRE)
        {
            i += 2; // it has touched a corner from inside
        }
        const double leaves = m_crossings[i + 1];
        if (const double inside = std::min(leaves, length) - std::max(enters, 0.0);
            inside > MICROMETRE)
        {
            passage.metres += inside;
            passage.walls +=
                (enters > -MICROMETRE ? 1 : 0) + (leaves < length + MICROMETRE ? 1 : 0);
        }
    }
    return passage;
}

} // namespace ns3::hearsay
