#include "hearsay-message-book.h"

#include "../hearsay-log.h"

#include <algorithm>

namespace ns3::hearsay
{

void MessageBook::Follow(uint64_t packet, uint32_t sender, uint32_t network, const pb::Send& send)
{
    if (send.message() == 0)
    {
        return;
    }
    m_books[network].total +=
        m_messages.try_emplace(send.message(), Message{network, send.pieces(), packet}).second ? 1
                                                                                               : 0;
    const auto to = send.has_destination() ? std::optional(send.destination()) : std::nullopt;
    m_pieces.emplace(packet, Piece{send.message(), network, sender, to, Simulator::Now(), sender});
}

pb::Fate MessageBook::FateOf(const Piece& piece, Time when)
{
    pb::Fate fate;
    fate.set_message(piece.message);
    fate.set_node(piece.holder);
    fate.set_time(when.GetNanoSeconds());
    return fate;
}

void MessageBook::Seen(uint64_t packet, uint32_t ns3Id, bool passesOn)
{
    const auto node = m_nodes.find(ns3Id);
    const auto found = node == m_nodes.end() ? m_pieces.end() : m_pieces.find(packet);
    if (found == m_pieces.end() || found->second.holder == node->second)
    {
        return;
    }
    Piece& piece = found->second;
    piece.holder = node->second;
    piece.hops += passesOn ? 1 : 0;
    if (passesOn && onFate && m_messages.at(piece.message).firstPacket == packet)
    {
        pb::Fate fate = FateOf(piece, Simulator::Now());
        fate.set_relayed(true);
        onFate(fate);
    }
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
    if (piece != m_pieces.end() && !piece->second.to)
    {
        const Piece aired = piece->second;
        const bool whole = Settle(piece);
        m_books[aired.network].broadcast += whole ? 1 : 0;
        if (whole && onFate)
        {
            pb::Fate fate = FateOf(aired, Simulator::Now());
            fate.set_broadcast(true);
            onFate(fate);
        }
    }
}

std::optional<MessageBook::Arrival> MessageBook::Arrived(uint64_t packet)
{
    const auto piece = m_pieces.find(packet);
    if (piece == m_pieces.end() || !piece->second.to)
    {
        return std::nullopt;
    }
    const Piece arrived = piece->second;
    m_outages.erase({arrived.network, arrived.from, piece->second.to.value()});
    const bool whole = Settle(piece);
    m_books[arrived.network].delivered += whole ? 1 : 0;
    return Arrival{arrived.network, arrived.hops, m_messages.count(arrived.message) > 0, whole};
}

bool MessageBook::Lost(uint64_t packet, Cause cause, Time when)
{
    const auto found = m_pieces.find(packet);
    if (found == m_pieces.end())
    {
        return false;
    }
    Piece& piece = found->second;
    if (m_mayCopy)
    {
        // A bridge offers a frame to each access point, and all but one say that it is not theirs.
        if (!piece.lostCopy || piece.lostCopy == Cause::NOT_ASSOCIATED)
        {
            piece.lostCopy = cause;
            piece.copyLostAt = when;
        }
        return true;
    }
    HEARSAY_LOG(ledger,
                "message " << piece.message << " of node " << piece.from
                           << " lost a datagram: " << NameOf(cause));
    Message& message = m_messages.at(piece.message);
    if (!message.lost)
    {
        message.lost = true;
        m_books[piece.network].dropped.Add(cause);
        if (onFate)
        {
            pb::Fate fate = FateOf(piece, when);
            fate.set_dropped(NameOf(cause));
            onFate(fate);
        }
        if (cause == Cause::MAC_RETRY_LIMIT || cause == Cause::OUT_OF_RANGE)
        {
            NoteBrokenLink(piece);
        }
        else if (cause == Cause::NO_ROUTE && piece.to)
        {
            m_outages.erase({piece.network, piece.from, piece.to.value()});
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
    Outage& outage =
        m_outages.try_emplace({piece.network, fresh.from, fresh.to}, fresh).first->second;
    Outage& longest = m_longestOutages[piece.network];
    if (piece.sent > outage.since && ++outage.messages > longest.messages)
    {
        longest = outage;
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

bool MessageBook::Involves(uint32_t node) const
{
    return std::any_of(m_pieces.begin(), m_pieces.end(), [node](const auto& piece) {
        return piece.second.from == node || piece.second.to == node;
    });
}

void MessageBook::Forget(uint32_t node)
{
    for (auto outage = m_outages.begin(); outage != m_outages.end();)
    {
        const bool itsOwn = outage->second.from == node || outage->second.to == node;
        outage = itsOwn ? m_outages.erase(outage) : std::next(outage);
    }
}

void MessageBook::Conclude()
{
    const std::map<uint64_t, Piece> open(m_pieces.begin(), m_pieces.end());
    m_mayCopy = false;
    for (const auto& [packet, piece] : open)
    {
        const Message& message = m_messages.at(piece.message);
        if (piece.lostCopy && (!message.waiting || message.unsettled != 1))
        {
            Lost(packet, piece.lostCopy.value(), piece.copyLostAt);
        }
    }
    for (const auto& [packet, piece] : open)
    {
        if (m_pieces.count(packet) > 0 && !m_messages.at(piece.message).waiting)
        {
            Lost(packet, Cause::UNOBSERVED);
        }
    }
}

void MessageBook::Report(uint32_t network, pb::Book& report, bool stackHolds) const
{
    m_books.at(network).Report(report);
    report.set_under_way(std::count_if(m_messages.begin(), m_messages.end(), [&](const auto& open) {
        return open.second.network == network && !open.second.lost &&
               (open.second.waiting || stackHolds);
    }));
}

} // namespace ns3::hearsay
