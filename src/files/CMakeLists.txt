# The one writer of pictures and files. The core, capture, the inspector and pinhole-run each link these objects.
add_library(pinhole-writer OBJECT encode.cpp whole_file.cpp)
target_include_directories(pinhole-writer PRIVATE ${PROJECT_SOURCE_DIR}/src)
target_include_directories(pinhole-writer SYSTEM PRIVATE ${PINHOLE_STB_INCLUDE_DIR})
target_compile_options(pinhole-writer PRIVATE -Wno-unused-function)
