#include "hearsay-roads.h"

#include <algorithm>
#include <queue>
#include <unordered_map>

namespace ns3::hearsay
{

Roads::Roads(const pb::MapWalk& map)
    : m_map(map)
{
    if (map.targets().empty() || map.ys_size() != map.xs_size() ||
        map.piece_ends_size() != map.xs_size() || map.lengths_so_far_size() != map.targets_size())
    {
        throw BadScenario("a group has no complete map of roads");
    }
}

Vector Roads::Corner(uint32_t index) const
{
    return {m_map.xs(static_cast<int>(index)), m_map.ys(static_cast<int>(index)), 0};
}

Roads::Spot Roads::SpotAt(double share) const
{
    if (m_map.to_corners())
    {
        const auto corner = static_cast<uint32_t>(share * m_map.xs_size());
        return {corner, corner, Corner(corner)};
    }
    const auto& lengths = m_map.lengths_so_far();
    const double metres = share * *lengths.rbegin();
    const auto piece = static_cast<int>(std::lower_bound(lengths.begin(), lengths.end(), metres) -
                                        lengths.begin());
    const auto& ends = m_map.piece_ends();
    const auto from = static_cast<uint32_t>(
        std::upper_bound(ends.begin(), ends.end(), static_cast<uint32_t>(piece)) - ends.begin());
    const uint32_t to = m_map.targets(piece);
    const Vector first = Corner(from);
    const Vector last = Corner(to);
    const double left = std::min(1.0, (lengths[piece] - metres) / CalculateDistance(first, last));
    return {from, to, {last.x + (first.x - last.x) * left, last.y + (first.y - last.y) * left, 0}};
}

// A*, whose estimate is the straight line. From an end of the goal's own piece that is the truth.
std::vector<Vector> Roads::Way(const Spot& start, const Spot& goal) const
{
    if (std::minmax(start.from, start.to) == std::minmax(goal.from, goal.to))
    {
        return {goal.place};
    }
    constexpr uint32_t START = UINT32_MAX;
    struct Visit
    {
        double metres;
        uint32_t previous;
    };
    using Candidate = std::tuple<double, uint32_t, double>; // estimate, corner, and metres so far
    std::unordered_map<uint32_t, Visit> visits;
    std::priority_queue<Candidate, std::vector<Candidate>, std::greater<>> open;
    const auto reach = [&](uint32_t corner, const Visit& visit) {
        if (const auto [known, isNew] = visits.try_emplace(corner, visit);
            isNew || visit.metres < known->second.metres)
        {
            known->second = visit;
            open.emplace(visit.metres + CalculateDistance(Corner(corner), goal.place),
                         corner,
                         visit.metres);
        }
    };
    for (const uint32_t end : {start.from, start.to})
    {
        reach(end, {CalculateDistance(start.place, Corner(end)), START});
    }
    while (!open.empty())
    {
        const auto [estimate, corner, metres] = open.top();
        open.pop();
        if (corner == goal.from || corner == goal.to)
        {
            std::vector<Vector> way{goal.place};
            for (uint32_t at = corner; at != START; at = visits.at(at).previous)
            {
                way.push_back(Corner(at));
            }
            return {way.rbegin(), way.rend()};
        }
        const auto index = static_cast<int>(corner);
        const bool outdated = metres > visits.at(corner).metres;
        for (uint32_t piece = index == 0 ? 0 : m_map.piece_ends(index - 1);
             !outdated && piece < m_map.piece_ends(index);
             ++piece)
        {
            const uint32_t next = m_map.targets(static_cast<int>(piece));
            reach(next, {metres + CalculateDistance(Corner(corner), Corner(next)), corner});
        }
    }
    throw BadScenario("the roads of a group's map are not connected");
}

} // namespace ns3::hearsay
