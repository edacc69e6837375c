pinhole_test(gl call-stream Threads::Threads)
