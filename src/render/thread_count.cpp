#include "render/thread_count.h"

#include <sched.h>

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <string>
#include <thread>

namespace pinhole::render {
namespace {

// What scanf matches at the start of a file; 0 if there is no such file.
template <class... Values>
int scan_file(const std::string& path, const char* format, Values*... values) {
  std::FILE* file = std::fopen(path.c_str(), "re");
  if (!file) return 0;
  const int matched = std::fscanf(file, format, values...);
  std::fclose(file);
  return matched;
}

// A container may see every processor and still be given the time of only a few.
int processors_in_quota() {
  long least = kMaxThreads, quota = 0, period = 0;
  const auto apply = [&] {
    if (quota > 0 && period > 0) least = std::min(least, (quota + period - 1) / period);
  };
  const std::string root = "/sys/fs/cgroup";
  if (scan_file(root + "/cpu/cpu.cfs_quota_us", "%ld", &quota) == 1 &&
      scan_file(root + "/cpu/cpu.cfs_period_us", "%ld", &period) == 1) {
    apply();
  }
  char own[512] = "";
  scan_file("/proc/self/cgroup", "0::%511s", &own[0]);
  for (std::string group = root + own; group.size() >= root.size(); group.erase(group.rfind('/'))) {
    if (scan_file(group + "/cpu.max", "%ld %ld", &quota, &period) == 2) apply();
  }
  return static_cast<int>(least);
}

int usable_processors() {
  cpu_set_t allowed;
  const bool known = sched_getaffinity(0, sizeof allowed, &allowed) == 0;
  const int seen = known ? CPU_COUNT(&allowed) : static_cast<int>(std::thread::hardware_concurrency());
  return std::clamp(seen, 1, processors_in_quota());
}

int choose() {
  const char* wanted = std::getenv("PINHOLE_THREADS");
  if (!wanted || !*wanted) return usable_processors();
  char* end = nullptr;
  const long count = std::strtol(wanted, &end, 10);
  if (!*end && count >= 1 && count <= kMaxThreads) return static_cast<int>(count);
  const int usual = usable_processors();
  std::fprintf(stderr, "pinhole: PINHOLE_THREADS=%s is not a whole number from 1 to %d; using %d\n", wanted,
               kMaxThreads, usual);
  return usual;
}

}  // namespace

int thread_count() {
  static const int count = choose();
  return count;
}

}  // namespace pinhole::render
