#include "hearsay-loss-model.h"

#include "ns3/config.h"
#include "ns3/double.h"
#include "ns3/string.h"
#include "ns3/table-based-error-rate-model.h"
#include "ns3/wifi-tx-vector.h"
#include "ns3/wifi-utils.h"

#include <cmath>

namespace ns3::hearsay
{
namespace
{

const std::string TWO_RAY = "ns3::TwoRayGroundPropagationLossModel";

double AntennaHeightOf(const pb::Radio& radio)
{
    return radio.antenna_height() > 0 ? radio.antenna_height() : 1.5;
}

double HertzOf(const pb::Radio& radio)
{
    if (radio.hertz() > 0)
    {
        return radio.hertz();
    }
    if (radio.standard() == "802.11p")
    {
        return 5.86e9;
    }
    return radio.standard() == "802.11a" ? 5.18e9 : 2.412e9;
}

/// Does nothing if neither the type nor a parent has the attribute.
void Offer(TypeId type, const std::string& attribute, const AttributeValue& value)
{
    while (!Config::SetDefaultFailSafe(type.GetName() + "::" + attribute, value) &&
           type != PropagationLossModel::GetTypeId())
    {
        type = type.GetParent();
    }
}

} // namespace

TypeId LossTypeOf(const pb::Radio& radio)
{
    const std::map<std::string, std::string> own{{"disk", "ns3::RangePropagationLossModel"},
                                                 {"two-ray", TWO_RAY}};
    const std::string& given = radio.propagation();
    const std::string name = own.count(given) > 0 ? own.at(given) : given;
    if (name.find("Buildings") != std::string::npos || name.find("ItuR1238") != std::string::npos)
    {
        throw BadScenario("radio.propagation: " + name +
                          " needs buildings, which only an ns-3 program of your own can place");
    }
    TypeId type;
    if (!TypeId::LookupByNameFailSafe(name, &type) ||
        !type.IsChildOf(PropagationLossModel::GetTypeId()) || !type.HasConstructor())
    {
        throw BadScenario("radio.propagation: ns-3 has no propagation loss model " + name);
    }
    return type;
}

void SetLossDefaults(const pb::Radio& radio)
{
    const TypeId type = LossTypeOf(radio);
    Offer(type, "MaxRange", DoubleValue(radio.range()));
    Offer(type, "Frequency", DoubleValue(HertzOf(radio)));
    for (const char* height : {"HeightAboveZ", "BSAntennaHeight", "SSAntennaHeight"})
    {
        Offer(type, height, DoubleValue(AntennaHeightOf(radio)));
    }
    if (radio.hertz() > 0) // otherwise the log-distance models keep ns-3's loss at one metre
    {
        constexpr double SPEED_OF_LIGHT = 299792458;
        Offer(type,
              "ReferenceLoss",
              DoubleValue(20 * std::log10(4 * M_PI * radio.hertz() / SPEED_OF_LIGHT)));
    }
    // Without a model of the line of sight these two crash. ns-3's other ones need buildings.
    for (const std::string place : {"Urban", "Highway"})
    {
        if (type.GetName() == "ns3::ThreeGppV2v" + place + "PropagationLossModel")
        {
            Offer(type,
                  "ChannelConditionModel",
                  StringValue("ns3::ProbabilisticV2v" + place + "ChannelConditionModel"));
        }
    }
}

double ElevationOf(const pb::Radio& radio)
{
    return LossTypeOf(radio).GetName() == TWO_RAY ? 0 : AntennaHeightOf(radio);
}

double WeakestDecodable(const pb::Radio& radio)
{
    constexpr double WEAKEST_PREAMBLE_DBM = -82;
    // Thermal noise in one megahertz, with ns-3's noise figure of 7 dB.
    constexpr double NOISE_DBM = -113.98 + 7;
    constexpr double SURE = 0.999;
    constexpr uint64_t MAC_BYTES = 38;
    const WifiMode mode(radio.wifi_mode());
    const uint16_t megahertz = radio.standard() == "802.11p" ? 10 : 20;
    WifiTxVector vector;
    vector.SetMode(mode);
    vector.SetChannelWidth(megahertz);
    const auto errors = CreateObject<TableBasedErrorRateModel>();
    for (int tenths = 0;; ++tenths)
    {
        const double dbm = WEAKEST_PREAMBLE_DBM + tenths / 10.0;
        const double snr = DbToRatio(dbm - NOISE_DBM) / megahertz;
        if (errors->GetChunkSuccessRate(mode, vector, snr, (MtuOf(radio) + MAC_BYTES) * 8) >= SURE)
        {
            return dbm;
        }
    }
}

} // namespace ns3::hearsay
