#include "hearsay-wifi-audit.h"

#include "../hearsay-compat.h"
#include "../hearsay-trace.h"
#include "hearsay-radio-meter.h"

#include "ns3/channel-access-manager.h"
#include "ns3/wifi-phy-listener.h"
#include "ns3/wifi-phy.h"
#include "ns3/wifi-utils.h"

#include <algorithm>

namespace ns3::hearsay
{
namespace
{

/// Longer than any standard's SIFS, in which a frame can begin that an answer then cuts off.
constexpr int64_t RECENT_MICROSECONDS = 40;

Cause CauseOf(WifiPhyRxfailureReason reason)
{
    switch (reason)
    {
    case RXING:
    case BUSY_DECODING_PREAMBLE:
    case PREAMBLE_DETECTION_PACKET_SWITCH:
    case FRAME_CAPTURE_PACKET_SWITCH:
        return Cause::RECEIVER_BUSY;
    case TXING:
    case RECEPTION_ABORTED_BY_TX:
#if HEARSAY_REPORTS_ABORTED_DETECTION
    case SIGNAL_DETECTION_ABORTED_BY_TX:
#endif
        return Cause::RECEIVER_SENDING;
    case SLEEPING:
    case POWERED_OFF:
        return Cause::RECEIVER_ASLEEP;
    case PREAMBLE_DETECT_FAILURE:
        return Cause::PREAMBLE_NOT_DETECTED;
    case L_SIG_FAILURE:
    case HT_SIG_FAILURE:
    case SIG_A_FAILURE:
    case SIG_B_FAILURE:
        return Cause::HEADER_CORRUPT;
    default:
        return Cause::PHY_OTHER;
    }
}

} // namespace

/// Unlike the PHY's trace sources, this costs no copy of the frame.
class WifiAudit::Listener : public WifiPhyListener
{
  public:
    Listener(WifiAudit& audit, RadioMeter* meter)
        : m_audit(audit),
          m_meter(meter)
    {
    }

    void NotifyRxStart(Time duration) override
    {
        Bill(RadioMeter::RECEIVING, duration);
    }

    void NotifyRxEndOk() override
    {
        m_audit.Settle();
        ++m_audit.m_ledger.receptions.delivered;
    }

    void NotifyRxEndError(HEARSAY_RX_ERROR_PARAMETERS) override
    {
        m_audit.Lost(Cause::PAYLOAD_CORRUPT);
    }

    void NotifyTxStart(Time duration, double dbm) override
    {
        if (m_meter != nullptr)
        {
            m_meter->SetPower(dbm);
        }
        Bill(RadioMeter::SENDING, duration);
    }

    void NotifySleep() override
    {
        Bill(RadioMeter::ASLEEP, std::nullopt);
    }

    void NotifyWakeup() override
    {
        Bill(RadioMeter::IDLE, std::nullopt);
    }

    // A station that loses its access point is off for an instant, and forgets what it was hearing.
    void NotifyOff() override
    {
        Bill(RadioMeter::IDLE, std::nullopt);
        m_audit.mac.WipeExpired();
        while (m_audit.m_unsettled > m_audit.ArrivalsFrom(Simulator::Now()))
        {
            m_audit.Lost(Cause::NOT_ASSOCIATED);
        }
    }

    void NotifyOn() override
    {
    }

    void NotifySwitchingStart(Time /*duration*/) override
    {
    }

    void NotifyCcaBusyStart(Time duration,
                            WifiChannelListType channel,
                            const std::vector<Time>& /*durations*/) override
    {
        if (m_meter != nullptr && channel == WIFI_CHANLIST_PRIMARY)
        {
            m_meter->Sense(duration);
        }
    }

  private:
    void Bill(RadioMeter::State state, std::optional<Time> duration)
    {
        if (m_meter != nullptr)
        {
            m_meter->Enter(state, duration);
        }
    }

