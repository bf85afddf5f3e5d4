#include "hearsay-paths.h"

#include "hearsay-gauss-markov.h"
#include "hearsay-roads.h"

#include <algorithm>
#include <array>
#include <deque>
#include <numeric>
#include <utility>

namespace ns3::hearsay
{

RandomStream::RandomStream(int64_t stream)
    : m_uniform(CreateObject<UniformRandomVariable>())
{
    m_uniform->SetStream(stream);
}

double RandomStream::Between(double low, double high)
{
    return m_uniform->GetValue(low, high);
}

double RandomStream::Normal()
{
    const double radius = std::sqrt(-2 * std::log(Between(0, 1)));
    return radius * std::cos(Between(0, 2 * M_PI));
}

uint32_t RandomStream::Below(uint32_t count)
{
    return m_uniform->GetInteger(0, count - 1);
}

Vector RandomStream::PlaceIn(const Space& space)
{
    const double x = Between(0, space.width);
    return {x, Between(0, space.height), 0};
}

Vector RandomStream::Within(double radius)
{
    while (true)
    {
        const double x = Between(-1, 1);
        const double y = Between(-1, 1);
        if (x * x + y * y <= 1)
        {
            return {x * radius, y * radius, 0};
        }
    }
}

namespace
{

class Standing : public Path
{
  public:
    explicit Standing(const Vector& place)
        : m_place(place)
    {
    }

    Stop Next() override
    {
        return {FOR_EVER, m_place};
    }

  private:
    Vector m_place;
};

class OnTrack : public Path
{
  public:
    explicit OnTrack(const pb::Track& track)
        : m_track(track)
    {
    }

    Stop Next() override
    {
        const int last = m_track.times_size() - 1;
        const int at = std::min(m_next, last);
        const int64_t time = m_next++ > last ? FOR_EVER : m_track.times(at);
        return {time, {m_track.xs(at), m_track.ys(at), 0}};
    }

  private:
    const pb::Track& m_track;
    int m_next{0};
};

class SteeredPath : public Path
{
  public:
    SteeredPath(const Stop& start, const Stop& end)
        : m_stops{start, end, {FOR_EVER, end.place}}
    {
    }

    Stop Next() override
    {
        return m_stops.at(m_next++);
    }

  private:
    std::array<Stop, 3> m_stops;
    size_t m_next{0};
};

/// Trip after trip, each at its own speed and followed by a pause.
class Trips : public Path
{
  public:
    Stop Next() override
    {
        if (m_ahead.empty())
        {
            Plan();
        }
        const Stop next = m_ahead.front();
        m_ahead.pop_front();
        return next;
    }

  protected:
    Trips(pb::Pace pace, int64_t stream)
        : m_random(stream),
          m_pace(std::move(pace))
    {
    }

    void Begin(const Stop& start)
    {
        m_last = start;
        m_ahead = {start};
    }

    /// Adds a trip and its pause, and returns when they end.
    int64_t Plan()
    {
        const double speed = m_random.Between(m_pace.min_speed(), m_pace.max_speed());
        for (const Vector& corner : Route(m_last.place))
        {
            Append(CalculateDistance(m_last.place, corner) / speed * 1e9, corner);
        }
        Append(m_random.Between(static_cast<double>(m_pace.min_pause()),
                                static_cast<double>(m_pace.max_pause())),
               m_last.place);
        return m_last.time;
    }

    /// Lets all that is planned happen earlier.
    void Advance(int64_t nanoseconds)
    {
        m_last.time -= nanoseconds;
        for (Stop& stop : m_ahead)
        {
            stop.time -= nanoseconds;
        }
    }

    /// The corners of the next trip, ending with its destination.
    virtual std::vector<Vector> Route(const Vector& from) = 0;

    RandomStream m_random;

  private:
    void Append(double nanoseconds, const Vector& place)
    {
        const auto span =
            static_cast<int64_t>(std::min(nanoseconds, static_cast<double>(FOR_EVER)));
        m_last = {std::min(FOR_EVER, m_last.time + span), place};
        m_ahead.push_back(m_last);
    }

    pb::Pace m_pace;
    Stop m_last{0, {}};
    std::deque<Stop> m_ahead;
};

class RandomWaypoint : public Trips
{
  public:
    RandomWaypoint(const pb::Pace& pace, const Space& space, int64_t start, int64_t stream)
        : Trips(pace, stream),
          m_space(space)
    {
        Begin({start, m_random.PlaceIn(space)});
    }

