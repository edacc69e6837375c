#include "simd/target.h"

#include <cstdio>
#include <cstdlib>
#include <iterator>
#include <string>
#include <string_view>

namespace pinhole::simd {
namespace {

#define PINHOLE_NAME(target) #target,
constexpr const char* kNames[] = {PINHOLE_EACH_SIMD_TARGET(PINHOLE_NAME)};
constexpr int kCount = std::size(kNames);

// Asked of the compiler's runtime and not of libhwy, which spends milliseconds calibrating a timer as it loads.
int best_target() {
#if defined(__x86_64__)
  __builtin_cpu_init();
  const bool sse4 = __builtin_cpu_supports("sse4.2") && __builtin_cpu_supports("popcnt");
  const bool avx2 =
      sse4 && __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi2") && __builtin_cpu_supports("fma");
  const bool avx512 = avx2 && __builtin_cpu_supports("avx512vl") && __builtin_cpu_supports("avx512dq") &&
                      __builtin_cpu_supports("avx512bw");
  return !avx512 + !avx2 + !sse4;
#else
  return 0;
#endif
}

int choose() {
  const int best = best_target();
  const char* wanted = std::getenv("PINHOLE_SIMD");
  if (!wanted || !*wanted) return best;
  std::string allowed;
  for (int i = best; i < kCount; ++i) {
    if (std::string_view(wanted) == kNames[i]) return i;
    allowed.append(i > best ? ", " : "").append(kNames[i]);
  }
  std::fprintf(stderr, "pinhole: PINHOLE_SIMD=%s is not one of this processor's: %s; using %s\n", wanted,
               allowed.c_str(), kNames[best]);
  return best;
}

}  // namespace

int chosen_target() {
  static const int target = choose();
  return target;
}

const char* chosen_target_name() { return kNames[chosen_target()]; }

}  // namespace pinhole::simd
