#include "hearsay-ideal-medium.h"

#include "../stats/hearsay-packet-id.h"
#include "hearsay-loss-model.h"

#include "ns3/ipv4-l3-protocol.h"
#include "ns3/node.h"

#include <algorithm>
#include <utility>

namespace ns3::hearsay
{
namespace
{

constexpr uint16_t WIFI_MTU = 2296;

/// In 20 MHz, with ns-3's noise figure.
constexpr double NOISE_DBM = -94;

} // namespace

IdealDevice::IdealDevice(IdealMedium& itsMedium, uint32_t itsStation)
    : VirtualDevice(Mac48Address::Allocate(), WIFI_MTU),
      medium(itsMedium),
      station(itsStation)
{
}

void IdealMedium::Station::SetPower(double power)
{
    if (std::exchange(dbm, power) != power && meter != nullptr)
    {
        meter->SetPower(dbm);
    }
}

void IdealMedium::Station::UpdateMeter() const
{
    if (meter != nullptr)
    {
        const auto listening = arriving > 0 ? RadioMeter::RECEIVING : RadioMeter::IDLE;
        const auto silent = asleep ? RadioMeter::ASLEEP : listening;
        meter->Enter(sending ? RadioMeter::SENDING : silent);
    }
}

IdealMedium::IdealMedium(const pb::Network& network,
                         const Space& space,
                         bool open,
                         Ledger& ledger,
                         Capture* capture)
    : m_settings(network.radio()),
      m_space(space),
      m_open(open),
      m_hasCells(HasAccessPoints(network)),
      m_ledger(ledger),
      m_capture(capture)
{
    if (m_settings.indexed())
    {
        m_index.emplace(space, m_settings.range());
    }
}

Ptr<NetDevice> IdealMedium::Install(const Ptr<Node>& node, const pb::Membership& member)
{
    const auto id = static_cast<uint32_t>(m_stations.size());
    Station& station = m_stations.emplace_back();
    station.mobility = node->GetObject<PathMobilityModel>();
    station.mobility->station = id;
    station.device = CreateObject<IdealDevice>(*this, id);
    station.device->transmit = [this, id](const Frame& frame) { Offer(id, frame); };
    node->AddDevice(station.device);
    station.tunings.node = node->GetId();
    station.tunings.group.set_tx_power_dbm(m_settings.tx_power_dbm());
    station.tunings.group.set_bits_per_second(m_settings.bits_per_second());
    station.tunings.group.MergeFrom(member.tuning());
    station.isAccessPoint = member.access_point();
    if (station.isAccessPoint)
    {
        m_accessPoints.push_back(id);
    }
    m_byAddress[station.device->address] = id;
    if (m_index)
    {
        m_index->Add(station.mobility);
    }
    return station.device;
}

void IdealMedium::Bill(uint32_t station, RadioMeter& meter)
{
    m_stations[station].meter = &meter;
    m_stations[station].SetPower(m_stations[station].tunings.group.tx_power_dbm());
}

Tunings& IdealMedium::TuningsOf(uint32_t station)
{
    return m_stations[station].tunings;
}

void IdealMedium::SetPresent(uint32_t station, bool present)
{
    Station& own = m_stations[station];
    own.mobility->SetPresent(present);
    for (; !present && own.queue.size() > 1; own.queue.pop_back())
    {
        Refuse(own, own.queue.back(), Cause::SENDER_ABSENT);
    }
}

void IdealMedium::SetAsleep(uint32_t station, bool asleep)
{
    m_stations[station].asleep = asleep;
    m_stations[station].UpdateMeter();
}

bool IdealMedium::HasWaiting(uint32_t station) const
{
    return !m_stations[station].queue.empty() || m_stations[station].arriving > 0;
}

void IdealMedium::Overhear(uint32_t station, std::function<void(const Ptr<const Packet>&)> listener)
{
    m_stations[station].overhear = std::move(listener);
    m_overheard = true;
}

Signal IdealMedium::SignalAt(uint32_t station) const
{
    if (m_delivering == nullptr) // it came over the distribution system
    {
        return {};
    }
    const double metres = Distance(*m_delivering, m_stations[station]);
    const double dbm =
        m_delivering->dbm - std::max(0.0, FreeSpaceLossDb(metres, HertzOf(m_settings)));
    return {dbm, dbm - NOISE_DBM};
}

void IdealMedium::Close()
{
    for (const Station& station : m_stations)
    {
        m_ledger.receptions.underWay += station.arriving;
        for (size_t i = station.entered ? 1 : 0; i < station.queue.size(); ++i)
        {
            m_ledger.FrameWaiting(IdOf(station.queue[i].packet));
        }
    }
}

std::optional<Mac48Address> IdealMedium::AccessPointOf(Mac48Address station)
{
    const std::optional<uint32_t> id = StationAt(station);
    const auto nearest = id ? NearestAccessPoint(id.value()) : std::nullopt;
    return nearest ? std::optional(m_stations[nearest.value()].device->address) : std::nullopt;
}

std::optional<Cause> IdealMedium::WhyOff(Mac48Address accessPoint) const
{
    const Station& station = m_stations[m_byAddress.at(accessPoint)];
    const auto ifPresent = station.asleep ? std::optional(Cause::SENDER_ASLEEP) : std::nullopt;
    return station.mobility->IsPresent() ? ifPresent : Cause::SENDER_ABSENT;
}

/// Whether it talks only to its access point.
bool IdealMedium::IsClient(const Station& station) const
{
    return m_hasCells && !station.isAccessPoint;
}

std::optional<uint32_t> IdealMedium::StationAt(Mac48Address address) const
{
    const auto found = m_byAddress.find(address);
    return found == m_byAddress.end() ? std::nullopt : std::optional(found->second);
}

std::optional<uint32_t> IdealMedium::NearestAccessPoint(uint32_t station) const
{
    const Station& own = m_stations[station];
    std::optional<uint32_t> nearest;
    for (const uint32_t candidate : m_accessPoints)
    {
        if (IsClient(own) && own.mobility->IsPresent() && Reaches(station, candidate) &&
            (!nearest ||
             Distance(own, m_stations[candidate]) < Distance(own, m_stations[nearest.value()])))
        {
            nearest = candidate;
        }
    }
    return nearest;
}

double IdealMedium::Distance(const Station& from, const Station& to) const
{
    return m_space.Distance(from.mobility->GetPosition(), to.mobility->GetPosition());
}

bool IdealMedium::Reaches(uint32_t sender, uint32_t receiver) const
{
    const Station& to = m_stations[receiver];
    return to.mobility->IsPresent() && Linked(sender, receiver) &&
           Distance(m_stations[sender], to) <= m_settings.range();
}

void IdealMedium::FindAllInRange(uint32_t sender)
{
    std::vector<uint32_t>& receivers = m_stations[sender].receivers;
    receivers.clear();
    if (m_index)
    {
        const std::vector<uint32_t>& near = Neighbours(sender);
        std::copy_if(near.begin(),
                     near.end(),
                     std::back_inserter(receivers),
                     [this](uint32_t other) { return m_stations[other].mobility->IsPresent(); });
        return;
    }
    for (uint32_t other = 0; other < m_stations.size(); ++other)
    {
        if (other != sender && Reaches(sender, other))
        {
            receivers.push_back(other);
        }
    }
}

void IdealMedium::FindReceivers(uint32_t sender, const Frame& frame)
{
    Station& station = m_stations[sender];
    std::vector<uint32_t>& receivers = station.receivers;
    receivers.clear();
    if (frame.to.IsGroup() && !IsClient(station))
    {
        FindAllInRange(sender);
    }
    else if (const auto next = IsClient(station) ? NearestAccessPoint(sender) : StationAt(frame.to);
             next && Reaches(sender, next.value()))
    {
        receivers.push_back(next.value());
    }
    if (station.isAccessPoint)
    {
        const auto ignoresIt = [&](uint32_t other) {
            return NearestAccessPoint(other) != sender ||
                   m_stations[other].device->address == frame.from;
        };
        receivers.erase(std::remove_if(receivers.begin(), receivers.end(), ignoresIt),
                        receivers.end());
    }
}

/// All in range find the channel busy, whomever the frame is for.
void IdealMedium::Occupy(uint32_t sender, Time airtime)
{
    FindAllInRange(sender);
    m_stations[sender].meter->Sense(airtime);
    for (const uint32_t neighbour : m_stations[sender].receivers)
    {
        m_stations[neighbour].meter->Sense(airtime);
    }
}

void IdealMedium::Offer(uint32_t sender, const Frame& frame)
{
    Station& station = m_stations[sender];
    m_ledger.FrameOffered(station.tunings.node, frame.packet, 0);
    if (!station.mobility->IsPresent()) // an access point has left while a frame came in
    {
        Refuse(station, frame, Cause::SENDER_ABSENT);
        return;
    }
    station.queue.push_back(frame);
    StartNext(sender);
}

void IdealMedium::Refuse(const Station& sender, const Frame& frame, Cause cause)
{
    m_ledger.FrameLost(IdOf(frame.packet), cause);
    m_ledger.receipts.Settle(sender.tunings.node, IdOf(frame.packet), cause);
}

void IdealMedium::StartNext(uint32_t sender)
{
    Station& station = m_stations[sender];
    for (; !station.sending && !station.queue.empty() && IsClient(station) &&
           !NearestAccessPoint(sender);
         station.queue.pop_front())
    {
        Refuse(station, station.queue.front(), Cause::NOT_ASSOCIATED);
    }
    if (station.sending || station.queue.empty())
    {
        return;
    }
    const Frame& frame = station.queue.front();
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
    if (m_overheard && !frame.to.IsGroup())
    {
        FindAllInRange(sender);
        station.bystanders = station.receivers;
    }
    FindReceivers(sender, frame);
    const bool toAll = frame.to.IsGroup() && !IsClient(station);
    station.entered = toAll || station.receivers.empty();
    if (toAll)
    {
        m_ledger.FrameBroadcast(IdOf(frame.packet));
    }
    else if (station.receivers.empty())
    {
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
    Simulator::Schedule(airtime, &IdealMedium::Deliver, this, sender);
}

void IdealMedium::Deliver(uint32_t sender)
{
    Station& station = m_stations[sender];
    const Frame frame = station.queue.front();
    const uint64_t id = IdOf(frame.packet);
    const bool taken = !station.receivers.empty() && !m_stations[station.receivers.front()].asleep;
    m_ledger.receipts.Settle(station.tunings.node,
                             id,
                             taken ? std::nullopt : std::optional(Cause::OUT_OF_RANGE));
    for (const uint32_t number : std::exchange(station.bystanders, {}))
    {
        if (const Station& bystander = m_stations[number]; bystander.overhear && !bystander.asleep)
        {
            bystander.overhear(frame.packet);
        }
    }
    m_delivering = &station;
    for (const uint32_t number : station.receivers)
    {
        Station& receiver = m_stations[number];
        --receiver.arriving;
        receiver.UpdateMeter();
        if (receiver.asleep)
        {
            station.entered ? m_ledger.ReceptionLost(Cause::RECEIVER_ASLEEP)
                            : m_ledger.UnicastMissed(id, Cause::RECEIVER_ASLEEP);
            continue;
        }
        if (!station.entered)
        {
            m_ledger.FrameDelivered(id);
        }
        ++m_ledger.receptions.delivered;
        Take(number, frame);
    }
    m_delivering = nullptr;
    station.queue.pop_front();
    station.sending = false;
    station.entered = false;
    StartNext(sender);
    station.UpdateMeter();
}

void IdealMedium::Take(uint32_t receiver, const Frame& frame)
{
    const Station& station = m_stations[receiver];
    const Mac48Address own = station.device->address;
    if (station.isAccessPoint && frame.to != own)
    {
        const bool staysInCell = !frame.to.IsGroup() && AccessPointOf(frame.to) == own;
        if (staysInCell || frame.to.IsGroup())
        {
            Offer(receiver, frame);
        }
        if (!staysInCell)
        {
            passOn(own, frame);
        }
        if (!frame.to.IsGroup())
        {
            return;
        }
    }
    m_ledger.Received();
    station.device->HandUp(frame);
}

} // namespace ns3::hearsay