    /// A trip with its pause is under way at a random instant in proportion to its length. That is
    /// the perfect sampling of Le Boudec and Vojnovic.
    void BeginInSteadyState(const pb::Pace& pace, int64_t start)
    {
        const double longest = std::hypot(m_space.width, m_space.height) / pace.min_speed() * 1e9 +
                               static_cast<double>(pace.max_pause());
        while (true)
        {
            Begin({start, m_random.PlaceIn(m_space)});
            const auto length = static_cast<double>(Plan() - start);
            if (const double elapsed = m_random.Between(0, longest); elapsed < length)
            {
                Advance(static_cast<int64_t>(elapsed));
                return;
            }
        }
    }

  private:
    std::vector<Vector> Route(const Vector& /*from*/) override
    {
        return {m_random.PlaceIn(m_space)};
    }

    Space m_space;
};

/// The crossings of streets that run `block` apart, starting at the edges.
class Streets
{
  public:
    Streets(const Space& space, double block)
        : m_block(block),
          m_columns(static_cast<uint32_t>(space.width / block) + 1),
          m_rows(static_cast<uint32_t>(space.height / block) + 1)
    {
    }

    uint32_t Crossings() const
    {
        return m_columns * m_rows;
    }

    Vector Crossing(uint32_t index) const
    {
        const uint32_t row = index / m_columns;
        return {m_block * (index % m_columns), m_block * row, 0};
    }

  private:
    double m_block;
    uint32_t m_columns;
    uint32_t m_rows;
};

class StreetDrive : public Trips
{
  public:
    StreetDrive(const pb::StreetGrid& grid, const Space& space, const PathOwner& owner)
        : Trips(grid.pace(), owner.ownStream),
          m_streets(space, grid.block())
    {
        Begin({owner.start, AnyCrossing()});
    }

  private:
    Vector AnyCrossing()
    {
        return m_streets.Crossing(m_random.Below(m_streets.Crossings()));
    }

    std::vector<Vector> Route(const Vector& from) override
    {
        const Vector to = AnyCrossing();
        const bool acrossFirst = m_random.Below(2) == 0;
        return {acrossFirst ? Vector(to.x, from.y, 0) : Vector(from.x, to.y, 0), to};
    }

    Streets m_streets;
};

class MapWalk : public Trips
{
  public:
    MapWalk(const pb::MapWalk& map, const PathOwner& owner)
        : Trips(map.pace(), owner.ownStream),
          m_roads(map),
          m_spot(m_roads.SpotAt(m_random.Between(0, 1)))
    {
        Begin({owner.start, m_spot.place});
    }

  private:
    std::vector<Vector> Route(const Vector& /*from*/) override
    {
        const Roads::Spot start = std::exchange(m_spot, m_roads.SpotAt(m_random.Between(0, 1)));
        return m_roads.Way(start, m_spot);
    }

    Roads m_roads;
    Roads::Spot m_spot;
};

class OnRoute : public Trips
{
  public:
    OnRoute(const pb::MapRoutes& all, const PathOwner& owner)
        : Trips(all.pace(), owner.ownStream),
          m_route(all.routes().at(static_cast<int>(owner.member) % std::max(1, all.routes_size()))),
          m_stop(static_cast<int>(m_random.Below(m_route.stops_size())))
    {
        Begin({owner.start, Corner(m_route.stops().at(m_stop))});
    }

  private:
    Vector Corner(uint32_t index) const
    {
        return {m_route.xs().at(static_cast<int>(index)),
                m_route.ys().at(static_cast<int>(index)),
                0};
    }

    std::vector<Vector> Route(const Vector& /*from*/) override
    {
        std::vector<Vector> corners;
        uint32_t corner = m_route.stops(m_stop);
        m_stop = (m_stop + 1) % m_route.stops_size();
        while (corners.empty() || corner != m_route.stops(m_stop))
        {
            corner = (corner + 1) % m_route.xs_size();
            corners.push_back(Corner(corner));
        }
        return corners;
    }

    const pb::MapRoute& m_route;
    int m_stop;
};

/// Every member shuffles the places alike, and takes the one at its own index.
uint32_t OwnPlace(uint32_t places, const PathOwner& owner)
{
    std::vector<uint32_t> order(places);
    std::iota(order.begin(), order.end(), 0);
    RandomStream random(owner.groupStream);
    for (uint32_t i = 0; i <= owner.member; ++i)
    {
        std::swap(order.at(i), order.at(i + random.Below(places - i)));
    }
    return order.at(owner.member);
}

/// Reference point group mobility. Each member replays its cluster's stream to follow the centre.
class InCluster : public Path
{
  public:
    InCluster(const pb::ReferencePointGroups& model, const Space& space, const PathOwner& owner)
        : m_model(model),
          m_space(space),
          m_random(owner.ownStream),
          m_centre(model.pace(), space, 0, owner.groupStream + owner.member % model.clusters()),
          m_reference(m_random.Within(model.cluster_radius())),
          m_from(m_centre.Next()),
          m_to(m_from)
    {
    }

