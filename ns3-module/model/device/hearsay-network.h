#ifndef HEARSAY_NETWORK_H
#define HEARSAY_NETWORK_H

#include "../stats/hearsay-mac-audit.h"

namespace ns3::hearsay
{

/// The one IP interface of a stack that Hearsay has built. Interface 0 is the loopback.
constexpr uint32_t BUILT_INTERFACE = 1;

/// What the devices of one network share during a run.
struct Network
{
    Network(const pb::Scenario& itsScenario,
            uint32_t itsNumber,
            RunBooks& books,
            MacAudit::Medium& allAudits,
            bool built)
        : scenario(itsScenario),
          number(itsNumber),
          settings(itsScenario.networks(static_cast<int>(itsNumber))),
          isBuilt(built),
          ledger(books, settings, NanoSeconds(itsScenario.warmup())),
          audits(allAudits)
    {
    }

    const pb::Scenario& scenario;
    const uint32_t number;
    const pb::Network& settings;

    /// Whether Hearsay has built it, and so knows all its devices and may configure its sockets.
    const bool isBuilt;

    Ledger ledger;
    MacAudit::Medium& audits;

    /// The agents' datagrams skip the IP stack both ways. The frames differ only in IP's
    /// identification field. That is exact only if no routing protocol or ARP learns from them.
    bool shortPath{false};
};

} // namespace ns3::hearsay

#endif // HEARSAY_NETWORK_H
