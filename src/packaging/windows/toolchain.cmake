# Cross-compiles for Windows with MinGW-w64's headers and libraries, and with Clang: MinGW's own GCC emulates
# thread-local variables, which every OpenGL call reads, and misaligns AVX values on the stack.
# PINHOLE_MINGW is the target, such as x86_64-w64-mingw32.
list(APPEND CMAKE_TRY_COMPILE_PLATFORM_VARIABLES PINHOLE_MINGW)
set(CMAKE_SYSTEM_NAME Windows)
string(REGEX MATCH "^[^-]*" CMAKE_SYSTEM_PROCESSOR ${PINHOLE_MINGW})

find_program(PINHOLE_MINGW_GCC NAMES ${PINHOLE_MINGW}-g++-posix ${PINHOLE_MINGW}-g++ REQUIRED)
execute_process(COMMAND ${PINHOLE_MINGW_GCC} -print-libgcc-file-name OUTPUT_VARIABLE gcc_folder)
cmake_path(GET gcc_folder PARENT_PATH gcc_folder)

set(CMAKE_C_COMPILER clang)
set(CMAKE_CXX_COMPILER clang++)
set(CMAKE_C_COMPILER_TARGET ${PINHOLE_MINGW})
set(CMAKE_CXX_COMPILER_TARGET ${PINHOLE_MINGW})
set(CMAKE_RC_COMPILER ${PINHOLE_MINGW}-windres)
set(CMAKE_CXX_FLAGS_INIT
  "-nostdinc++ -isystem ${gcc_folder}/include/c++ -isystem ${gcc_folder}/include/c++/${PINHOLE_MINGW}")
foreach(kind EXE SHARED)
  set(CMAKE_${kind}_LINKER_FLAGS_INIT "-fuse-ld=lld -L${gcc_folder} -B${gcc_folder} -Qunused-arguments")
endforeach()

list(APPEND CMAKE_FIND_ROOT_PATH /usr/${PINHOLE_MINGW} ${CMAKE_PREFIX_PATH})
foreach(kind INCLUDE LIBRARY PACKAGE)
  set(CMAKE_FIND_ROOT_PATH_MODE_${kind} ONLY)
endforeach()
set(CMAKE_CROSSCOMPILING_EMULATOR wine)
