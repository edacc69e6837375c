# What GLX, EGL, GLUT and Pinhole::SDL2 share, capture too. There is one of it in a process, so they see each other's contexts and
# count frames together. Its interface is C++, and is for them alone.
add_library(pinhole-present binding.cpp drawable.cpp memory_window.cpp pacer.cpp toolkit.cpp)
add_subdirectory(../../capture ${PROJECT_BINARY_DIR}/src/capture)
target_include_directories(pinhole-present PRIVATE ${PROJECT_SOURCE_DIR}/src)
target_link_libraries(pinhole-present PUBLIC Pinhole::GL PRIVATE Threads::Threads ${CMAKE_DL_LIBS})
target_link_options(pinhole-present PRIVATE LINKER:-z,nodelete)  # exit handlers point into it
add_dependencies(pinhole-present pinhole-headers)
set_target_properties(pinhole-present PROPERTIES
  EXPORT_NAME Present SOVERSION ${PROJECT_VERSION} CXX_VISIBILITY_PRESET default)
pinhole_find_siblings(pinhole-present $ORIGIN)
install(TARGETS pinhole-present EXPORT PinholeTargets LIBRARY NAMELINK_SKIP)

if(PINHOLE_WL_FOUND)
  target_sources(pinhole-present PRIVATE wayland_surface.cpp)
  target_compile_definitions(pinhole-present PRIVATE PINHOLE_WAYLAND)
  target_include_directories(pinhole-present SYSTEM PRIVATE ${PINHOLE_WL_INCLUDE_DIRS})
endif()

if(TARGET SDL2::SDL2)  # its headers only: the functions come in a table
  target_sources(pinhole-present PRIVATE sdl_video.cpp sdl_wayland.cpp sdl_x11.cpp)
  target_include_directories(pinhole-present SYSTEM PRIVATE $<TARGET_PROPERTY:SDL2::SDL2,INTERFACE_INCLUDE_DIRECTORIES>)
  # These include Xlib, whose macros take common words.
  set_source_files_properties(sdl_wayland.cpp sdl_x11.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
endif()

if(NOT BUILD_SHARED_LIBS)  # another name for it, which projects may have used
  add_library(pinhole-capture INTERFACE)
  target_link_libraries(pinhole-capture INTERFACE pinhole-present)
  set_target_properties(pinhole-capture PROPERTIES EXPORT_NAME Capture)
  install(TARGETS pinhole-capture EXPORT PinholeTargets)
endif()
