#include "hearsay-wifi-cells.h"

#include "../hearsay-trace.h"
#include "../stats/hearsay-wifi-audit.h"
#include "hearsay-wifi-phy.h"

namespace ns3::hearsay
{
namespace
{

SelectiveWifiPhy& PhyOf(const WifiNetDevice& device)
{
    return *DynamicCast<SelectiveWifiPhy>(device.GetPhy());
}

} // namespace

void WifiCells::Add(const Ptr<WifiNetDevice>& device)
{
    const Mac48Address address = device->GetMac()->GetAddress();
    if (device->GetMac()->GetTypeOfStation() == STA)
    {
        Listen<Mac48Address>(device->GetMac(), "Assoc", [this, address](Mac48Address accessPoint) {
            Associated(address, accessPoint);
        });
        return;
    }
    m_accessPoints[address] = device;
    device->SetPromiscReceiveCallback(NetDevice::PromiscReceiveCallback(
        [this, own = PeekPointer(device)](auto&&,
                                          auto&& packet,
                                          uint16_t protocol,
                                          const Address& from,
                                          const Address& to,
                                          NetDevice::PacketType type) {
            if (type != NetDevice::PACKET_HOST)
            {
                Received(*own,
                         {packet,
                          protocol,
                          Mac48Address::ConvertFrom(from),
                          Mac48Address::ConvertFrom(to)});
            }
            return true;
        }));
}

// Any other access point that took the station for its own would keep frames for it to itself.
void WifiCells::Associated(Mac48Address station, Mac48Address accessPoint)
{
    m_associations[station] = accessPoint;
    for (const auto& [address, other] : m_accessPoints)
    {
        if (address != accessPoint)
        {
            other->GetRemoteStationManager()->RecordDisassociated(station);
        }
    }
}

// ns-3 has already repeated a broadcast in the cell, and relayed a unicast to a station there.
void WifiCells::Received(const WifiNetDevice& accessPoint, const Frame& frame)
{
    if (!frame.to.IsGroup())
    {
        if (accessPoint.GetRemoteStationManager()->IsAssociated(frame.to))
        {
            return;
        }
        PhyOf(accessPoint).audit->mac.Took(frame.packet);
    }
    passOn(accessPoint.GetMac()->GetAddress(), frame);
}

std::optional<Mac48Address> WifiCells::AccessPointOf(Mac48Address station)
{
    const auto found = m_associations.find(station);
    return found == m_associations.end() ? std::nullopt : std::optional(found->second);
}

std::optional<Cause> WifiCells::WhyOff(Mac48Address accessPoint) const
{
    const SelectiveWifiPhy& phy = PhyOf(*m_accessPoints.at(accessPoint));
    const auto ifPresent = phy.isResting ? std::optional(Cause::SENDER_ASLEEP) : std::nullopt;
    return phy.audit->mac.IsPresent() ? ifPresent : Cause::SENDER_ABSENT;
}

} // namespace ns3::hearsay
