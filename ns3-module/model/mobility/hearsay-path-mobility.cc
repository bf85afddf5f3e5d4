#include "hearsay-path-mobility.h"

#include "ns3/simulator.h"

#include <algorithm>

namespace ns3::hearsay
{

NS_OBJECT_ENSURE_REGISTERED(PathMobilityModel);

TypeId PathMobilityModel::GetTypeId()
{
    static const TypeId tid = TypeId("ns3::hearsay::PathMobilityModel")
                                  .SetParent<MobilityModel>()
                                  .SetGroupName("Hearsay")
                                  .AddConstructor<PathMobilityModel>();
    return tid;
}

void PathMobilityModel::Follow(std::unique_ptr<Path> path)
{
    m_path = std::move(path);
    m_to = m_path->Next();
    m_from = {-1, m_to.place};
    m_nextStop.Cancel();
    OnStop();
}

int64_t PathMobilityModel::Advance() const
{
    const int64_t now = Simulator::Now().GetNanoSeconds();
    while (now >= m_to.time)
    {
        m_from = m_to;
        m_to = m_path->Next();
    }
    return now;
}

void PathMobilityModel::OnStop()
{
    const int64_t now = Advance();
    if (m_to.time < FOR_EVER)
    {
        m_nextStop =
            Simulator::Schedule(NanoSeconds(m_to.time - now), &PathMobilityModel::OnStop, this);
    }
    NotifyCourseChange();
}

int64_t PathMobilityModel::StaysWithin(double distance) const
{
    const int64_t now = Advance();
    const double length = CalculateDistance(m_from.place, m_to.place);
    if (length <= distance)
    {
        return m_to.time;
    }
    const double stay = static_cast<double>(m_to.time - m_from.time) * distance / length;
    return std::min(m_to.time, now + std::max<int64_t>(1, static_cast<int64_t>(stay)));
}

Vector PathMobilityModel::DoGetPosition() const
{
    if (m_image)
    {
        return m_image.value();
    }
    const int64_t now = Advance();
    const double done =
        static_cast<double>(now - m_from.time) / static_cast<double>(m_to.time - m_from.time);
    return {m_from.place.x + (m_to.place.x - m_from.place.x) * done,
            m_from.place.y + (m_to.place.y - m_from.place.y) * done,
            m_elevation};
}

Vector PathMobilityModel::DoGetVelocity() const
{
    Advance();
    const double seconds = static_cast<double>(m_to.time - m_from.time) * 1e-9;
    return {(m_to.place.x - m_from.place.x) / seconds,
            (m_to.place.y - m_from.place.y) / seconds,
            0};
}

void PathMobilityModel::DoSetPosition(const Vector& position)
{
    m_from = {-1, position};
    m_to = {FOR_EVER, position};
    m_nextStop.Cancel();
    NotifyCourseChange();
}

Ptr<MobilityModel> PathMobilityModel::Copy() const
{
    auto copy = CreateObject<PathMobilityModel>();
    copy->SetPosition(GetPosition());
    return copy;
}

void PathMobilityModel::DoDispose()
{
    m_nextStop.Cancel();
    MobilityModel::DoDispose();
}

} // namespace ns3::hearsay
