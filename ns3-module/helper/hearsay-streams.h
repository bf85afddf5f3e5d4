#ifndef HEARSAY_STREAMS_H
#define HEARSAY_STREAMS_H

#include "../model/hearsay-contract.h"

namespace ns3::hearsay::streams
{

// Every random stream has a fixed number, by network, node and purpose, so that a change to one
// part of a scenario leaves the draws of the others alone.
enum Purpose : int64_t
{
    MOVEMENT = 0,
    INTERNET = 1,
    DISTRIBUTION = 15,
    ROUTING = 16,
    DEVICE = 32,
    PER_NODE = 64,
};

constexpr int64_t PROPAGATION = int64_t{1} << 40;
constexpr int64_t BACKGROUND = PROPAGATION - 1;

/// Add it to the streams of all that belongs to the network.
inline int64_t OfNetwork(const pb::Network& network)
{
    return int64_t{network.stream_block()} << 44;
}

inline int64_t OfNode(uint32_t node, Purpose purpose)
{
    return node * PER_NODE + purpose;
}

inline int64_t OfGroup(int group)
{
    return PROPAGATION + (int64_t{group} + 1) * (int64_t{1} << 24);
}

} // namespace ns3::hearsay::streams

#endif // HEARSAY_STREAMS_H
