if(NOT TARGET pinhole-glut)
  return()
endif()

# pinhole_system_twin(NAME SOURCE): bin/system/NAME, the same program on the system's freeglut, GLU and OpenGL.
add_library(system-capture OBJECT system_capture.c)
target_compile_options(system-capture PUBLIC -O1 -fno-sanitize=all)
target_compile_definitions(system-capture PUBLIC USE_SYSTEM_GL)
target_link_libraries(system-capture PUBLIC glut GLU GL SDL2::SDL2 m)
target_link_options(system-capture PUBLIC -fno-sanitize=all
  LINKER:--wrap=glutGet,--wrap=glutSwapBuffers,--wrap=SDL_GetTicks,--wrap=SDL_GL_SwapWindow)
function(pinhole_system_twin name source)
  add_executable(system-${name} ${source})
  target_link_libraries(system-${name} PRIVATE system-capture)
  set_target_properties(system-${name} PROPERTIES
    OUTPUT_NAME ${name} RUNTIME_OUTPUT_DIRECTORY ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/system)
endfunction()

if(PINHOLE_BUILD_DEMOS)
  file(GLOB demos CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/demos/*.c)
  foreach(source ${demos})
    cmake_path(GET source STEM name)
    pinhole_system_twin(${name} ${source})
  endforeach()
  pinhole_program_test(demos pictures.py)
  if(TARGET pinhole-run)
    pinhole_program_test(demos-scripted scripted.py)
  endif()
endif()
