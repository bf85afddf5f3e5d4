# Builds the module against an installed ns-3. HEARSAY_NS3_PREFIX chooses which; empty is the system's.
if(hearsay_missing)
  message(FATAL_ERROR ${hearsay_missing})
endif()
find_package(Threads REQUIRED)

# Not find_package(ns3): Debian's package file names programs that libns3-dev does not install.
if(HEARSAY_NS3_PREFIX)
  set(ns3_where PATHS ${HEARSAY_NS3_PREFIX} NO_DEFAULT_PATH)
endif()
find_path(ns3_include ns3/simulator.h ${ns3_where} PATH_SUFFIXES include NO_CACHE)
if(NOT ns3_include)
  message(FATAL_ERROR "Found no ns-3 in '${HEARSAY_NS3_PREFIX}' (Debian: libns3-dev)")
endif()
file(REAL_PATH ${ns3_include}/.. ns3_prefix)
# A monolithic or static build has a library for each module as well, so those come last.
foreach(kind monolib*.so static*.a core*.so)
  file(GLOB ns3_found ${ns3_prefix}/lib*/libns3*-${kind}
       ${ns3_prefix}/lib/${CMAKE_LIBRARY_ARCHITECTURE}/libns3*-${kind}
  )
  list(FILTER ns3_found EXCLUDE REGEX "-core-test[^/]*$")
  if(ns3_found)
    string(REGEX MATCH "^[a-z]+" ns3_kind ${kind})
    break()
  endif()
endforeach()
list(LENGTH ns3_found ns3_builds)
if(NOT ns3_builds EQUAL 1)
  message(FATAL_ERROR "Expected one build of ns-3 in ${ns3_prefix}, but found: '${ns3_found}'")
endif()

# Debian has libns3-core.so.37; a build from source has libns3.48-core-default.so.
file(REAL_PATH ${ns3_found} ns3_file)
if(HEARSAY_NS3_MINOR)
  set(ns3_minor ${HEARSAY_NS3_MINOR})
elseif(ns3_file MATCHES "libns3\\.([0-9]+)[^/]*$")
  set(ns3_minor ${CMAKE_MATCH_1})
elseif(ns3_file MATCHES "\\.so\\.([0-9]+)$")
  set(ns3_minor ${CMAKE_MATCH_1})
else()
  message(FATAL_ERROR "Cannot tell the release of ${ns3_file}; set HEARSAY_NS3_MINOR")
endif()
if(ns3_minor LESS 37)
  message(FATAL_ERROR "${ns3_prefix} has ns-3.${ns3_minor}, and Hearsay needs 3.37 or later")
endif()

add_library(hearsay-ns3-libraries INTERFACE)
target_include_directories(hearsay-ns3-libraries SYSTEM INTERFACE ${ns3_include})
foreach(module aodv core dsdv energy internet mobility network olsr propagation traffic-control wifi)
  string(REGEX REPLACE "-core([^/]*)$" "-${module}\\1" library ${ns3_found})
  if(NOT EXISTS ${library} OR NOT EXISTS ${ns3_include}/ns3/${module}-module.h)
    message(FATAL_ERROR "The ns-3 in ${ns3_prefix} was built without its ${module} module")
  endif()
  list(APPEND ns3_libraries ${library})
endforeach()
list(REMOVE_DUPLICATES ns3_libraries)
if(ns3_kind STREQUAL static)
  # All of it, or the types that are only named in settings would be left out. An archive does not
  # say which of ns-3's optional libraries it needs.
  pkg_check_modules(HEARSAY_GSL QUIET gsl)
  pkg_check_modules(HEARSAY_SQLITE QUIET sqlite3)
  pkg_check_modules(HEARSAY_XML QUIET libxml-2.0)
  target_link_libraries(
    hearsay-ns3-libraries
    INTERFACE -Wl,--whole-archive,${ns3_found},--no-whole-archive,--as-needed ${HEARSAY_GSL_LINK_LIBRARIES}
              ${HEARSAY_SQLITE_LINK_LIBRARIES} ${HEARSAY_XML_LINK_LIBRARIES}
  )
  set_property(TARGET hearsay-ns3-libraries PROPERTY INTERFACE_LINK_DEPENDS ${ns3_found})
  set(ns3_description "a static library")
else()
  target_link_libraries(hearsay-ns3-libraries INTERFACE ${ns3_libraries})
  foreach(library ${ns3_libraries})
    # The file itself, as a machine that only runs Hearsay lacks the link.
    file(REAL_PATH ${library} library)
    string(APPEND ns3_library_lines "${library}\n")
  endforeach()
  set(ns3_description "a shared library for each module")
  if(ns3_kind STREQUAL monolib)
    set(ns3_description "one shared library")
  endif()
endif()
set(ns3_profile "")
if(ns3_file MATCHES "-${ns3_kind}-([a-z]+)\\.[^/]*$")
  set(ns3_profile ${CMAKE_MATCH_1})
  string(APPEND ns3_description ", in the ${ns3_profile} profile")
