#ifndef HEARSAY_WIFI_CHANNEL_H
#define HEARSAY_WIFI_CHANNEL_H

#include "../stats/hearsay-capture.h"
#include "hearsay-fading-screen.h"
#include "hearsay-medium.h"
#include "hearsay-propagation.h"
#include "hearsay-wifi-phy.h"
#include "shortcuts/hearsay-shortcuts.h"

#include "ns3/wifi-net-device.h"
#include "ns3/yans-wifi-channel.h"

namespace ns3::hearsay
{

/// ns-3's Yans channel, with an index that offers a signal only to the PHYs that can notice it.
class WifiChannel : public Medium
{
  public:
    /// Which Shortcuts the run's settings leave exact.
    enum class Shortcut
    {
        NONE,
        IN_THE_PHY,
        PAST_THE_MAC,
    };

    /// The chain's models draw from `stream` on. `capture` may be null.
    WifiChannel(const pb::Network& network,
                const Space& space,
                const LossChain& chain,
                int64_t stream,
                Shortcut allowed,
                Capture* capture);

    /// What a PHY must be made with.
    Ptr<YansWifiChannel> GetStockChannel() const
    {
        return m_stock;
    }

    /// The device must have a SelectiveWifiPhy, and its node a PathMobilityModel.
    void Add(const Ptr<WifiNetDevice>& device, const pb::Membership& member);

    bool TakesShortcuts() const override
    {
        return m_shortcuts.has_value();
    }

  private:
    struct Station
    {
        Ptr<SelectiveWifiPhy> phy;
        Ptr<PathMobilityModel> mobility;
        uint32_t ns3Id;
        /// A stock channel with only this PHY on it, so that ns-3's own code does the delivery.
        Ptr<YansWifiChannel> ownChannel{};
    };

    Ptr<YansWifiChannel> MakeChannel() const;
    bool Witness(uint32_t from, uint32_t to, double dbm);
    void PlanIndex(const SelectiveWifiPhy& phy, double dbm);
    void AddToIndex();
    void Transmit(uint32_t id, const Ptr<const WifiPpdu>& ppdu, double dbm);
    void Send(const Station& sender,
              const Station& receiver,
              const Ptr<const WifiPpdu>& ppdu,
              double dbm) const;

    const pb::Radio& m_settings;
    Space m_space;
    LossChain m_chain;
    Shortcut m_allowed;
    Capture* m_capture;
    double m_highest{0};    ///< elevation of any node
    double m_plannedDbm{0}; ///< the strongest signal for which the index is made
    double m_weakestDbm{0}; ///< that a PHY notices
    bool m_screens{false};  ///< many that the index finds notice nothing
    FadingScreen m_screen;
    std::optional<Shortcuts> m_shortcuts;
    Ptr<SpaceLoss> m_loss;
    Ptr<SpaceDelay> m_delay;
    Ptr<YansWifiChannel> m_stock;
    std::vector<Station> m_stations;
};

} // namespace ns3::hearsay

#endif // HEARSAY_WIFI_CHANNEL_H
