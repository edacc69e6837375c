pinhole_test(robustness call-stream Threads::Threads ${CMAKE_DL_LIBS})
set_target_properties(test-robustness PROPERTIES ENABLE_EXPORTS ON)
set_tests_properties(robustness PROPERTIES ENVIRONMENT PINHOLE_THREADS=3)
target_compile_options(test-robustness PRIVATE -O1)
# A sanitizer has its own malloc and threads, and its own idea of how much memory is in use.
if(CMAKE_CXX_FLAGS MATCHES -fsanitize)
  set_source_files_properties(resources.cpp shortage.cpp PROPERTIES HEADER_FILE_ONLY ON)
endif()
