#ifndef HEARSAY_CHANNEL_WATCH_H
#define HEARSAY_CHANNEL_WATCH_H

#include "../stats/hearsay-wifi-audit.h"

#include "ns3/propagation-delay-model.h"
#include "ns3/propagation-loss-model.h"

#include <set>

namespace ns3::hearsay
{

/**
 * The last loss model of an 802.11 channel that a program has built itself.
 *
 * It takes absent devices out of everyone's reach, and tells the audits which signals will come.
 * Otherwise it changes no signal, and the program's own models stay where they were.
 */
class ChannelWatch : public PropagationLossModel
{
  public:
    static TypeId GetTypeId();

    /// Adds a device to the watch on its channel, which begins with the first.
    static Ptr<ChannelWatch> Join(const WifiNetDevice& device, WifiAudit& audit);

    explicit ChannelWatch(const Ptr<Channel>& channel);

    void SetPresent(const WifiPhy& phy, bool present);

  private:
    struct Station
    {
        WifiPhy* phy;
        WifiAudit* audit{nullptr};
    };

    void Add(WifiPhy& phy, WifiAudit& audit);
    const Station* NextReceiver(const Ptr<MobilityModel>& place) const;
    double DoCalcRxPower(double dbm, Ptr<MobilityModel> from, Ptr<MobilityModel> to) const override;
    int64_t DoAssignStreams(int64_t stream) override;

    const Channel* m_channel;
    Ptr<PropagationDelayModel> m_delay; ///< null if the arrival of signals cannot be foreseen
    std::vector<Station> m_stations;    ///< in the channel's order
    std::set<const MobilityModel*> m_absent;
    const Station* m_sender{nullptr};
    mutable size_t m_nextReceiver{0};
};

} // namespace ns3::hearsay

#endif // HEARSAY_CHANNEL_WATCH_H
