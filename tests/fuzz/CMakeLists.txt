# libFuzzer comes with Clang. The preset `asan` builds these, and instruments the libraries for them.
if(NOT CMAKE_CXX_FLAGS MATCHES fuzzer-no-link)
  return()
endif()

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
foreach(source ${sources})
  cmake_path(GET source STEM name)
  add_executable(fuzz-${name} ${source})
  target_link_libraries(fuzz-${name} PRIVATE shortcut-stream Pinhole::GLU Pinhole::GLUT)
  target_link_options(fuzz-${name} PRIVATE -fsanitize=fuzzer)
  add_test(NAME fuzz-${name} COMMAND fuzz-${name} -seed=1 -runs=500 -len_control=0 -max_len=1024 -verbosity=0)
endforeach()
