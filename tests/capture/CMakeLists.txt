if(NOT TARGET pinhole-glut)
  return()
endif()

# captured_program(NAME SOURCE LIBRARY...): bin/capture-NAME, from the folder `programs`.
function(captured_program name source)
  add_executable(capture-${name} programs/${source})
  target_link_libraries(capture-${name} PRIVATE ${ARGN})
endfunction()

captured_program(show show.c Pinhole::GLUT)
pinhole_program_test(capture-expect expect.py)
if(NOT TARGET pinhole-run)
  return()
endif()

captured_program(habits habits.c Pinhole::GLUT Threads::Threads)
captured_program(clocks clocks.cpp Pinhole::GLUT Threads::Threads)
captured_program(empty empty.c Pinhole::GLUT)
captured_program(pinhole-sdl2 sdl.c Pinhole::SDL2)
target_compile_options(capture-pinhole-sdl2 PRIVATE -include GL/pinhole_sdl.h)
foreach(name endings frames script_text scripts virtual_time)
  string(REPLACE _ - test ${name})
  pinhole_program_test(capture-${test} ${name}.py)
endforeach()

# These use the system's libraries, and so can't have a sanitizer's runtime.
if(TARGET pinhole-glx AND NOT CMAKE_CXX_FLAGS MATCHES -fsanitize)
  captured_program(sdl2 sdl.c SDL2::SDL2 GL)
  captured_program(glfw glfw.c glfw GL)
  captured_program(xlib xlib.c X11 GL)
  pinhole_program_test(capture-toolkits toolkits.py)
  pinhole_program_test(capture-recipes recipes.py)
endif()
