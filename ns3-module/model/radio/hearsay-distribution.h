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
    /// `ledger` is the radio network's. Both must outlive it.
    Distribution(Cells& cells, Ledger& ledger);
    Distribution(const Distribution&) = delete;
    Distribution& operator=(const Distribution&) = delete;

    /// Adds an access point. Its IP stack must use the device that this returns, and not `radio`.
    Ptr<NetDevice> Add(const Ptr<NetDevice>& radio);

    /// Gives the access point that was added last its link to a switch.
    void Wire(Switch& wire, const Ptr<SwitchedDevice>& link);

  private:
    struct AccessPoint
    {
        Ptr<NetDevice> radio;
        Ptr<VirtualDevice> portal;
        Ptr<SwitchedDevice> link{};
    };

    AccessPoint* Behind(Mac48Address address);
    void FromStack(AccessPoint& own, const Frame& frame);
    void Pass(AccessPoint& from, const Frame& frame);
    void Arrive(AccessPoint& at, const Frame& frame);
    void Lose(const AccessPoint& at, const Frame& frame, Cause cause);

    Cells& m_cells;
    Ledger& m_ledger;
    Switch* m_wire{nullptr};
    std::map<Mac48Address, AccessPoint> m_accessPoints; ///< as they were added
};

} // namespace ns3::hearsay

#endif // HEARSAY_DISTRIBUTION_H