endif()
# The shortcuts know one release from the inside, and would skip what a patch adds to it.
if(ns3_minor EQUAL 37 AND (ns3_prefix STREQUAL /usr OR "$ENV{HEARSAY_NS3_UNPATCHED}"))
  set_source_files_properties(
    model/radio/hearsay-wifi-channel.cc model/radio/shortcuts/hearsay-shortcuts.cc
    PROPERTIES COMPILE_DEFINITIONS HEARSAY_SHORTCUTS
  )
  set_source_files_properties(
    model/radio/shortcuts/hearsay-shortcuts.cc PROPERTIES COMPILE_OPTIONS -fno-access-control
  )
  string(APPEND ns3_description ", with shortcuts")
else()
  string(APPEND ns3_description ", without shortcuts")
endif()
file(CONFIGURE OUTPUT ${CMAKE_BINARY_DIR}/ns3-build.txt CONTENT "ns-3.${ns3_minor} as ${ns3_description}\n")
file(CONFIGURE OUTPUT ${CMAKE_BINARY_DIR}/ns3-libraries.txt CONTENT "${ns3_library_lines}")
# Each release's headers need the standard that it was built with.
set(ns3_standard 17)
if(ns3_minor GREATER_EQUAL 45)
  set(ns3_standard 23)
elseif(ns3_minor GREATER_EQUAL 41)
  set(ns3_standard 20)
endif()
target_compile_features(hearsay-ns3-libraries INTERFACE cxx_std_${ns3_standard})
# These profiles have asserts and logging, which change inline code and some classes' layout.
if(ns3_profile MATCHES "^(debug|default)$")
  target_compile_definitions(
    hearsay-ns3-libraries INTERFACE NS3_ASSERT_ENABLE NS3_LOG_ENABLE NS3_BUILD_PROFILE_DEBUG
  )
endif()
target_compile_options(hearsay-ns3-libraries INTERFACE -Wall -Wextra ${hearsay_exact_arithmetic})

# Object libraries keep every TypeId registration, which a static library would drop.
add_library(hearsay-core OBJECT ${hearsay_core_sources} ${hearsay_message_source})
target_compile_definitions(hearsay-core PUBLIC HEARSAY_NS3_MINOR=${ns3_minor})
target_include_directories(hearsay-core PUBLIC ${hearsay_root})
target_include_directories(
  hearsay-core SYSTEM PUBLIC ${hearsay_generated} ${HEARSAY_PROTOBUF_INCLUDE_DIRS}
)
target_link_libraries(
  hearsay-core PUBLIC hearsay-ns3-libraries ${HEARSAY_PROTOBUF_LINK_LIBRARIES} Threads::Threads
)

add_library(hearsay-grpc OBJECT ${hearsay_grpc_sources} ${hearsay_service_source})
target_include_directories(hearsay-grpc SYSTEM PUBLIC ${HEARSAY_GRPC_INCLUDE_DIRS})
target_link_libraries(hearsay-grpc PUBLIC hearsay-core ${HEARSAY_GRPC_LINK_LIBRARIES})

add_executable(hearsay-ns3 program/hearsay-ns3.cc)
target_link_libraries(hearsay-ns3 PRIVATE hearsay-core hearsay-grpc)

# Programs include the public headers as ns3/NAME, as they do in a source tree.
set(hearsay_include ${CMAKE_CURRENT_BINARY_DIR}/include)
foreach(header ${hearsay_public_headers})
  cmake_path(GET header FILENAME name)
  file(CONFIGURE OUTPUT ${hearsay_include}/ns3/${name}
       CONTENT "#include \"${hearsay_root}/${header}\"\n" @ONLY
  )
endforeach()
add_library(hearsay-helper OBJECT ${hearsay_helper_sources})
target_include_directories(hearsay-helper PUBLIC ${hearsay_include})
target_link_libraries(hearsay-helper PUBLIC hearsay-grpc)

# The other modules of this ns-3, also those that a program names only in a setting.
set(hearsay_further_modules "")
if(ns3_kind STREQUAL core)
  string(REGEX REPLACE "-core([^/]*)$" "-*\\1" any_module ${ns3_found})
  file(GLOB hearsay_further_modules ${any_module})
  list(FILTER hearsay_further_modules EXCLUDE REGEX "-(test|visualizer)[^/]*$")
  list(REMOVE_ITEM hearsay_further_modules ${ns3_libraries})
endif()

# What a program with its own nodes links to: HearsayHelper, and all of ns-3.
add_library(hearsay INTERFACE)
target_link_libraries(
  hearsay INTERFACE hearsay-helper $<TARGET_OBJECTS:hearsay-helper> $<TARGET_OBJECTS:hearsay-grpc>
                    $<TARGET_OBJECTS:hearsay-core> -Wl,--no-as-needed ${hearsay_further_modules}
)

if(HEARSAY_PROGRAM_KIT)
  include(${CMAKE_CURRENT_LIST_DIR}/program-kit.cmake)
endif()

add_executable(hearsay-grid examples/hearsay-grid.cc)
target_link_libraries(hearsay-grid PRIVATE hearsay)

# Compiling the tests takes far longer than running them, so they are one unit, not optimised.
add_executable(hearsay-test-runner EXCLUDE_FROM_ALL test/runner.cc ${hearsay_test_sources})
set_target_properties(hearsay-test-runner PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
target_compile_options(hearsay-test-runner PRIVATE -O0)
target_link_libraries(hearsay-test-runner PRIVATE hearsay)