    WifiAudit& m_audit;
    RadioMeter* m_meter;
};

WifiAudit::WifiAudit(Ptr<WifiNetDevice> device,
                     MacAudit::Medium& medium,
                     Ledger& ledger,
                     RadioMeter* meter)
    : mac(device->GetMac(), medium, ledger),
      m_phy(device->GetPhy()),
      m_ledger(ledger),
      m_listener(std::make_shared<Listener>(*this, meter))
{
    m_phy->RegisterListener(HEARSAY_PHY_LISTENER(m_listener));
#if !HEARSAY_STATIONS_CAN_SLEEP
    if (device->GetMac()->GetTypeOfStation() == STA) // its own listener goes last: see WipeExpired
    {
        device->GetMac()->GetChannelAccessManager()->RemovePhyListener(m_phy);
        device->GetMac()->GetChannelAccessManager()->SetupPhyListener(m_phy);
    }
#endif
    Listen<WifiConstPsduMap, WifiTxVector, double>(
        m_phy,
        "PhyTxPsduBegin",
        [this](auto&& psdus, auto&& vector, auto) { Sending(psdus, vector.GetChannelWidth()); });
    Listen<Ptr<const Packet>, WifiPhyRxfailureReason>(m_phy,
                                                      "PhyRxDrop",
                                                      [this](auto&& frame, auto why) {
                                                          // Later ns-3 versions report a corrupt
                                                          // payload as UNKNOWN, as well.
                                                          if (why != UNKNOWN &&
                                                              !mac.Follows(*frame))
                                                          {
                                                              Lost(CauseOf(why));
                                                          }
                                                      });
}

void WifiAudit::Expect(const WifiAudit& sender, double dbm, Time delay)
{
    // The channel's own test.
    if (dbm + m_phy->GetRxGain() < m_phy->GetRxSensitivity() + sender.m_widthDb)
    {
        return;
    }
    const Time now = Simulator::Now();
    const Time longAgo = now - MicroSeconds(2 * RECENT_MICROSECONDS);
    m_arrivals.erase(std::remove_if(m_arrivals.begin(),
                                    m_arrivals.end(),
                                    [&](const Time& arrival) { return arrival < longAgo; }),
                     m_arrivals.end());
    m_arrivals.push_back(now + delay);
    ++m_unsettled;
    ++m_ledger.receptions.total;
}

int64_t WifiAudit::ArrivalsFrom(Time time) const
{
    return std::count_if(m_arrivals.begin(), m_arrivals.end(), [&](const Time& arrival) {
        return arrival >= time;
    });
}

void WifiAudit::Settle()
{
    m_unsettled -= isWitnessed ? 1 : 0;
    m_ledger.receptions.total += isWitnessed ? 0 : 1;
}

void WifiAudit::Lost(Cause cause)
{
    Settle();
    m_ledger.ReceptionLost(cause);
}

void WifiAudit::Sending(const WifiConstPsduMap& psdus, double megahertz)
{
    m_widthDb = RatioToDb(megahertz / 20);
    for (const auto& [station, psdu] : psdus)
    {
        mac.Aired(*psdu);
        if (mac.IsPresent())
        {
            m_ledger.Aired(psdu->GetSize(), psdu->GetHeader(0).IsData(), psdu->GetNMpdus());
        }
    }
    if (m_unsettled > 0)
    {
        CountAborted(Simulator::Now());
    }
}

// A PHY that starts to send forgets, in silence, a strong frame whose header it was reading, and
// before 3.42 the preambles that it was detecting.
void WifiAudit::CountAborted(Time sendingSince)
{
    const Time now = Simulator::Now();
    const int64_t toCome = ArrivalsFrom(now + TimeStep(1));
    if (ArrivalsFrom(now) > toCome) // the PHY may or may not have seen this one yet
    {
        Simulator::Schedule(TimeStep(1), &WifiAudit::CountAborted, this, sendingSince);
        return;
    }
    const int64_t detecting =
        ArrivalsFrom(sendingSince - MicroSeconds(RECENT_MICROSECONDS)) - toCome;
    for (int64_t aborted = std::min(detecting, m_unsettled - toCome); aborted > 0; --aborted)
    {
        Lost(Cause::RECEIVER_SENDING);
    }
}

void WifiAudit::Close(size_t receiving)
{
    mac.Close();
    m_ledger.receptions.underWay += isWitnessed ? receiving + ArrivalsFrom(Simulator::Now()) : 0;
}

} // namespace ns3::hearsay
