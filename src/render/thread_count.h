// How many threads draw.
#pragma once

namespace pinhole::render {

constexpr int kMaxThreads = 64;

// The calling thread included: PINHOLE_THREADS, or else the processors that this process may really use.
int thread_count();

}  // namespace pinhole::render
