#include "hearsay-helper.h"

#include "../model/cosim/hearsay-own-program.h"

#include "ns3/internet-stack-helper.h"

namespace ns3
{

HearsayHelper::HearsayHelper()
{
    m_factory.SetTypeId(HearsayBridge::GetTypeId());
}

void HearsayHelper::SetAttribute(const std::string& name, const AttributeValue& value)
{
    m_factory.Set(name, value);
}

Ptr<HearsayBridge> HearsayHelper::Install(const NodeContainer& nodes) const
{
    auto bridge = m_factory.Create<HearsayBridge>();
    bridge->Connect(nodes);
    return bridge;
}

void HearsayHelper::Measure(const std::string& name, std::function<double()> value)
{
    hearsay::MeasuresOfThisRun().emplace_back(name, std::move(value));
}

int64_t HearsayHelper::AssignStreams(const NodeContainer& nodes, int64_t stream)
{
    return InternetStackHelper().AssignStreams(nodes, stream);
}

} // namespace ns3
