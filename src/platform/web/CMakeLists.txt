# What every program of the web build has beside the core: its start and its end, the page, and Emscripten's toolkits.
pinhole_sources(sources .)
add_library(pinhole-web STATIC ${sources})
# A program takes only the files that it needs, and so can do without SDL or GLFW, or bring its own GLEW.
set_target_properties(pinhole-web PROPERTIES EXPORT_NAME Web UNITY_BUILD OFF)
target_include_directories(pinhole-web PRIVATE ${PROJECT_SOURCE_DIR}/src)
target_link_libraries(pinhole-web PRIVATE pinhole-present)
target_link_libraries(pinhole INTERFACE pinhole-web)
install(TARGETS pinhole-web EXPORT PinholeTargets)

# The linker sends calls of NAME to each __wrap_NAME that is defined here. There is a __real_NAME only if something
# calls NAME, so only __wrap_NAME may use it.
set(linker -Wl,--export=pinhole_prepare_start)
foreach(source ${sources})
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${source})
  file(READ ${source} text)
  string(REGEX MATCHALL "__wrap_[A-Za-z0-9_]+" wrapped "${text}")
  list(REMOVE_DUPLICATES wrapped)
  list(TRANSFORM wrapped REPLACE "__wrap_" ",--wrap=")
  string(APPEND linker ${wrapped})
endforeach()

set(folder ${CMAKE_CURRENT_SOURCE_DIR}/scripts)
set(scripts in_node.js in_page.js canvas.js keyboard.js pointer.js window.js scheduler.js page.js toolkit.js)
list(TRANSFORM scripts PREPEND --pre-js=${folder}/)
target_compile_options(pinhole INTERFACE ${PINHOLE_WEB_COMPILE_FLAGS})
pinhole_web_interface(pinhole FLAGS ${PINHOLE_WEB_LINK_FLAGS} ${linker}
  FILES ${PINHOLE_WEB_SHIMS} ${scripts} --js-library=${folder}/flags.js --js-library=${folder}/library.js
        --shell-file=${folder}/shell.html)

target_include_directories(pinhole INTERFACE $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
target_include_directories(pinhole-web PRIVATE include)
install(DIRECTORY include/GL DESTINATION ${PINHOLE_INSTALL_INCLUDEDIR})
