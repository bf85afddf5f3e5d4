#ifndef HEARSAY_SWITCH_H
#define HEARSAY_SWITCH_H

#include "../mobility/hearsay-paths.h"
#include "../stats/hearsay-capture.h"
#include "../stats/hearsay-ledger.h"
#include "hearsay-medium.h"
#include "hearsay-virtual-device.h"

#include <deque>

namespace ns3::hearsay
{

/// A member's link to a Switch.
class SwitchedDevice : public VirtualDevice
{
  public:
    SwitchedDevice(uint16_t mtu, double bitsPerSecond, int64_t stream, Ledger& ledger);

    /// A member that leaves loses what it has queued.
    void SetPresent(bool present);

    void SetAsleep(bool asleep)
    {
        m_asleep = asleep;
    }

    bool HasWaiting() const
    {
        return !m_up.empty() || !m_down.empty();
    }

    /// Of an access point: gets all that is not for this device alone, and says whether the node's
    /// own stack gets it too.
    std::function<bool(const Frame&)> bridge;

  private:
    friend class Switch;

    void Refuse(const Frame& frame, Cause cause);

    double m_bitsPerSecond;
    RandomStream m_losses; ///< of what it sends
    Ledger& m_ledger;
    std::deque<Frame> m_up;   ///< towards the switch; the first is being sent
    std::deque<Frame> m_down; ///< towards the member, likewise
    bool m_present{true};
    bool m_asleep{false};
};

/**
 * A switch with a full-duplex link to each member, wherever that stands.
 *
 * A packet waits for its sender's link, and is sent at that link's rate. After the delay it is lost
 * by chance, or waits for its receiver's link and is sent at that one's rate.
 */
class Switch : public Medium
{
  public:
    /// `capture` may be null.
    Switch(const pb::Switched& settings, Ledger& ledger, Capture* capture);

    Ptr<NetDevice> Install(const Ptr<Node>& node, const pb::Membership& member, int64_t stream);

    bool HasMember(Mac48Address address) const
    {
        return m_members.count(address) > 0;
    }

    void Close() override;

    /// The member behind which an address lies, if any. Empty if no member is a bridge.
    std::function<SwitchedDevice*(Mac48Address)> bridgeTo;

  private:
    struct Crossing
    {
        SwitchedDevice* sender;
        Frame frame;
    };

    static Time Duration(const Frame& frame, const SwitchedDevice& link);
    bool IsFull(const std::deque<Frame>& queue) const;
    void Offer(SwitchedDevice& sender, const Frame& frame);
    void StartUp(SwitchedDevice& sender);
    void EndUp(SwitchedDevice* sender);
    void Arrive();
    void Forward(SwitchedDevice& sender, SwitchedDevice& receiver, const Frame& frame);
    void StartDown(SwitchedDevice& receiver);
    void EndDown(SwitchedDevice* receiver);
    void Miss(const Frame& frame, Cause cause);

    const pb::Switched& m_settings;
    Ledger& m_ledger;
    Capture* m_capture;
    std::map<Mac48Address, Ptr<SwitchedDevice>> m_members; ///< as they were added
    std::deque<Crossing> m_delayed;
};

} // namespace ns3::hearsay

#endif // HEARSAY_SWITCH_H
