// Compiled with -fno-access-control: ns-3 keeps what a PHY hears private.
#include "hearsay-shortcuts.h"

#ifdef HEARSAY_SHORTCUTS
#include "../../hearsay-log.h"

#include "ns3/dsss-phy.h"
#include "ns3/dsss-ppdu.h"
#include "ns3/erp-ofdm-phy.h"
#include "ns3/erp-ofdm-ppdu.h"
#include "ns3/interference-helper.h"
#include "ns3/llc-snap-header.h"
#include "ns3/simulator.h"
#include "ns3/wifi-mac.h"
#include "ns3/wifi-phy.h"
#include "ns3/wifi-psdu.h"
#include "ns3/yans-wifi-channel.h"

#include <cmath>

namespace ns3::hearsay
{
namespace
{

/// ns-3's generator draws nothing below 2e-10, so such an error rate loses no frame.
constexpr double NEGLIGIBLE = 1e-13;

/// The error curve of 5.5 and 11 Mbit/s is a numerical integral, with spikes up to 28 dB. From
/// twice this SNR on, the integrand is 0 at every point that is tried, and no frame is lost.
constexpr double HALF_SAFE_CCK_SNR = 5000;

/// A frame with all that its receivers would each work out.
template <typename Ppdu>
struct Known : Ppdu
{
    explicit Known(const Ppdu& plain)
        : Ppdu(plain),
          vector(plain.GetTxVector()),
          duration(plain.GetTxDuration())
    {
    }

    Time GetTxDuration() const override
    {
        return duration;
    }

    WifiTxVector DoGetTxVector() const override
    {
        return vector;
    }

    WifiTxVector vector;
    Time duration;
    Time payloadDuration;
    double safeSnr{HUGE_VAL};
    /// Of a plain broadcast: what follows its LLC header. Otherwise null.
    Ptr<const Packet> content;
    uint16_t protocol{0};
};

bool IsPlainBroadcast(const WifiPsdu& psdu)
{
    const WifiMacHeader& header = psdu.GetHeader(0);
    return !psdu.IsAggregate() && header.GetType() == WIFI_MAC_DATA &&
           header.GetAddr1().IsBroadcast() && header.GetRawDuration() == 0 && !header.IsRetry() &&
           !header.IsMoreFragments() && header.GetFragmentNumber() == 0;
}

} // namespace

template <typename Phy, typename Ppdu>
class Shortcuts::Entity : public Phy
{
  public:
    Entity(const PhyEntity& plain, Shortcuts& shared, WifiNetDevice& device)
        : Phy(static_cast<const Phy&>(plain)),
          m_shared(shared),
          m_device(device),
          m_phy(*this->m_wifiPhy),
          m_heard(*m_phy.m_interference)
    {
    }

    Ptr<WifiPpdu> BuildPpdu(const WifiConstPsduMap& psdus,
                            const WifiTxVector& vector,
                            Time duration) override
    {
        const Ptr<WifiPpdu> plain = Phy::BuildPpdu(psdus, vector, duration);
        const auto frame = Create<Known<Ppdu>>(static_cast<const Ppdu&>(*plain));
        frame->payloadDuration =
            frame->duration - this->CalculatePhyPreambleAndHeaderDuration(frame->vector);
        frame->safeSnr = SafeSnr(frame->vector);
        const WifiPsdu& psdu = *psdus.begin()->second;
        // Under a shorter length field the MPDU ends in an event of its own.
        if (m_shared.m_pastTheMac && IsPlainBroadcast(psdu) && frame->duration == duration)
        {
            const Ptr<Packet> content = psdu.GetPayload(0)->Copy();
            LlcSnapHeader llc;
            content->RemoveHeader(llc);
            frame->content = content;
            frame->protocol = llc.GetType();
        }
        return frame;
    }

  private:
    static const Known<Ppdu>& FrameOf(const Event& event)
    {
        return static_cast<const Known<Ppdu>&>(*event.m_ppdu);
    }

    /// Twice an SNR at which ns-3's error model passes a header, and payloads short and long.
    double SafeSnr(const WifiTxVector& vector)
    {
        const bool cck = vector.GetModulationClass() == WIFI_MOD_CLASS_HR_DSSS;
        const auto [known, isNew] =
            m_shared.m_safeSnrs.try_emplace(vector.GetMode().GetUid(), cck ? HALF_SAFE_CCK_SNR : 1);
        double& snr = known->second;
        const auto passes = [&](const Time& length) {
            const WifiMode header = this->GetSigMode(WIFI_PPDU_FIELD_NON_HT_HEADER, vector);
            return 1 - m_heard.CalculatePayloadChunkSuccessRate(snr, length, vector) *
                           m_heard.CalculateChunkSuccessRate(snr,
                                                             length,
                                                             header,
                                                             vector,
                                                             WIFI_PPDU_FIELD_NON_HT_HEADER) <
                   NEGLIGIBLE;
        };
        if (isNew)
        {
            while (std::isfinite(snr) && !(passes(MicroSeconds(8)) && passes(MilliSeconds(20))))
            {
                snr *= 2;
            }
            snr *= 2;
        }
        return snr;
    }

