#ifndef HEARSAY_WIFI_AUDIT_H
#define HEARSAY_WIFI_AUDIT_H

#include "hearsay-mac-audit.h"

#include "ns3/wifi-net-device.h"
#include "ns3/wifi-phy-listener.h"
#include "ns3/wifi-phy.h"

namespace ns3::hearsay
{

class RadioMeter;

/// Enters what one 802.11 device sends, hears and loses in the ledger, and bills its energy.
class WifiAudit
{
  public:
    /// `meter` may be null.
    WifiAudit(Ptr<WifiNetDevice> device,
              MacAudit::Medium& medium,
              Ledger& ledger,
              RadioMeter* meter);

    /// A signal of `sender`'s latest frame will reach this device's antenna after `delay`.
    void Expect(const WifiAudit& sender, double dbm, Time delay);

    /// Call at the end of the run, with the number of frames that the PHY is still receiving.
    void Close(size_t receiving);

    MacAudit mac;

    /// Whether its channel calls Expect. If not, a reception is counted only with its fate.
    bool isWitnessed{true};

  private:
    class Listener;

    void Sending(const WifiConstPsduMap& psdus, double megahertz);
    void CountAborted(Time sendingSince);
    void Settle();
    void Lost(Cause cause);
    int64_t ArrivalsFrom(Time time) const;

    Ptr<WifiPhy> m_phy;
    Ledger& m_ledger;
    std::shared_ptr<WifiPhyListener> m_listener;
    double m_widthDb{0};          ///< of the latest frame sent, over 20 MHz
    std::vector<Time> m_arrivals; ///< of signals that have just come or are yet to come
    int64_t m_unsettled{0};       ///< receptions
};

} // namespace ns3::hearsay

#endif // HEARSAY_WIFI_AUDIT_H
