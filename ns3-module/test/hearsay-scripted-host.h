#ifndef HEARSAY_SCRIPTED_HOST_H
#define HEARSAY_SCRIPTED_HOST_H

#include "../model/hearsay-contract.h"

#include <functional>
#include <limits>
#include <optional>
#include <tuple>
#include <vector>

namespace ns3::hearsay::test
{

constexpr int64_t MILLISECOND = 1'000'000;
constexpr int64_t SECOND = 1000 * MILLISECOND;
constexpr int64_t REACTION = 100'000;

struct Reception
{
    int64_t time;
    uint32_t receiver;
    uint32_t sender;
    std::string payload;

    bool operator==(const Reception& other) const
    {
        return std::tie(time, receiver, sender, payload) ==
               std::tie(other.time, other.receiver, other.sender, other.payload);
    }
};

/// Plays the Java side of the contract from a script, and keeps all that ns-3 tells it.
struct ScriptedHost : Link
{
    explicit ScriptedHost(int64_t duration)
    {
        scenario.set_contract_version(pb::CONTRACT_VERSION);
        scenario.set_seed(1);
        scenario.set_duration(duration);
        scenario.set_reaction_delay(REACTION);
        scenario.set_batching(true);
    }

    /// Adds an action to the next reply.
    pb::Action& Act(int64_t time, uint32_t node)
    {
        pb::Action& action = *next.add_actions();
        action.set_time(time);
        action.set_node(node);
        return action;
    }

    /// A broadcast, unless the caller sets a destination.
    pb::Send& Send(int64_t time, uint32_t node, const std::string& payload)
    {
        pb::Send& send = *Act(time, node).mutable_send();
        send.set_port(pb::PORT_MESSAGE);
        send.set_payload(payload);
        return send;
    }

    uint64_t Drops(const std::string& cause) const
    {
        for (const pb::Drops& drops : summary.value().drops())
        {
            if (drops.cause() == cause)
            {
                return drops.count();
            }
        }
        return 0;
    }

    /// Who heard what, as "receiver:payload ", in order.
    std::string Heard() const
    {
        std::string text;
        for (const Reception& reception : receptions)
        {
            text += std::to_string(reception.receiver) + ":" + reception.payload + " ";
        }
        return text;
    }

    void Transmit(const pb::FromNs3& message, pb::ToNs3& answer) override
    {
        answer.Clear();
        if (message.has_hello())
        {
            hello = message.hello();
            *answer.mutable_scenario() = scenario;
        }
        else if (message.has_batch())
        {
            Take(message.batch());
            next.set_wake(wake > message.batch().now() ? wake : NO_TIMER);
            answer.mutable_reply()->Swap(&next);
        }
        else if (message.has_summary())
        {
            summary = message.summary();
            answer.mutable_done();
        }
        else
        {
            failure = message.failure();
        }
    }

    void Take(const pb::Batch& batch)
    {
        batches.push_back(batch);
        for (const pb::Event& event : batch.events())
        {
            if (!event.has_heard())
            {
                events.push_back(event);
            }
            for (int i = 0; i < event.heard().receivers_size(); ++i)
            {
                const pb::Datagram& datagram =
                    batch.datagrams(static_cast<int>(event.heard().datagram()));
                receptions.push_back({event.time() + event.heard().lags(i),
                                      event.heard().receivers(i),
                                      datagram.sender(),
                                      datagram.payload()});
                react(receptions.back());
            }
        }
    }

    static constexpr int64_t NO_TIMER = std::numeric_limits<int64_t>::max();

    pb::Scenario scenario;
    pb::Reply next;
    int64_t wake{NO_TIMER};
    std::function<void(const Reception&)> react = [](const Reception&) {};

    pb::Hello hello;
    std::vector<pb::Batch> batches;
    std::vector<Reception> receptions;
    std::vector<pb::Event> events; ///< all but receptions
    std::optional<pb::Summary> summary;
    pb::Failure failure;
};

} // namespace ns3::hearsay::test

#endif // HEARSAY_SCRIPTED_HOST_H
