#ifndef HEARSAY_PATH_MOBILITY_H
#define HEARSAY_PATH_MOBILITY_H

#include "../hearsay-compat.h"

#include "ns3/event-id.h"
#include "ns3/mobility-model.h"
#include "ns3/nstime.h"

#include <memory>
#include <optional>

namespace ns3::hearsay
{

/// A place, and when a node is there.
struct Stop
{
    int64_t time; ///< nanoseconds
    Vector place;
};

/// A time that no run reaches, with room to add to it.
constexpr int64_t FOR_EVER = int64_t{1} << 61;

/// The endless sequence of stops between which a node moves in straight lines.
class Path
{
  public:
    virtual ~Path() = default;

    /// The next stop, no earlier than the one before. A stop at FOR_EVER is the last.
    virtual Stop Next() = 0;
};

/**
 * Follows a Path, with a position that is a pure function of time.
 *
 * ns-3's own models add to their position at every look-up, so their rounding depends on how
 * often they are asked, and the indexed channel asks less often than the stock one.
 */
class PathMobilityModel : public MobilityModel
{
  public:
    static TypeId GetTypeId();

    /// Starts on `path`, at the place that it has for the present time.
    void Follow(std::unique_ptr<Path> path);

    /// A time before which the node stays within `distance` of where it is now.
    int64_t StaysWithin(double distance) const;

    /// An absent node is out of every radio's reach.
    void SetPresent(bool present)
    {
        m_present = present;
    }

    bool IsPresent() const
    {
        return m_present;
    }

    /// The height above ground of all its places.
    void SetElevation(double metres)
    {
        m_elevation = metres;
    }

    /// Seems to be at `image`, until called without one. Nobody is told.
    void AppearAt(const std::optional<Vector>& image)
    {
        m_image = image;
    }

    uint32_t node{0};    ///< the number that agents know it by
    uint32_t station{0}; ///< its place among the devices of its radio network

    /// A path cannot be copied, so this gives a model that stands at the present position.
    Ptr<MobilityModel> Copy() const HEARSAY_COPY_OVERRIDE;

  private:
    int64_t Advance() const;
    void OnStop();
    void DoDispose() override;
    Vector DoGetPosition() const override;
    void DoSetPosition(const Vector& position) override;
    Vector DoGetVelocity() const override;

    std::unique_ptr<Path> m_path;
    mutable Stop m_from{0, {}};
    mutable Stop m_to{FOR_EVER, {}};
    EventId m_nextStop;
    bool m_present{true};
    double m_elevation{0};
    std::optional<Vector> m_image;
};

} // namespace ns3::hearsay

#endif // HEARSAY_PATH_MOBILITY_H
