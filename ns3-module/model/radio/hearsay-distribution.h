#ifndef HEARSAY_DISTRIBUTION_H
#define HEARSAY_DISTRIBUTION_H

#include "hearsay-cells.h"
#include "hearsay-switch.h"

namespace ns3::hearsay
{

/**
 * Joins the access points of a radio network into one LAN, as 802.11's distribution system does.
 *
 * It knows at once where a station has associated. Frames cross in no time, or over a Switch, whose
 * other members are then part of the LAN.
 */
class Distribution
{
  public:
    /**
     * `cells` and `ledger` are the radio network's, and must outlive it.
     *
     * An access point repeats a broadcast after a random time of up to `jitter`. On 802.11 all
     * would otherwise begin in the same nanosecond, and collide although they hear each other.
     */
    Distribution(Cells& cells, Ledger& ledger, Time jitter);
    Distribution(const Distribution&) = delete;
    Distribution& operator=(const Distribution&) = delete;

    /// Adds an access point. Its IP stack must use the device that this returns, and not `radio`.
    Ptr<NetDevice> Add(const Ptr<NetDevice>& radio, int64_t stream);

    /// Gives the access point that was added last its link to a switch.
    void Wire(Switch& wire, const Ptr<SwitchedDevice>& link);

  private:
    struct AccessPoint
    {
        Ptr<NetDevice> radio;
        Ptr<VirtualDevice> portal;
        RandomStream jitter;
        Time lastRepeat{}; ///< so that broadcasts keep their order
        Ptr<SwitchedDevice> link{};
    };

    AccessPoint* Behind(Mac48Address address);
    void FromStack(AccessPoint& own, const Frame& frame);
    void Pass(AccessPoint& from, const Frame& frame);
    void Arrive(AccessPoint& at, const Frame& frame);
    void Repeat(AccessPoint& at, const Frame& frame);
    void Lose(const AccessPoint& at, const Frame& frame, Cause cause);

    Cells& m_cells;
    Ledger& m_ledger;
    Time m_jitter;
    Switch* m_wire{nullptr};
    std::map<Mac48Address, AccessPoint> m_accessPoints; ///< as they were added
};

} // namespace ns3::hearsay

#endif // HEARSAY_DISTRIBUTION_H
