if(NOT TARGET demo-explorer)
  return()
endif()

pinhole_test(explorer explorer)
add_dependencies(test-explorer demo-explorer)
target_compile_definitions(test-explorer PRIVATE EXPLORER="$<TARGET_FILE:demo-explorer>")
