pinhole_test(glu Pinhole::GLU ${CMAKE_DL_LIBS})

find_library(PINHOLE_SYSTEM_GLU libGLU.so.1 DOC "Another GLU to compare with (Debian: libglu1-mesa)")
if(PINHOLE_SYSTEM_GLU)
  target_compile_definitions(test-glu PRIVATE SYSTEM_GLU="${PINHOLE_SYSTEM_GLU}")
else()
  message(STATUS "No libGLU.so.1: the tests that compare with it are left out")
endif()
