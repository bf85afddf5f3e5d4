#ifndef HEARSAY_GRPC_LINK_H
#define HEARSAY_GRPC_LINK_H

#include "../hearsay-contract.h"

#include <memory>
#include <string>

namespace ns3::hearsay
{

/// Where the Java host listens, and how to get in.
struct HostAddress
{
    std::string address;
    std::string token;           ///< empty: none is sent
    std::string certificateFile; ///< PEM roots that switch TLS on; empty: plain text
    double patienceSeconds;      ///< how long to wait for the host to appear
    double timeoutSeconds;       ///< how long it may then be silent; 0: for ever
};

/// Connects to the Java host over gRPC. Throws HostGone if it does not appear in time.
std::unique_ptr<Link> ConnectGrpc(const HostAddress& host);

} // namespace ns3::hearsay

#endif // HEARSAY_GRPC_LINK_H
