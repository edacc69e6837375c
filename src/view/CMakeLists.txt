pinhole_sources(sources ${CMAKE_CURRENT_SOURCE_DIR})
pinhole_library(pinhole-view View ${sources})
