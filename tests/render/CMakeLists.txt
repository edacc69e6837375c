# What no public call can show: how workers are shared out, and the reading of other machines' control groups.
pinhole_test(render Threads::Threads)
list(APPEND parts os/output os/posix/cpu_quota os/posix/threads render/pool render/thread_count render/workers)
list(TRANSFORM parts REPLACE .+ ${PROJECT_SOURCE_DIR}/src/\\0.cpp)
target_sources(test-render PRIVATE ${parts})
target_include_directories(test-render PRIVATE ${PROJECT_SOURCE_DIR}/src)
set_tests_properties(render PROPERTIES ENVIRONMENT PINHOLE_THREADS=3)
