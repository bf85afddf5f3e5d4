#include "hearsay-ideal-radio.h"

#include "../stats/hearsay-packet-id.h"
#include "hearsay-loss-model.h"
#include "hearsay-tuning.h"

#include "ns3/error-model.h"
#include "ns3/ipv4-l3-protocol.h"
#include "ns3/node.h"
#include "ns3/queue.h"
#include "ns3/simple-channel.h"
#include "ns3/simple-net-device.h"

#include <algorithm>
#include <deque>
#include <optional>
#include <utility>

namespace ns3::hearsay
{
namespace
{

constexpr uint16_t WIFI_MTU = 2296;

/// In 20 MHz, with ns-3's noise figure.
constexpr double NOISE_DBM = -94;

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
    bool entered{false}; ///< its fate is in the ledger
};

struct Station
{
    Ptr<IdealDevice> device;
    Ptr<PathMobilityModel> mobility;
    RadioMeter* meter{nullptr};
    Tunings tunings;
    double dbm{NAN};                 ///< of the frame on the air
    std::deque<Frame> queue;         ///< while sending, the first is on the air
    std::vector<uint32_t> receivers; ///< of the frame on the air
    uint32_t arriving{0};
    bool sending{false};
    bool asleep{false};

    void SetPower(double power)
    {
        if (std::exchange(dbm, power) != power && meter != nullptr)
        {
            meter->SetPower(dbm);
        }
    }

