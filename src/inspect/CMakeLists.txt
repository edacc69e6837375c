# The frame inspector: a module that the core loads under PINHOLE_INSPECT, with the page's sources inside it.
if(NOT BUILD_SHARED_LIBS OR NOT CMAKE_SYSTEM_NAME STREQUAL Linux)
  return()
endif()

file(GLOB page CONFIGURE_DEPENDS page/*.html page/*.css page/*.js)
add_custom_command(OUTPUT page_text.cpp
  COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/embed_page.py ${CMAKE_CURRENT_SOURCE_DIR}/page page_text.cpp
  DEPENDS embed_page.py ${page})

pinhole_sources(sources .)
list(FILTER sources EXCLUDE REGEX /loader.cpp$)
add_library(pinhole-inspect MODULE ${sources} page_text.cpp $<TARGET_OBJECTS:pinhole-writer>)
# It reads the core's own structures, of which one is generated.
target_include_directories(pinhole-inspect PRIVATE ${PROJECT_SOURCE_DIR}/src ${PROJECT_BINARY_DIR}/src)
target_compile_definitions(pinhole-inspect PRIVATE PINHOLE_VERSION="${PROJECT_VERSION}")
target_link_libraries(pinhole-inspect PRIVATE pinhole-present)
pinhole_export_c_only(pinhole-inspect)
set_target_properties(pinhole-inspect PROPERTIES LIBRARY_OUTPUT_DIRECTORY ${CMAKE_LIBRARY_OUTPUT_DIRECTORY}/pinhole)
pinhole_find_siblings(pinhole-inspect $ORIGIN/..)
set_source_files_properties(page_text.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
install(TARGETS pinhole-inspect LIBRARY DESTINATION ${CMAKE_INSTALL_LIBDIR}/pinhole)

target_sources(pinhole PRIVATE loader.cpp)
target_link_libraries(pinhole PRIVATE ${CMAKE_DL_LIBS})
set_source_files_properties(loader.cpp TARGET_DIRECTORY pinhole PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
