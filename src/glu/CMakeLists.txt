pinhole_sources(sources ${CMAKE_CURRENT_SOURCE_DIR} planar nurbs)
pinhole_library(pinhole-glu GLU ${sources})
target_link_libraries(pinhole-glu PUBLIC Pinhole::GL)
