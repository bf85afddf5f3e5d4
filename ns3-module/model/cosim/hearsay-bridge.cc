#include "hearsay-bridge.h"

#include "hearsay-greeting.h"
#include "hearsay-grpc-link.h"
#include "hearsay-own-program.h"

#include "ns3/simulator.h"
#include "ns3/string.h"

#include <cstdio>
#include <cstdlib>
#include <iostream>
#include <optional>
#include <sstream>

namespace ns3
{

/// The session, from the wait for the host to the end of the simulation, however that comes.
class HearsayBridge::Run
{
  public:
    Run()
    {
        if (s_current != nullptr)
        {
            throw hearsay::BadScenario("agents are installed already; install all in one call");
        }
        s_current = this;
        m_outerHandler = std::set_terminate(&Run::OnTerminate);
    }

    ~Run()
    {
        std::set_terminate(m_outerHandler);
        s_current = nullptr;
    }

    Run(const Run&) = delete;
    Run& operator=(const Run&) = delete;

    hearsay::Session& Open(std::shared_ptr<hearsay::Link> link, const NodeContainer& nodes)
    {
        m_link = std::move(link);
        hearsay::Session& session = m_program.emplace(*m_link, nodes).GetSession();
        m_end = NanoSeconds(session.GetScenario().duration());
        Simulator::Schedule(m_end, &Run::Finish, this);
        session.Start(m_program.value());
        return session;
    }

    /// A run that was cut short must not look complete, on either side.
    void Close()
    {
        if (m_link && m_end.IsStrictlyPositive())
        {
            std::ostringstream cause;
            cause << "the ns-3 program stopped at " << Simulator::Now().GetSeconds()
                  << " s, before the scenario's end at " << m_end.GetSeconds()
                  << " s; remove its Simulator::Stop, or let that come after Install and no "
                     "earlier than the scenario's duration";
            Report(std::runtime_error(cause.str()));
        }
    }

    /// Has the process end with a failure unless the run has reached its end, whatever main
    /// returns.
    static void GuardExitStatus()
    {
        s_unfinished = true;
        const auto failIfUnfinished = []() {
            if (s_unfinished)
            {
                Fail();
            }
        };
        if (std::atexit(failIfUnfinished) != 0)
        {
            throw std::runtime_error("there is no room for another exit handler");
        }
    }

  private:
    [[noreturn]] static void Fail()
    {
        std::cout.flush();
        static_cast<void>(std::fflush(nullptr));
        std::_Exit(EXIT_FAILURE);
    }

    void Finish()
    {
        m_program.value().GetSession().Finish();
        s_unfinished = false;
        m_end = Time();
        Simulator::Stop();
    }

    void Report(const std::exception& error)
    {
        std::cerr << "hearsay: " << error.what() << '\n';
        if (m_link)
        {
            hearsay::ReportFailure(*m_link, error);
        }
    }

    /// ns-3 programs do not catch exceptions, and an abort would hide the cause from the host.
    [[noreturn]] static void OnTerminate()
    {
        try
        {
            if (const std::exception_ptr uncaught = std::current_exception())
            {
                std::rethrow_exception(uncaught);
            }
        }
        catch (const std::runtime_error& error)
        {
            s_current->Report(error);
            Fail();
        }
        catch (...) // not a failure of the run, so it is left to the program's own handler
        {
            s_current->m_outerHandler();
        }
        s_current->m_outerHandler();
        std::abort();
    }

    // Handlers of termination and exit take no argument, so these have to be global.
    static inline Run* s_current = nullptr;
    static inline bool s_unfinished = false;

