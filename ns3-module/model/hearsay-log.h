#ifndef HEARSAY_LOG_H
#define HEARSAY_LOG_H

#include "ns3/log.h"
#include "ns3/simulator.h"

#include <iostream>

/// The module's components for NS_LOG.
namespace ns3::hearsay::logs
{
inline LogComponent attributes("HearsayAttributes", __FILE__);
inline LogComponent connections("HearsayConnections", __FILE__);
inline LogComponent exchange("HearsayExchange", __FILE__);
inline LogComponent ledger("HearsayLedger", __FILE__);
inline LogComponent radio("HearsayRadio", __FILE__);
inline LogComponent session("HearsaySession", __FILE__);
} // namespace ns3::hearsay::logs

/// Logs at level info. Unlike NS_LOG_INFO it also works with an optimised ns-3, such as Debian's.
// NOLINTBEGIN(bugprone-macro-parentheses): the message is a chain of <<
#define HEARSAY_LOG(component, message)                                                            \
    if (logs::component.IsEnabled(LOG_INFO))                                                       \
    std::clog << Simulator::Now().GetNanoSeconds() << " ns " << logs::component.Name() << ": "     \
              << message << '\n'
// NOLINTEND(bugprone-macro-parentheses)

#endif // HEARSAY_LOG_H
