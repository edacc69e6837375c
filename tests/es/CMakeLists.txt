find_path(PINHOLE_GLES_HEADERS GLES/gl.h)
if(TARGET Pinhole::GLES AND PINHOLE_GLES_HEADERS)
  pinhole_test(es Pinhole::GLES call-stream)
  set_source_files_properties(streams.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)  # it has desktop OpenGL's headers
endif()
