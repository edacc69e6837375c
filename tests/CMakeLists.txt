if(EMSCRIPTEN)
  add_subdirectory(web)
  return()
endif()

if(CMAKE_CROSSCOMPILING)
  pinhole_find_headers(PINHOLE_CATCH_INCLUDE_DIR catch2/catch.hpp "Catch2's headers (Debian: catch2)" catch)
  add_library(Catch2::Catch2 INTERFACE IMPORTED)
  target_include_directories(Catch2::Catch2 INTERFACE ${catch})
else()
  find_package(Catch2 REQUIRED)
endif()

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

find_program(PINHOLE_SYSTEM_PYTHON python3 HINTS /usr/bin DOC "A Python that has PyOpenGL and Pillow")

# pinhole_program_test(NAME SCRIPT): a Python test that starts the programs in bin/, with demos/harness.py to help it.
function(pinhole_program_test name script)
  add_test(NAME ${name} COMMAND ${PINHOLE_SYSTEM_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/${script})
  set_tests_properties(${name} PROPERTIES TIMEOUT 600
    ENVIRONMENT "PYTHONPATH=${CMAKE_CURRENT_FUNCTION_LIST_DIR}/demos;PROGRAMS=${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")
endfunction()

# Catch2's macros take long to optimise, and the tests spend their time in the libraries.
add_compile_options(-O0)
target_compile_options(test-support PRIVATE -O0)

add_library(call-stream STATIC support/call_stream.cpp support/es_call_stream.cpp support/extension_call_stream.cpp)
target_include_directories(call-stream PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(call-stream PUBLIC Pinhole::GL)

file(GLOB suites CONFIGURE_DEPENDS */CMakeLists.txt)
if(WIN32)
  list(FILTER suites INCLUDE REGEX "/(bench|determinism|gl|glu|plain|view|windows)/CMakeLists.txt$")
  if(CMAKE_SIZEOF_VOID_P EQUAL 4)
    list(FILTER suites EXCLUDE REGEX /glu/CMakeLists.txt$)  # its callbacks are lambdas, which can't be stdcall
  endif()
else()
  list(FILTER suites EXCLUDE REGEX "/(web|windows)/CMakeLists.txt$")
endif()
foreach(suite ${suites})
  cmake_path(GET suite PARENT_PATH folder)
  add_subdirectory(${folder})
endforeach()
