#ifndef HEARSAY_SHORTCUTS_H
#define HEARSAY_SHORTCUTS_H

#include "ns3/wifi-net-device.h"
#include "ns3/yans-wifi-phy.h"

#include <map>

namespace ns3::hearsay
{

/// Spares PHYs of 802.11a, b, g and p work whose outcome is certain:
///
/// - A frame's duration and parameters are worked out once, not again by each receiver.
/// - No error rate is computed for a frame so far above noise and interference that no draw could
///   lose it. The number is still drawn.
/// - An ad hoc broadcast of that kind goes from the PHY straight to the device, as the MAC would
///   only pass it on.
///
/// All else is left to ns-3, so the stock channel, which takes no shortcut, gives the same digest.
/// They rely on the inside of an unpatched ns-3.37, and exist only if the build says it is one.
class Shortcuts
{
  public:
    /// Without `pastTheMac`, the MAC and all who listen to it see every frame.
    explicit Shortcuts(bool pastTheMac)
        : m_pastTheMac(pastTheMac)
    {
    }

    /// All PHYs must have the same error model. This must outlive them.
    void Install(WifiNetDevice& device);

    /// The last step of YansWifiChannel::Send, whose others look up what the caller knows.
    static void Deliver(const Ptr<YansWifiPhy>& receiver,
                        uint32_t ns3Id,
                        const Ptr<const WifiPpdu>& ppdu,
                        const Time& delay,
                        double dbm);

  private:
    template <typename Phy, typename Ppdu>
    class Entity;

    bool m_pastTheMac;
    /// By the uid of a mode: the SNR from which a frame cannot be lost.
    std::map<uint32_t, double> m_safeSnrs;
};

} // namespace ns3::hearsay

#endif // HEARSAY_SHORTCUTS_H
