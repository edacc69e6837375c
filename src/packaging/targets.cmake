# Settings and helpers that every target of the project shares.
include(GNUInstallDirs)
find_package(Python3 3.9 REQUIRED COMPONENTS Interpreter)
find_package(Threads REQUIRED)
find_package(SDL2 QUIET)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
# Files are short and share their headers, so compiling a dozen as one is several times as fast. The price is that
# a file's private names must be unique within its library.
set(CMAKE_UNITY_BUILD ON)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 13)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)
set(CMAKE_ARCHIVE_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)

# A fused multiply-add rounds once where other machines round twice, and would change the picture.
add_compile_options(-ffp-contract=off -fno-math-errno -Wall -Wextra -Wno-missing-field-initializers -Wno-psabi)
# PINHOLE_ASSERT. NDEBUG won't do: a project with no build type lacks it, and is still a release.
add_compile_definitions($<$<CONFIG:Debug>:PINHOLE_CHECKED>)
if(CMAKE_CXX_FLAGS MATCHES -fsanitize)
  add_compile_definitions(PINHOLE_CHECKED)
endif()
if(PINHOLE_WERROR)
  add_compile_options(-Werror)
endif()

# PINHOLE_SYSTEM names the back end in src/os.
if(EMSCRIPTEN)
  set(PINHOLE_SYSTEM web)
elseif(WIN32)
  set(PINHOLE_SYSTEM windows)
else()
  set(PINHOLE_SYSTEM posix)
endif()

if(NOT EMSCRIPTEN AND CMAKE_SYSTEM_PROCESSOR MATCHES "^(x86_64|AMD64|amd64|i[3-6]86|x86|X86)$")
  set(PINHOLE_X86 TRUE)
  if(CMAKE_SIZEOF_VOID_P EQUAL 4)
    # The x87 keeps more digits than other machines do, and old programs keep the stack aligned to only four bytes.
    add_compile_options(-msse2 -mfpmath=sse $<$<PLATFORM_ID:Linux>:-mstackrealign>)
  endif()
endif()

# Headers go to a folder of their own, so that they never replace the system's.
set(PINHOLE_INSTALL_INCLUDEDIR ${CMAKE_INSTALL_INCLUDEDIR}/pinhole)
if(PINHOLE_WHEEL)  # a wheel can't hold the symbolic link by which pinhole-run --build finds them there
  set(PINHOLE_INSTALL_INCLUDEDIR ${CMAKE_INSTALL_LIBDIR}/pinhole/build/include)
  if(NOT CMAKE_SYSTEM_NAME STREQUAL Linux)
    message(FATAL_ERROR "The Python package is for Linux alone")
  endif()
endif()

# pinhole_sources(VARIABLE FOLDER...): the C and C++ files in these folders.
function(pinhole_sources variable)
  list(TRANSFORM ARGN APPEND /*.cpp OUTPUT_VARIABLE cxx_patterns)
  list(TRANSFORM ARGN APPEND /*.c OUTPUT_VARIABLE c_patterns)
  file(GLOB files CONFIGURE_DEPENDS ${cxx_patterns} ${c_patterns})
  set(${variable} ${files} PARENT_SCOPE)
endfunction()

# pinhole_find_headers(CACHED HEADER DOC VARIABLE): finds a library that is only headers, and sets VARIABLE to the
# folder to include. For another system that is a folder of its own, since the rest of /usr/include would be wrong.
function(pinhole_find_headers cached header doc variable)
  find_path(${cached} ${header} PATHS /usr/local/include /usr/include CMAKE_FIND_ROOT_PATH_BOTH DOC "${doc}" REQUIRED)
  set(folder ${${cached}})
  if(CMAKE_CROSSCOMPILING AND NOT PINHOLE_SYSTEM STREQUAL posix)
    cmake_path(GET header PARENT_PATH name)
    set(folder ${PROJECT_BINARY_DIR}/borrowed)
    file(COPY ${${cached}}/${name} DESTINATION ${folder})
  endif()
  set(${variable} ${folder} PARENT_SCOPE)
endfunction()

# pinhole_elf_options(TARGET OPTION...): link options for systems with ELF files alone.
function(pinhole_elf_options target)
  if(PINHOLE_SYSTEM STREQUAL posix)
    target_link_options(${target} PRIVATE ${ARGN})
  endif()
endfunction()

# pinhole_find_siblings(TARGET FOLDER): the installed TARGET finds Pinhole's other libraries in FOLDER. That is a DT_RPATH,
# since a DT_RUNPATH would hide the program's own, where conda keeps a newer C++ runtime, SDL2 and Xlib.
function(pinhole_find_siblings target folder)
  set_target_properties(${target} PROPERTIES INSTALL_RPATH ${folder})
  pinhole_elf_options(${target} LINKER:--disable-new-dtags)
endfunction()

# pinhole_export_c_only(TARGET): keeps the C++ library's template instances out of a shared library's exports.
function(pinhole_export_c_only target)
  pinhole_elf_options(${target} LINKER:--version-script=${CMAKE_CURRENT_FUNCTION_LIST_DIR}/c_only.map)
  if(WIN32 AND BUILD_SHARED_LIBS)
    target_compile_definitions(${target} PRIVATE $<$<NOT:$<BOOL:$<TARGET_PROPERTY:LISTS_ITS_EXPORTS>>>:PINHOLE_EXPORTING>)
  endif()
endfunction()

# pinhole_library(TARGET NAME SOURCE...): an installed library, libTARGET, that users link as Pinhole::NAME.
function(pinhole_library target name)
  add_library(${target} ${ARGN})
  add_library(Pinhole::${name} ALIAS ${target})
  set_target_properties(${target} PROPERTIES
    EXPORT_NAME ${name} VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
  pinhole_find_siblings(${target} $ORIGIN)
  target_include_directories(${target}
    PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include> $<BUILD_INTERFACE:${PROJECT_BINARY_DIR}/include>
           $<INSTALL_INTERFACE:${PINHOLE_INSTALL_INCLUDEDIR}>
    PRIVATE ${PROJECT_SOURCE_DIR}/src)
  add_dependencies(${target} pinhole-headers)
  pinhole_export_c_only(${target})
  install(TARGETS ${target} EXPORT PinholeTargets)
endfunction()

include(${CMAKE_CURRENT_LIST_DIR}/${PINHOLE_SYSTEM}/settings.cmake OPTIONAL)
