# The digests and the benchmark. The other tests need an installation and the native build, and `run` starts them.
add_library(bench-scenes STATIC ../bench/scenes.cpp ../bench/chores.cpp)
target_include_directories(bench-scenes PUBLIC .. PRIVATE ${PROJECT_SOURCE_DIR}/src)
target_compile_options(bench-scenes PRIVATE -O2)
target_link_libraries(bench-scenes PUBLIC Pinhole::GL)

add_executable(digest ../determinism/digest.cpp ../determinism/passes.cpp ../support/call_stream.cpp
  ../support/es_call_stream.cpp ../support/extension_call_stream.cpp)
set_target_properties(digest PROPERTIES UNITY_BUILD OFF)
target_compile_options(digest PRIVATE -O1)
target_link_libraries(digest PRIVATE bench-scenes)
add_test(NAME determinism COMMAND sh -c [[node "$0" | diff "$1" -]] $<TARGET_FILE:digest>
  ${PROJECT_SOURCE_DIR}/tests/determinism/digests.txt)

add_executable(bench ../bench/main.cpp)
target_link_libraries(bench PRIVATE bench-scenes Pinhole::OSMesa)
