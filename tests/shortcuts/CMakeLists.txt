# The library also serves the fuzz target. It takes the shortcuts' names from the source, so that none can be left out.
add_library(shortcut-stream STATIC ../support/shortcut_stream.cpp)
target_include_directories(shortcut-stream PUBLIC ${PROJECT_SOURCE_DIR}/src)
target_link_libraries(shortcut-stream PUBLIC call-stream)
target_compile_options(shortcut-stream PRIVATE -O1)

pinhole_test(shortcuts shortcut-stream)
target_compile_definitions(test-shortcuts PRIVATE PINHOLE_ARCHITECTURE_PAGE="${PROJECT_SOURCE_DIR}/docs/architecture.md")
# Under a sanitizer, the exhaustive sequences and the slower SIMD targets would take minutes.
if(CMAKE_CXX_FLAGS MATCHES -fsanitize)
  set_source_files_properties(one_tile.cpp PROPERTIES HEADER_FILE_ONLY ON)
  return()
endif()

foreach(target sse4 baseline)
  add_test(NAME shortcuts-${target} COMMAND test-shortcuts "All the shortcuts together*")
  set_tests_properties(shortcuts-${target} PROPERTIES ENVIRONMENT PINHOLE_SIMD=${target})
endforeach()
