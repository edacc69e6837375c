if(NOT TARGET pinhole-glut)
  return()
endif()

# inspected_program(SOURCE LIBRARY...): bin/inspect-NAME, from the folder `programs`.
function(inspected_program source)
  cmake_path(GET source STEM name)
  add_executable(inspect-${name} programs/${source})
  target_link_libraries(inspect-${name} PRIVATE ${ARGN})
endfunction()

inspected_program(show.c Pinhole::GLUT)
pinhole_program_test(expect expect.py)

if(TARGET pinhole-inspect)
  inspected_program(mistakes.c Pinhole::GLUT)
  inspected_program(offscreen.c Pinhole::OSMesa Pinhole::GLU)
  inspected_program(stream.cpp Pinhole::GLUT call-stream)
  if(TARGET pinhole-egl)
    inspected_program(pbuffer.c Pinhole::EGL)
  endif()
  pinhole_program_test(inspect pages.py)
endif()
