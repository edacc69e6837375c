add_executable(test-osmesa osmesa.cpp)
target_link_libraries(test-osmesa PRIVATE test-support Pinhole::OSMesa)
add_test(NAME osmesa COMMAND test-osmesa)

if(NOT TARGET pinhole-glx)
  return()
endif()

add_executable(test-window-systems egl.cpp glx.cpp x_server.cpp)
target_link_libraries(test-window-systems PRIVATE test-support pinhole-glx pinhole-egl X11)
add_test(NAME window-systems COMMAND test-window-systems)
set_tests_properties(window-systems PROPERTIES TIMEOUT 600)

# A sanitizer's runtime has to be in the program, and the system's programs have none.
if(NOT CMAKE_CXX_FLAGS MATCHES -fsanitize)
  set(scripts headers missing_libraries mixed_programs unmodified_programs)
  if(PINHOLE_WAYLAND AND PINHOLE_WL_FOUND)
    list(APPEND scripts wayland)
  endif()
  foreach(name ${scripts})
    string(REPLACE _ - test ${name})
    add_test(NAME ${test}
      COMMAND ${PINHOLE_SYSTEM_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/${name}.py $<TARGET_FILE:pinhole-run>)
    set_tests_properties(${test} PROPERTIES TIMEOUT 600)
  endforeach()
endif()
