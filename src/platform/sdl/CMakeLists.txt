if(NOT TARGET SDL2::SDL2)
  return()
endif()

# What GLUT and Pinhole::SDL2 share.
add_library(pinhole-present STATIC clock.cpp drawable.cpp video.cpp)
target_link_libraries(pinhole-present PUBLIC pinhole-capture SDL2::SDL2)
if(NOT BUILD_SHARED_LIBS)
  set_target_properties(pinhole-present PROPERTIES EXPORT_NAME Present)
  install(TARGETS pinhole-present EXPORT PinholeTargets)
endif()

pinhole_library(pinhole-sdl2 SDL2 attributes.cpp contexts.cpp output.cpp waiting.cpp)
target_compile_definitions(pinhole-sdl2 PRIVATE PINHOLE_SDL_NO_RENAMING)
target_link_libraries(pinhole-sdl2 PUBLIC Pinhole::GL SDL2::SDL2 PRIVATE pinhole-present)