    /// Whether a frame has been safe from its start until now.
    bool IsSafe(const Event& event, const Time& now) const
    {
        const double signal = event.m_rxPowerW.begin()->second;
        const auto& changes = m_heard.m_niChangesPerBand.begin()->second;
        double interference = m_heard.m_firstPowerPerBand.begin()->second;
        for (auto change = changes.lower_bound(event.m_startTime);
             change != changes.end() && change->first <= now;
             ++change)
        {
            interference = std::max(interference, change->second.m_power - signal);
        }
        const Known<Ppdu>& frame = FrameOf(event);
        return m_heard.CalculateSnr(signal, interference, frame.vector.GetChannelWidth(), 1) >=
               frame.safeSnr;
    }

    PhyEntity::PhyFieldRxStatus DoEndReceiveField(WifiPpduField field, Ptr<Event> event) override
    {
        if (field != WIFI_PPDU_FIELD_NON_HT_HEADER || !IsSafe(*event, Simulator::Now()) ||
            !this->IsModeSupported(FrameOf(*event).vector.GetMode()))
        {
            return Phy::DoEndReceiveField(field, event);
        }
        this->GetRandomValue();
        return {true};
    }

    Time DoStartReceivePayload(Ptr<Event> event) override
    {
        const Known<Ppdu>& frame = FrameOf(*event);
        if (!frame.content || !m_introduced)
        {
            return Phy::DoStartReceivePayload(event);
        }
        m_phy.m_phyRxPayloadBeginTrace(frame.vector, frame.payloadDuration);
        this->m_endRxPayloadEvents.push_back(
            Simulator::Schedule(frame.payloadDuration, &Entity::EndBroadcast, this, event));
        return frame.payloadDuration;
    }

    void RxPayloadSucceeded(Ptr<const WifiPsdu> psdu,
                            RxSignalInfo signal,
                            const WifiTxVector& vector,
                            uint16_t station,
                            const std::vector<bool>& statuses) override
    {
        m_introduced = m_introduced || psdu->GetAddr1().IsBroadcast();
        Phy::RxPayloadSucceeded(psdu, signal, vector, station, statuses);
    }

    void EndBroadcast(const Ptr<Event>& event)
    {
        const Known<Ppdu>& frame = FrameOf(*event);
        const WifiPsdu& psdu = *frame.m_psdus.begin()->second;
        const Time now = Simulator::Now();
        if (!IsSafe(*event, now))
        {
            const PhyEntity::UidStaIdPair key{frame.GetUid(), SU_STA_ID};
            this->m_signalNoiseMap.try_emplace(key);
            this->m_statusPerMpduMap.try_emplace(key);
            this->EndOfMpdu(event, &psdu, 0, Time(), frame.payloadDuration);
            this->EndReceivePayload(event);
            return;
        }
        this->GetRandomValue();
        m_device.m_mac->NotifyRx(psdu.GetPayload(0));
        m_device.m_forwardUp(&m_device,
                             frame.content,
                             frame.protocol,
                             psdu.GetHeader(0).GetAddr2());
        this->m_state->SwitchFromRxEndOk();
        this->DoEndReceivePayload(event->m_ppdu);
        if (m_heard.m_niChangesPerBand.begin()->second.rbegin()->first > now)
        {
            m_phy.SwitchMaybeToCcaBusy(event->m_ppdu);
        }
    }

    Shortcuts& m_shared;
    WifiNetDevice& m_device;
    WifiPhy& m_phy;
    InterferenceHelper& m_heard;
    /// The MAC learns its basic rates with the first broadcast that it gets.
    bool m_introduced{false};
};

void Shortcuts::Install(WifiNetDevice& device)
{
    HEARSAY_LOG(radio, "shortcuts in the PHY" << (m_pastTheMac ? " and past the MAC" : ""));
    auto& entities = device.GetPhy()->m_phyEntities;
    for (auto& [modulation, entity] : entities)
    {
        if (modulation == WIFI_MOD_CLASS_DSSS)
        {
            entity = Create<Entity<DsssPhy, DsssPpdu>>(*entity, *this, device);
            entities.at(WIFI_MOD_CLASS_HR_DSSS) = entity;
        }
        else if (modulation == WIFI_MOD_CLASS_ERP_OFDM)
        {
            entity = Create<Entity<ErpOfdmPhy, ErpOfdmPpdu>>(*entity, *this, device);
        }
        else if (modulation == WIFI_MOD_CLASS_OFDM)
        {
            entity = Create<Entity<OfdmPhy, OfdmPpdu>>(*entity, *this, device);
        }
    }
}

void Shortcuts::Deliver(const Ptr<YansWifiPhy>& receiver,
                        uint32_t ns3Id,
                        const Ptr<const WifiPpdu>& ppdu,
                        const Time& delay,
                        double dbm)
{
    Simulator::ScheduleWithContext(ns3Id, delay, &YansWifiChannel::Receive, receiver, ppdu, dbm);
}

} // namespace ns3::hearsay
#endif
