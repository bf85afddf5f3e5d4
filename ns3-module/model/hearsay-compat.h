#ifndef HEARSAY_COMPAT_H
#define HEARSAY_COMPAT_H

// Every difference between ns-3 versions is here. CMake defines HEARSAY_NS3_MINOR.

#if HEARSAY_NS3_MINOR < 37
#error "Hearsay needs ns-3.37 or later"
#endif

// The parameters of WifiPhy::StartTx, and the arguments that pass them on.
#if HEARSAY_NS3_MINOR >= 38
#define HEARSAY_START_TX_PARAMETERS Ptr<const WifiPpdu> ppdu
#define HEARSAY_START_TX_ARGUMENTS ppdu
#else
#define HEARSAY_START_TX_PARAMETERS Ptr<const WifiPpdu> ppdu, const WifiTxVector &txVector
#define HEARSAY_START_TX_ARGUMENTS ppdu, txVector
#endif

// Before 3.39 a station aborts the run if it repeats an association request after losing its
// access point (ns-3's issue 862).
#define HEARSAY_CAN_REPEAT_ASSOCIATION (HEARSAY_NS3_MINOR >= 39)

// Before 3.41 a station that loses its access point switches its radio off and on again, which
// aborts the run if the radio is asleep.
#define HEARSAY_STATIONS_CAN_SLEEP (HEARSAY_NS3_MINOR >= 41)

// From 3.42 a PHY reports the preambles that it gives up when it starts to send.
#define HEARSAY_REPORTS_ABORTED_DETECTION (HEARSAY_NS3_MINOR >= 42)

// In 3.41 and 3.42 an 802.11b PHY takes frames at 5.5 and 11 Mbit/s for noise.
#define HEARSAY_MISSES_FAST_DSSS (HEARSAY_NS3_MINOR == 41 || HEARSAY_NS3_MINOR == 42)

// From 3.42 a Txop has MinCws in place of MinCw, and so on.
#define HEARSAY_TXOP_ATTRIBUTES_PER_LINK (HEARSAY_NS3_MINOR >= 42)

// From 3.48 a queue scheduler's DropPolicy belongs to its parent type.
#define HEARSAY_DROP_POLICY_INHERITED (HEARSAY_NS3_MINOR >= 48)

// Before 3.43 the SNR of a frame within an aggregate is the quotient of two values in dBm.
#define HEARSAY_SUBFRAME_SNR_DIVIDES_DBM (HEARSAY_NS3_MINOR < 43)

// From 3.38 the BlockAckManager keeps both ends of agreements, and a frame knows whether it has a
// sequence number.
#define HEARSAY_MANAGER_HAS_BOTH_ENDS (HEARSAY_NS3_MINOR >= 38)

// The arguments of BlockAckManager::ScheduleBar, from what QosTxop::PrepareBlockAckRequest gives.
#if HEARSAY_NS3_MINOR >= 39
#define HEARSAY_BLOCK_ACK_REQUEST(prepared) (prepared).first, (prepared).second
#else
#define HEARSAY_BLOCK_ACK_REQUEST(prepared) (prepared)
#endif

// The arguments that follow the peer's address to name an agreement that is not for a group.
#if HEARSAY_NS3_MINOR >= 44
#define HEARSAY_UNICAST_AGREEMENT(tid) (tid), std::nullopt
#else
#define HEARSAY_UNICAST_AGREEMENT(tid) (tid)
#endif

// The arguments that follow the receiver's address in WifiMacQueue::PeekByTidAndAddress.
#if HEARSAY_NS3_MINOR >= 48
#define HEARSAY_PEEK_AFTER(mpdu) std::nullopt, (mpdu)
#else
#define HEARSAY_PEEK_AFTER(mpdu) (mpdu)
#endif

// From 3.44 WifiMac::FrameRetryLimit stands for MaxSsrc and MaxSlrc.
#define HEARSAY_ONE_RETRY_LIMIT (HEARSAY_NS3_MINOR >= 44)

// The guard interval of a mode, for a station that supports the given ones.
#if HEARSAY_NS3_MINOR >= 43
#define HEARSAY_GUARD_INTERVAL(mode, isShort, ofHe) GetGuardIntervalForMode(mode, isShort, ofHe)
#else
#define HEARSAY_GUARD_INTERVAL(mode, isShort, ofHe)                                                \
    ConvertGuardIntervalToNanoSeconds(mode, isShort, NanoSeconds(ofHe))
#endif

// The type of a channel's width.
#if HEARSAY_NS3_MINOR >= 43
#define HEARSAY_MEGAHERTZ MHz_u
#else
#define HEARSAY_MEGAHERTZ uint16_t
#endif

// What WifiPhy::RegisterListener takes, from a shared pointer.
#if HEARSAY_NS3_MINOR >= 41
#define HEARSAY_PHY_LISTENER(listener) (listener)
#else
#define HEARSAY_PHY_LISTENER(listener) (listener).get()
#endif

// The parameters of WifiPhyListener::NotifyRxEndError.
#if HEARSAY_NS3_MINOR >= 45
#define HEARSAY_RX_ERROR_PARAMETERS const WifiTxVector&
#else
#define HEARSAY_RX_ERROR_PARAMETERS
#endif

// The member of WifiPhyHelper that holds the PHY factories.
#if HEARSAY_NS3_MINOR >= 40
#define HEARSAY_PHY_FACTORIES m_phys
#else
#define HEARSAY_PHY_FACTORIES m_phy
#endif

#if HEARSAY_NS3_MINOR >= 42
#define HEARSAY_UNIT_SUITE TestSuite::Type::UNIT
#define HEARSAY_QUICK_CASE TestCase::Duration::QUICK
#define HEARSAY_TRACE_TRANSMISSION(ppdu) m_signalTransmissionCb(ppdu, (ppdu)->GetTxVector())
#else
#define HEARSAY_UNIT_SUITE TestSuite::UNIT
#define HEARSAY_QUICK_CASE TestCase::QUICK
#define HEARSAY_TRACE_TRANSMISSION(ppdu) static_cast<void>(ppdu)
#endif

// Marks a mobility model's Copy, which later versions demand.
#if HEARSAY_NS3_MINOR >= 46
#define HEARSAY_COPY_OVERRIDE override
#else
#define HEARSAY_COPY_OVERRIDE
#endif

#endif // HEARSAY_COMPAT_H
