#include "hearsay-channel-watch.h"

#include "../hearsay-trace.h"
#include "../stats/hearsay-signal.h"

#include "ns3/mobility-model.h"
#include "ns3/pointer.h"
#include "ns3/yans-wifi-channel.h"

namespace ns3::hearsay
{
namespace
{

/// Yans and spectrum channels both have it.
constexpr const char* LOSS_MODEL = "PropagationLossModel";

template <typename Model>
Ptr<Model> ModelOf(const Channel& channel, const char* attribute)
{
    PointerValue model;
    channel.GetAttribute(attribute, model);
    return model.Get<Model>();
}

} // namespace

TypeId ChannelWatch::GetTypeId()
{
    static const TypeId tid = TypeId("ns3::hearsay::ChannelWatch")
                                  .SetParent<PropagationLossModel>()
                                  .SetGroupName("Hearsay");
    return tid;
}

Ptr<ChannelWatch> ChannelWatch::Join(const WifiNetDevice& device, WifiAudit& audit)
{
    const Ptr<Channel> channel = device.GetChannel();
    Ptr<PropagationLossModel> last;
    Ptr<ChannelWatch> watch;
    for (auto model = ModelOf<PropagationLossModel>(*channel, LOSS_MODEL); model;
         model = model->GetNext())
    {
        last = model;
        // Channels may share their models.
        if (const auto found = DynamicCast<ChannelWatch>(model);
            found && found->m_channel == PeekPointer(channel))
        {
            watch = found;
        }
    }
    if (!watch)
    {
        watch = CreateObject<ChannelWatch>(channel);
        last ? last->SetNext(watch) : channel->SetAttribute(LOSS_MODEL, PointerValue(watch));
    }
    watch->Add(*device.GetPhy(), audit);
    return watch;
}

ChannelWatch::ChannelWatch(const Ptr<Channel>& channel)
    : m_channel(PeekPointer(channel))
{
    if (!DynamicCast<YansWifiChannel>(channel))
    {
        return;
    }
    // Asking another model a second time could take one of its random numbers.
    m_delay = ModelOf<ConstantSpeedPropagationDelayModel>(*channel, "PropagationDelayModel");
    for (size_t i = 0; m_delay && i < channel->GetNDevices(); ++i)
    {
        if (const auto device = DynamicCast<WifiNetDevice>(channel->GetDevice(i)))
        {
            m_stations.push_back({PeekPointer(device->GetPhy())});
        }
    }
}

void ChannelWatch::Add(WifiPhy& phy, WifiAudit& audit)
{
    const auto station = std::find_if(m_stations.begin(), m_stations.end(), [&](auto&& known) {
        return known.phy == &phy;
    });
    audit.isWitnessed = station != m_stations.end();
    if (audit.isWitnessed)
    {
        station->audit = &audit;
        Listen<WifiConstPsduMap, WifiTxVector, double>(&phy,
                                                       "PhyTxPsduBegin",
                                                       [this, sender = &*station](auto&&...) {
                                                           m_sender = sender;
                                                           m_nextReceiver = 0;
                                                       });
    }
}

void ChannelWatch::SetPresent(const WifiPhy& phy, bool present)
{
    const MobilityModel* place = PeekPointer(phy.GetMobility());
    m_absent.erase(place);
    if (!present)
    {
        m_absent.insert(place);
    }
}

/// A Yans channel asks for its receivers in order, and skips those on other frequencies. Null if
/// somebody else has asked.
const ChannelWatch::Station* ChannelWatch::NextReceiver(const Ptr<MobilityModel>& place) const
{
    for (size_t i = m_nextReceiver; m_sender != nullptr && i < m_stations.size(); ++i)
    {
        const Station& station = m_stations[i];
        if (&station != m_sender && station.phy->GetMobility() == place &&
            station.phy->GetChannelNumber() == m_sender->phy->GetChannelNumber())
        {
            m_nextReceiver = i + 1;
            return &station;
        }
    }
    return nullptr;
}

double ChannelWatch::DoCalcRxPower(double dbm, Ptr<MobilityModel> from, Ptr<MobilityModel> to) const
{
    const Station* receiver = NextReceiver(to);
    if (m_absent.count(PeekPointer(from)) > 0 || m_absent.count(PeekPointer(to)) > 0)
    {
        return NO_SIGNAL_DBM;
    }
    if (receiver != nullptr && receiver->audit != nullptr)
    {
        receiver->audit->Expect(*m_sender->audit, dbm, m_delay->GetDelay(from, to));
    }
    return dbm;
}

int64_t ChannelWatch::DoAssignStreams(int64_t /*stream*/)
{
    return 0;
}

} // namespace ns3::hearsay
