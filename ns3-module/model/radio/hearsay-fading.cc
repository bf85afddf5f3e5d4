#include "hearsay-fading.h"

#include "ns3/simulator.h"
#include <algorithm>
#include <cmath>

namespace ns3::hearsay
{

namespace
{

/// The random numbers of one key: SplitMix64, by Steele, Lea and Flood.
class Draws
{
  public:
    Draws(std::initializer_list<uint64_t> key)
    {
        for (const uint64_t part : key)
        {
            m_state = Next() ^ part;
        }
        m_state = Next();
    }

    /// In (0, 1).
    double Uniform()
    {
        return (static_cast<double>(Next() >> 12U) + 0.5) * 0x1p-52;
    }

    double Normal()
    {
        const double radius = std::sqrt(-2 * std::log(Uniform()));
        return radius * std::cos(2 * M_PI * Uniform());
    }

    /// Of scale 1, by the method of Marsaglia and Tsang.
    double Gamma(double shape)
    {
        if (shape == 1)
        {
            return -std::log(Uniform());
        }
        const double shrink = shape < 1 ? std::pow(Uniform(), 1 / shape) : 1;
        const double d = (shape < 1 ? shape + 1 : shape) - 1.0 / 3;
        while (true)
        {
            const double normal = Normal();
            const double root = 1 + normal / std::sqrt(9 * d);
            const double v = root * root * root;
            if (v > 0 && std::log(Uniform()) < normal * normal / 2 + d * (1 - v + std::log(v)))
            {
                return d * v * shrink;
            }
        }
    }

  private:
    uint64_t Next()
    {
        m_state += 0x9e3779b97f4a7c15;
        uint64_t bits = (m_state ^ (m_state >> 30U)) * 0xbf58476d1ce4e5b9;
        bits = (bits ^ (bits >> 27U)) * 0x94d049bb133111eb;
        return bits ^ (bits >> 31U);
    }

    uint64_t m_state{0};
};

} // namespace

TypeId Fading::GetTypeId()
{
    static const TypeId tid =
        TypeId("ns3::hearsay::Fading").SetParent<PropagationLossModel>().SetGroupName("Hearsay");
    return tid;
}

Fading::Fading(const pb::Loss& settings, uint64_t seed)
    : m_settings(settings),
      m_seed(seed)
{
}

// A node begins at most one frame at an instant, so the time stands for the frame.
double Fading::Draw(const PathMobilityModel& sender, const PathMobilityModel& receiver) const
{
    if (!m_waves.empty())
    {
        // The indexed channel asks twice in a row for a receiver that it has not ruled out.
        if (const std::pair ends(sender.GetPosition(), receiver.GetPosition()); ends != m_ends)
        {
            m_ends = ends;
            m_normal = NormalBetween(ends.first, ends.second);
        }
        return m_settings.shadowing().sigma_db() * m_normal;
    }
    uint64_t from = sender.node;
    uint64_t to = receiver.node;
    auto counter = static_cast<uint64_t>(Simulator::Now().GetNanoSeconds());
    if (const auto hold = static_cast<uint64_t>(m_settings.shadowing().hold()); hold > 0)
    {
        std::tie(from, to) = std::pair(std::min(from, to), std::max(from, to));
        // Each link has its own phase, so that not all change at once.
        const double phase = Draws{m_seed, m_stream, from, to}.Uniform();
        counter = (counter + static_cast<uint64_t>(phase * static_cast<double>(hold))) / hold;
    }
    Draws draws{m_seed, m_stream, from << 32U | to, counter};
    const double m = m_settings.nakagami().m();
    return m_settings.has_nakagami() ? draws.Gamma(m) / m
                                     : m_settings.shadowing().sigma_db() * draws.Normal();
}

// A sum of sinusoids over the places of both ends, after Wang, Tameh and Nix, "Joint Shadowing
// Process in Urban Peer-to-Peer Radio Channels". Each wave comes twice, so that the ends can swap.
double Fading::NormalBetween(Vector from, Vector to) const
{
    const auto turn = [](const Vector2D& wave, const Vector& place) {
        return wave.x * place.x + wave.y * place.y;
    };
    double sum = 0;
    for (const Wave& wave : m_waves)
    {
        sum += std::cos(turn(wave.first, from) + turn(wave.second, to) + wave.phase) +
               std::cos(turn(wave.first, to) + turn(wave.second, from) + wave.phase);
    }
    // The two halves are correlated while the ends are near each other.
    const double metres =
        std::sqrt((to.x - from.x) * (to.x - from.x) + (to.y - from.y) * (to.y - from.y));
    const double overlap = std::exp(-2 * metres / m_settings.shadowing().decorrelation());
    return sum / std::sqrt(static_cast<double>(m_waves.size()) * (1 + overlap));
}

double Fading::DrawOf(double gainDb) const
{
    return m_settings.has_nakagami() ? std::pow(10, gainDb / 10) : gainDb;
}

double Fading::DoCalcRxPower(double power, Ptr<MobilityModel> from, Ptr<MobilityModel> to) const
{
    const double draw =
        Draw(static_cast<PathMobilityModel&>(*from), static_cast<PathMobilityModel&>(*to));
    return power + std::min(m_settings.has_nakagami() ? 10 * std::log10(draw) : draw, MostGainDb());
}

int64_t Fading::DoAssignStreams(int64_t stream)
{
    constexpr int WAVES = 64;
    m_stream = stream;
    const double metres = m_settings.shadowing().decorrelation();
    Draws draws{m_seed, m_stream};
    // From the spectrum of a correlation that falls exponentially with distance in a plane.
    const auto waveVector = [&]() {
        const double length = std::sqrt(std::pow(draws.Uniform(), -2) - 1) / metres;
        const double angle = 2 * M_PI * draws.Uniform();
        return Vector2D(length * std::cos(angle), length * std::sin(angle));
    };
    m_ends.reset();
    m_waves.clear();
    while (metres > 0 && m_waves.size() < WAVES)
    {
        m_waves.push_back({waveVector(), waveVector(), 2 * M_PI * draws.Uniform()});
    }
    return 1;
}

} // namespace ns3::hearsay