    void UpdateMeter() const
    {
        if (meter != nullptr)
        {
            const auto listening = arriving > 0 ? RadioMeter::RECEIVING : RadioMeter::IDLE;
            const auto silent = asleep ? RadioMeter::ASLEEP : listening;
            meter->Enter(sending ? RadioMeter::SENDING : silent);
        }
    }
};

class IdealRadio : public Radio
{
  public:
    IdealRadio(const pb::Scenario& scenario, const Space& space, Ledger& ledger, Capture* capture)
        : m_settings(scenario.radio()),
          m_open(scenario.open_radios()),
          m_space(space),
          m_ledger(ledger),
          m_capture(capture)
    {
        if (m_settings.indexed())
        {
            m_index.emplace(space, m_settings.range());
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
            ++m_ledger.frames.total;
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

    void Equip(uint32_t node, const pb::Group& group, RadioMeter* meter) override
    {
        Station& station = m_stations[node];
        station.meter = meter;
        station.tunings.node = station.device->GetNode()->GetId();
        station.tunings.group.set_tx_power_dbm(m_settings.tx_power_dbm());
        station.tunings.group.set_bits_per_second(m_settings.bits_per_second());
        station.tunings.group.MergeFrom(group.tuning());
        station.SetPower(station.tunings.group.tx_power_dbm());
    }

    void Tune(uint32_t node, const pb::Tuning& tuning) override
    {
        m_stations[node].tunings.latest = tuning;
    }

    Signal SignalOf(uint32_t node, uint64_t /*packet*/) const override
    {
        const double metres = m_space.Distance(m_delivering->mobility->GetPosition(),
                                               m_stations[node].mobility->GetPosition());
        const double dbm =
            m_delivering->dbm - std::max(0.0, FreeSpaceLossDb(metres, HertzOf(m_settings)));
        return {dbm, dbm - NOISE_DBM};
    }

    void SetPresent(uint32_t node, bool present) override
    {
        std::deque<Frame>& queue = m_stations[node].queue;
        for (; !present && queue.size() > 1; queue.pop_back())
        {
            m_ledger.FrameLost(IdOf(queue.back().packet), Cause::SENDER_ABSENT);
            m_ledger.receipts.Settle(m_stations[node].tunings.node,
                                     IdOf(queue.back().packet),
                                     Cause::SENDER_ABSENT);
        }
    }

    void SetAsleep(uint32_t node, bool asleep) override
    {
        m_stations[node].asleep = asleep;
        m_stations[node].UpdateMeter();
    }

    void Close() override
    {
        for (const Station& station : m_stations)
        {
            m_ledger.receptions.underWay += station.arriving;
            for (const Frame& frame : station.queue)
            {
                if (!frame.entered)
                {
                    m_ledger.FrameWaiting(IdOf(frame.packet));
                }
            }
        }
    }

  private:
    bool Reaches(uint32_t sender, uint32_t receiver) const
    {
        const Station& from = m_stations[sender];
        const Station& to = m_stations[receiver];
        return to.mobility->IsPresent() && Linked(sender, receiver) &&
               m_space.Distance(from.mobility->GetPosition(), to.mobility->GetPosition()) <=
                   m_settings.range();
    }

    void FindReceivers(uint32_t sender, Mac48Address destination)
    {
        Station& station = m_stations[sender];
        station.receivers.clear();
        if (!destination.IsGroup())
        {
            const uint32_t target = m_byAddress.at(destination);
            if (Reaches(sender, target))
            {
                station.receivers.push_back(target);
            }
        }
        else if (m_index)
        {
            const std::vector<uint32_t>& near = Neighbours(sender);
            std::copy_if(
                near.begin(),
                near.end(),
                std::back_inserter(station.receivers),
                [this](uint32_t other) { return m_stations[other].mobility->IsPresent(); });
        }
        else
        {
            for (uint32_t other = 0; other < m_stations.size(); ++other)
            {
                if (other != sender && Reaches(sender, other))
                {
                    station.receivers.push_back(other);
                }
            }
        }
    }

    /// All in range find the channel busy, whomever the frame is for.
    void Occupy(uint32_t sender, Time airtime)
    {
        FindReceivers(sender, Mac48Address::GetBroadcast());
        m_stations[sender].meter->Sense(airtime);
        for (const uint32_t neighbour : m_stations[sender].receivers)
        {
            m_stations[neighbour].meter->Sense(airtime);
        }
    }

    void StartNext(uint32_t sender)
    {
        Station& station = m_stations[sender];
        if (station.sending || station.queue.empty())
        {
            return;
        }
        Frame& frame = station.queue.front();
        const pb::Tuning tuned = m_open ? station.tunings.Of(frame.packet) : pb::Tuning();
        const pb::Tuning& tuning = m_open ? tuned : station.tunings.group;
        const uint32_t bytes = frame.packet->GetSize();
        const Time airtime = NanoSeconds(std::llround(bytes * 8e9 / tuning.bits_per_second()));
        station.SetPower(tuning.tx_power_dbm());
        station.sending = true;
        station.UpdateMeter();
        if (m_open)
        {
            Occupy(sender, airtime);
        }
        FindReceivers(sender, frame.destination);
        if (frame.destination.IsGroup())
        {
            frame.entered = true;
            m_ledger.FrameBroadcast(IdOf(frame.packet));
        }
        else if (station.receivers.empty())
        {
            frame.entered = true;
            m_ledger.FrameLost(IdOf(frame.packet), Cause::OUT_OF_RANGE);
        }
        m_ledger.receptions.total += station.receivers.size();
        for (const uint32_t receiver : station.receivers)
        {
            ++m_stations[receiver].arriving;
            m_stations[receiver].UpdateMeter();
        }
        m_ledger.Aired(bytes, true);
        if (m_capture != nullptr && frame.protocol == Ipv4L3Protocol::PROT_NUMBER)
        {
            m_capture->Write(frame.packet);
        }
        Simulator::Schedule(airtime, &IdealRadio::Deliver, this, sender);
    }

    void Deliver(uint32_t sender)
    {
        Station& station = m_stations[sender];
        const Frame frame = station.queue.front();
        const Address from = station.device->GetAddress();
        const bool taken =
            !station.receivers.empty() && !m_stations[station.receivers.front()].asleep;
        m_ledger.receipts.Settle(station.tunings.node,
                                 IdOf(frame.packet),
                                 taken ? std::nullopt : std::optional(Cause::OUT_OF_RANGE));
        m_delivering = &station;
        for (const uint32_t id : station.receivers)
        {
            Station& receiver = m_stations[id];
            --receiver.arriving;
            receiver.UpdateMeter();
            if (receiver.asleep)
            {
                m_ledger.ReceptionLost(Cause::RECEIVER_ASLEEP);
                if (!frame.entered) // the same loss, so not another drop
                {
                    m_ledger.frames.dropped.Add(Cause::RECEIVER_ASLEEP);
                    m_ledger.messages.Lost(IdOf(frame.packet), Cause::RECEIVER_ASLEEP);
                }
                continue;
            }
            m_ledger.frames.delivered += frame.entered ? 0 : 1;
            ++m_ledger.receptions.delivered;
            m_ledger.Received();
            receiver.device->deliver(receiver.device, frame.packet, frame.protocol, from);
        }
        station.queue.pop_front();
        station.sending = false;
        StartNext(sender);
        station.UpdateMeter();
    }

    const pb::Radio& m_settings;
    bool m_open; ///< to the agents
    const Station* m_delivering{nullptr};
    Space m_space;
    Ledger& m_ledger;
    Capture* m_capture;
    std::vector<Station> m_stations;
    std::map<Mac48Address, uint32_t> m_byAddress;
};

} // namespace

std::unique_ptr<Radio> MakeIdealRadio(const pb::Scenario& scenario,
                                      const Space& space,
                                      Ledger& ledger,
                                      Capture* capture)
{
    return std::make_unique<IdealRadio>(scenario, space, ledger, capture);
}

} // namespace ns3::hearsay