    Stop Next() override
    {
        while (m_time >= m_to.time)
        {
            m_from = m_to;
            m_to = m_centre.Next();
        }
        const double done = static_cast<double>(m_time - m_from.time) /
                            static_cast<double>(m_to.time - m_from.time);
        const Vector offset = m_reference + m_random.Within(m_model.node_radius());
        Stop stop{m_time,
                  {m_from.place.x + (m_to.place.x - m_from.place.x) * done + offset.x,
                   m_from.place.y + (m_to.place.y - m_from.place.y) * done + offset.y,
                   0}};
        if (!m_space.torus)
        {
            stop.place.x = std::clamp(stop.place.x, 0.0, m_space.width);
            stop.place.y = std::clamp(stop.place.y, 0.0, m_space.height);
        }
        m_time = std::min(m_to.time, m_time + m_model.wander_time());
        return stop;
    }

  private:
    const pb::ReferencePointGroups& m_model;
    Space m_space;
    RandomStream m_random;
    RandomWaypoint m_centre;
    Vector m_reference;
    Stop m_from;
    Stop m_to;
    int64_t m_time{0};
};

} // namespace

std::unique_ptr<Path> MakeSteeredPath(const Stop& start, const pb::Steer& steer)
{
    const Vector from(start.place.x, start.place.y, 0);
    if (steer.speed() == 0)
    {
        return std::make_unique<Standing>(from);
    }
    const Vector to(steer.x(), steer.y(), 0);
    const double takes = std::min(CalculateDistance(from, to) / steer.speed() * 1e9,
                                  static_cast<double>(FOR_EVER) / 2);
    return std::make_unique<SteeredPath>(Stop{start.time, from},
                                         Stop{start.time + std::llround(takes), to});
}

std::unique_ptr<Path> MakePath(const pb::Group& group, const Space& space, const PathOwner& owner)
{
    switch (group.mobility_case())
    {
    case pb::Group::kRandomWaypoint: {
        const pb::Pace& pace = group.random_waypoint().pace();
        auto path = std::make_unique<RandomWaypoint>(pace, space, owner.start, owner.ownStream);
        if (group.random_waypoint().steady_state())
        {
            path->BeginInSteadyState(pace, owner.start);
        }
        return path;
    }
    case pb::Group::kGaussMarkov:
        return std::make_unique<GaussMarkovPath>(group.gauss_markov(), space, owner);
    case pb::Group::kReferencePointGroups:
        return std::make_unique<InCluster>(group.reference_point_groups(), space, owner);
    case pb::Group::kStreetGrid:
        return std::make_unique<StreetDrive>(group.street_grid(), space, owner);
    case pb::Group::kCrossings: {
        const Streets streets(space, group.crossings().block());
        return std::make_unique<Standing>(streets.Crossing(OwnPlace(streets.Crossings(), owner)));
    }
    case pb::Group::kMapWalk:
        return std::make_unique<MapWalk>(group.map_walk(), owner);
    case pb::Group::kMapRoutes:
        return std::make_unique<OnRoute>(group.map_routes(), owner);
    case pb::Group::kPlaces: {
        const pb::Places& places = group.places();
        const auto own = static_cast<int>(OwnPlace(places.xs_size(), owner));
        return std::make_unique<Standing>(Vector(places.xs(own), places.ys().at(own), 0));
    }
    case pb::Group::kRandomPlacement:
    case pb::Group::kScattered:
        return std::make_unique<Standing>(RandomStream(owner.ownStream).PlaceIn(space));
    case pb::Group::kContacts: // at one spot, so that only the links tell who hears whom
        return std::make_unique<Standing>(Vector());
    case pb::Group::kTracks:
        if (static_cast<int>(owner.member) < group.tracks().tracks_size())
        {
            const pb::Track& track = group.tracks().tracks(static_cast<int>(owner.member));
            const int stops = track.times_size();
            if (stops > 0 && track.xs_size() == stops && track.ys_size() == stops)
            {
                return std::make_unique<OnTrack>(track);
            }
        }
        throw BadScenario("a node has no complete track");
    default:
        throw BadScenario("a group has no mobility model that this ns-3 module knows");
    }
}

} // namespace ns3::hearsay
