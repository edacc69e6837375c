pinhole_sources(sources osmesa)
pinhole_library(pinhole-osmesa OSMesa ${sources})
target_link_libraries(pinhole-osmesa PUBLIC Pinhole::GL)

if(NOT PINHOLE_SYSTEM STREQUAL posix)
  set(BUILD_SHARED_LIBS OFF)  # a DLL can't share C++ with others as an ELF library does
  add_subdirectory(present)
  if(EMSCRIPTEN)
    add_subdirectory(web)
  endif()
  return()
endif()

# Only the headers of X11 and Wayland are used here. Their libraries are opened at run time; see os/imports.h.
find_package(PkgConfig QUIET)
option(PINHOLE_WAYLAND "Present on Wayland directly, if its headers are found" ON)
set(PINHOLE_WL_FOUND FALSE)
if(PINHOLE_WAYLAND AND BUILD_SHARED_LIBS AND PkgConfig_FOUND)
  unset(PINHOLE_WL_FOUND)
  pkg_check_modules(PINHOLE_WL QUIET wayland-client>=1.20 wayland-egl-backend)
  if(NOT PINHOLE_WL_FOUND)
    message(STATUS "Pinhole: leaving out Wayland, which needs the headers of wayland-client 1.20 and wayland-egl-backend")
  endif()
endif()

add_subdirectory(present)
add_subdirectory(sdl)

# Programs look for GLX and EGL by the system's names for them, which only a shared library can take.
option(PINHOLE_X11 "Build GLX and EGL, if their headers are found" ON)
if(NOT PINHOLE_X11 OR NOT BUILD_SHARED_LIBS)
  return()
endif()
set(modules x11 x11-xcb xcb xcb-present xcb-randr xcb-shm)
if(PkgConfig_FOUND)
  pkg_check_modules(PINHOLE_XCB QUIET ${modules})
endif()
find_path(PINHOLE_GLX_HEADERS GL/glx.h)
find_path(PINHOLE_EGL_HEADERS EGL/egl.h)
if(NOT PINHOLE_XCB_FOUND OR NOT PINHOLE_GLX_HEADERS OR NOT PINHOLE_EGL_HEADERS)
  list(JOIN modules ", " names)
  message(STATUS "Pinhole: leaving out GLX and EGL, which need the headers of GLX, EGL, ${names}")
  return()
endif()

pinhole_sources(sources glx_and_egl x11)
add_library(pinhole-x11 STATIC ${sources})
target_include_directories(pinhole-x11 PRIVATE ${PROJECT_SOURCE_DIR}/src)
target_include_directories(pinhole-x11 SYSTEM PUBLIC ${PINHOLE_GLX_HEADERS} ${PINHOLE_EGL_HEADERS} ${PINHOLE_XCB_INCLUDE_DIRS})
target_link_libraries(pinhole-x11 PUBLIC pinhole-present Threads::Threads ${CMAKE_DL_LIBS})

cmake_path(REPLACE_FILENAME PINHOLE_GL_REGISTRY glx.xml OUTPUT_VARIABLE registry)
add_custom_command(OUTPUT unoffered.c
  COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/glx/generate_unoffered.py ${registry} unoffered.c
  DEPENDS glx/generate_unoffered.py ${registry})

pinhole_sources(sources glx)
pinhole_library(pinhole-glx GLX ${sources} unoffered.c)
pinhole_sources(sources egl)
pinhole_library(pinhole-egl EGL ${sources} wayland/connection.cpp)
if(PINHOLE_WL_FOUND)
  target_sources(pinhole-egl PRIVATE wayland/window.cpp)
  target_compile_definitions(pinhole-egl PRIVATE PINHOLE_WAYLAND)
  target_include_directories(pinhole-egl SYSTEM PRIVATE ${PINHOLE_WL_INCLUDE_DIRS})
endif()
foreach(target pinhole-glx pinhole-egl)
  target_link_libraries(${target} PUBLIC Pinhole::GL PRIVATE pinhole-x11)
  set_target_properties(${target} PROPERTIES CXX_VISIBILITY_PRESET default)  # the headers do not mark their functions
  # Xlib and the threads' exit handlers keep pointers into these libraries, which programs may close first.
  target_link_options(${target} PRIVATE LINKER:-z,nodelete LINKER:-Bsymbolic-functions)
endforeach()
