#include "hearsay-wifi-phy.h"

#include "ns3/simulator.h"
#include "ns3/wifi-ppdu.h"

namespace ns3::hearsay
{

NS_OBJECT_ENSURE_REGISTERED(SelectiveWifiPhy);

TypeId SelectiveWifiPhy::GetTypeId()
{
    static const TypeId tid = TypeId("ns3::hearsay::SelectiveWifiPhy")
                                  .SetParent<YansWifiPhy>()
                                  .SetGroupName("Hearsay")
                                  .AddConstructor<SelectiveWifiPhy>();
    return tid;
}

void SelectiveWifiPhy::SetTransmitter(Transmitter transmitter)
{
    m_transmitter = std::move(transmitter);
}

void SelectiveWifiPhy::StartTx(HEARSAY_START_TX_PARAMETERS)
{
    if (!m_transmitter)
    {
        YansWifiPhy::StartTx(HEARSAY_START_TX_ARGUMENTS);
        return;
    }
    HEARSAY_TRACE_TRANSMISSION(ppdu);
    m_transmitter(ppdu, GetTxPowerForTransmission(ppdu) + GetTxGain());
}

// SetSleepMode alone will not do: its own postponement cannot be cancelled by a wake-up, and
// sleeping in the middle of a preamble leaves the PHY in a state that aborts the run.
void SelectiveWifiPhy::FallAsleep(const std::function<bool()>& hasWaiting)
{
    m_resting = true;
    m_nextTryToSleep.Cancel();
    if (IsStateSleep())
    {
        return;
    }
    if (IsStateIdle() && !m_currentEvent && m_currentPreambleEvents.empty() && !hasWaiting())
    {
        SetSleepMode();
        return;
    }
    m_nextTryToSleep = Simulator::Schedule(GetDelayUntilIdle() + GetSlot(),
                                           [this, hasWaiting]() { FallAsleep(hasWaiting); });
}

void SelectiveWifiPhy::Wake()
{
    m_resting = false;
    m_nextTryToSleep.Cancel();
    if (IsStateSleep())
    {
        ResumeFromSleep();
    }
}

} // namespace ns3::hearsay
