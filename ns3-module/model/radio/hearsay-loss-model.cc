#include "hearsay-loss-model.h"

#include "../hearsay-given.h"
#include "hearsay-building-loss.h"
#include "hearsay-fading.h"
#include "hearsay-line-of-sight.h"

#include "ns3/double.h"
#include "ns3/object-factory.h"
#include "ns3/string.h"
#include "ns3/table-based-error-rate-model.h"
#include "ns3/wifi-tx-vector.h"
#include "ns3/wifi-utils.h"

#include <algorithm>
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

TypeId TypeNamed(const std::string& name)
{
    if (name.find("Buildings") != std::string::npos || name.find("ItuR1238") != std::string::npos)
    {
        throw BadScenario("radio.propagation: " + name +
                          " needs buildings, which only an ns-3 program of your own can place");
    }
    if (name.find("ThreeGppNTN") != std::string::npos)
    {
        throw BadScenario("radio.propagation: " + name +
                          " needs satellites, which only an ns-3 program of your own can place");
    }
    TypeId type;
    if (!TypeId::LookupByNameFailSafe(name, &type) ||
        !type.IsChildOf(PropagationLossModel::GetTypeId()) || !type.HasConstructor())
    {
        throw BadScenario("radio.propagation: ns-3 has no propagation loss model " + name);
    }
    return type;
}

std::string AttributesOf(TypeId type)
{
    std::string names;
    for (; type != PropagationLossModel::GetTypeId(); type = type.GetParent())
    {
        for (size_t i = 0; i < type.GetAttributeN(); ++i)
        {
            names += (names.empty() ? "" : ", ") + type.GetAttribute(i).name;
        }
    }
    return names;
}

/// A single word stands for a chain of one.
std::vector<pb::Loss> LossesOf(const pb::Radio& radio)
{
    if (!radio.losses().empty())
    {
        return {radio.losses().begin(), radio.losses().end()};
    }
    const std::string& word = radio.propagation();
    pb::Loss loss;
    loss.set_type(word == "disk"      ? "ns3::RangePropagationLossModel"
                  : word == "two-ray" ? TWO_RAY
                                      : word);
    return {loss};
}

/// A factory with those values of the radio that the model has attributes for.
ObjectFactory FactoryFor(TypeId type, const pb::Radio& radio, const pb::Scenario& scenario)
{
    ObjectFactory factory(type.GetName());
    const auto offer = [&](const std::string& attribute, const AttributeValue& value) {
        TypeId::AttributeInformation info;
        if (type.LookupAttributeByName(attribute, &info) && info.checker->CreateValidValue(value) &&
            !IsGiven(scenario, type, attribute))
        {
            factory.Set(attribute, value);
        }
    };
    offer("MaxRange", DoubleValue(radio.range()));
    offer("Frequency", DoubleValue(HertzOf(radio)));
    for (const char* height : {"HeightAboveZ", "BSAntennaHeight", "SSAntennaHeight"})
    {
        offer(height, DoubleValue(AntennaHeightOf(radio)));
    }
    if (radio.hertz() > 0) // otherwise the log-distance models keep ns-3's loss at one metre
    {
        offer("ReferenceLoss", DoubleValue(FreeSpaceLossDb(1, radio.hertz())));
    }
    // Without a model of the line of sight these two crash. ns-3's other ones need buildings.
    for (const std::string place : {"Urban", "Highway"})
    {
        if (type.GetName() == "ns3::ThreeGppV2v" + place + "PropagationLossModel")
        {
            offer("ChannelConditionModel",
                  StringValue("ns3::ProbabilisticV2v" + place + "ChannelConditionModel"));
        }
    }
    return factory;
}

Ptr<PropagationLossModel> Make(const pb::Loss& loss,
                               const pb::Radio& radio,
                               const pb::Scenario& scenario)
{
    const TypeId type = TypeNamed(loss.type());
    ObjectFactory factory = FactoryFor(type, radio, scenario);
    for (const pb::Attribute& attribute : loss.attributes())
    {
        const std::string blame = "radio.propagation: " + type.GetName();
        TypeId::AttributeInformation info;
        if (!type.LookupAttributeByName(attribute.name(), &info))
        {
            throw BadScenario(blame + " has no attribute " + attribute.name() +
                              "; it has: " + AttributesOf(type));
        }
        const auto value = info.checker->CreateValidValue(StringValue(attribute.value()));
        if (!value)
        {
            throw BadScenario(blame + " does not take '" + attribute.value() + "' for " +
                              attribute.name());
        }
        if (!IsGiven(scenario, type, attribute.name()))
        {
            factory.Set(attribute.name(), *value);
        }
    }
    return factory.Create<PropagationLossModel>();
}

