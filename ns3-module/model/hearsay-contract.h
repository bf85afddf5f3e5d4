#ifndef HEARSAY_CONTRACT_H
#define HEARSAY_CONTRACT_H

#include "cosim.pb.h"

#include <algorithm>
#include <stdexcept>
#include <string>
#include <string_view>

namespace ns3::hearsay
{

namespace pb = ::hearsay::cosim::v1;

inline uint32_t MtuOf(const pb::Radio& radio)
{
    return radio.mtu() > 0 ? radio.mtu() : 1500;
}

inline uint32_t MtuOf(const pb::Network& network)
{
    return network.has_switched() ? network.switched().mtu() : MtuOf(network.radio());
}

inline bool HasAccessPoints(const pb::Network& network)
{
    return std::any_of(network.members().begin(),
                       network.members().end(),
                       [](const pb::Membership& member) { return member.access_point(); });
}

/// Puts a text that names keys of `radio` in the terms of another network.
inline std::string InTermsOf(const pb::Network& network, std::string text)
{
    const std::string section = "networks." + network.name() + ".";
    const std::string_view radio = "radio.";
    for (size_t at = text.find(radio); network.name() != "radio" && at != std::string::npos;
         at = text.find(radio, at + section.size()))
    {
        text.replace(at, radio.size(), section);
    }
    return text;
}

/// The scenario asks for something that this ns-3 cannot do.
class BadScenario : public std::runtime_error
{
  public:
    using std::runtime_error::runtime_error;
};

/// The Java side has ended the run or is gone, so there is nobody left to tell.
class HostGone : public std::runtime_error
{
  public:
    using std::runtime_error::runtime_error;
};

/// A way to the Java host: gRPC or JNI.
class Link
{
  public:
    virtual ~Link() = default;

    /// Sends a message and waits for its answer. Throws HostGone if the link is broken.
    virtual void Transmit(const pb::FromNs3& message, pb::ToNs3& answer) = 0;

    /// As Transmit, but an answer that is a Failure throws HostGone too.
    void Call(const pb::FromNs3& message, pb::ToNs3& answer)
    {
        Transmit(message, answer);
        if (answer.has_failure())
        {
            throw HostGone("the Java host ended the run: " + answer.failure().message());
        }
    }
};

} // namespace ns3::hearsay

#endif // HEARSAY_CONTRACT_H
