#ifndef HEARSAY_WIFI_CELLS_H
#define HEARSAY_WIFI_CELLS_H

#include "hearsay-cells.h"

#include "ns3/wifi-net-device.h"

#include <map>

namespace ns3::hearsay
{

/// Follows 802.11 stations from one access point to the next. The devices have SelectiveWifiPhys.
class WifiCells : public Cells
{
  public:
    /// Adds an access point or a station.
    void Add(const Ptr<WifiNetDevice>& device);

    /// The one that it last associated with, as ns-3's stations leave without a word.
    std::optional<Mac48Address> AccessPointOf(Mac48Address station) override;

    std::optional<Cause> WhyOff(Mac48Address accessPoint) const override;

  private:
    void Associated(Mac48Address station, Mac48Address accessPoint);
    void Received(const WifiNetDevice& accessPoint, const Frame& frame);

    std::map<Mac48Address, Ptr<WifiNetDevice>> m_accessPoints;
    std::map<Mac48Address, Mac48Address> m_associations; ///< by station
};

} // namespace ns3::hearsay

#endif // HEARSAY_WIFI_CELLS_H
