#ifndef HEARSAY_SIGNAL_H
#define HEARSAY_SIGNAL_H

#include <cmath>

namespace ns3::hearsay
{

/// What a loss model gives for a receiver that is to notice nothing.
constexpr double NO_SIGNAL_DBM = -1000;

/// How a frame was received. NaN stands for what is not known.
struct Signal
{
    double rssiDbm{NAN};
    double snrDb{NAN};
};

} // namespace ns3::hearsay

#endif // HEARSAY_SIGNAL_H
