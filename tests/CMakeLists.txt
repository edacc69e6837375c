find_package(Catch2 REQUIRED)

add_library(test-support STATIC support/main.cpp)
target_include_directories(test-support PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(test-support PUBLIC Catch2::Catch2 Pinhole::GL)

# pinhole_test(NAME LIBRARY...): the C++ files of the calling folder, as one Catch2 program.
function(pinhole_test name)
  file(GLOB sources CONFIGURE_DEPENDS *.cpp)
  add_executable(test-${name} ${sources})
  target_link_libraries(test-${name} PRIVATE test-support ${ARGN})
  add_test(NAME ${name} COMMAND test-${name})
  set_tests_properties(${name} PROPERTIES TIMEOUT 600)
endfunction()

# Catch2's macros take long to optimise, and the tests spend their time in the libraries.
add_compile_options(-O0)
target_compile_options(test-support PRIVATE -O0)

add_library(call-stream STATIC support/call_stream.cpp)
target_include_directories(call-stream PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(call-stream PUBLIC Pinhole::GL)

file(GLOB suites CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(suite ${suites})
  cmake_path(GET suite PARENT_PATH folder)
  add_subdirectory(${folder})
endforeach()
