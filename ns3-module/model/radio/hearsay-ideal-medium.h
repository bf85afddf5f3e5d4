#ifndef HEARSAY_IDEAL_MEDIUM_H
#define HEARSAY_IDEAL_MEDIUM_H

#include "../stats/hearsay-capture.h"
#include "../stats/hearsay-ledger.h"
#include "../stats/hearsay-radio-meter.h"
#include "../stats/hearsay-signal.h"
#include "hearsay-cells.h"
#include "hearsay-medium.h"
#include "hearsay-tuning.h"

#include <deque>

namespace ns3::hearsay
{

class IdealMedium;

/// A radio of the IdealMedium.
class IdealDevice : public VirtualDevice
{
  public:
    IdealDevice(IdealMedium& itsMedium, uint32_t itsStation);

    IdealMedium& medium;
    const uint32_t station;
};

/**
 * A disk without loss or contention. A device sends one packet after another at its rate.
 *
 * If there are access points, a station belongs to the nearest one in range, and all that it sends
 * and receives goes through that.
 */
class IdealMedium : public Medium, public Cells
{
  public:
    /// With `open`, agents tune and read the radios. `capture` may be null.
    IdealMedium(const pb::Network& network,
                const Space& space,
                bool open,
                Ledger& ledger,
                Capture* capture);

    /// The node must have a PathMobilityModel.
    Ptr<NetDevice> Install(const Ptr<Node>& node, const pb::Membership& member);

    void Bill(uint32_t station, RadioMeter& meter);
    Tunings& TuningsOf(uint32_t station);
    void SetPresent(uint32_t station, bool present);
    void SetAsleep(uint32_t station, bool asleep);
    bool HasWaiting(uint32_t station) const;

    /// Shows `listener` each unicast frame that is sent in range, whomever it is for.
    void Overhear(uint32_t station, std::function<void(const Ptr<const Packet>&)> listener);

    /// Of the frame that is being handed up.
    Signal SignalAt(uint32_t station) const;

    void Close() override;
    std::optional<Mac48Address> AccessPointOf(Mac48Address station) override;
    std::optional<Cause> WhyOff(Mac48Address accessPoint) const override;

  private:
    struct Station
    {
        Ptr<IdealDevice> device;
        Ptr<PathMobilityModel> mobility;
        RadioMeter* meter{nullptr};
        Tunings tunings;
        double dbm{NAN};                  ///< of the frame on the air
        std::deque<Frame> queue;          ///< while sending, the first is on the air
        std::vector<uint32_t> receivers;  ///< of the frame on the air
        std::vector<uint32_t> bystanders; ///< all in range of the unicast on the air
        std::function<void(const Ptr<const Packet>&)> overhear;
        uint32_t arriving{0};
        bool isAccessPoint{false};
        bool sending{false};
        bool entered{false}; ///< the fate of the frame on the air is in the ledger
        bool asleep{false};

        void SetPower(double power);
        void UpdateMeter() const;
    };

    bool IsClient(const Station& station) const;
    std::optional<uint32_t> StationAt(Mac48Address address) const;
    std::optional<uint32_t> NearestAccessPoint(uint32_t station) const;
    double Distance(const Station& from, const Station& to) const;
    bool Reaches(uint32_t sender, uint32_t receiver) const;
    void FindAllInRange(uint32_t sender);
    void FindReceivers(uint32_t sender, const Frame& frame);
    void Occupy(uint32_t sender, Time airtime);
    void Offer(uint32_t sender, const Frame& frame);
    void Refuse(const Station& sender, const Frame& frame, Cause cause);
    void StartNext(uint32_t sender);
    void Deliver(uint32_t sender);
    void Take(uint32_t receiver, const Frame& frame);

    const pb::Radio& m_settings;
    Space m_space;
    bool m_open;
    bool m_hasCells;
    bool m_overheard{false};
    Ledger& m_ledger;
    Capture* m_capture;
    const Station* m_delivering{nullptr};
    std::vector<Station> m_stations;
    std::vector<uint32_t> m_accessPoints;
    std::map<Mac48Address, uint32_t> m_byAddress;
};

} // namespace ns3::hearsay

#endif // HEARSAY_IDEAL_MEDIUM_H
