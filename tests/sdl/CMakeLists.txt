if(NOT TARGET pinhole-sdl2)
  return()
endif()

pinhole_test(sdl Pinhole::SDL2)

foreach(name drawing_thread quadrants)
  add_executable(sdl-${name} ${name}.c)
  target_link_libraries(sdl-${name} PRIVATE Pinhole::SDL2)
endforeach()
pinhole_program_test(sdl-programs programs.py)
