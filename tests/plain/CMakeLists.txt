pinhole_test(plain)
target_compile_options(test-plain PRIVATE -O2)

# Each target has its own width of vector, and so its own cuts between the fast paths.
foreach(target avx2 sse4 baseline)
  add_test(NAME plain-${target} COMMAND test-plain)
  set_tests_properties(plain-${target} PROPERTIES ENVIRONMENT PINHOLE_SIMD=${target})
endforeach()
