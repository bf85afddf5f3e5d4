# Builds all native code against an installed ns-3. Maven drives it, after JavaCPP has written the
# JNI glue into JAVACPP_SOURCES.
cmake_minimum_required(VERSION 3.20)
project(hearsay CXX)

set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_INSTALL_RPATH_USE_LINK_PATH ON)
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${CMAKE_BINARY_DIR}/out)
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY ${CMAKE_BINARY_DIR}/out)

set(CMAKE_INSTALL_MESSAGE LAZY)
set(HEARSAY_PROGRAM_KIT native/program-kit)
add_subdirectory(../ns3-module ns3-module)

add_executable(hearsay-keeper src/main/cpp/hearsay-keeper.cc)

add_executable(hearsay-baseline EXCLUDE_FROM_ALL ../benchmark/baseline.cc)
target_link_libraries(hearsay-baseline PRIVATE hearsay-core)

foreach(plain reference highway)
  add_executable(hearsay-${plain} EXCLUDE_FROM_ALL ../benchmark/${plain}.cc)
  target_link_libraries(hearsay-${plain} PRIVATE hearsay-ns3-libraries)
endforeach()

if(JAVACPP_SOURCES)
  # JavaCPP rewrites its files at every build. Copies change only when the content does.
  foreach(glue jniNs3Library.cpp jnijavacpp.cpp)
    configure_file(${JAVACPP_SOURCES}/${glue} ${CMAKE_BINARY_DIR}/glue/${glue} COPYONLY)
    list(APPEND glue_sources ${CMAKE_BINARY_DIR}/glue/${glue})
  endforeach()
  set_source_files_properties(${glue_sources} PROPERTIES COMPILE_OPTIONS -w)
  add_library(hearsay-jni MODULE src/main/cpp/hearsay-jni.cc ${glue_sources})
  target_include_directories(hearsay-jni PRIVATE src/main/cpp)
  target_include_directories(
    hearsay-jni SYSTEM PRIVATE ${JAVA_HOME}/include ${JAVA_HOME}/include/linux
  )
  target_link_libraries(hearsay-jni PRIVATE hearsay-core)
endif()

install(TARGETS hearsay-ns3 hearsay-keeper DESTINATION native)
install(FILES ${CMAKE_BINARY_DIR}/ns3-libraries.txt ${CMAKE_BINARY_DIR}/ns3-build.txt DESTINATION native)
if(JAVACPP_SOURCES)
  install(TARGETS hearsay-jni DESTINATION native)
endif()
