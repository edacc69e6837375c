if(NOT TARGET pinhole-glut)
  return()
endif()

pinhole_test(glut Pinhole::GLUT)

foreach(name events joystick scenarios shapes)
  add_executable(glut-${name} programs/${name}.c)
  target_link_libraries(glut-${name} PRIVATE Pinhole::GLUT)
endforeach()
target_link_libraries(glut-joystick PRIVATE SDL2::SDL2)
pinhole_system_twin(shapes programs/shapes.c)

pinhole_program_test(glut-headless headless.py)
pinhole_program_test(glut-windows windows.py)
pinhole_program_test(glut-against-freeglut against_freeglut.py)
