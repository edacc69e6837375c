if(NOT TARGET pinhole-glut)
  return()
endif()

find_program(PINHOLE_SYSTEM_PYTHON python3 HINTS /usr/bin DOC "A Python that has PyOpenGL and Pillow")

# pinhole_program_test(NAME SCRIPT): a Python test that starts the programs in bin/, with harness.py to help it.
function(pinhole_program_test name script)
  add_test(NAME ${name} COMMAND ${PINHOLE_SYSTEM_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/${script})
  set_tests_properties(${name} PROPERTIES TIMEOUT 600
    ENVIRONMENT "PYTHONPATH=${CMAKE_CURRENT_FUNCTION_LIST_DIR};PROGRAMS=${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")
endfunction()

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
endif()
