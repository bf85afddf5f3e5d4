#ifndef HEARSAY_WIFI_INSTALLER_H
#define HEARSAY_WIFI_INSTALLER_H

#include "../model/radio/hearsay-wifi-channel.h"

#include "ns3/yans-wifi-helper.h"

namespace ns3::hearsay
{

/// Makes the channel and the devices of one 802.11 network. The scenario's `ns3` keys win over all
/// that the network's own keys imply, and must have been applied.
class WifiInstaller
{
  public:
    /// The loss models draw from `stream` on. `capture` may be null. Throws BadScenario.
    WifiInstaller(const pb::Scenario& scenario,
                  const pb::Network& network,
                  const Space& space,
                  int64_t stream,
                  Capture* capture);

    WifiChannel& GetChannel()
    {
        return *m_channel;
    }

    /// The node must have a PathMobilityModel. Up to 32 random streams are used.
    Ptr<WifiNetDevice> Install(const Ptr<Node>& node, const pb::Membership& member, int64_t stream);

  private:
    class PhyHelper : public YansWifiPhyHelper
    {
      public:
        PhyHelper();
    };

    void ConfigurePhy(const LossChain& chain);
    void ConfigureMac(WifiNetDevice& device) const;
    void ConfigureRates(WifiNetDevice& device, const pb::Tuning& ofGroup) const;

    const pb::Scenario& m_scenario;
    const pb::Radio& m_settings;
    bool m_hasCells;
    std::unique_ptr<WifiChannel> m_channel;
    WifiHelper m_helper;
    PhyHelper m_phyHelper;
};

} // namespace ns3::hearsay

#endif // HEARSAY_WIFI_INSTALLER_H
