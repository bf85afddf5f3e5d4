#ifndef HEARSAY_SPACE_H
#define HEARSAY_SPACE_H

#include "ns3/vector.h"

#include <cmath>

namespace ns3::hearsay
{

/// The rectangle that nodes move in. On a torus its opposite edges touch.
struct Space
{
    double width;
    double height;
    bool torus;

    /// The copy of `to` that lies nearest to `from`.
    Vector NearestImage(const Vector& from, const Vector& to) const
    {
        if (!torus)
        {
            return to;
        }
        return {to.x - width * std::round((to.x - from.x) / width),
                to.y - height * std::round((to.y - from.y) / height),
                to.z};
    }

    double Distance(const Vector& from, const Vector& to) const
    {
        const Vector image = NearestImage(from, to);
        const double dx = image.x - from.x;
        const double dy = image.y - from.y;
        return std::sqrt(dx * dx + dy * dy);
    }
};

} // namespace ns3::hearsay

#endif // HEARSAY_SPACE_H
