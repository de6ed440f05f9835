cmake_minimum_required(VERSION 3.16)
project(omegah VERSION 1.1.0 DESCRIPTION "Relic density and observables of the MSSM" LANGUAGES C)

option(BUILD_TESTING "Build the tests and the benchmark" ON)
option(OMEGAH_WERROR "Treat compiler warnings as errors" OFF)
option(OMEGAH_STATIC "Link the program statically where possible, so that it starts faster" ON)
option(OMEGAH_FORTRAN "Compile the Fortran module if there is a Fortran compiler" ON)
set(OMEGAH_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined or thread")

list(APPEND CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR}/share/cmake)
include(GNUInstallDirs)
include(CompilerFlags)
include(Dependencies)
include(Embed)

# Everything but the command line, compiled once. Tests link this, so they reach internal functions.
file(GLOB_RECURSE core_sources CONFIGURE_DEPENDS src/*.c)
list(FILTER core_sources EXCLUDE REGEX "/src/cli/[^/]*$")
add_library(omegah_core STATIC ${core_sources})
target_include_directories(omegah_core PUBLIC include src)
target_link_libraries(omegah_core PUBLIC ${library_dependencies})
embed_folder(omegah_core share/plot)
if(EXISTS ${PROJECT_SOURCE_DIR}/amplitudes/CMakeLists.txt)
  add_subdirectory(amplitudes)
endif()

include(Libraries)

# The program links libomegah.a, where only the public functions can be reached.
file(GLOB cli_sources CONFIGURE_DEPENDS src/cli/*.c)
if(cli_sources)
  add_executable(omegah ${cli_sources})
  target_include_directories(omegah PRIVATE include src)
  target_link_libraries(omegah PRIVATE $<TARGET_FILE:omegah_static> ${program_dependencies})
  target_link_options(omegah PRIVATE LINKER:--gc-sections)
  add_dependencies(omegah omegah_static)
  embed_folder(omegah share/plot)
  install(TARGETS omegah)
endif()

include(Install)
include(Fortran)

if(BUILD_TESTING)
  enable_testing()
  add_subdirectory(tests)
endif()
