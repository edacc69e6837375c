if(NOT TARGET pinhole-glut)
  return()
endif()

# pinhole_demo(NAME SOURCE [LIBRARY...]): the target demo-NAME, a GLUT program built as bin/demos/NAME. For the web that
# is a script for Node, and the target page-NAME is the same program as a page of the site.
function(pinhole_demo name source)
  add_executable(demo-${name} ${source})
  set_target_properties(demo-${name} PROPERTIES
    OUTPUT_NAME ${name} RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin/demos)
  target_link_libraries(demo-${name} PRIVATE ${ARGN} Pinhole::GLUT m)
  if(EMSCRIPTEN)
    add_executable(page-${name} EXCLUDE_FROM_ALL ${source})
    set_target_properties(page-${name} PROPERTIES
      OUTPUT_NAME ${name} SUFFIX .html RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/site)
    target_link_libraries(page-${name} PRIVATE ${ARGN} Pinhole::GLUT)
    target_link_options(page-${name} PRIVATE --pre-js=${CMAKE_CURRENT_FUNCTION_LIST_DIR}/site/index_link.js)
    target_link_options(page-${name} PRIVATE $<$<CONFIG:Release>:-Wl,--strip-all>)  # names are a quarter of a page
    set_property(GLOBAL APPEND PROPERTY PINHOLE_SITE_DEMOS ${name})
  endif()
endfunction()

foreach(name gears solar robot walk mirror teapot)
  pinhole_demo(${name} ${name}.c)
endforeach()

if(TARGET pinhole-sdl2)
  pinhole_demo(sdl sdl.c)
  set_target_properties(demo-sdl PROPERTIES LINK_LIBRARIES "Pinhole::SDL2;m")
endif()

add_subdirectory(explorer)
if(EMSCRIPTEN)
  add_subdirectory(site)
endif()
