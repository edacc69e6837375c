pinhole_sources(sources .)
add_library(pinhole-format OBJECT ${sources})
target_include_directories(pinhole-format PUBLIC ${PROJECT_SOURCE_DIR}/src ${PROJECT_BINARY_DIR}/include)
add_dependencies(pinhole-format pinhole-headers)
