add_executable(digest digest.cpp)
target_compile_options(digest PRIVATE -O2)
target_link_libraries(digest PRIVATE bench-scenes call-stream)
add_test(NAME determinism COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/compare $<TARGET_FILE:digest>)
