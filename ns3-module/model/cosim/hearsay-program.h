#ifndef HEARSAY_PROGRAM_H
#define HEARSAY_PROGRAM_H

#include "../hearsay-contract.h"

namespace ns3::hearsay
{

/// What only the program that has made the nodes can do.
class Program
{
  public:
    virtual ~Program() = default;

    /// Adds a node to the session, under the next number, in place of one that has left for good.
    virtual void Enter(uint32_t like) = 0;

    virtual void Steer(uint32_t node, const pb::Steer& steer) = 0;

    virtual void Tuned(uint32_t /*network*/, const pb::Tuning& /*tuning*/)
    {
    }

    /// Is called before each broadcast of service 0.
    virtual void BeforeBroadcast()
    {
    }

    /// Adds what it knows to the summary at the end of the run, before the ledgers are read.
    virtual void Report(pb::Summary& summary) = 0;
};

/// The part of a run's summary that is about one network.
inline pb::Summary& PartOf(pb::Summary& summary, uint32_t network)
{
    while (static_cast<uint32_t>(summary.further_networks_size()) < network)
    {
        summary.add_further_networks();
    }
    return network == 0 ? summary
                        : *summary.mutable_further_networks(static_cast<int>(network) - 1);
}

} // namespace ns3::hearsay

#endif // HEARSAY_PROGRAM_H
