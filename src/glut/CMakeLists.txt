if(EMSCRIPTEN)
  set(system page)
elseif(TARGET SDL2::SDL2)
  set(system sdl)
else()
  message(STATUS "SDL2 was not found: GLUT, Pinhole::SDL2 and the demos are left out")
  return()
endif()

pinhole_sources(sources . input menu shapes system system/${system} system/${system}/${PINHOLE_SYSTEM} text window)
pinhole_library(pinhole-glut GLUT ${sources})
target_link_libraries(pinhole-glut PUBLIC Pinhole::GL Pinhole::GLU PRIVATE pinhole-present Threads::Threads ${CMAKE_DL_LIBS})
target_compile_definitions(pinhole-glut PRIVATE GL_GLEXT_PROTOTYPES)

# For glutGetProcAddress, the functions that the headers declare.
set(functions "")
foreach(header ${PROJECT_SOURCE_DIR}/include/GL/freeglut_std.h ${PROJECT_SOURCE_DIR}/include/GL/freeglut_ext.h)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${header})
  file(READ ${header} text)
  string(REGEX MATCHALL "\nPINHOLE_API [^(;]* glut[A-Za-z0-9_]+\\(" declarations "${text}")
  list(TRANSFORM declarations REPLACE ".* (.*)\\(" "PINHOLE_GLUT_FUNCTION(\\1)\n")
  string(APPEND functions ${declarations})
endforeach()
file(CONFIGURE OUTPUT glut_functions.inc CONTENT "${functions}")
target_include_directories(pinhole-glut PRIVATE ${CMAKE_CURRENT_BINARY_DIR})

if(EMSCRIPTEN)
  return()
endif()

# It loads SDL2 for itself, so only the headers are wanted.
target_include_directories(pinhole-glut SYSTEM PRIVATE $<TARGET_PROPERTY:SDL2::SDL2,INTERFACE_INCLUDE_DIRECTORIES>)
# Display lists and exit handlers point into it.
pinhole_elf_options(pinhole-glut LINKER:-z,nodelete)
