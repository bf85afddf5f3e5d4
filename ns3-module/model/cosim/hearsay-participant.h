#ifndef HEARSAY_PARTICIPANT_H
#define HEARSAY_PARTICIPANT_H

#include "../device/hearsay-gate.h"
#include "../stats/hearsay-battery.h"
#include "hearsay-interface.h"

#include "ns3/mobility-model.h"

#include <deque>
#include <set>

namespace ns3::hearsay
{

/// A node that has agents: its interfaces, and whether each may send.
class Participant
{
  public:
    /// What an agent gives to a device.
    struct Order
    {
        pb::Action action;
        Ptr<Packet> packet; ///< of a send
    };

    /// The first attachment has the node's place. Throws BadScenario.
    Participant(uint32_t node,
                const std::vector<Attachment>& attachments,
                std::deque<Network>& networks);

    uint32_t Number() const
    {
        return m_interfaces.front()->node;
    }

    const std::vector<std::unique_ptr<Interface>>& Interfaces() const
    {
        return m_interfaces;
    }

    /// Null if it is not on that network.
    Interface* On(uint32_t network) const;

    /// Throws BadScenario if it has none.
    Ptr<MobilityModel> Mobility() const;

    bool HasRadio() const;

    /// Calls `onEmpty` when its radios have used this much.
    void SetBattery(double joules, std::function<void()> onEmpty);

    bool IsPresent() const
    {
        return m_present;
    }

    void SetPresent(bool present);
    void SetAsleep(const Interface& interface, bool asleep);

    /// Has a service's orders on a network wait, while the device is awake for other services.
    void Hold(uint32_t network, uint32_t service, bool holds);

    bool MustWait(const pb::Action& action) const;
    void Keep(Order order);

    /// Gives up the orders that need wait no longer.
    std::vector<Order> Release();

    /// Whether no device has a frame under way.
    bool IsAtRest() const;

    /// Becomes a new node, which is present and awake, and whose radios have used nothing.
    void Renew(uint32_t node);

    /// Enters what is still under way at the end of the run in the ledgers.
    void Close() const;

  private:
    void UpdateGate(const Interface& interface);

    std::vector<std::unique_ptr<Interface>> m_interfaces;
    std::map<uint32_t, Ptr<Gate>> m_gates; ///< by ns-3's id of the stack
    std::optional<Battery> m_battery;
    bool m_present{true};
    std::set<uint32_t> m_asleep;                    ///< networks
    std::set<std::pair<uint32_t, uint32_t>> m_held; ///< networks and services
    std::vector<Order> m_waiting;
};

} // namespace ns3::hearsay

#endif // HEARSAY_PARTICIPANT_H
