#include "hearsay-wifi-channel.h"

#include "../hearsay-log.h"
#include "../hearsay-trace.h"
#include "../stats/hearsay-wifi-audit.h"
#include "hearsay-loss-model.h"

#include "ns3/node.h"

#include <algorithm>

namespace ns3::hearsay
{

WifiChannel::WifiChannel(const pb::Network& network,
                         const Space& space,
                         const LossChain& chain,
                         int64_t stream,
                         Shortcut allowed,
                         Capture* capture)
    : m_settings(network.radio()),
      m_space(space),
      m_chain(chain),
      m_allowed(allowed),
      m_capture(capture),
      m_loss(CreateObject<SpaceLoss>(
          space,
          chain,
          [this](auto from, auto to, auto dbm) { return Witness(from, to, dbm); })),
      m_delay(CreateObject<SpaceDelay>(space)),
      m_stock(MakeChannel())
{
    m_loss->AssignStreams(stream);
    for (const pb::Membership& member : network.members())
    {
        m_highest = std::max(m_highest, ElevationOf(m_settings, member.antenna_height()));
    }
}

Ptr<YansWifiChannel> WifiChannel::MakeChannel() const
{
    auto channel = CreateObject<YansWifiChannel>();
    channel->SetPropagationLossModel(m_loss);
    channel->SetPropagationDelayModel(m_delay);
    return channel;
}

bool WifiChannel::Witness(uint32_t from, uint32_t to, double dbm)
{
    const bool linked = Linked(from, to);
    if (WifiAudit* audit = m_stations[to].phy->audit; audit != nullptr && linked)
    {
        audit->Expect(*m_stations[from].phy->audit, dbm, m_delay->Latest());
    }
    return linked;
}

void WifiChannel::Add(const Ptr<WifiNetDevice>& device, const pb::Membership& member)
{
    const auto phy = DynamicCast<SelectiveWifiPhy>(device->GetPhy());
    if (m_stations.empty() && m_settings.indexed() && m_settings.has_reach())
    {
        PlanIndex(*phy,
                  std::max<double>(phy->GetTxPowerStart(), phy->GetTxPowerEnd()) +
                      phy->GetTxGain());
    }
#ifdef HEARSAY_SHORTCUTS
    // None without an index, so that the stock channel is always ns-3's own work.
    if (m_stations.empty() && m_index && m_allowed != Shortcut::NONE)
    {
        m_shortcuts.emplace(m_allowed == Shortcut::PAST_THE_MAC);
    }
    if (m_shortcuts)
    {
        m_shortcuts->Install(*device);
    }
#endif
    const auto mobility = device->GetNode()->GetObject<PathMobilityModel>();
    mobility->station = m_stations.size();
    mobility->SetElevation(ElevationOf(m_settings, member.antenna_height()));
    m_stations.push_back({phy, mobility, device->GetNode()->GetId()});
    if (m_index)
    {
        AddToIndex();
    }
    if (m_capture != nullptr)
    {
        Listen<Ptr<const Packet>, double>(phy,
                                          "PhyTxBegin",
                                          [this, sender = PeekPointer(mobility)](auto frame, auto) {
                                              if (sender->IsPresent())
                                              {
                                                  m_capture->Write(frame);
                                              }
                                          });
    }
}

/// All PHYs are alike in what they notice, so any tells how far a signal of `dbm` can matter.
void WifiChannel::PlanIndex(const SelectiveWifiPhy& phy, double dbm)
{
    constexpr double ROUNDING_DB = 1e-9;
    constexpr double EVERYWHERE = 1e12;
    // The channel lowers the sensitivity threshold for signals narrower than 20 MHz.
    const double narrowing = 10 * std::log10(std::min(1.0, phy.GetChannelWidth() / 20.0));
    m_weakestDbm = phy.GetRxSensitivity() + narrowing - phy.GetRxGain() - ROUNDING_DB;
    m_plannedDbm = dbm + ROUNDING_DB;
    m_screens = m_index || m_chain.size() > 1;
    const auto reach = ReachOf(m_chain, m_highest, m_weakestDbm - m_plannedDbm);
    m_screen = reach ? FadingScreen(m_chain, m_highest, m_weakestDbm - m_plannedDbm, *reach)
                     : FadingScreen();
    if (reach || m_index)
    {
        HEARSAY_LOG(radio, "signals reach " << reach.value_or(EVERYWHERE) << " m");
        m_index.emplace(m_space, reach.value_or(EVERYWHERE));
        for (const Station& station : m_stations)
        {
            m_index->Add(station.mobility);
        }
    }
}

void WifiChannel::AddToIndex()
{
    const auto id = static_cast<uint32_t>(m_stations.size() - 1);
    Station& station = m_stations.back();
    station.ownChannel = MakeChannel();
    station.ownChannel->Add(station.phy);
    m_index->Add(station.mobility);
    station.phy->SetTransmitter([this, id](auto&& ppdu, double dbm) { Transmit(id, ppdu, dbm); });
}

void WifiChannel::Transmit(uint32_t id, const Ptr<const WifiPpdu>& ppdu, double dbm)
{
    const Station& sender = m_stations[id];
    if (dbm > m_plannedDbm)
    {
        // With room to spare, for an agent that raises its power in small steps.
        PlanIndex(*sender.phy, dbm + 1);
    }
    const Vector place = sender.mobility->GetPosition();
    for (const uint32_t neighbour : Neighbours(id))
    {
        const Station& receiver = m_stations[neighbour];
        if (!m_screens)
        {
            Send(sender, receiver, ppdu, dbm);
        }
        else if (!m_screen.RulesOut(m_space, place, *sender.mobility, *receiver.mobility))
        {
            const double left = m_loss->Strength(dbm, sender.mobility, receiver.mobility);
            if (left >= m_weakestDbm)
            {
                m_loss->knownDbm = left;
                Send(sender, receiver, ppdu, dbm);
                m_loss->knownDbm.reset();
            }
        }
    }
}

// NOLINTNEXTLINE(readability-convert-member-functions-to-static): the shortcuts need its members
void WifiChannel::Send(const Station& sender,
                       const Station& receiver,
                       const Ptr<const WifiPpdu>& ppdu,
                       double dbm) const
{
#ifdef HEARSAY_SHORTCUTS
    if (m_shortcuts)
    {
        const Time delay = m_delay->GetDelay(sender.mobility, receiver.mobility);
        const double left = m_loss->CalcRxPower(dbm, sender.mobility, receiver.mobility);
        Shortcuts::Deliver(receiver.phy, receiver.ns3Id, ppdu, delay, left);
        return;
    }
#endif
    receiver.ownChannel->Send(sender.phy, ppdu, dbm);
}

} // namespace ns3::hearsay
