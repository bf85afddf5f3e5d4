#ifndef HEARSAY_CAPTURE_H
#define HEARSAY_CAPTURE_H

#include "../hearsay-contract.h"

#include "ns3/pcap-file-wrapper.h"
#include "ns3/simulator.h"

#include <cerrno>
#include <system_error>

namespace ns3::hearsay
{

/// One pcap file with every frame that any node sends. A full disk fails the run.
class Capture
{
  public:
    Capture(std::string path, uint32_t linkType)
        : m_path(std::move(path)),
          m_file(CreateObject<PcapFileWrapper>())
    {
        m_file->Open(m_path, std::ios::out);
        Check();
        m_file->Init(linkType);
    }

    void Write(Ptr<const Packet> frame)
    {
        m_file->Write(Simulator::Now(), frame);
        Check();
    }

    void Close()
    {
        m_file->Close();
        Check();
    }

  private:
    void Check() const
    {
        if (m_file->Fail())
        {
            throw std::system_error(errno,
                                    std::generic_category(),
                                    "cannot write the capture " + m_path);
        }
    }

    std::string m_path;
    Ptr<PcapFileWrapper> m_file;
};

} // namespace ns3::hearsay

#endif // HEARSAY_CAPTURE_H
