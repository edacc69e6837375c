cmake_minimum_required(VERSION 3.21)
project(Pinhole VERSION 0.1.0 DESCRIPTION "Fixed-function OpenGL 1.x on the CPU" LANGUAGES C CXX)

if(PROJECT_IS_TOP_LEVEL)  # inside another project, this is that project's choice
  option(BUILD_SHARED_LIBS "Build shared libraries (pinhole-run needs them)" ON)
endif()
option(PINHOLE_BUILD_TESTS "Build the tests and the benchmark" ${PROJECT_IS_TOP_LEVEL})
option(PINHOLE_BUILD_DEMOS "Build the demos" ${PROJECT_IS_TOP_LEVEL})
option(PINHOLE_WERROR "Treat warnings as errors" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
elseif(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  add_compile_options(-O3)  # the project around has no opinion, and unoptimised drawing is too slow to use
endif()

include(src/packaging/targets.cmake)

add_subdirectory(src)
if(PINHOLE_BUILD_DEMOS)
  add_subdirectory(demos)
endif()
if(PINHOLE_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
