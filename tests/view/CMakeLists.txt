pinhole_test(view Pinhole::View)
target_include_directories(test-view PRIVATE ${PROJECT_SOURCE_DIR}/src)
