#include "hearsay-adapter.h"

#include "hearsay-virtual-adapters.h"
#include "hearsay-wifi-adapter.h"

#include "ns3/loopback-net-device.h"

namespace ns3::hearsay
{
namespace
{

/// Null for a device that only passes frames on within the node.
std::unique_ptr<Adapter> Adapt(const Ptr<NetDevice>& device, Network& network)
{
    if (const Ptr<WifiNetDevice> wifi = WifiAdapter::Accept(device))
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

void Adapter::SetPresent(bool /*present*/)
{
    throw BadScenario("workload: it takes a node away, but of a program's own devices only those "
                      "of 802.11 can leave; switch the workload's churn off");
}

void Adapter::SetAsleep(bool /*asleep*/)
{
    throw BadScenario("protocol: an agent calls sleep, but of a program's own devices only those "
                      "of 802.11 can sleep");
}

void Adapter::Tune(const pb::Tuning& /*tuning*/)
{
    throw BadScenario("protocol: an agent tunes a device that is no radio");
}

std::vector<std::unique_ptr<Adapter>> AdaptDevices(const std::vector<Ptr<NetDevice>>& devices,
                                                   Network& network)
{
    std::vector<std::unique_ptr<Adapter>> adapters;
    for (const Ptr<NetDevice>& device : devices)
    {
        if (auto adapter = Adapt(device, network))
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
