#include "hearsay-receipts.h"

namespace ns3::hearsay
{

void Receipts::Expect(uint64_t packet, uint32_t ns3Id, uint32_t node, const pb::Send& send)
{
    if (IsOn() && send.has_destination() && send.message() != 0)
    {
        m_messages.try_emplace(send.message(), Message{node, send.pieces()});
        m_pieces.emplace(packet, Piece{ns3Id, send.message()});
    }
}

void Receipts::Settle(uint32_t node, uint64_t packet, std::optional<Cause> cause)
{
    const auto piece = m_pieces.find(packet);
    if (piece == m_pieces.end() || piece->second.node != node)
    {
        return;
    }
    pb::Receipt receipt;
    receipt.set_message(piece->second.message);
    receipt.set_failed(cause && cause != Cause::SENDER_ABSENT);
    m_pieces.erase(piece);
    Message& message = m_messages.at(receipt.message());
    const bool last = --message.unsettled == 0;
    if (!message.reported && (last || cause))
    {
        message.reported = true;
        report(message.agent, receipt);
    }
    if (last)
    {
        m_messages.erase(receipt.message());
    }
}

} // namespace ns3::hearsay
