if(NOT TARGET SDL2::SDL2)
  return()
endif()

pinhole_sources(sources .)
pinhole_library(pinhole-sdl2 SDL2 ${sources})
target_compile_definitions(pinhole-sdl2 PRIVATE PINHOLE_SDL_NO_RENAMING)
target_link_libraries(pinhole-sdl2 PUBLIC Pinhole::GL SDL2::SDL2 PRIVATE pinhole-present Threads::Threads)
