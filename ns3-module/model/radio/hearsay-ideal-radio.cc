#include "hearsay-ideal-radio.h"

#include "ns3/error-model.h"
#include "ns3/ipv4-l3-protocol.h"
#include "ns3/node.h"
#include "ns3/queue.h"
#include "ns3/simple-channel.h"
#include "ns3/simple-net-device.h"
#include "ns3/wifi-radio-energy-model.h"

#include <deque>
#include <optional>

namespace ns3::hearsay
{
namespace
{

constexpr uint16_t WIFI_MTU = 2296;

/// Passes what the stack sends to the medium, and what the medium delivers to the stack.
class IdealDevice : public SimpleNetDevice
{
  public:
    static TypeId GetTypeId()
    {
        static const TypeId tid = TypeId("ns3::hearsay::IdealDevice")
                                      .SetParent<SimpleNetDevice>()
                                      .SetGroupName("Hearsay");
        return tid;
    }

    bool Send(Ptr<Packet> packet, const Address& destination, uint16_t protocol) override
    {
        transmit(packet, Mac48Address::ConvertFrom(destination), protocol);
        return true;
    }

    bool IsLinkUp() const override
    {
        return true;
    }

    void SetReceiveCallback(ReceiveCallback callback) override
    {
        deliver = callback;
    }

    std::function<void(Ptr<Packet>, Mac48Address, uint16_t)> transmit;
    ReceiveCallback deliver;
};

struct Frame
{
    Ptr<Packet> packet;
    Mac48Address destination;
    uint16_t protocol;
};

struct Station
{
    Ptr<IdealDevice> device;
    Ptr<PathMobilityModel> mobility;
    Ptr<WifiRadioEnergyModel> meter;
    std::deque<Frame> queue;         ///< while sending, the first is on the air
    std::vector<uint32_t> receivers; ///< of the frame on the air
    uint32_t arriving{0};
    bool sending{false};
    bool asleep{false};
    WifiPhyState metered{WifiPhyState::IDLE};

    void UpdateMeter()
    {
        if (!meter)
        {
            return;
        }
        const WifiPhyState state = sending        ? WifiPhyState::TX
                                   : asleep       ? WifiPhyState::SLEEP
                                   : arriving > 0 ? WifiPhyState::RX
                                                  : WifiPhyState::IDLE;
        if (state != metered)
        {
            metered = state;
            meter->ChangeState(static_cast<int>(state));
        }
    }
};

class IdealRadio : public Radio
{
  public:
    IdealRadio(const pb::Radio& settings, const Space& space, Tally& tally, Capture* capture)
        : m_settings(settings),
          m_space(space),
          m_tally(tally),
          m_capture(capture)
    {
        if (settings.indexed())
        {
            m_index.emplace(space, settings.range());
        }
    }

    Ptr<NetDevice> Install(Ptr<Node> node, bool /*accessPoint*/, int64_t /*stream*/) override
    {
        const auto id = static_cast<uint32_t>(m_stations.size());
        Station& station = m_stations.emplace_back();
        station.mobility = node->GetObject<PathMobilityModel>();
        station.device = CreateObject<IdealDevice>();
        const Mac48Address address = Mac48Address::Allocate();
        station.device->SetAddress(address);
        station.device->SetMtu(WIFI_MTU);
        station.device->transmit = [this, id](auto packet, auto destination, auto protocol) {
            m_stations[id].queue.push_back({packet, destination, protocol});
            StartNext(id);
        };
        node->AddDevice(station.device);
        m_byAddress[address] = id;
        if (m_index)
        {
            m_index->Add(station.mobility);
        }
        return station.device;
    }

    void Meter(uint32_t node, Ptr<WifiRadioEnergyModel> model) override
    {
        model->SetTxCurrentFromModel(m_settings.tx_power_dbm());
        m_stations[node].meter = model;
    }

    void SetAsleep(uint32_t node, bool asleep) override
    {
        m_stations[node].asleep = asleep;
        m_stations[node].UpdateMeter();
        StartNext(node);
    }

    void CountUnsent() override
    {
        for (const Station& station : m_stations)
        {
            m_tally.Drop("queued_at_end", station.queue.size() - (station.sending ? 1 : 0));
        }
    }

  private:
    bool Reaches(const Station& from, const Station& to) const
    {
        return to.mobility->IsPresent() &&
               m_space.Distance(from.mobility->GetPosition(), to.mobility->GetPosition()) <=
                   m_settings.range();
    }

    void FindReceivers(uint32_t sender, Mac48Address destination)
    {
        Station& station = m_stations[sender];
        station.receivers.clear();
        if (!station.mobility->IsPresent())
        {
            m_tally.Drop("sender_absent");
        }
        else if (!destination.IsGroup())
        {
            const uint32_t target = m_byAddress.at(destination);
            if (Reaches(station, m_stations[target]))
            {
                station.receivers.push_back(target);
            }
            else
            {
                m_tally.Drop("out_of_range");
            }
        }
        else if (m_index)
        {
            station.receivers = m_index->Neighbours(sender);
        }
        else
        {
            for (uint32_t other = 0; other < m_stations.size(); ++other)
            {
                if (other != sender && Reaches(station, m_stations[other]))
                {
                    station.receivers.push_back(other);
                }
            }
        }
    }

    void StartNext(uint32_t sender)
    {
        Station& station = m_stations[sender];
        if (station.sending || station.asleep || station.queue.empty())
        {
            return;
        }
        const Frame& frame = station.queue.front();
        station.sending = true;
        station.UpdateMeter();
        FindReceivers(sender, frame.destination);
        for (const uint32_t receiver : station.receivers)
        {
            ++m_stations[receiver].arriving;
            m_stations[receiver].UpdateMeter();
        }
        const uint32_t bytes = frame.packet->GetSize();
        m_tally.Sent(bytes, true);
        if (m_capture != nullptr && frame.protocol == Ipv4L3Protocol::PROT_NUMBER)
        {
            m_capture->Write(frame.packet);
        }
        const int64_t airtime = std::llround(bytes * 8e9 / m_settings.bits_per_second());
        Simulator::Schedule(NanoSeconds(airtime), &IdealRadio::Deliver, this, sender);
    }

    void Deliver(uint32_t sender)
    {
        Station& station = m_stations[sender];
        const Frame frame = station.queue.front();
        const Address from = station.device->GetAddress();
        for (const uint32_t id : station.receivers)
        {
            Station& receiver = m_stations[id];
            --receiver.arriving;
            receiver.UpdateMeter();
            if (receiver.asleep)
            {
                m_tally.Drop("receiver_asleep");
                continue;
            }
            m_tally.Received();
            receiver.device->deliver(receiver.device, frame.packet, frame.protocol, from);
        }
        station.queue.pop_front();
        station.sending = false;
        StartNext(sender);
        station.UpdateMeter();
    }

    const pb::Radio& m_settings;
    Space m_space;
    Tally& m_tally;
    Capture* m_capture;
    std::vector<Station> m_stations;
    std::map<Mac48Address, uint32_t> m_byAddress;
};

} // namespace

std::unique_ptr<Radio> MakeIdealRadio(const pb::Radio& settings,
                                      const Space& space,
                                      Tally& tally,
                                      Capture* capture)
{
    return std::make_unique<IdealRadio>(settings, space, tally, capture);
}

} // namespace ns3::hearsay
