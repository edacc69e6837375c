# The files of the `kernel` folders are compiled once for each target of target.h. Highway switches the instruction set
# on by a pragma and not by a flag, so that the inline functions which kernels share with other code stay portable.
pinhole_find_headers(PINHOLE_HIGHWAY_INCLUDE_DIR hwy/highway.h "Highway's headers (Debian: libhwy-dev)" highway)

if(EMSCRIPTEN)
  set(PINHOLE_SIMD_TARGETS wasm=HWY_WASM)
elseif(PINHOLE_X86 AND CMAKE_SIZEOF_VOID_P EQUAL 8)
  set(PINHOLE_SIMD_TARGETS avx512=HWY_AVX3 avx2=HWY_AVX2 sse4=HWY_SSE4 baseline=HWY_EMU128)
elseif(PINHOLE_X86)
  set(PINHOLE_SIMD_TARGETS avx2=HWY_AVX2 sse4=HWY_SSE4 baseline=HWY_EMU128)
elseif(CMAKE_SYSTEM_PROCESSOR MATCHES "^(aarch64|arm64)$")
  set(PINHOLE_SIMD_TARGETS neon=HWY_NEON baseline=HWY_EMU128)
else()
  set(PINHOLE_SIMD_TARGETS baseline=HWY_EMU128)
endif()

# pinhole_add_kernels(LIBRARY FOLDER...)
function(pinhole_add_kernels library)
  foreach(folder ${ARGN})
    pinhole_sources(sources ${PROJECT_SOURCE_DIR}/src/${folder}/kernel ${PROJECT_SOURCE_DIR}/src/${folder}/kernel/*)
    foreach(pair ${PINHOLE_SIMD_TARGETS})
      string(REGEX MATCH "(.*)=(.*)" _ ${pair})
      set(objects pinhole-${folder}-${CMAKE_MATCH_1})
      add_library(${objects} OBJECT ${sources})
      set_target_properties(${objects} PROPERTIES UNITY_BUILD_BATCH_SIZE 0)
      target_include_directories(${objects} PRIVATE ${PROJECT_SOURCE_DIR}/src)
      target_include_directories(${objects} SYSTEM PRIVATE ${highway})
      target_compile_definitions(${objects} PRIVATE PINHOLE_SIMD_TARGET=${CMAKE_MATCH_1} PINHOLE_HWY_TARGET=${CMAKE_MATCH_2})
      target_sources(${library} PRIVATE $<TARGET_OBJECTS:${objects}>)
    endforeach()
    if(TARGET pinhole-${folder}-neon)
      # Highway's pragma asks for this too, and GCC does not apply pragmas to implicit constructors. No such
      # instruction is used.
      target_compile_options(pinhole-${folder}-neon PRIVATE -march=armv8-a+crypto)
    endif()
    # The portable target's vectors are arrays, and GCC stops inlining when arrays have made a stack frame large.
    if(TARGET pinhole-${folder}-baseline)
      target_compile_options(pinhole-${folder}-baseline PRIVATE
        $<$<CXX_COMPILER_ID:GNU>:--param=large-stack-frame-growth=100000 --param=inline-unit-growth=1000>)
    endif()
  endforeach()
endfunction()
