add_library(pinhole-capture STATIC capture.cpp)
target_include_directories(pinhole-capture PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/src>)
target_link_libraries(pinhole-capture PUBLIC Pinhole::GL)
if(NOT BUILD_SHARED_LIBS)
  set_target_properties(pinhole-capture PROPERTIES EXPORT_NAME Capture)
  install(TARGETS pinhole-capture EXPORT PinholeTargets)
endif()

pinhole_sources(sources osmesa)
pinhole_library(pinhole-osmesa OSMesa ${sources})
target_link_libraries(pinhole-osmesa PUBLIC Pinhole::GL)

add_subdirectory(sdl)

# GLX and EGL are only for pinhole-run, which names and installs them.
option(PINHOLE_X11 "Build GLX and EGL, if their headers are found" ON)
if(NOT PINHOLE_X11 OR NOT BUILD_SHARED_LIBS)
  return()
endif()
set(modules x11 x11-xcb xcb xcb-present xcb-randr xcb-shm)
find_package(PkgConfig QUIET)
if(PkgConfig_FOUND)
  pkg_check_modules(PINHOLE_XCB QUIET IMPORTED_TARGET ${modules})
endif()
find_path(PINHOLE_GLX_HEADERS GL/glx.h)
find_path(PINHOLE_EGL_HEADERS EGL/egl.h)
if(NOT PINHOLE_XCB_FOUND OR NOT PINHOLE_GLX_HEADERS OR NOT PINHOLE_EGL_HEADERS)
  list(JOIN modules ", " names)
  message(STATUS "Pinhole: leaving out GLX and EGL, which need the headers of GLX, EGL, ${names}")
  return()
endif()

pinhole_sources(sources system x11)
add_library(pinhole-x11 STATIC ${sources})
target_include_directories(pinhole-x11 SYSTEM PUBLIC ${PINHOLE_GLX_HEADERS} ${PINHOLE_EGL_HEADERS})
target_link_libraries(pinhole-x11 PUBLIC pinhole-capture PkgConfig::PINHOLE_XCB Threads::Threads ${CMAKE_DL_LIBS})

cmake_path(REPLACE_FILENAME PINHOLE_GL_REGISTRY glx.xml OUTPUT_VARIABLE registry)
add_custom_command(OUTPUT unoffered.c
  COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/glx/generate_unoffered.py ${registry} unoffered.c
  DEPENDS glx/generate_unoffered.py ${registry})

pinhole_sources(sources glx)
add_library(pinhole-glx SHARED ${sources} unoffered.c)
pinhole_sources(sources egl)
add_library(pinhole-egl SHARED ${sources})
foreach(target pinhole-glx pinhole-egl)
  target_link_libraries(${target} PRIVATE pinhole-x11)
  set_target_properties(${target} PROPERTIES CXX_VISIBILITY_PRESET default)  # the headers do not mark their functions
  pinhole_export_c_only(${target})
  # Xlib and the threads' exit handlers keep pointers into these libraries, which programs may close first.
  target_link_options(${target} PRIVATE LINKER:-z,nodelete LINKER:-Bsymbolic-functions)
endforeach()
