# The core, libpinhole: every folder from abi and embedding down. The other libraries follow, each in its own folder.
add_subdirectory(format)
add_subdirectory(abi)

# The gl* functions, from the tables of commands.
file(GLOB tables CONFIGURE_DEPENDS abi/commands/*.txt)
list(TRANSFORM tables REPLACE ".*/(.*)\\.txt" "\\1.cpp" OUTPUT_VARIABLE generated)
list(APPEND generated all_functions.cpp strings.cpp)
list(TRANSFORM generated PREPEND ${CMAKE_CURRENT_BINARY_DIR}/)
# Each command of a display list is a class, whose mangled name would take more room than its code.
set_source_files_properties(${generated} PROPERTIES COMPILE_OPTIONS -fno-rtti)
add_custom_command(OUTPUT ${generated} pinhole.def opengl32.def
  COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/abi/generate_entry_points.py ${PINHOLE_GL_REGISTRY}
          ${CMAKE_CURRENT_BINARY_DIR} ${PINHOLE_SYSTEM}
  DEPENDS abi/generate_entry_points.py abi/command_table.py abi/registry.py abi/extensions.txt abi/es_extensions.txt
          abi/unregistered.txt ../include/GL/pinhole.h ${tables} ${PINHOLE_GL_REGISTRY})
set_source_files_properties(${CMAKE_CURRENT_BINARY_DIR}/all_functions.cpp PROPERTIES
  COMPILE_OPTIONS "-Os;-fno-asynchronous-unwind-tables;-fno-exceptions;-Wno-cast-function-type;-Wno-unused-parameter")

# The state, from the table of variables.
set(variables ${CMAKE_CURRENT_BINARY_DIR}/gl/state/variables.h ${CMAKE_CURRENT_BINARY_DIR}/gl/state/variables.cpp)
add_custom_command(OUTPUT ${variables}
  COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/gl/state/generate_variables.py
          ${CMAKE_CURRENT_SOURCE_DIR}/gl/state/variables.txt ${CMAKE_CURRENT_BINARY_DIR}/gl/state
  DEPENDS gl/state/generate_variables.py gl/state/variables.txt)

find_path(PINHOLE_STB_INCLUDE_DIR stb_image_write.h PATHS /usr/local/include /usr/include PATH_SUFFIXES stb
  CMAKE_FIND_ROOT_PATH_BOTH DOC "stb's headers (Debian: libstb-dev)" REQUIRED)
add_subdirectory(files)
include(simd/kernels.cmake)

pinhole_sources(sources abi embedding gl gl/* render geometry raster rows simd os os/${PINHOLE_SYSTEM})
pinhole_library(pinhole GL ${sources} ${generated} ${variables} $<TARGET_OBJECTS:pinhole-format>
  $<TARGET_OBJECTS:pinhole-writer>)
set_source_files_properties(${generated} ${variables} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
pinhole_add_kernels(pinhole geometry raster rows)
target_include_directories(pinhole PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
target_compile_definitions(pinhole PRIVATE PINHOLE_VERSION="${PROJECT_VERSION}")
target_link_libraries(pinhole PRIVATE Threads::Threads)
# A program's own variable called glActiveTexture must not stand in for the function, and the library must outlive a
# dlclose, because its threads may.
pinhole_elf_options(pinhole LINKER:-Bsymbolic-functions LINKER:-z,nodelete)
if(WIN32 AND BUILD_SHARED_LIBS)
  # Its objects go into opengl32.dll too, so a list says what is exported, and they do not.
  set_property(TARGET pinhole PROPERTY LISTS_ITS_EXPORTS ON)
  target_sources(pinhole PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/pinhole.def)
endif()
# It needs none of the others, and its own folder may be the system's, with an older C++ runtime than the program brings.
set_target_properties(pinhole PROPERTIES INSTALL_RPATH "")

set(folders glu view glut platform)
if(PINHOLE_SYSTEM STREQUAL posix)
  list(APPEND folders inspect run python)
elseif(WIN32 AND BUILD_SHARED_LIBS)
  list(APPEND folders wgl)
endif()
foreach(folder ${folders} packaging)
  add_subdirectory(${folder})
endforeach()
