find_file(PINHOLE_GL_REGISTRY gl.xml PATH_SUFFIXES share/khronos-api share/opengl/api
  PATHS /usr /usr/local NO_CMAKE_FIND_ROOT_PATH DOC "Khronos's OpenGL registry (Debian: khronos-api)" REQUIRED)

set(headers ${PROJECT_BINARY_DIR}/include/GL/gl.h ${PROJECT_BINARY_DIR}/include/GL/glext.h)
add_custom_command(OUTPUT ${headers}
  COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/generate_headers.py ${PINHOLE_GL_REGISTRY} ${headers}
  DEPENDS generate_headers.py registry.py ${PINHOLE_GL_REGISTRY})
add_custom_target(pinhole-headers DEPENDS ${headers})

file(GLOB tables CONFIGURE_DEPENDS commands/*.txt)
list(TRANSFORM tables REPLACE ".*/(.*)\\.txt" "\\1.cpp" OUTPUT_VARIABLE generated)
list(APPEND generated catalogue.cpp strings.cpp)
list(TRANSFORM generated PREPEND ${CMAKE_CURRENT_BINARY_DIR}/)
add_custom_command(OUTPUT ${generated}
  COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/generate_entry_points.py ${PINHOLE_GL_REGISTRY}
          ${CMAKE_CURRENT_BINARY_DIR}
  DEPENDS generate_entry_points.py command_table.py registry.py extensions.txt unregistered.txt ${tables}
          ${PINHOLE_GL_REGISTRY})
set_source_files_properties(${CMAKE_CURRENT_BINARY_DIR}/catalogue.cpp PROPERTIES
  COMPILE_OPTIONS "-Os;-fno-asynchronous-unwind-tables;-fno-exceptions;-Wno-cast-function-type")

find_path(PINHOLE_STB_INCLUDE_DIR stb_image_write.h PATH_SUFFIXES stb DOC "stb's headers (Debian: libstb-dev)" REQUIRED)
set_source_files_properties(png.cpp PROPERTIES COMPILE_OPTIONS -Wno-unused-function)
include(../simd/kernels.cmake)

# The core: every folder from here down to the rasterizer.
pinhole_sources(sources . ../gl ../render ../geometry ../raster ../simd)
pinhole_library(pinhole GL ${sources} ${generated} $<TARGET_OBJECTS:pinhole-format>)
set_source_files_properties(${generated} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
pinhole_add_kernels(pinhole geometry raster)
target_include_directories(pinhole SYSTEM PRIVATE ${PINHOLE_STB_INCLUDE_DIR})
target_compile_definitions(pinhole PRIVATE PINHOLE_VERSION="${PROJECT_VERSION}")
target_link_libraries(pinhole PRIVATE Threads::Threads)
# A program's own variable called glActiveTexture must not stand in for the function, and the library must outlive a
# dlclose, because its threads may.
target_link_options(pinhole PRIVATE LINKER:-Bsymbolic-functions LINKER:-z,nodelete)
