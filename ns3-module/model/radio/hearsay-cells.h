#ifndef HEARSAY_CELLS_H
#define HEARSAY_CELLS_H

#include "../stats/hearsay-book.h"
#include "hearsay-virtual-device.h"

#include <optional>

namespace ns3::hearsay
{

/// What a radio network with access points shows to the Distribution that joins them.
class Cells
{
  public:
    virtual ~Cells() = default;

    /// The access point that a station belongs to, if any.
    virtual std::optional<Mac48Address> AccessPointOf(Mac48Address station) = 0;

    /// SENDER_ABSENT or SENDER_ASLEEP, if an access point may be given nothing now.
    virtual std::optional<Cause> WhyOff(Mac48Address accessPoint) const = 0;

    /// Gets a station's broadcasts, and those unicasts that do not end in its own cell.
    std::function<void(Mac48Address accessPoint, const Frame&)> passOn;
};

} // namespace ns3::hearsay

#endif // HEARSAY_CELLS_H
