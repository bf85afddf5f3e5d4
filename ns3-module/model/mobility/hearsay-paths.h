#ifndef HEARSAY_PATHS_H
#define HEARSAY_PATHS_H

#include "../hearsay-contract.h"
#include "hearsay-path-mobility.h"
#include "hearsay-space.h"

#include "ns3/random-variable-stream.h"

namespace ns3::hearsay
{

/// One of ns-3's random streams, by its number. Two of the same number draw the same values.
class RandomStream
{
  public:
    explicit RandomStream(int64_t stream);

    /// Uniform in (low, high).
    double Between(double low, double high);

    /// Of mean 0 and deviation 1.
    double Normal();

    /// Uniform in [0, count).
    uint32_t Below(uint32_t count);

    Vector PlaceIn(const Space& space);

    /// An offset that is uniform over a disk.
    Vector Within(double radius);

  private:
    Ptr<UniformRandomVariable> m_uniform;
};

/// Which member of its group a path is for.
struct PathOwner
{
    uint32_t member;     ///< its index in the group
    int64_t start;       ///< when it enters, in nanoseconds
    int64_t ownStream;   ///< its own random stream
    int64_t groupStream; ///< the first of the streams that the group shares
};

/// The path of one member of a group. `group` must outlive it.
std::unique_ptr<Path> MakePath(const pb::Group& group, const Space& space, const PathOwner& owner);

/// Goes straight from `start` to the place of `steer`, and stays there.
std::unique_ptr<Path> MakeSteeredPath(const Stop& start, const pb::Steer& steer);

} // namespace ns3::hearsay

#endif // HEARSAY_PATHS_H
