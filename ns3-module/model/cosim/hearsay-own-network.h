#ifndef HEARSAY_OWN_NETWORK_H
#define HEARSAY_OWN_NETWORK_H

#include "../radio/hearsay-block-ack-guard.h"
#include "../radio/hearsay-signal-log.h"
#include "../radio/hearsay-wifi-tuner.h"
#include "../stats/hearsay-wifi-audit.h"
#include "hearsay-session.h"
#include <deque>

namespace ns3::hearsay
{

/// A program's own nodes, of which the 802.11 devices are counted. An agent's radio is the first.
class OwnNetwork : public Network
{
  public:
    /// Call in the order of the agents. Throws BadScenario.
    void Add(const Ptr<Node>& node, Session& session);

    void Tune(uint32_t node, const pb::Tuning& tuning) override;
    Signal SignalOf(uint32_t node, uint64_t packet) const override;
    void Report(pb::Summary& summary) override;

  private:
    struct Instruments
    {
        std::optional<RadioMeter> meter;
        std::optional<WifiTuner> tuner;
        std::list<SignalLog> signals;
        std::vector<std::unique_ptr<BlockAckGuard>> guards;
    };

    MacAudit::Medium m_medium{false};
    std::deque<Instruments> m_instruments;
    std::deque<WifiAudit> m_audits;
};

} // namespace ns3::hearsay

#endif // HEARSAY_OWN_NETWORK_H
