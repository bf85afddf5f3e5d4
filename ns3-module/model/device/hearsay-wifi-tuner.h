#ifndef HEARSAY_WIFI_TUNER_H
#define HEARSAY_WIFI_TUNER_H

#include "../hearsay-compat.h"
#include "../radio/hearsay-tuning.h"
#include "ns3/constant-rate-wifi-manager.h"
#include "ns3/wifi-net-device.h"
#include <deque>
#include <functional>

namespace ns3::hearsay
{

/// A constant rate, unless a WifiTuner names another for the frame that is next.
class TunedRateManager : public ConstantRateWifiManager
{
  public:
    static TypeId GetTypeId();

    /// The mode for the next frame to an address. Empty: the attribute DataMode.
    std::function<std::string(Mac48Address)> modeFor;

  private:
    WifiTxVector DoGetDataTxVector(WifiRemoteStation* station,
                                   HEARSAY_MEGAHERTZ allowedWidth) override;
};

/// Sends each frame of an 802.11 device with its own power and rate. An aggregate has its first's.
class WifiTuner
{
  public:
    /// What the device has now stands for all that no tuning names.
    explicit WifiTuner(const Ptr<WifiNetDevice>& device);
    WifiTuner(const WifiTuner&) = delete;
    WifiTuner& operator=(const WifiTuner&) = delete;

    /// Throws BadScenario for a rate that the device lacks.
    void Tune(const pb::Tuning& tuning);

  private:
    std::string ModeOf(const pb::Tuning& tuning) const;
    pb::Tuning TuningOf(const WifiMpdu& mpdu) const;
    const WifiMpdu* NextTo(std::optional<Mac48Address> receiver);
    void Entering(const Ptr<const WifiMpdu>& mpdu);
    void RefuseOvertaking(const WifiMpdu& entering);
    void PrepareBroadcast();
    void PrepareUnicast(const WifiMpdu* entering);
    void SetBroadcastMode(const std::string& mode);
    void SetPower(const pb::Tuning& tuning);

    Ptr<WifiPhy> m_phy;
    Ptr<WifiRemoteStationManager> m_manager;
    Tunings m_tunings;
    std::pair<double, double> m_ownPower; ///< of the lowest and the highest level
    WifiModeValue m_ownBroadcastMode;
    std::optional<WifiModeValue> m_ownUnicastMode; ///< of ns-3's own manager of a constant rate
    std::string m_broadcastMode;
    std::deque<Ptr<const WifiMpdu>> m_queued; ///< data frames, as they came
    EventId m_broadcastExpiry;
    bool m_hasPriorities{false};
};

} // namespace ns3::hearsay

#endif // HEARSAY_WIFI_TUNER_H
