#include "hearsay-grpc-link.h"

#include "cosim.grpc.pb.h"

#include <algorithm>
#include <chrono>
#include <climits>
#include <fstream>
#include <grpcpp/grpcpp.h>
#include <iostream>
#include <sstream>

namespace ns3::hearsay
{
namespace
{

std::shared_ptr<grpc::ChannelCredentials> Credentials(const std::string& certificateFile)
{
    if (certificateFile.empty())
    {
        return grpc::InsecureChannelCredentials();
    }
    const std::ifstream file(certificateFile);
    if (!file)
    {
        throw HostGone("cannot read the certificate " + certificateFile);
    }
    std::ostringstream pem;
    pem << file.rdbuf();
    grpc::SslCredentialsOptions options;
    options.pem_root_certs = pem.str();
    return grpc::SslCredentials(options);
}

bool ConnectsWithin(grpc::Channel& channel, double seconds)
{
    const std::chrono::milliseconds patience(static_cast<int64_t>(seconds * 1000));
    return channel.WaitForConnected(std::chrono::system_clock::now() + patience);
}

/// A host whose machine hangs or vanishes closes no connection, so only pings can tell.
void PingWithin(grpc::ChannelArguments& arguments, double seconds)
{
    const double milliseconds = std::min<double>(seconds * 1000, INT_MAX);
    arguments.SetInt(GRPC_ARG_KEEPALIVE_TIME_MS, 1000);
    arguments.SetInt(GRPC_ARG_KEEPALIVE_TIMEOUT_MS, static_cast<int>(milliseconds));
    // Newer releases give every ping a limit of its own, of 60 s. No public header names this key.
    arguments.SetInt("grpc.http2.ping_timeout_ms", static_cast<int>(milliseconds));
    arguments.SetInt(GRPC_ARG_HTTP2_MAX_PINGS_WITHOUT_DATA, 0);
}

/// Waits for gRPC's operations. It looks for a moment before it sleeps, as waking takes longer than
/// most batches. After each look in vain it rests for twice as many turns, so that a busy machine
/// or a distant host costs little. Polling.java does the same.
class Completions
{
  public:
    ~Completions()
    {
        queue.Shutdown();
        while (queue.Next(&m_tag, &m_ok))
        {
        }
    }

    /// Whether the next `count` operations all succeed.
    bool Await(int count)
    {
        bool allOk = true;
        const bool polls = m_restLeft == 0;
        m_restLeft -= polls ? 0 : 1;
        const auto until = std::chrono::steady_clock::now() + PATIENCE;
        while (polls && count > 0 && std::chrono::steady_clock::now() < until)
        {
            if (queue.AsyncNext(&m_tag, &m_ok, gpr_inf_past(GPR_CLOCK_MONOTONIC)) ==
                grpc::CompletionQueue::GOT_EVENT)
            {
                allOk = allOk && m_ok;
                --count;
            }
        }
        if (polls)
        {
            m_restLeft = count > 0 ? m_rest : 0;
            m_rest = count > 0 ? std::min(2 * m_rest + 1, LONGEST_REST) : m_rest / 2;
        }
        for (; count > 0; --count)
        {
            allOk = queue.Next(&m_tag, &m_ok) && m_ok && allOk;
        }
        return allOk;
    }

    grpc::CompletionQueue queue;

  private:
    static constexpr std::chrono::microseconds PATIENCE{300};
    static constexpr int LONGEST_REST = 1024;

    void* m_tag{nullptr};
    bool m_ok{false};
    int m_rest{0};
    int m_restLeft{0};
};

class GrpcLink : public Link
{
  public:
    explicit GrpcLink(const HostAddress& host)
    {
        // gRPC aborts on a header with other characters.
        if (std::any_of(host.token.begin(), host.token.end(), [](char c) {
                return c < '!' || c > '~';
            }))
        {
            throw HostGone("a token may hold only ASCII letters, digits and punctuation");
        }
        grpc::ChannelArguments arguments;
        arguments.SetMaxReceiveMessageSize(-1); // a scenario carries whole traces
        arguments.SetInt(GRPC_ARG_ENABLE_HTTP_PROXY, 0);
        arguments.SetInt(GRPC_ARG_ENABLE_RETRIES, 0);
        arguments.SetInt(GRPC_ARG_ENABLE_CHANNELZ, 0);
        arguments.SetInt(GRPC_ARG_HTTP2_BDP_PROBE, 0);
        arguments.SetInt(GRPC_ARG_INITIAL_RECONNECT_BACKOFF_MS, 100);
        arguments.SetInt(GRPC_ARG_MAX_RECONNECT_BACKOFF_MS, 500);
        if (host.timeoutSeconds > 0)
        {
            PingWithin(arguments, host.timeoutSeconds);
        }
        auto channel =
            grpc::CreateCustomChannel(host.address, Credentials(host.certificateFile), arguments);
        if (!ConnectsWithin(*channel, std::min(1.0, host.patienceSeconds)))
        {
            std::cerr << "hearsay: waiting up to " << host.patienceSeconds
                      << " s for `hearsay serve` at " << host.address << '\n';
            if (!ConnectsWithin(*channel, host.patienceSeconds))
            {
                throw HostGone(
                    "no `hearsay serve` answered at " + host.address +
                    (host.certificateFile.empty()
                         ? "; if it uses TLS, set the attribute Certificate"
                         : " with a certificate that " + host.certificateFile + " vouches for"));
            }
        }
        if (!host.token.empty())
        {
            m_context.AddMetadata("authorization", "Bearer " + host.token);
        }
        m_stub = pb::Cosimulation::NewStub(channel);
        m_stream = m_stub->AsyncRun(&m_context, &m_completions.queue, this);
        m_completions.Await(1); // a failure shows in the first message
    }

    ~GrpcLink() override
    {
        m_context.TryCancel();
    }

    void Transmit(const pb::FromNs3& message, pb::ToNs3& answer) override
    {
        m_stream->Write(message, this);
        m_stream->Read(&answer, this);
        if (!m_completions.Await(2))
        {
            grpc::Status status;
            m_stream->Finish(&status, this);
            m_completions.Await(1);
            throw HostGone("lost the Java host: " + status.error_message());
        }
    }

  private:
    Completions m_completions;
    grpc::ClientContext m_context;
    std::unique_ptr<pb::Cosimulation::Stub> m_stub;
    std::unique_ptr<grpc::ClientAsyncReaderWriter<pb::FromNs3, pb::ToNs3>> m_stream;
};

} // namespace

std::unique_ptr<Link> ConnectGrpc(const HostAddress& host)
{
    return std::make_unique<GrpcLink>(host);
}

} // namespace ns3::hearsay
