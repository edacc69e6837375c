# The one writer of pictures and files. The core, capture, the inspector and pinhole-run each link these objects.
add_library(pinhole-writer OBJECT encode.cpp whole_file.cpp)
target_include_directories(pinhole-writer PRIVATE ${PROJECT_SOURCE_DIR}/src)
target_include_directories(pinhole-writer SYSTEM PRIVATE ${PINHOLE_STB_INCLUDE_DIR})
target_compile_options(pinhole-writer PRIVATE -Wno-unused-function)

if(PINHOLE_SYSTEM STREQUAL posix)
  find_path(PINHOLE_GIFLIB_INCLUDE_DIR gif_lib.h DOC "giflib's header (Debian: libgif-dev)")
  if(NOT PINHOLE_GIFLIB_INCLUDE_DIR)
    message(STATUS "Pinhole: leaving out GIF films, which need giflib's header")
  endif()
endif()

# pinhole_use_giflib(TARGET): only its header is wanted, since giflib.h opens the library at run time.
function(pinhole_use_giflib target)
  if(PINHOLE_GIFLIB_INCLUDE_DIR)
    target_compile_definitions(${target} PRIVATE PINHOLE_GIFLIB)
    target_include_directories(${target} SYSTEM PRIVATE ${PINHOLE_GIFLIB_INCLUDE_DIR})
  endif()
endfunction()
