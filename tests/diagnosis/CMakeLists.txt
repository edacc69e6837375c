pinhole_test(diagnosis Pinhole::GLU)
set_tests_properties(diagnosis PROPERTIES ENVIRONMENT PINHOLE_DEBUG=1)
