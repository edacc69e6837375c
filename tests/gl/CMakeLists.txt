pinhole_test(gl call-stream Threads::Threads)

# Write masks choose bits, which each SIMD target does in its own way.
foreach(target avx2 sse4 baseline)
  add_test(NAME gl-masks-${target} COMMAND test-gl "Stencil operations heed the write mask")
  set_tests_properties(gl-masks-${target} PROPERTIES ENVIRONMENT PINHOLE_SIMD=${target})
endforeach()