    std::terminate_handler m_outerHandler{nullptr};
    std::shared_ptr<hearsay::Link> m_link;
    std::optional<hearsay::OwnProgram> m_program;
    Time m_end; ///< zero unless the run is under way
};

NS_OBJECT_ENSURE_REGISTERED(HearsayBridge);

TypeId HearsayBridge::GetTypeId()
{
    static const TypeId tid =
        TypeId("ns3::HearsayBridge")
            .SetParent<Object>()
            .SetGroupName("Hearsay")
            .AddConstructor<HearsayBridge>()
            .AddAttribute("Address",
                          "HOST:PORT of `hearsay serve`.",
                          StringValue("127.0.0.1:7400"),
                          MakeStringAccessor(&HearsayBridge::m_address),
                          MakeStringChecker())
            .AddAttribute("Token",
                          "The token that the host demands. Empty: that of HEARSAY_TOKEN, if any.",
                          StringValue(""),
                          MakeStringAccessor(&HearsayBridge::m_token),
                          MakeStringChecker())
            .AddAttribute("Certificate",
                          "A PEM file with the host's certificate or its issuer's. Empty: no TLS.",
                          StringValue(""),
                          MakeStringAccessor(&HearsayBridge::m_certificate),
                          MakeStringChecker())
            .AddAttribute("Patience",
                          "How long to wait, by the wall clock, for the host to appear.",
                          TimeValue(Seconds(60)),
                          MakeTimeAccessor(&HearsayBridge::m_patience),
                          MakeTimeChecker(MilliSeconds(1)))
            .AddAttribute("Timeout",
                          "How long the host may be silent, by the wall clock. Zero: for ever.",
                          TimeValue(Seconds(120)),
                          MakeTimeAccessor(&HearsayBridge::m_timeout),
                          MakeTimeChecker(Seconds(0)))
            .AddTraceSource("Tx",
                            "An agent hands a datagram to its node's UDP.",
                            MakeTraceSourceAccessor(&HearsayBridge::m_tx),
                            "ns3::HearsayBridge::DatagramCallback")
            .AddTraceSource("Rx",
                            "A datagram from another agent has arrived for an agent.",
                            MakeTraceSourceAccessor(&HearsayBridge::m_rx),
                            "ns3::HearsayBridge::DatagramCallback");
    return tid;
}

HearsayBridge::HearsayBridge() = default;

HearsayBridge::~HearsayBridge() = default;

void HearsayBridge::Connect(const NodeContainer& nodes)
{
    Begin(nodes);
    const char* variable = std::getenv("HEARSAY_TOKEN");
    const std::string inherited = variable != nullptr ? variable : "";
    hearsay::HostAddress host{m_address,
                              m_token.empty() ? inherited : m_token,
                              m_certificate,
                              m_patience.GetSeconds(),
                              m_timeout.GetSeconds()};
    if (const char* parent =
            std::getenv("HEARSAY_PARENT")) // it has started this program, and will end it
    {
        constexpr double PATIENCE_SECONDS = 60;
        constexpr double NO_TIMEOUT = 0;
        host = {parent, inherited, "", PATIENCE_SECONDS, NO_TIMEOUT};
    }
    Join(hearsay::ConnectGrpc(host), nodes);
    Run::GuardExitStatus();
}

void HearsayBridge::ConnectOver(std::shared_ptr<hearsay::Link> link, const NodeContainer& nodes)
{
    Begin(nodes);
    Join(std::move(link), nodes);
}

Time HearsayBridge::GetDuration() const
{
    return m_duration;
}

void HearsayBridge::Begin(const NodeContainer& nodes)
{
    m_run = std::make_unique<Run>();
    Simulator::ScheduleDestroy(&HearsayBridge::Dispose, Ptr<HearsayBridge>(this));
    if (nodes.GetN() == 0)
    {
        throw hearsay::BadScenario("there are no nodes to install agents on");
    }
    if (!Simulator::Now().IsZero())
    {
        throw hearsay::BadScenario("install agents before Simulator::Run: they start at time 0");
    }
    if (Time::GetResolution() < Time::NS)
    {
        throw hearsay::BadScenario("agents need a time resolution of a nanosecond or finer");
    }
}

void HearsayBridge::Join(std::shared_ptr<hearsay::Link> link, const NodeContainer& nodes)
{
    hearsay::Session& session = m_run->Open(std::move(link), nodes);
    m_duration = NanoSeconds(session.GetScenario().duration());
    using Relay = Callback<void, uint32_t, uint32_t>;
    session.GetDatagrams().sent.ConnectWithoutContext(
        Relay([this](uint32_t agent, uint32_t bytes) { m_tx(agent, bytes); }));
    session.GetDatagrams().received.ConnectWithoutContext(
        Relay([this](uint32_t agent, uint32_t bytes) { m_rx(agent, bytes); }));
}

void HearsayBridge::DoDispose()
{
    if (m_run)
    {
        m_run->Close();
        m_run.reset();
    }
    Object::DoDispose();
}

} // namespace ns3
