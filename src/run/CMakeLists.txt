# pinhole-run, and the private folder of libraries that stand in for the system's.
if(NOT BUILD_SHARED_LIBS)
  return()
endif()

set(built_folder ${CMAKE_LIBRARY_OUTPUT_DIRECTORY}/pinhole)
set(installed_folder ${CMAKE_INSTALL_LIBDIR}/pinhole)
file(MAKE_DIRECTORY ${built_folder})

add_executable(pinhole-run main.cpp)
file(RELATIVE_PATH from_built ${CMAKE_RUNTIME_OUTPUT_DIRECTORY} ${built_folder})
file(RELATIVE_PATH from_installed ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBDIR}/pinhole)
target_compile_definitions(pinhole-run PRIVATE PINHOLE_VERSION="${PROJECT_VERSION}"
  PINHOLE_BUILT_FOLDER="${from_built}" PINHOLE_INSTALLED_FOLDER="${from_installed}")
install(TARGETS pinhole-run)
install(FILES pinhole-run.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)

# make_private(TARGET NAME SOVERSION [OTHER_VERSION...]): puts a library in the folder as libNAME.so.SOVERSION, with
# links for the other versions that loaders try.
function(make_private target name soversion)
  set_target_properties(${target} PROPERTIES OUTPUT_NAME ${name} SOVERSION ${soversion}
    LIBRARY_OUTPUT_DIRECTORY ${built_folder} INSTALL_RPATH "$ORIGIN;$ORIGIN/.." BUILD_WITH_INSTALL_RPATH ON)
  install(TARGETS ${target} LIBRARY DESTINATION ${installed_folder})
  add_dependencies(pinhole-run ${target})
  foreach(version ${ARGN})
    file(CREATE_LINK lib${name}.so.${soversion} ${built_folder}/lib${name}.so.${version} SYMBOLIC)
    install(FILES ${built_folder}/lib${name}.so.${version} DESTINATION ${installed_folder})
  endforeach()
endfunction()

# An ELF filter lists the symbols of other libraries, and the loader binds them straight to those. So a stand-in can be
# linked against, or read by nm, and adds nothing to a call. Only glibc's loader does this, and soundly from 2.31 on.
include(CheckCSourceCompiles)
check_c_source_compiles("#include <features.h>\n#if __GLIBC_PREREQ(2, 31)\nint main(void) { return 0; }\n#endif"
  PINHOLE_HAS_FILTERS)

# stand_in(NAME VERSIONS version... FOR target...): libNAME, which has no code and loads these targets in its place.
function(stand_in name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "VERSIONS;FOR")
  set(target pinhole-stand-in-${name})
  add_library(${target} SHARED ${name}.c)
  set(filtered)
  foreach(real ${arg_FOR})
    target_link_libraries(${target} PRIVATE ${real})
    if(PINHOLE_HAS_FILTERS)
      list(APPEND filtered $<TARGET_FILE:${real}>)
      target_link_options(${target} PRIVATE LINKER:--auxiliary=$<TARGET_SONAME_FILE_NAME:${real}>)
    endif()
  endforeach()
  target_link_options(${target} PRIVATE LINKER:--no-as-needed LINKER:-z,nodelete)
  add_custom_command(OUTPUT ${name}.c
    COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/generate_stand_in.py ${CMAKE_NM} ${name}.c ${filtered}
    DEPENDS generate_stand_in.py ${arg_FOR})
  make_private(${target} ${name} ${arg_VERSIONS})
endfunction()

stand_in(OpenGL VERSIONS 0 FOR pinhole)
# There is no OpenGL ES, but the system's copies of these two would send a program's gl* calls nowhere.
stand_in(GLESv1_CM VERSIONS 1 FOR pinhole)
stand_in(GLESv2 VERSIONS 2 FOR pinhole)
stand_in(OSMesa VERSIONS 8 6 FOR pinhole-osmesa pinhole)
if(TARGET pinhole-glx)
  make_private(pinhole-glx GLX 0)
  make_private(pinhole-egl EGL 1)
  stand_in(GL VERSIONS 1 FOR pinhole-glx pinhole)
endif()
if(TARGET pinhole-glu)
  stand_in(GLU VERSIONS 1 FOR pinhole-glu)
endif()
if(TARGET pinhole-glut)
  stand_in(glut VERSIONS 3 3.12 FOR pinhole-glut)
endif()
