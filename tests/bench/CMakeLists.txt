# The scenes bring no GL of their own: the benchmark links the system's libOSMesa, and pinhole-run replaces that.
add_library(bench-scenes STATIC scenes.cpp chores.cpp)
target_include_directories(bench-scenes
  PUBLIC .. ${PROJECT_SOURCE_DIR}/include ${PROJECT_BINARY_DIR}/include PRIVATE ${PROJECT_SOURCE_DIR}/src)
target_compile_options(bench-scenes PRIVATE -O2)
add_dependencies(bench-scenes pinhole-headers)

find_library(SYSTEM_OSMESA NAMES libOSMesa.so.8)
if(SYSTEM_OSMESA)
  add_executable(bench main.cpp)
  target_link_libraries(bench PRIVATE bench-scenes ${SYSTEM_OSMESA})
endif()
