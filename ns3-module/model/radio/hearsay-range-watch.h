#ifndef HEARSAY_RANGE_WATCH_H
#define HEARSAY_RANGE_WATCH_H

#include "../hearsay-contract.h"
#include "../stats/hearsay-ledger.h"

#include <map>

namespace ns3::hearsay
{

/// Where `radio.range` says how far a frame carries, warns of an agent's tuning that is at odds.
class RangeWatch
{
  public:
    /// Both must outlive it.
    RangeWatch(const pb::Radio& radio, Ledger& ledger);

    void Check(const pb::Tuning& tuning);

  private:
    void CheckDisk(const pb::Tuning& tuning);
    void CheckTwoRay(const pb::Tuning& tuning);
    /// An empty `mode` is the radio's.
    double NeededDbm(const std::string& mode);

    const pb::Radio& m_radio;
    Ledger& m_ledger;
    std::map<std::string, double> m_neededDbm; ///< by mode
};

} // namespace ns3::hearsay

#endif // HEARSAY_RANGE_WATCH_H
