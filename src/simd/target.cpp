#include "simd/target.h"

#include <algorithm>
#include <iterator>
#include <string>

#include "os/output.h"
#include "os/settings.h"

namespace pinhole::simd {
namespace {

#define PINHOLE_NAME(target) #target,
constexpr const char* kNames[] = {PINHOLE_EACH_SIMD_TARGET(PINHOLE_NAME)};
constexpr int kCount = std::size(kNames);

// Asked of the compiler's runtime and not of libhwy, which spends milliseconds calibrating a timer as it loads.
int best_target() {
#if defined(__x86_64__) || defined(__i386__)
  __builtin_cpu_init();
  const bool sse4 = __builtin_cpu_supports("sse4.2") && __builtin_cpu_supports("popcnt");
  const bool avx2 =
      sse4 && __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi2") && __builtin_cpu_supports("fma");
  const bool avx512 = avx2 && __builtin_cpu_supports("avx512vl") && __builtin_cpu_supports("avx512dq") &&
                      __builtin_cpu_supports("avx512bw");
  return std::max(kCount - 1 - sse4 - avx2 - avx512, 0);
#else
  return 0;
#endif
}

int choose() {
  const int best = best_target();
  const Setting wanted = Setting::named("PINHOLE_SIMD");
  if (wanted.is_auto() || wanted.is_on()) return best;
  if (wanted.is_off()) return kCount - 1;
  std::string allowed;
  for (int i = best; i < kCount; ++i) {
    if (wanted.is(kNames[i])) return i;
    allowed.append(i > best ? ", " : "").append(kNames[i]);
  }
  os::say("PINHOLE_SIMD=%s is not one of this processor's: %s; using %s", wanted.text(), allowed.c_str(), kNames[best]);
  return best;
}

}  // namespace

int chosen_target() {
  static const int target = choose();
  return target;
}

const char* chosen_target_name() { return kNames[chosen_target()]; }

}  // namespace pinhole::simd
