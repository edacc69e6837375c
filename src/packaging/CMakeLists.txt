# Installs the headers, and the files by which CMake and pkg-config find the libraries; and makes a package.
include(CMakePackageConfigHelpers)

install(DIRECTORY ${PROJECT_SOURCE_DIR}/include/GL ${PROJECT_BINARY_DIR}/include/GL
  DESTINATION ${PINHOLE_INSTALL_INCLUDEDIR})

if(TARGET pinhole-glut AND PINHOLE_SYSTEM STREQUAL posix)
  include(portable/headers.cmake)
endif()

# The fonts' notices have to go with every copy.
file(READ ${PROJECT_SOURCE_DIR}/LICENSE licence)
file(READ ${PROJECT_SOURCE_DIR}/src/glut/text/font_data.h font_notices)
string(REGEX REPLACE "^[^\n]*\n(.*)#pragma once.*" "\\1" font_notices "${font_notices}")
string(REGEX REPLACE "// ?" "" font_notices "${font_notices}")
configure_file(copyright.in copyright @ONLY)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/copyright DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/doc/pinhole)

# A C program's linker knows nothing of the C++ runtime, which a static Pinhole needs.
set(cxx_runtime ${CMAKE_CXX_IMPLICIT_LINK_LIBRARIES})
list(REMOVE_ITEM cxx_runtime ${CMAKE_C_IMPLICIT_LINK_LIBRARIES})
if(NOT BUILD_SHARED_LIBS AND NOT EMSCRIPTEN)
  set_property(TARGET pinhole pinhole-view APPEND PROPERTY INTERFACE_LINK_LIBRARIES ${cxx_runtime})
endif()

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/Pinhole)
configure_package_config_file(PinholeConfig.cmake.in PinholeConfig.cmake INSTALL_DESTINATION ${package_folder}
  NO_SET_AND_CHECK_MACRO)
write_basic_package_version_file(PinholeConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(EXPORT PinholeTargets NAMESPACE Pinhole:: DESTINATION ${package_folder})
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/PinholeConfig.cmake ${CMAKE_CURRENT_BINARY_DIR}/PinholeConfigVersion.cmake
  DESTINATION ${package_folder})

# Paths start from the file's own folder, so that a prefix can be chosen at install time, or moved later.
file(RELATIVE_PATH includedir ${CMAKE_INSTALL_FULL_LIBDIR} ${CMAKE_INSTALL_FULL_INCLUDEDIR}/pinhole)

# pkg_config_file(NAME DESCRIPTION LIBS flag... [REQUIRES module...] [STATIC_LIBS flag...] [STATIC_REQUIRES module...]
#                 [WEB_LIBS flag...] [STAND_INS folder] [HEADERS subfolder]).
# src/run/CMakeLists.txt says why a module leads to stand-ins.
function(pkg_config_file name description)
  cmake_parse_arguments(PARSE_ARGV 2 arg "" "STAND_INS;HEADERS" "LIBS;REQUIRES;STATIC_LIBS;STATIC_REQUIRES;WEB_LIBS")
  if(NOT TARGET ${name})
    return()
  elseif(EMSCRIPTEN)
    get_property(flags TARGET ${name} PROPERTY PINHOLE_PKG_CONFIG_LIBS)
    list(APPEND arg_LIBS ${arg_WEB_LIBS} ${flags})
  elseif(arg_STAND_INS AND TARGET pinhole-glx)
    set(folder "\${libdir}/${arg_STAND_INS}")  # first, since the system's libGL may be in libdir
    list(PREPEND arg_LIBS -L${folder} "-Wl,--disable-new-dtags,-rpath,${folder}:\${libdir}")
    if(name MATCHES "glut|sdl2")  # src/run/CMakeLists.txt says why
      list(APPEND arg_LIBS "-Wl,--push-state,--no-as-needed,\${libdir}/lib${name}.so,--pop-state")
    endif()
  elseif(BUILD_SHARED_LIBS AND NOT WIN32)
    list(PREPEND arg_LIBS "-Wl,-rpath,\${libdir}")
  elseif(NOT BUILD_SHARED_LIBS)
    list(APPEND arg_LIBS ${arg_STATIC_LIBS})
    list(APPEND arg_REQUIRES ${arg_STATIC_REQUIRES})
  endif()
  list(JOIN PINHOLE_WEB_COMPILE_FLAGS " " cflags)
  if(arg_HEADERS)
    string(APPEND includedir /${arg_HEADERS})
  endif()
  list(JOIN arg_LIBS " " libs)
  list(JOIN arg_REQUIRES ", " requires)
  configure_file(library.pc.in ${name}.pc @ONLY)
  install(FILES ${CMAKE_CURRENT_BINARY_DIR}/${name}.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
endfunction()

list(TRANSFORM cxx_runtime PREPEND -l)
set(sdl_support -lpinhole-present -ldl)
if(TARGET pinhole-glx)
  set(glx pinhole-glx)
endif()
pkg_config_file(pinhole "OpenGL 1.5 on the CPU, with GLU and the viewing toolkit"
  LIBS -lpinhole-view -lpinhole-glu -lpinhole STATIC_LIBS ${cxx_runtime} -pthread WEB_LIBS -lpinhole-web -lpinhole-present)
pkg_config_file(pinhole-osmesa "OSMesa on Pinhole" LIBS -lpinhole-osmesa REQUIRES pinhole)
pkg_config_file(pinhole-glx "GLX on Pinhole" LIBS -lpinhole-glx REQUIRES pinhole STAND_INS pinhole/glx)
pkg_config_file(pinhole-egl "EGL on Pinhole" LIBS -lpinhole-egl REQUIRES pinhole STAND_INS pinhole)
pkg_config_file(pinhole-gles "OpenGL ES 1.1 on Pinhole" LIBS -lGLESv1_CM REQUIRES pinhole-egl STAND_INS pinhole)
pkg_config_file(pinhole-glut "GLUT on Pinhole"
  LIBS -lpinhole-glut REQUIRES ${glx} pinhole STAND_INS pinhole/glx STATIC_LIBS ${sdl_support} STATIC_REQUIRES sdl2)
pkg_config_file(pinhole-portable "GLUT on Pinhole, for source from Windows or macOS"
  REQUIRES pinhole-glut HEADERS portable STAND_INS pinhole/glx)
pkg_config_file(pinhole-sdl2 "SDL2's OpenGL calls on Pinhole"
  LIBS -lpinhole-sdl2 REQUIRES ${glx} pinhole sdl2 STAND_INS pinhole/glx STATIC_LIBS ${sdl_support})

if(PROJECT_IS_TOP_LEVEL AND NOT EMSCRIPTEN)
  if(WIN32)
    set(CPACK_GENERATOR ZIP)
  else()
    set(CPACK_GENERATOR DEB)
  endif()
  set(CPACK_PACKAGE_NAME pinhole)
  set(CPACK_PACKAGE_CONTACT "The Pinhole project")
  set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR})
  set(CPACK_STRIP_FILES ON)
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SECTION graphics)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  # These are opened at run time, for a window, a film or a script, so dpkg-shlibdeps does not see them.
  set(CPACK_DEBIAN_PACKAGE_RECOMMENDS
    "libx11-xcb1, libxcb-present0, libxcb-randr0, libxcb-shm0, libwayland-client0, libgif7, xvfb")
  set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "Libraries and headers for building OpenGL 1.x, GLU and GLUT programs that draw
without a GPU, and pinhole-run, which starts unmodified binaries on them.
The system's own OpenGL stays as it is.")
  include(CPack)
endif()
