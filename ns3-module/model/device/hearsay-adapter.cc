#include "hearsay-adapter.h"

#include "hearsay-virtual-adapters.h"
#include "hearsay-wifi-adapter.h"

#include "ns3/loopback-net-device.h"
#include "ns3/node.h"

namespace ns3::hearsay
{
namespace
{

/// Null for a device that only passes frames on within the node.
std::unique_ptr<Adapter> Adapt(const Ptr<NetDevice>& device, Network& network)
{
    if (const auto wifi = DynamicCast<WifiNetDevice>(device))
    {
        return std::make_unique<WifiAdapter>(wifi, network);
    }
    if (const auto ideal = DynamicCast<IdealDevice>(device))
    {
        return std::make_unique<IdealAdapter>(*ideal, network);
    }
    if (const auto switched = DynamicCast<SwitchedDevice>(device))
    {
        return std::make_unique<SwitchedAdapter>(switched);
    }
    const bool within =
        DynamicCast<LoopbackNetDevice>(device) || DynamicCast<VirtualDevice>(device);
    return within ? nullptr : std::make_unique<Adapter>();
}

} // namespace

Adapter::Adapter(const Network& network)
{
    if (network.settings.has_energy())
    {
        m_meter.emplace(network.settings.energy(), NanoSeconds(network.scenario.warmup()));
    }
}

void Adapter::Refuse(const std::string& what)
{
    throw BadScenario("this ns-3 program has its own nodes, and Hearsay cannot " + what);
}

void Adapter::SetPresent(bool /*present*/)
{
    Refuse("take one away; switch the workload's churn off");
}

void Adapter::SetAsleep(bool /*asleep*/)
{
    Refuse("put their radios to sleep");
}

void Adapter::Tune(const pb::Tuning& /*tuning*/)
{
    Refuse("tune a device that is no radio");
}

std::vector<std::unique_ptr<Adapter>> AdaptDevices(const Ptr<Node>& node, Network& network)
{
    std::vector<std::unique_ptr<Adapter>> adapters;
    for (uint32_t i = 0; i < node->GetNDevices(); ++i)
    {
        if (auto adapter = Adapt(node->GetDevice(i), network))
        {
            adapters.push_back(std::move(adapter));
        }
    }
    std::stable_partition(adapters.begin(), adapters.end(), [](auto&& adapter) {
        return adapter->IsRadio();
    });
    return adapters;
}

} // namespace ns3::hearsay
