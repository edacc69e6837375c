add_executable(bench ../bench/main.cpp)
target_compile_options(bench PRIVATE -O2)
target_link_libraries(bench PRIVATE bench-scenes Pinhole::OSMesa)

if(NOT TARGET pinhole-wgl)
  return()
endif()

# Built as any Windows program is, with nothing of Pinhole's, and put beside opengl32.dll.
pinhole_sources(sources .)
add_executable(test-wgl ${sources} $<TARGET_OBJECTS:test-support>)
target_include_directories(test-wgl PRIVATE ..)
target_link_libraries(test-wgl PRIVATE Catch2::Catch2 glu32 opengl32 gdi32)
add_dependencies(test-wgl pinhole-wgl)
set_target_properties(test-wgl PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/opengl32)
add_test(NAME wgl COMMAND test-wgl)

add_executable(unloading programs/unloading.cpp)
add_library(unloading-library SHARED programs/unloading.cpp)
target_compile_definitions(unloading-library PRIVATE AS_LIBRARY)
foreach(target unloading unloading-library)
  target_link_libraries(${target} PRIVATE opengl32 gdi32)
  set_target_properties(${target} PROPERTIES PREFIX ""
    RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/opengl32 ARCHIVE_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
endforeach()
add_test(NAME wgl-unloading COMMAND unloading)
set_tests_properties(wgl-unloading PROPERTIES
  PASS_REGULAR_EXPRESSION "baseline. drew 00ff00" ENVIRONMENT PINHOLE_THREADS=3 TIMEOUT 120)

find_library(PINHOLE_MINGW_OPENGL32 libopengl32.a REQUIRED)
add_test(NAME opengl32-exports COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/check_exports ${PINHOLE_MINGW}
  ${PINHOLE_MINGW_OPENGL32} $<TARGET_LINKER_FILE:pinhole-wgl> $<TARGET_FILE:pinhole-wgl>)
