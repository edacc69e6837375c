# pinhole-run, and the private folder of libraries that stand in for the system's.
if(NOT BUILD_SHARED_LIBS)
  return()
endif()

set(built_folder ${CMAKE_LIBRARY_OUTPUT_DIRECTORY}/pinhole)
set(installed_folder ${CMAKE_INSTALL_LIBDIR}/pinhole)
file(MAKE_DIRECTORY ${built_folder}/build ${built_folder}/glx)

# It checks the settings and the script as the program will, but it loads none of the libraries.
pinhole_sources(sources ../capture/script)
add_executable(pinhole-run child.cpp conclusion.cpp environment.cpp listener.cpp main.cpp options.cpp report.cpp
  watch.cpp x_server.cpp ../capture/settings.cpp ${sources} $<TARGET_OBJECTS:pinhole-writer>)
target_link_libraries(pinhole-run PRIVATE Threads::Threads ${CMAKE_DL_LIBS})
pinhole_use_giflib(pinhole-run)
file(RELATIVE_PATH from_built ${CMAKE_RUNTIME_OUTPUT_DIRECTORY} ${built_folder})
file(RELATIVE_PATH from_installed ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBDIR}/pinhole)
target_include_directories(pinhole-run PRIVATE ${PROJECT_SOURCE_DIR}/src ${PROJECT_SOURCE_DIR}/include
  ${PROJECT_BINARY_DIR}/include)
add_dependencies(pinhole-run pinhole-headers)
target_compile_definitions(pinhole-run PRIVATE PINHOLE_VERSION="${PROJECT_VERSION}"
  PINHOLE_BUILT_FOLDER="${from_built}" PINHOLE_INSTALLED_FOLDER="${from_installed}")
install(TARGETS pinhole-run)
install(FILES pinhole-run.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)

# loader_module(TARGET SOURCE...): it goes into any process that a script starts, so it needs only the C library.
function(loader_module target)
  add_library(${target} MODULE ${ARGN})
  target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR}/src)
  target_link_libraries(${target} PRIVATE ${CMAKE_DL_LIBS})
  target_compile_options(${target} PRIVATE -fno-sanitize=all)
  target_link_options(${target} PRIVATE -fno-sanitize=all)
  set_target_properties(${target} PROPERTIES LIBRARY_OUTPUT_DIRECTORY ${built_folder})
  install(TARGETS ${target} LIBRARY DESTINATION ${installed_folder})
  add_dependencies(pinhole-run ${target})
endfunction()

include(CheckSymbolExists)
check_symbol_exists(__GLIBC__ features.h PINHOLE_HAS_GLIBC)
loader_module(pinhole-keep-path keep_path.c)
loader_module(pinhole-clock clock/chance.c clock/descriptors.c clock/time.c clock/waits.c)
target_link_libraries(pinhole-clock PRIVATE Threads::Threads)
target_compile_options(pinhole-clock PRIVATE -fexceptions)  # a thread may be cancelled within a wait
if(PINHOLE_HAS_GLIBC)
  target_sources(pinhole-keep-path PRIVATE overrule_rpath.c)
  loader_module(pinhole-redirect redirect.c)
endif()

# link_in_folder(LINK FILE): a symbolic link, in the folder as built and as installed.
function(link_in_folder link file)
  file(CREATE_LINK ${file} ${built_folder}/${link} SYMBOLIC)
  cmake_path(GET link PARENT_PATH subfolder)
  install(FILES ${built_folder}/${link} DESTINATION ${installed_folder}/${subfolder})
endfunction()

# What --build leads a project to: the linker, the headers and, below, pkg-config modules.
configure_file(ld ${built_folder}/build/ld COPYONLY)
install(PROGRAMS ld DESTINATION ${installed_folder}/build)
foreach(linker bfd gold lld mold)
  link_in_folder(build/ld.${linker} ld)
endforeach()
file(CREATE_LINK ${PROJECT_SOURCE_DIR}/include ${built_folder}/build/include SYMBOLIC)
file(CREATE_LINK ${PROJECT_BINARY_DIR}/include ${built_folder}/build/generated-include SYMBOLIC)
if(NOT PINHOLE_WHEEL)  # a wheel has the headers themselves there
  file(RELATIVE_PATH headers ${CMAKE_INSTALL_FULL_LIBDIR}/pinhole/build ${CMAKE_INSTALL_FULL_INCLUDEDIR}/pinhole)
  file(CREATE_LINK ${headers} ${CMAKE_CURRENT_BINARY_DIR}/include SYMBOLIC)
  install(FILES ${CMAKE_CURRENT_BINARY_DIR}/include DESTINATION ${installed_folder}/build)
endif()

