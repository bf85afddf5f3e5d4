#include "hearsay-wifi-phy.h"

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

} // namespace ns3::hearsay
