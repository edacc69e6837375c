if(NOT TARGET pinhole-glut)
  return()
endif()

# pinhole_demo(NAME SOURCE...): the target demo-NAME, a GLUT program built as bin/demos/NAME.
function(pinhole_demo name)
  add_executable(demo-${name} ${ARGN})
  set_target_properties(demo-${name} PROPERTIES
    OUTPUT_NAME ${name} RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin/demos)
  target_link_libraries(demo-${name} PRIVATE Pinhole::GLUT m)
endfunction()

foreach(name gears solar robot walk mirror teapot)
  pinhole_demo(${name} ${name}.c)
endforeach()

pinhole_demo(sdl sdl.c)
set_target_properties(demo-sdl PROPERTIES LINK_LIBRARIES "Pinhole::SDL2;m")

add_subdirectory(explorer)
