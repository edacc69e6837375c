# Settings and helpers that every target of the project shares.
include(GNUInstallDirs)
find_package(Python3 3.9 REQUIRED COMPONENTS Interpreter)
find_package(Threads REQUIRED)
find_package(SDL2 QUIET)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
# Files are short and share their headers, so compiling a dozen as one is several times as fast. The price is that
# a file's private names must be unique within its library.
set(CMAKE_UNITY_BUILD ON)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 13)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)
set(CMAKE_ARCHIVE_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)

# A fused multiply-add rounds once where other machines round twice, and would change the picture.
add_compile_options(-ffp-contract=off -fno-math-errno -Wall -Wextra -Wno-missing-field-initializers -Wno-psabi)
if(PINHOLE_WERROR)
  add_compile_options(-Werror)
endif()

# Headers go to a folder of their own, so that they never replace the system's.
set(PINHOLE_INSTALL_INCLUDEDIR ${CMAKE_INSTALL_INCLUDEDIR}/pinhole)

# pinhole_sources(VARIABLE FOLDER...): the C and C++ files in these folders.
function(pinhole_sources variable)
  list(TRANSFORM ARGN APPEND /*.cpp OUTPUT_VARIABLE cxx_patterns)
  list(TRANSFORM ARGN APPEND /*.c OUTPUT_VARIABLE c_patterns)
  file(GLOB files CONFIGURE_DEPENDS ${cxx_patterns} ${c_patterns})
  set(${variable} ${files} PARENT_SCOPE)
endfunction()

# pinhole_export_c_only(TARGET): keeps the C++ library's template instances out of a shared library's exports.
function(pinhole_export_c_only target)
  target_link_options(${target} PRIVATE LINKER:--version-script=${CMAKE_CURRENT_FUNCTION_LIST_DIR}/c_only.map)
endfunction()

# pinhole_library(TARGET NAME SOURCE...): an installed library, libTARGET, that users link as Pinhole::NAME.
function(pinhole_library target name)
  add_library(${target} ${ARGN})
  add_library(Pinhole::${name} ALIAS ${target})
  set_target_properties(${target} PROPERTIES
    EXPORT_NAME ${name} VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR} INSTALL_RPATH $ORIGIN)
  target_include_directories(${target}
    PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include> $<BUILD_INTERFACE:${PROJECT_BINARY_DIR}/include>
           $<INSTALL_INTERFACE:${PINHOLE_INSTALL_INCLUDEDIR}>
    PRIVATE ${PROJECT_SOURCE_DIR}/src)
  add_dependencies(${target} pinhole-headers)
  pinhole_export_c_only(${target})
  install(TARGETS ${target} EXPORT PinholeTargets)
endfunction()
