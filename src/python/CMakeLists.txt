# What the Python package needs beside the libraries. pyproject.toml makes the wheel, and sets PINHOLE_WHEEL.
if(NOT BUILD_SHARED_LIBS)
  return()
endif()

add_library(pinhole-open MODULE open_by_name.c)
target_link_libraries(pinhole-open PRIVATE ${CMAKE_DL_LIBS})
pinhole_find_siblings(pinhole-open $ORIGIN)

if(NOT PINHOLE_WHEEL)
  return()
elseif(NOT TARGET pinhole-egl OR NOT TARGET pinhole-glut)
  # With a library left out, Python would take the system's.
  message(FATAL_ERROR "The wheel needs the headers of GLX, EGL, X11 and SDL2; docs/installing.md lists their packages")
endif()
install(TARGETS pinhole-open LIBRARY DESTINATION ${CMAKE_INSTALL_LIBDIR}/pinhole)
install(FILES pinhole_gl.pth DESTINATION ${SKBUILD_PLATLIB_DIR})
