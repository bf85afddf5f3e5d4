// The dense highway of highway.yaml as a plain ns-3 program, with none of Hearsay's code. It draws
// other random numbers, so its frames agree with the scenario's only on average.

#include "ns3/boolean.h"
#include "ns3/command-line.h"
#include "ns3/double.h"
#include "ns3/inet-socket-address.h"
#include "ns3/internet-stack-helper.h"
#include "ns3/ipv4-address-helper.h"
#include "ns3/mobility-helper.h"
#include "ns3/qos-txop.h"
#include "ns3/simulator.h"
#include "ns3/string.h"
#include "ns3/udp-socket-factory.h"
#include "ns3/uinteger.h"
#include "ns3/wifi-mac.h"
#include "ns3/wifi-net-device.h"
#include "ns3/yans-wifi-helper.h"

#include <iostream>

using namespace ns3;

namespace
{

constexpr uint32_t CARS = 360;
constexpr double ROAD_METRES = 3000;
constexpr double BEACON_SECONDS = 0.04;
constexpr uint32_t BEACON_BYTES = 154;
constexpr uint16_t BEACON_PORT = 9;

NetDeviceContainer InstallVehicleRadios(const NodeContainer& cars)
{
    YansWifiChannelHelper channel;
    channel.SetPropagationDelay("ns3::ConstantSpeedPropagationDelayModel");
    channel.AddPropagationLoss("ns3::ThreeLogDistancePropagationLossModel",
                               "ReferenceLoss",
                               DoubleValue(47.82),
                               "Exponent0",
                               DoubleValue(2),
                               "Distance1",
                               DoubleValue(81),
                               "Exponent1",
                               DoubleValue(4),
                               "Exponent2",
                               DoubleValue(4));
    channel.AddPropagationLoss("ns3::RandomPropagationLossModel",
                               "Variable",
                               StringValue("ns3::NormalRandomVariable[Mean=0|Variance=9]"));
    YansWifiPhyHelper phy;
    phy.SetChannel(channel.Create());
    phy.Set("TxPowerStart", DoubleValue(23));
    phy.Set("TxPowerEnd", DoubleValue(23));
    phy.Set("RxNoiseFigure", DoubleValue(9));
    phy.Set("CcaSensitivity", DoubleValue(-85));
    phy.SetPreambleDetectionModel("ns3::ThresholdPreambleDetectionModel",
                                  "MinimumRssi",
                                  DoubleValue(-85));
    WifiHelper wifi;
    wifi.SetStandard(WIFI_STANDARD_80211p);
    const StringValue mode("OfdmRate6MbpsBW10MHz");
    wifi.SetRemoteStationManager("ns3::ConstantRateWifiManager",
                                 "DataMode",
                                 mode,
                                 "NonUnicastMode",
                                 mode);
    WifiMacHelper mac;
    mac.SetType("ns3::AdhocWifiMac", "QosSupported", BooleanValue(true));
    const NetDeviceContainer devices = wifi.Install(phy, mac, cars);
    for (uint32_t i = 0; i < devices.GetN(); ++i)
    {
        DynamicCast<WifiNetDevice>(devices.Get(i))->GetMac()->GetQosTxop(AC_BE)->SetAifsns({6});
    }
    return devices;
}

struct Beaconing
{
    Ptr<UniformRandomVariable> random{CreateObject<UniformRandomVariable>()};
    uint64_t sent{0};
    uint64_t heard{0};

    void Start(const Ptr<Node>& car)
    {
        const auto socket = Socket::CreateSocket(car, UdpSocketFactory::GetTypeId());
        socket->Bind(InetSocketAddress(Ipv4Address::GetAny(), BEACON_PORT));
        socket->SetAllowBroadcast(true);
        socket->SetRecvCallback(Callback<void, Ptr<Socket>>(
            [this](const Ptr<Socket>& readable) { heard += readable->Recv() ? 1 : 0; }));
        Simulator::Schedule(Seconds(random->GetValue(0, BEACON_SECONDS)),
                            &Beaconing::Send,
                            this,
                            socket);
    }

    void Send(const Ptr<Socket>& socket)
    {
        ++sent;
        socket->SendTo(Create<Packet>(BEACON_BYTES),
                       0,
                       InetSocketAddress(Ipv4Address::GetBroadcast(), BEACON_PORT));
        Simulator::Schedule(Seconds(BEACON_SECONDS * random->GetValue(0.95, 1.05)),
                            &Beaconing::Send,
                            this,
                            socket);
    }
};

} // namespace

int main(int argc, char* argv[])
{
    Time duration = Seconds(1);
    CommandLine arguments;
    arguments.AddValue("duration", "Simulated time", duration);
    arguments.Parse(argc, argv);

    NodeContainer cars;
    cars.Create(CARS);
    MobilityHelper mobility;
    mobility.SetPositionAllocator("ns3::GridPositionAllocator",
                                  "DeltaX",
                                  DoubleValue(ROAD_METRES / CARS),
                                  "GridWidth",
                                  UintegerValue(CARS));
    mobility.Install(cars);
    const NetDeviceContainer devices = InstallVehicleRadios(cars);
    InternetStackHelper().Install(cars);
    Ipv4AddressHelper("10.0.0.0", "255.0.0.0").Assign(devices);

    Beaconing beaconing;
    for (uint32_t i = 0; i < CARS; ++i)
    {
        beaconing.Start(cars.Get(i));
    }
    Simulator::Stop(duration);
    Simulator::Run();
    std::cout << "\"beacons_sent\": " << beaconing.sent
              << "\n\"beacons_heard\": " << beaconing.heard << '\n';
    Simulator::Destroy();
}
