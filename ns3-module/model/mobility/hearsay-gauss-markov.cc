#include "hearsay-gauss-markov.h"

#include <algorithm>
#include <cmath>

namespace ns3::hearsay
{

namespace
{

/// In nanoseconds, along one axis.
double TimeToBorder(double place, double velocity, double length)
{
    return velocity == 0 ? HUGE_VAL : ((velocity > 0 ? length : 0) - place) / velocity * 1e9;
}

} // namespace

GaussMarkovPath::GaussMarkovPath(const pb::GaussMarkov& model,
                                 const Space& space,
                                 const PathOwner& owner)
    : m_model(model),
      m_space(space),
      m_random(owner.ownStream),
      m_at{owner.start, m_random.PlaceIn(space)},
      m_stepEnds(owner.start + model.step()),
      m_meanDirection(m_random.Between(0, 2 * M_PI)),
      m_speed(model.mean_speed() + model.speed_deviation() * m_random.Normal()),
      m_direction(m_meanDirection + model.direction_deviation() * m_random.Normal())
{
}

void GaussMarkovPath::Step()
{
    const double alpha = m_model.alpha();
    const auto next = [&](double value, double mean, double deviation) {
        return alpha * value + (1 - alpha) * mean +
               std::sqrt(1 - alpha * alpha) * deviation * m_random.Normal();
    };
    m_speed = next(m_speed, m_model.mean_speed(), m_model.speed_deviation());
    m_direction = next(m_direction, m_meanDirection, m_model.direction_deviation());
    m_stepEnds += m_model.step();
}

Stop GaussMarkovPath::Next()
{
    const Stop stop = m_at;
    if (m_at.time == m_stepEnds)
    {
        Step();
    }
    const double vx = m_mirror.x * m_speed * std::cos(m_direction);
    const double vy = m_mirror.y * m_speed * std::sin(m_direction);
    const double toSide = TimeToBorder(m_at.place.x, vx, m_space.width);
    const double toEnd = TimeToBorder(m_at.place.y, vy, m_space.height);
    const double span = std::min({static_cast<double>(m_stepEnds - m_at.time), toSide, toEnd});
    m_at.time = std::min<int64_t>(m_stepEnds, m_at.time + std::llround(span));
    m_at.place.x = std::clamp(m_at.place.x + vx * span / 1e9, 0.0, m_space.width);
    m_at.place.y = std::clamp(m_at.place.y + vy * span / 1e9, 0.0, m_space.height);
    m_mirror.x *= span == toSide ? -1 : 1;
    m_mirror.y *= span == toEnd ? -1 : 1;
    return stop;
}

} // namespace ns3::hearsay
