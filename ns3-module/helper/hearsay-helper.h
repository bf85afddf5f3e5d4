#ifndef HEARSAY_HELPER_H
#define HEARSAY_HELPER_H

#include "ns3/hearsay-bridge.h"
#include "ns3/object-factory.h"

#include <functional>

namespace ns3
{

/// Installs Hearsay's Java agents on a program's own nodes.
class HearsayHelper
{
  public:
    HearsayHelper();

    /// Sets an attribute of the HearsayBridge that Install makes.
    void SetAttribute(const std::string& name, const AttributeValue& value);

    /**
     * Gives each node an agent, numbered in this order. Unless Hearsay has started the program,
     * this waits for `hearsay serve`.
     *
     * Call it once, after the nodes have their IPv4 addresses and before Simulator::Run, which
     * then returns at the end of the scenario.
     */
    Ptr<HearsayBridge> Install(const NodeContainer& nodes) const;

    /**
     * Has `value` asked at the end of the scenario, and reported as the metric `program.NAME`.
     *
     * Call it before or after Install. A value that is not finite is reported as undefined.
     */
    static void Measure(const std::string& name, std::function<double()> value);

    /**
     * Fixes the random streams that the agents' traffic draws from in the nodes' IP stacks, as for
     * ARP's jitter, and returns how many it took. The agents' own are seeded by `--seed`.
     */
    static int64_t AssignStreams(const NodeContainer& nodes, int64_t stream);

  private:
    ObjectFactory m_factory;
};

} // namespace ns3

#endif // HEARSAY_HELPER_H
