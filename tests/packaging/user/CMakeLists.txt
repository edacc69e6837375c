# A user's project, in C alone. It takes Pinhole from PINHOLE_GIT_URL if that is set, and otherwise finds it installed.
cmake_minimum_required(VERSION 3.21)
project(User LANGUAGES C)

if(PINHOLE_GIT_URL)
  include(FetchContent)
  FetchContent_Declare(Pinhole GIT_REPOSITORY ${PINHOLE_GIT_URL} GIT_TAG main)
  FetchContent_MakeAvailable(Pinhole)
else()
  find_package(Pinhole 0.1 REQUIRED COMPONENTS GL GLU GLUT OSMesa SDL2 View)
endif()

foreach(program core glut osmesa sdl2)
  add_executable(${program} ${program}.c)
endforeach()
target_link_libraries(core PRIVATE Pinhole::GL Pinhole::GLU Pinhole::View)
target_link_libraries(glut PRIVATE Pinhole::GLUT)
target_link_libraries(osmesa PRIVATE Pinhole::OSMesa)
target_link_libraries(sdl2 PRIVATE Pinhole::SDL2)
