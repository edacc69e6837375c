if(NOT TARGET SDL2::SDL2)
  message(STATUS "SDL2 was not found: GLUT, Pinhole::SDL2 and the demos are left out")
  return()
endif()

pinhole_sources(sources ${CMAKE_CURRENT_SOURCE_DIR})
pinhole_library(pinhole-glut GLUT ${sources})
target_link_libraries(pinhole-glut PUBLIC Pinhole::GL Pinhole::GLU PRIVATE pinhole-present ${CMAKE_DL_LIBS})
