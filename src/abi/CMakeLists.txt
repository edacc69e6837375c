find_file(PINHOLE_GL_REGISTRY gl.xml PATH_SUFFIXES share/khronos-api share/opengl/api
  PATHS /usr /usr/local NO_CMAKE_FIND_ROOT_PATH DOC "Khronos's OpenGL registry (Debian: khronos-api)" REQUIRED)

set(headers ${PROJECT_BINARY_DIR}/include/GL/gl.h ${PROJECT_BINARY_DIR}/include/GL/glext.h)
add_custom_command(OUTPUT ${headers}
  COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/generate_headers.py ${PINHOLE_GL_REGISTRY} ${headers}
  DEPENDS generate_headers.py registry.py ${PINHOLE_GL_REGISTRY})
add_custom_target(pinhole-headers DEPENDS ${headers})
