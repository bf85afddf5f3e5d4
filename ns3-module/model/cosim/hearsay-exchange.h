#ifndef HEARSAY_EXCHANGE_H
#define HEARSAY_EXCHANGE_H

#include "../hearsay-contract.h"
#include "../stats/hearsay-signal.h"

#include <functional>
#include <limits>
#include <map>
#include <optional>
#include <string_view>
#include <vector>

namespace ns3::hearsay
{

/**
 * Hands events to Java in batches, and carries out the actions that come back, each at its time.
 *
 * No action can happen sooner than the reaction delay after its cause, so events may wait almost
 * that long. The result does not depend on how they were grouped.
 */
class Exchange
{
  public:
    using Actor = std::function<void(const pb::Action&)>;

    Exchange(Link& link, const pb::Scenario& scenario, Actor actor);

    /// Schedules the first batch, at time zero.
    void Start();

    /// The fields of a pb::Datagram, without a copy of the payload.
    struct Arrival
    {
        uint32_t sender;
        pb::Port port;
        std::string_view payload;
        uint32_t service{0};
        uint32_t network{0};
        std::optional<uint32_t> sentOn{}; ///< if it completes a unicast
        std::optional<uint32_t> overheardFor{};
        uint32_t hops{0};
        uint64_t message{0};
        bool canWait{false}; ///< it cannot complete a message, so no agent answers it
    };

    /// Records that `receiver` has heard a datagram now.
    void Heard(uint32_t receiver, const Arrival& arrival, Signal signal = {});

    /// Records any other event as happening now.
    void Record(uint32_t node, pb::Event event);

    /// Records an event that no agent answers, so that it can wait for the next batch.
    void Note(uint32_t node, pb::Event event);

    /// Hands over what is left when the run has ended.
    void Finish();

  private:
    static constexpr int64_t NEVER = std::numeric_limits<int64_t>::max();

    uint32_t DatagramIndex(const Arrival& arrival);
    void Append(uint32_t node, pb::Event event);
    void Recorded();
    void DueBy(int64_t time);
    void OnAlarm();
    void CallHost();
    void HandOver();
    void Plan(pb::Action& action);
    void Stage(int64_t time);
    void Act(int64_t time);

    Link& m_link;
    Actor m_actor;
    bool m_batching;
    bool m_signals;
    int64_t m_wait; ///< how long an event or a timer may be kept waiting
    int64_t m_due{NEVER};
    /// Pending alarms, the earliest last. Leaving a late one in place is cheaper than cancelling.
    std::vector<int64_t> m_alarms;
    std::map<int64_t, std::vector<pb::Action>> m_actions;
    pb::FromNs3 m_message;
    pb::ToNs3 m_answer;
};

} // namespace ns3::hearsay

#endif // HEARSAY_EXCHANGE_H
