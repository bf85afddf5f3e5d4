#include "hearsay-tally.h"

#include "../hearsay-trace.h"

#include "ns3/arp-cache.h"
#include "ns3/arp-l3-protocol.h"
#include "ns3/ipv4-interface.h"
#include "ns3/ipv4-l3-protocol.h"
#include "ns3/node.h"
#include "ns3/wifi-mac.h"
#include "ns3/wifi-net-device.h"
#include "ns3/wifi-phy-state-helper.h"
#include "ns3/wifi-phy.h"
#include "ns3/wifi-psdu.h"

namespace ns3::hearsay
{
namespace
{

const char* CauseOf(WifiPhyRxfailureReason reason)
{
    switch (reason)
    {
    case RXING:
    case BUSY_DECODING_PREAMBLE:
    case PREAMBLE_DETECTION_PACKET_SWITCH:
    case FRAME_CAPTURE_PACKET_SWITCH:
        return "receiver_busy";
    case TXING:
    case RECEPTION_ABORTED_BY_TX:
        return "receiver_sending";
    case SLEEPING:
    case POWERED_OFF:
        return "receiver_asleep";
    case PREAMBLE_DETECT_FAILURE:
        return "preamble_not_detected";
    case L_SIG_FAILURE:
        return "header_corrupt";
    default:
        return "phy_other";
    }
}

const char* CauseOf(WifiMacDropReason reason)
{
    switch (reason)
    {
    case WIFI_MAC_DROP_FAILED_ENQUEUE:
        return "mac_queue_full";
    case WIFI_MAC_DROP_EXPIRED_LIFETIME:
        return "mac_queue_expired";
    case WIFI_MAC_DROP_REACHED_RETRY_LIMIT:
        return "mac_retry_limit";
    default:
        return "mac_other";
    }
}

const char* CauseOf(Ipv4L3Protocol::DropReason reason)
{
    switch (reason)
    {
    case Ipv4L3Protocol::DROP_TTL_EXPIRED:
        return "ip_ttl_expired";
    case Ipv4L3Protocol::DROP_NO_ROUTE:
    case Ipv4L3Protocol::DROP_ROUTE_ERROR:
        return "no_route";
    default:
        return "ip_other";
    }
}

} // namespace

void Tally::Drop(const char* cause, uint64_t count)
{
    const auto known = m_drops.find(cause);
    if (known != m_drops.end())
    {
        known->second += count;
    }
    else if (count > 0)
    {
        m_drops.emplace(cause, count);
    }
}

void Tally::Watch(Ptr<Node> node)
{
    for (uint32_t i = 0; i < node->GetNDevices(); ++i)
    {
        WatchWifi(node->GetDevice(i));
    }
    const auto ip = node->GetObject<Ipv4L3Protocol>();
    Listen<const Ipv4Header&, Ptr<const Packet>, Ipv4L3Protocol::DropReason, Ptr<Ipv4>, uint32_t>(
        ip,
        "Drop",
        [this](auto&&, auto&&, auto reason, auto&&...) { Drop(CauseOf(reason)); });
    const auto unresolved = [this](auto&&) { Drop("arp_unresolved"); };
    Listen<Ptr<const Packet>>(node->GetObject<ArpL3Protocol>(), "Drop", unresolved);
    for (uint32_t i = 0; i < ip->GetNInterfaces(); ++i)
    {
        const Ptr<ArpCache> cache = ip->GetInterface(i)->GetArpCache();
        if (cache && cache->GetDevice() == ip->GetNetDevice(i))
        {
            Listen<Ptr<const Packet>>(cache, "Drop", unresolved);
        }
    }
}

void Tally::WatchWifi(Ptr<NetDevice> device)
{
    const auto wifi = DynamicCast<WifiNetDevice>(device);
    if (!wifi)
    {
        return;
    }
    const Ptr<WifiPhy> phy = wifi->GetPhy();
    Listen<WifiConstPsduMap, WifiTxVector, double>(
        phy,
        "PhyTxPsduBegin",
        [this](const WifiConstPsduMap& psdus, auto&&...) {
            for (const auto& [station, psdu] : psdus)
            {
                Sent(psdu->GetSize(), psdu->GetHeader(0).IsData());
            }
        });
    Listen<Ptr<const Packet>>(phy, "PhyTxDrop", [this](auto&&) { Drop("sender_asleep"); });
    Listen<Ptr<const Packet>, WifiPhyRxfailureReason>(phy, "PhyRxDrop", [this](auto&&, auto why) {
        if (why != UNKNOWN) // later ns-3 versions report a corrupt payload so, as well as below
        {
            Drop(CauseOf(why));
        }
    });
    Listen<Ptr<const Packet>, double>(phy->GetState(), "RxError", [this](auto&&...) {
        Drop("payload_corrupt");
    });
    const Ptr<WifiMac> mac = wifi->GetMac();
    Listen<Ptr<const Packet>>(mac, "MacRx", [this](auto&&) { Received(); });
    Listen<Ptr<const Packet>>(mac, "MacTxDrop", [this](auto&&) { Drop("not_associated"); });
    Listen<WifiMacDropReason, Ptr<const WifiMpdu>>(mac, "DroppedMpdu", [this](auto why, auto&&) {
        Drop(CauseOf(why));
    });
}

void Tally::Report(pb::Summary& summary) const
{
    summary.set_frames_sent(m_framesSent);
    summary.set_frames_received(m_framesReceived);
    summary.set_control_frames_sent(m_controlFramesSent);
    summary.set_bytes_sent(m_bytesSent);
    for (const auto& [cause, count] : m_drops)
    {
        pb::Drops& drops = *summary.add_drops();
        drops.set_cause(cause);
        drops.set_count(count);
    }
}

} // namespace ns3::hearsay
