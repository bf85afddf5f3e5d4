#ifndef HEARSAY_ASSOCIATION_H
#define HEARSAY_ASSOCIATION_H

#include "ns3/wifi-mac.h"

namespace ns3::hearsay
{

/// If all acknowledgements of an association response are lost, ns-3's access point takes the
/// station for a stranger and discards its frames, while the station goes on for ever as a member.
/// This has the access point accept such a station. It does nothing for another kind of MAC.
void CompleteAssociations(const Ptr<WifiMac>& mac);

} // namespace ns3::hearsay

#endif // HEARSAY_ASSOCIATION_H