# stand_in(NAME VERSIONS version... FOR target... [MODULE name version] [EGL_ONLY]): libNAME, which has no code and loads
# these targets in its place. The first version is its own, and the others are those that loaders also try. Unless it is
# EGL_ONLY, it is in the subfolder glx too.
function(stand_in name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "EGL_ONLY" "" "VERSIONS;FOR;MODULE")
  set(target pinhole-stand-in-${name})
  add_library(${target} SHARED ${name}.c)
  list(TRANSFORM arg_FOR REPLACE .+ "$<TARGET_FILE:\\0>" OUTPUT_VARIABLE files)
  # The core comes first, so that the C++ runtime is found where it would look.
  target_link_libraries(${target} PRIVATE $<TARGET_FILE:pinhole> ${files})
  target_link_options(${target} PRIVATE LINKER:--no-as-needed LINKER:--hash-style=gnu LINKER:-z,nodelete)
  # The stand-in lists their symbols for the linker, and hides them from the loader, which goes on to the real ones.
  add_custom_command(OUTPUT ${name}.c
    COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/generate_stand_in.py ${CMAKE_NM} ${name}.c ${files}
    DEPENDS generate_stand_in.py ${arg_FOR})
  add_custom_command(TARGET ${target} POST_BUILD
    COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/hide_from_loader.py $<TARGET_FILE:${target}>)

  list(POP_FRONT arg_VERSIONS soversion)
  set_target_properties(${target} PROPERTIES OUTPUT_NAME ${name} SOVERSION ${soversion}
    LIBRARY_OUTPUT_DIRECTORY ${built_folder} INSTALL_RPATH "$ORIGIN/..;$ORIGIN/../.." BUILD_WITH_INSTALL_RPATH ON)
  install(TARGETS ${target} LIBRARY DESTINATION ${installed_folder})
  add_dependencies(pinhole-run ${target})
  set(file lib${name}.so.${soversion})
  foreach(version ${arg_VERSIONS})
    link_in_folder(lib${name}.so.${version} ${file})
  endforeach()
  if(NOT arg_EGL_ONLY)
    list(TRANSFORM arg_VERSIONS PREPEND .)
    foreach(ending "" .${soversion} ${arg_VERSIONS})
      link_in_folder(glx/lib${name}.so${ending} ../${file})
    endforeach()
  endif()
  if(arg_MODULE)
    list(POP_FRONT arg_MODULE module module_version)
    configure_file(stand_in.pc.in ${built_folder}/build/${module}.pc @ONLY)
    install(FILES ${built_folder}/build/${module}.pc DESTINATION ${installed_folder}/build)
  endif()
endfunction()

# The modules' versions are those that projects check for.
stand_in(OpenGL VERSIONS 0 FOR pinhole MODULE opengl 4.5)
stand_in(GLESv1_CM VERSIONS 1 FOR pinhole MODULE glesv1_cm 1.1 EGL_ONLY)
# There is no OpenGL ES 2, but the system's library would send a program's gl* calls nowhere.
stand_in(GLESv2 VERSIONS 2 FOR pinhole EGL_ONLY)
stand_in(OSMesa VERSIONS 8 6 FOR pinhole-osmesa pinhole MODULE osmesa 8.0.0)
if(TARGET pinhole-glu)
  stand_in(GLU VERSIONS 1 FOR pinhole-glu MODULE glu 9.0.2)
endif()
if(TARGET pinhole-glut)
  stand_in(glut VERSIONS 3 3.12 FOR pinhole-glut MODULE glut 3.4.0)
endif()
if(NOT TARGET pinhole-glx)
  return()
endif()
stand_in(GLX VERSIONS 0 FOR pinhole-glx MODULE glx 1.4)
stand_in(EGL VERSIONS 1 FOR pinhole-egl MODULE egl 1.5 EGL_ONLY)
stand_in(GL VERSIONS 1 FOR pinhole-glx pinhole MODULE gl 1.2)

# brings_stand_ins(TARGET SUFFIX): GLEW, SDL and GLFW load libGL for themselves, and in a program that links this target
# they get Pinhole's. That takes DT_RPATH, which unlike DT_RUNPATH holds for the program's libraries too.
function(brings_stand_ins target suffix)
  set(built ${built_folder}${suffix})
  set(installed $<INSTALL_PREFIX>/${installed_folder}${suffix})
  target_link_directories(${target} INTERFACE $<BUILD_INTERFACE:${built}> $<INSTALL_INTERFACE:${installed}>)
  target_link_options(${target} INTERFACE LINKER:--disable-new-dtags
    $<BUILD_INTERFACE:-Wl,-rpath,${built}> $<INSTALL_INTERFACE:-Wl,-rpath,${installed}>)
endfunction()

# Only a program that asks for EGL loses the system's, through which SDL shows pixels where there is no other way.
brings_stand_ins(pinhole-egl "")
brings_stand_ins(pinhole-glx /glx)

# OpenGL ES 1.1 is in the core. A program links the stand-in so that EGL starts with that API bound.
add_library(pinhole-gles INTERFACE)
add_library(Pinhole::GLES ALIAS pinhole-gles)
set_target_properties(pinhole-gles PROPERTIES EXPORT_NAME GLES)
target_link_libraries(pinhole-gles INTERFACE -lGLESv1_CM Pinhole::EGL)
add_dependencies(pinhole-gles pinhole-stand-in-GLESv1_CM)
install(TARGETS pinhole-gles EXPORT PinholeTargets)

foreach(toolkit pinhole-glut pinhole-sdl2)
  if(TARGET ${toolkit})
    get_target_property(name ${toolkit} EXPORT_NAME)
    set(target Pinhole::${name})
    # A program that calls nothing keeps the library all the same, so that a test of it fails.
    target_link_options(${toolkit} INTERFACE LINKER:--push-state,--no-as-needed,$<TARGET_FILE:${target}>,--pop-state)
    set_property(TARGET ${toolkit} APPEND PROPERTY INTERFACE_LINK_LIBRARIES Pinhole::GLX)
  endif()
endforeach()
