if(NOT TARGET pinhole-glut)
  return()
endif()

pinhole_test(glut Pinhole::GLUT)

foreach(name events joystick scenarios shapes)
  add_executable(glut-${name} programs/${name}.c)
  target_link_libraries(glut-${name} PRIVATE Pinhole::GLUT)
endforeach()
target_include_directories(glut-joystick SYSTEM PRIVATE ${SDL2_INCLUDE_DIRS})
target_link_libraries(glut-joystick PRIVATE ${CMAKE_DL_LIBS})
pinhole_system_twin(shapes programs/shapes.c)

pinhole_program_test(glut-headless headless.py)
pinhole_program_test(glut-windows windows.py)
pinhole_program_test(glut-against-freeglut against_freeglut.py)
