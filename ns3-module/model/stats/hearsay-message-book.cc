#include "hearsay-message-book.h"

#include "../hearsay-log.h"

#include <algorithm>

namespace ns3::hearsay
{

void MessageBook::Follow(uint64_t packet, uint32_t sender, const pb::Send& send)
{
    if (!m_enabled || send.message() == 0)
    {
        return;
    }
    m_book.total += m_messages.try_emplace(send.message(), Message{send.pieces()}).second ? 1 : 0;
    const auto to = send.has_destination() ? std::optional(send.destination()) : std::nullopt;
    m_pieces.emplace(packet, Piece{send.message(), sender, to, Simulator::Now()});
}

/// Says whether that was the last datagram of a message which has lost none.
bool MessageBook::Settle(Pieces::iterator piece)
{
    const auto message = m_messages.find(piece->second.message);
    m_pieces.erase(piece);
    if (--message->second.unsettled > 0)
    {
        return false;
    }
    const bool whole = !message->second.lost;
    m_messages.erase(message);
    return whole;
}

void MessageBook::Broadcast(uint64_t packet)
{
    const auto piece = m_pieces.find(packet);
    if (piece != m_pieces.end() && !piece->second.to && Settle(piece))
    {
        ++m_book.broadcast;
    }
}

bool MessageBook::Arrived(uint64_t packet)
{
    const auto piece = m_pieces.find(packet);
    if (piece == m_pieces.end() || !piece->second.to)
    {
        return false;
    }
    m_outages.erase({piece->second.from, piece->second.to.value()});
    const bool whole = Settle(piece);
    m_book.delivered += whole ? 1 : 0;
    return whole;
}

bool MessageBook::Lost(uint64_t packet, Cause cause)
{
    const auto found = m_pieces.find(packet);
    if (found == m_pieces.end())
    {
        return false;
    }
    const Piece& piece = found->second;
    HEARSAY_LOG(ledger,
                "message " << piece.message << " of node " << piece.from
                           << " lost a datagram: " << NameOf(cause));
    Message& message = m_messages.at(piece.message);
    if (!message.lost)
    {
        message.lost = true;
        m_book.dropped.Add(cause);
        if (cause == Cause::MAC_RETRY_LIMIT || cause == Cause::OUT_OF_RANGE)
        {
            NoteBrokenLink(piece);
        }
        else if (cause == Cause::NO_ROUTE && piece.to)
        {
            m_outages.erase({piece.from, piece.to.value()});
        }
    }
    Settle(found);
    return true;
}

void MessageBook::NoteBrokenLink(const Piece& piece)
{
    if (!piece.to)
    {
        return;
    }
    const Outage fresh{piece.from, piece.to.value(), Simulator::Now()};
    Outage& outage = m_outages.try_emplace({fresh.from, fresh.to}, fresh).first->second;
    if (piece.sent > outage.since && ++outage.messages > m_longestOutage.messages)
    {
        m_longestOutage = outage;
    }
}

void MessageBook::Waiting(uint64_t packet)
{
    const auto piece = m_pieces.find(packet);
    if (piece != m_pieces.end())
    {
        m_messages.at(piece->second.message).waiting = true;
    }
}

void MessageBook::Report(pb::Book& report, bool stackHolds) const
{
    m_book.Report(report);
    report.set_under_way(std::count_if(m_messages.begin(), m_messages.end(), [&](const auto& open) {
        return !open.second.lost && (open.second.waiting || stackHolds);
    }));
}

} // namespace ns3::hearsay
