# Emscripten's own toolchain file, wherever its compiler is.
find_program(PINHOLE_EM_CONFIG em-config DOC "Emscripten's em-config (Debian: emscripten)" REQUIRED)
execute_process(COMMAND ${PINHOLE_EM_CONFIG} EMSCRIPTEN_ROOT
  OUTPUT_VARIABLE EMSCRIPTEN_ROOT_PATH OUTPUT_STRIP_TRAILING_WHITESPACE COMMAND_ERROR_IS_FATAL ANY)
set(EMSCRIPTEN_SYSTEM_PROCESSOR wasm32)
include(${EMSCRIPTEN_ROOT_PATH}/cmake/Modules/Platform/Emscripten.cmake)
set(CMAKE_DISABLE_FIND_PACKAGE_SDL2 ON)  # it claims to have SDL2, which it would have to download
