#ifndef HEARSAY_UDP_VIEW_H
#define HEARSAY_UDP_VIEW_H

#include <cstdint>
#include <string_view>

namespace ns3::hearsay
{

/// Reads the bytes of an IPv4 packet that carries UDP, which is much quicker than ns-3's headers.
class UdpView
{
  public:
    /// Of IPv4 without options, and of UDP.
    static constexpr size_t HEADER_BYTES = 28;

    /// What 802.11 puts before an IP packet.
    static constexpr size_t LLC_BYTES = 8;

    explicit UdpView(std::string_view bytes)
        : m_bytes(bytes)
    {
    }

    /// Ask nothing else unless this holds.
    bool IsUdp() const
    {
        constexpr uint32_t IPV4_WITHOUT_OPTIONS = 0x45;
        constexpr uint32_t UDP = 17;
        return m_bytes.size() >= HEADER_BYTES && Field(0, 1) == IPV4_WITHOUT_OPTIONS &&
               Field(9, 1) == UDP;
    }

    /// Whether neither IP nor 802.11 has split it.
    bool IsWhole() const
    {
        return (Field(6, 2) & 0x3fffU) == 0 && Field(2, 2) == m_bytes.size();
    }

    /// Such a fragment has no UDP header.
    bool IsLaterFragment() const
    {
        return (Field(6, 2) & 0x1fffU) != 0;
    }

    uint32_t Source() const
    {
        return Field(12, 4);
    }

    uint32_t Destination() const
    {
        return Field(16, 4);
    }

    uint32_t DestinationPort() const
    {
        return Field(22, 2);
    }

    std::string_view Payload() const
    {
        return m_bytes.substr(HEADER_BYTES);
    }

  private:
    uint32_t Field(size_t at, size_t length) const
    {
        uint32_t value = 0;
        for (size_t i = at; i < at + length; ++i)
        {
            value = value << 8U | static_cast<uint8_t>(m_bytes[i]);
        }
        return value;
    }

    std::string_view m_bytes;
};

} // namespace ns3::hearsay

#endif // HEARSAY_UDP_VIEW_H
