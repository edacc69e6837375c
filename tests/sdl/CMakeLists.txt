if(NOT TARGET pinhole-sdl2)
  return()
endif()

pinhole_test(sdl Pinhole::SDL2)

add_executable(sdl-quadrants quadrants.c)
target_link_libraries(sdl-quadrants PRIVATE Pinhole::SDL2)
pinhole_program_test(sdl-programs programs.py)
