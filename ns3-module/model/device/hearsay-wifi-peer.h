#ifndef HEARSAY_WIFI_PEER_H
#define HEARSAY_WIFI_PEER_H

#include "ns3/channel.h"
#include "ns3/wifi-mac.h"
#include "ns3/wifi-net-device.h"

namespace ns3::hearsay
{

/// The MAC with this address on the channel of `mac`, or null.
inline Ptr<WifiMac> PeerOf(const WifiMac& mac, Mac48Address address)
{
    const Ptr<Channel> channel = mac.GetDevice()->GetChannel();
    for (size_t i = 0; i < channel->GetNDevices(); ++i)
    {
        const auto device = DynamicCast<WifiNetDevice>(channel->GetDevice(i));
        if (device && device->GetMac()->GetAddress() == address)
        {
            return device->GetMac();
        }
    }
    return nullptr;
}

} // namespace ns3::hearsay

#endif // HEARSAY_WIFI_PEER_H
