#include "hearsay-association.h"

#include "../hearsay-trace.h"
#include "hearsay-wifi-peer.h"

#include "ns3/simulator.h"
#include "ns3/sta-wifi-mac.h"
#include "ns3/wifi-mpdu.h"
#include "ns3/wifi-phy.h"

namespace ns3::hearsay
{
namespace
{

void AcceptIfAssociated(WifiMac* accessPoint, Mac48Address address)
{
    const auto station = DynamicCast<StaWifiMac>(PeerOf(*accessPoint, address));
    if (station && station->IsAssociated() && station->GetBssid(0) == accessPoint->GetAddress())
    {
        accessPoint->GetWifiRemoteStationManager()->RecordGotAssocTxOk(address);
    }
}

} // namespace

void CompleteAssociations(const Ptr<WifiMac>& mac)
{
    if (mac->GetTypeOfStation() != AP || mac->GetNLinks() != 1)
    {
        return;
    }
    Listen<WifiMacDropReason, Ptr<const WifiMpdu>>(
        mac,
        "DroppedMpdu",
        [accessPoint = PeekPointer(mac)](auto, auto&& mpdu) {
            if (const WifiMacHeader& header = mpdu->GetHeader();
                header.IsAssocResp() || header.IsReassocResp())
            {
                // A response that expires may still be on the air.
                Simulator::Schedule(accessPoint->GetWifiPhy()->GetDelayUntilIdle() +
                                        accessPoint->GetWifiPhy()->GetSifs(),
                                    &AcceptIfAssociated,
                                    accessPoint,
                                    header.GetAddr1());
            }
        });
}

} // namespace ns3::hearsay
