# As contrib/hearsay in an ns-3 source tree this is an ns-3 module. Anywhere else it builds against
# an installed ns-3.
include(cmake/sources.cmake)
if(NOT COMMAND build_lib)
  include(cmake/standalone.cmake)
  return()
endif()

# A development tree has no number of its own, and counts as the last release in its notes.
file(STRINGS ${PROJECT_SOURCE_DIR}/RELEASE_NOTES.md releases REGEX "^(## )?Release 3\\.[0-9]+")
string(REGEX MATCH "3\\.([0-9]+)" release "${NS3_VER};${releases}")
set(ns3_minor ${CMAKE_MATCH_1})
if(NOT ns3_minor GREATER_EQUAL 37)
  set(hearsay_missing "hearsay needs ns-3.37 or later")
endif()
if(hearsay_missing)
  message(${HIGHLIGHTED_STATUS} "Skipping contrib/hearsay: ${hearsay_missing}")
  return()
endif()

# On the files and not the target, which ns-3 would pass on to every program that links to it.
set(sources ${hearsay_core_sources} ${hearsay_grpc_sources} ${hearsay_helper_sources}
            ${hearsay_message_source} ${hearsay_service_source}
)
set(options -DHEARSAY_NS3_MINOR=${ns3_minor} ${hearsay_exact_arithmetic}
            -isystem${hearsay_generated} ${HEARSAY_PROTOBUF_CFLAGS} ${HEARSAY_GRPC_CFLAGS}
)
set_property(SOURCE ${sources} ${hearsay_test_sources} APPEND PROPERTY COMPILE_OPTIONS ${options})

# ns-3 finds a module's dependencies by reading these names from this very file.
build_lib(
  LIBNAME hearsay
  IGNORE_PCH
  SOURCE_FILES ${sources}
  HEADER_FILES ${hearsay_public_headers}
  LIBRARIES_TO_LINK
    ${libaodv}
    ${libcore}
    ${libdsdv}
    ${libenergy}
    ${libinternet}
    ${libmobility}
    ${libnetwork}
    ${libolsr}
    ${libpropagation}
    ${libtraffic-control}
    ${libwifi}
    ${HEARSAY_GRPC_LINK_LIBRARIES}
    ${HEARSAY_PROTOBUF_LINK_LIBRARIES}
  TEST_SOURCES ${hearsay_test_sources}
)
