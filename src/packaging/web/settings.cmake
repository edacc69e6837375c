# How the WebAssembly build is compiled, and what a program needs in order to link with it.
set(PINHOLE_INSTALL_WEBDIR ${CMAKE_INSTALL_LIBDIR}/pinhole/web)

# Exceptions and longjmp are the engine's own. Emscripten's default for them goes through JavaScript, which is slow and
# can't be suspended.
set(unwinding -fwasm-exceptions -sSUPPORT_LONGJMP=wasm)
# Old C calls printf and its like undeclared, which emcc alone makes an error.
set(PINHOLE_WEB_COMPILE_FLAGS ${unwinding} -Wno-error=implicit-function-declaration)
set(PINHOLE_WEB_LINK_FLAGS ${unwinding}
  -sDEFAULT_TO_CXX=1               # a C program needs the C++ runtime for Pinhole's sake
  -sSINGLE_FILE=1 -sMINIFY_HTML=0  # a page can't fetch from disk; Debian has no minifier
  -sLEGACY_GL_EMULATION=0 -sASYNCIFY=0 -sFILESYSTEM=1  # these undo flags that are left from an earlier port
  -sEXIT_RUNTIME=1                 # a capture is saved by an exit handler
  -sFORCE_FILESYSTEM=1 -lnodefs.js -sWASM_BIGINT=1
  -sALLOW_MEMORY_GROWTH=1 -sINITIAL_MEMORY=64MB -sTOTAL_STACK=8MB)

set(CMAKE_POSITION_INDEPENDENT_CODE OFF)
add_compile_options(-msimd128 ${unwinding})

# What Debian 12's Emscripten lacks.
if(EMSCRIPTEN_VERSION VERSION_LESS 4)
  set(old ${CMAKE_CURRENT_LIST_DIR}/old)
  add_compile_options("$<$<COMPILE_LANGUAGE:CXX>:-include${old}/compatibility.h>")
  set(PINHOLE_WEB_SHIMS --js-library=${old}/old_library.js --pre-js=${old}/old_node.js)
  list(APPEND PINHOLE_WEB_LINK_FLAGS -sDISABLE_EXCEPTION_CATCHING=1)  # its message for the opposite misleads
endif()

# An optimised link runs Binaryen for a long time, to save a little size.
set(CMAKE_EXE_LINKER_FLAGS_RELEASE "")
add_link_options($<$<CONFIG:Release>:-O1> -sASSERTIONS=$<CONFIG:Debug>)

# pinhole_web_interface(TARGET [FLAGS flag...] [FILES OPTION=PATH...]): what emcc needs when a program links TARGET. The
# files are installed, and the property PINHOLE_PKG_CONFIG_LIBS has the same for pkg-config.
function(pinhole_web_interface target)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "FLAGS;FILES")
  target_link_options(${target} INTERFACE ${arg_FLAGS})
  set_property(TARGET ${target} APPEND PROPERTY PINHOLE_PKG_CONFIG_LIBS ${arg_FLAGS})
  foreach(pair ${arg_FILES})
    string(REGEX MATCH "([^=]*)=(.*/(.*))" _ ${pair})
    set(option ${CMAKE_MATCH_1})
    set(path ${CMAKE_MATCH_2})
    set(name ${target}/${CMAKE_MATCH_3})
    install(FILES ${path} DESTINATION ${PINHOLE_INSTALL_WEBDIR}/${target})
    target_link_options(${target} INTERFACE $<BUILD_INTERFACE:${option}=${path}>
      $<INSTALL_INTERFACE:${option}=$<INSTALL_PREFIX>/${PINHOLE_INSTALL_WEBDIR}/${name}>)
    set_property(TARGET ${target} APPEND PROPERTY INTERFACE_LINK_DEPENDS $<BUILD_INTERFACE:${path}>)
    set_property(TARGET ${target} APPEND PROPERTY PINHOLE_PKG_CONFIG_LIBS "${option}=\${libdir}/pinhole/web/${name}")
  endforeach()
endfunction()