/// It can be a key of its own, or stand in the value that names a model of the line of sight.
bool SetsUpdatePeriod(const google::protobuf::RepeatedPtrField<pb::Attribute>& attributes)
{
    return std::any_of(attributes.begin(), attributes.end(), [](const pb::Attribute& given) {
        return given.name() == "ns3::ThreeGppChannelConditionModel::UpdatePeriod" ||
               given.value().find("UpdatePeriod=") != std::string::npos;
    });
}

void Append(LossChain& chain,
            const pb::Loss& loss,
            const pb::Radio& radio,
            const pb::Scenario& scenario)
{
    if (loss.has_buildings())
    {
        chain.emplace_back(CreateObject<BuildingLoss>(loss.buildings(), scenario));
        return;
    }
    if (!loss.has_type())
    {
        chain.emplace_back(CreateObject<Fading>(loss, scenario.seed()));
        return;
    }
    const Ptr<PropagationLossModel> model = Make(loss, radio, scenario);
    if (const auto threeGpp = DynamicCast<ThreeGppPropagationLossModel>(model);
        threeGpp && !SetsUpdatePeriod(loss.attributes()) &&
        !SetsUpdatePeriod(scenario.attributes()))
    {
        const pb::Area& area = scenario.area();
        chain.emplace_back(
            CreateObject<LineOfSightRenewal>(threeGpp,
                                             Space{area.width(), area.height(), area.torus()}));
    }
    chain.push_back(model);
}

} // namespace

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
    return radio.standard() == "802.11b" || radio.standard() == "802.11g" ? 2.412e9 : 5.18e9;
}

double FreeSpaceLossDb(double metres, double hertz)
{
    constexpr double SPEED_OF_LIGHT = 299792458;
    return 20 * std::log10(4 * M_PI * hertz * metres / SPEED_OF_LIGHT);
}

LossChain MakeLossChain(const pb::Radio& radio, const pb::Scenario& scenario)
{
    LossChain chain;
    if (radio.losses().empty())
    {
        Append(chain, LossesOf(radio).front(), radio, scenario);
    }
    for (const pb::Loss& loss : radio.losses())
    {
        Append(chain, loss, radio, scenario);
    }
    return chain;
}

double ElevationOf(const pb::Radio& radio, double antennaHeight)
{
    const std::vector<pb::Loss> losses = LossesOf(radio);
    const bool addsHeight = std::any_of(losses.begin(), losses.end(), [](auto&& loss) {
        return loss.type() == TWO_RAY;
    });
    return (antennaHeight > 0 ? antennaHeight : AntennaHeightOf(radio)) -
           (addsHeight ? AntennaHeightOf(radio) : 0);
}

double WeakestDecodable(const pb::Radio& radio)
{
    // The defaults are ns-3's.
    const double weakestPreambleDbm = radio.has_sensitivity_dbm() ? radio.sensitivity_dbm() : -82;
    constexpr double THERMAL_DBM_PER_MEGAHERTZ = -113.98;
    const double noiseDbm =
        THERMAL_DBM_PER_MEGAHERTZ + (radio.has_noise_figure_db() ? radio.noise_figure_db() : 7);
    constexpr double PREAMBLE_SNR_DB = 4;
    constexpr double SURE = 0.999;
    constexpr uint64_t MAC_BYTES = 38;
    const WifiMode mode(radio.wifi_mode());
    const bool wide = mode.GetModulationClass() >= WIFI_MOD_CLASS_HT;
    const uint16_t megahertz = wide                            ? radio.channel_megahertz()
                               : radio.standard() == "802.11p" ? 10
                                                               : 20;
    WifiTxVector vector;
    vector.SetMode(mode);
    vector.SetChannelWidth(megahertz);
    const auto errors = CreateObject<TableBasedErrorRateModel>();
    for (int tenths = 0;; ++tenths)
    {
        const double dbm = weakestPreambleDbm + tenths / 10.0;
        const double snr = DbToRatio(dbm - noiseDbm) / megahertz;
        const bool detected = RatioToDb(snr) > PREAMBLE_SNR_DB ||
                              (!radio.has_sensitivity_dbm() && !radio.has_noise_figure_db());
        if (detected &&
            errors->GetChunkSuccessRate(mode, vector, snr, (MtuOf(radio) + MAC_BYTES) * 8) >= SURE)
        {
            return dbm;
        }
    }
}

} // namespace ns3::hearsay
