# The module's sources, for both ways of building it.
get_filename_component(hearsay_root ${CMAKE_CURRENT_LIST_DIR} DIRECTORY)

set(hearsay_core_sources
    helper/hearsay-abort-guard.cc
    helper/hearsay-attributes.cc
    helper/hearsay-background.cc
    helper/hearsay-live-attributes.cc
    helper/hearsay-network-builder.cc
    helper/hearsay-routing.cc
    helper/hearsay-run.cc
    helper/hearsay-scenario-builder.cc
    helper/hearsay-wifi-installer.cc
    model/cosim/hearsay-connections.cc
    model/cosim/hearsay-datagrams.cc
    model/cosim/hearsay-directory.cc
    model/cosim/hearsay-energy-report.cc
    model/cosim/hearsay-exchange.cc
    model/cosim/hearsay-greeting.cc
    model/cosim/hearsay-participant.cc
    model/cosim/hearsay-plain-sockets.cc
    model/cosim/hearsay-scheduler.cc
    model/cosim/hearsay-session.cc
    model/device/hearsay-adapter.cc
    model/device/hearsay-agreement-ends.cc
    model/device/hearsay-association.cc
    model/device/hearsay-block-ack-guard.cc
    model/device/hearsay-channel-watch.cc
    model/device/hearsay-gate.cc
    model/device/hearsay-phy-control.cc
    model/device/hearsay-signal-log.cc
    model/device/hearsay-wifi-adapter.cc
    model/device/hearsay-wifi-tuner.cc
    model/mobility/hearsay-buildings.cc
    model/mobility/hearsay-contact-graph.cc
    model/mobility/hearsay-gauss-markov.cc
    model/mobility/hearsay-path-mobility.cc
    model/mobility/hearsay-paths.cc
    model/mobility/hearsay-roads.cc
    model/mobility/hearsay-spatial-index.cc
    model/radio/hearsay-distribution.cc
    model/radio/hearsay-fading-screen.cc
    model/radio/hearsay-fading.cc
    model/radio/hearsay-ideal-medium.cc
    model/radio/hearsay-line-of-sight.cc
    model/radio/hearsay-loss-model.cc
    model/radio/hearsay-propagation.cc
    model/radio/hearsay-range-watch.cc
    model/radio/hearsay-switch.cc
    model/radio/hearsay-tuning.cc
    model/radio/hearsay-wifi-cells.cc
    model/radio/hearsay-wifi-channel.cc
    model/radio/hearsay-wifi-phy.cc
    model/radio/shortcuts/hearsay-shortcuts.cc
    model/stats/hearsay-battery.cc
    model/stats/hearsay-ledger.cc
    model/stats/hearsay-mac-audit.cc
    model/stats/hearsay-message-book.cc
    model/stats/hearsay-packet-id.cc
    model/stats/hearsay-radio-meter.cc
    model/stats/hearsay-receipts.cc
    model/stats/hearsay-stack-audit.cc
    model/stats/hearsay-wifi-audit.cc
)
set(hearsay_grpc_sources model/cosim/hearsay-grpc-link.cc)
set(hearsay_helper_sources helper/hearsay-helper.cc model/cosim/hearsay-bridge.cc
                           model/cosim/hearsay-own-program.cc model/cosim/hearsay-survey.cc
)
set(hearsay_public_headers helper/hearsay-helper.h model/cosim/hearsay-bridge.h)
set(hearsay_test_sources
    test/hearsay-bridge-test-suite.cc
    test/hearsay-exchange-test-suite.cc
    test/hearsay-movement-test-suite.cc
    test/hearsay-scenario-test-suite.cc
    test/hearsay-scheduler-test-suite.cc
)

# Fused multiply-add would round positions differently from machine to machine.
set(hearsay_exact_arithmetic -ffp-contract=off)

set(hearsay_generated ${CMAKE_CURRENT_BINARY_DIR}/generated)
set(hearsay_message_source ${hearsay_generated}/cosim.pb.cc)
set(hearsay_service_source ${hearsay_generated}/cosim.grpc.pb.cc)

find_package(PkgConfig QUIET)
if(PKG_CONFIG_FOUND)
  pkg_check_modules(HEARSAY_PROTOBUF QUIET protobuf)
  pkg_check_modules(HEARSAY_GRPC QUIET grpc++)
endif()
find_program(HEARSAY_PROTOC protoc)
find_program(HEARSAY_GRPC_PLUGIN grpc_cpp_plugin)
if(HEARSAY_PROTOBUF_FOUND AND HEARSAY_GRPC_FOUND AND HEARSAY_PROTOC AND HEARSAY_GRPC_PLUGIN)
  file(MAKE_DIRECTORY ${hearsay_generated})
  add_custom_command(
    OUTPUT ${hearsay_message_source} ${hearsay_generated}/cosim.pb.h
           ${hearsay_service_source} ${hearsay_generated}/cosim.grpc.pb.h
    COMMAND ${HEARSAY_PROTOC} --experimental_allow_proto3_optional
            --cpp_out=${hearsay_generated} --grpc_out=${hearsay_generated}
            --plugin=protoc-gen-grpc=${HEARSAY_GRPC_PLUGIN} cosim.proto
    WORKING_DIRECTORY ${hearsay_root}/model/cosim
    DEPENDS ${hearsay_root}/model/cosim/cosim.proto
    VERBATIM
  )
  set_source_files_properties(
    ${hearsay_message_source} ${hearsay_service_source} PROPERTIES COMPILE_OPTIONS -w
  )
else()
  set(hearsay_missing
      "hearsay needs pkg-config, protobuf and gRPC (Debian: libgrpc++-dev protobuf-compiler-grpc)"
  )
endif()
