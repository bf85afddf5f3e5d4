#include "hearsay-phy-control.h"

#include "ns3/interference-helper.h"
#include "ns3/simulator.h"

namespace ns3::hearsay
{
namespace
{

/// What WifiPhy shows only to its subclasses.
struct Receiver : WifiPhy
{
    static auto& Preambles(WifiPhy& phy)
    {
        return phy.*&Receiver::m_currentPreambleEvents;
    }

    static auto& Signal(WifiPhy& phy)
    {
        return phy.*&Receiver::m_currentEvent;
    }
};

} // namespace

// SetSleepMode alone will not do: its own postponement cannot be cancelled by a wake-up, and
// sleeping in the middle of a preamble leaves the PHY in a state that aborts the run.
void PhyControl::FallAsleep(const std::function<bool()>& hasWaiting)
{
    m_nextTryToSleep.Cancel();
    if (m_phy->IsStateSleep() || m_phy->IsStateOff())
    {
        return;
    }
    if (m_phy->IsStateIdle() && !Receiver::Signal(*m_phy) && SignalsAt(*m_phy) == 0 &&
        !hasWaiting())
    {
        m_phy->SetSleepMode();
        return;
    }
    m_nextTryToSleep = Simulator::Schedule(m_phy->GetDelayUntilIdle() + m_phy->GetSlot(),
                                           [this, hasWaiting]() { FallAsleep(hasWaiting); });
}

void PhyControl::Wake()
{
    m_nextTryToSleep.Cancel();
    if (m_phy->IsStateSleep())
    {
        m_phy->ResumeFromSleep();
    }
}

void PhyControl::ForgetSignals()
{
    Receiver::Preambles(*m_phy).clear();
    Receiver::Signal(*m_phy) = nullptr;
}

size_t SignalsAt(WifiPhy& phy)
{
    return Receiver::Preambles(phy).size();
}

} // namespace ns3::hearsay
