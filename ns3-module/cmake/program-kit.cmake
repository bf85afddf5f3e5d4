# Installs what `hearsay run` needs to compile a scenario's program.source: the module as a library,
# its public headers, and the compiler's name and options, one word to a line.
add_library(
  hearsay-module STATIC $<TARGET_OBJECTS:hearsay-helper> $<TARGET_OBJECTS:hearsay-grpc>
                        $<TARGET_OBJECTS:hearsay-core>
)

cmake_path(GET CMAKE_CXX_COMPILER FILENAME compiler)
set(compile_words ${compiler} -std=c++${ns3_standard} -O2 ${hearsay_exact_arithmetic})
if(NOT ns3_prefix STREQUAL /usr) # naming it again would break the order of the compiler's own
  list(APPEND compile_words -isystem${ns3_include})
endif()
get_property(definitions TARGET hearsay-ns3-libraries PROPERTY INTERFACE_COMPILE_DEFINITIONS)
list(TRANSFORM definitions PREPEND -D)
list(APPEND compile_words ${definitions})

get_property(link_words TARGET hearsay-ns3-libraries PROPERTY INTERFACE_LINK_LIBRARIES)
list(PREPEND link_words -Wl,--no-as-needed ${hearsay_further_modules})
list(APPEND link_words -Wl,--as-needed ${HEARSAY_GRPC_LINK_LIBRARIES} ${HEARSAY_PROTOBUF_LINK_LIBRARIES})
list(TRANSFORM link_words PREPEND -l REGEX "^[^-/]")
foreach(word ${link_words})
  if(IS_ABSOLUTE ${word})
    cmake_path(GET word PARENT_PATH folder)
    if(NOT folder IN_LIST CMAKE_CXX_IMPLICIT_LINK_DIRECTORIES)
      list(APPEND search_paths -Wl,-rpath,${folder})
    endif()
  endif()
endforeach()
list(REMOVE_DUPLICATES search_paths)
list(APPEND link_words -pthread ${search_paths})

foreach(step compile link)
  list(JOIN ${step}_words "\n" lines)
  file(CONFIGURE OUTPUT ${CMAKE_CURRENT_BINARY_DIR}/${step}.txt CONTENT "${lines}\n" @ONLY)
  install(FILES ${CMAKE_CURRENT_BINARY_DIR}/${step}.txt DESTINATION ${HEARSAY_PROGRAM_KIT})
endforeach()
install(TARGETS hearsay-module DESTINATION ${HEARSAY_PROGRAM_KIT})
install(FILES ${hearsay_public_headers} DESTINATION ${HEARSAY_PROGRAM_KIT}/include/ns3)
