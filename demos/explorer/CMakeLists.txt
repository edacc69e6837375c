# All but main.cpp is a library, so that the tests can drive it.
pinhole_sources(sources ${CMAKE_CURRENT_SOURCE_DIR} ${CMAKE_CURRENT_SOURCE_DIR}/pages)
list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
add_library(explorer STATIC ${sources})
target_include_directories(explorer PUBLIC ${PROJECT_SOURCE_DIR}/demos)
target_link_libraries(explorer PUBLIC Pinhole::GLUT Pinhole::GLU Pinhole::View)
# The time goes in OpenGL, so the quickest build will do.
set_target_properties(explorer PROPERTIES UNITY_BUILD_BATCH_SIZE 0)
target_compile_options(explorer PRIVATE -O1)

pinhole_demo(explorer main.cpp explorer)

if(EMSCRIPTEN)
  set(web ${CMAKE_CURRENT_SOURCE_DIR}/web)
  target_link_options(explorer INTERFACE --pre-js=${web}/address.js --js-library=${web}/library.js)
  set_property(TARGET explorer PROPERTY INTERFACE_LINK_DEPENDS ${web}/address.js ${web}/library.js)
endif()
