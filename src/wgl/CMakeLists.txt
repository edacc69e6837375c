# opengl32.dll: the core again, with WGL, in one file that can stand beside any program.
pinhole_sources(planar ../glu/planar)
add_library(pinhole-tessellator OBJECT ../glu/polygon.cpp ../glu/tessellator.cpp ${planar})  # not exported
set_target_properties(pinhole-tessellator PROPERTIES UNITY_BUILD OFF)

get_target_property(core_objects pinhole SOURCES)
list(FILTER core_objects INCLUDE REGEX TARGET_OBJECTS)
pinhole_sources(sources .)
set_source_files_properties(${PROJECT_BINARY_DIR}/src/opengl32.def PROPERTIES GENERATED ON)
add_library(pinhole-wgl SHARED ${sources} ${PROJECT_BINARY_DIR}/src/opengl32.def ${core_objects} $<TARGET_OBJECTS:pinhole>
  $<TARGET_OBJECTS:pinhole-present> $<TARGET_OBJECTS:pinhole-tessellator>)
foreach(target pinhole-tessellator pinhole-wgl)
  target_include_directories(${target} PRIVATE $<TARGET_PROPERTY:pinhole,INCLUDE_DIRECTORIES>)
  add_dependencies(${target} pinhole)
endforeach()
# Its import library would hide MinGW's, which serves as well.
set_target_properties(pinhole-wgl PROPERTIES
  OUTPUT_NAME opengl32 ARCHIVE_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR} UNITY_BUILD OFF
  RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/opengl32)
target_compile_options(pinhole-wgl PRIVATE -Wno-dll-attribute-on-redeclaration)
target_link_libraries(pinhole-wgl PRIVATE gdi32 user32)
install(TARGETS pinhole-wgl RUNTIME DESTINATION opengl32)
