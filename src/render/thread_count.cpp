#include "render/thread_count.h"

#include <algorithm>

#include "os/output.h"
#include "os/settings.h"
#include "os/threads.h"

namespace pinhole::render {
namespace {

int choose() {
  // It is asked even if the count is given, since the first asking fixes the workers' affinity.
  const int usual = std::min(os::usable_processors(), kMaxThreads);
  const Setting wanted = Setting::named("PINHOLE_THREADS");
  if (wanted.is_auto() || wanted.is_on()) return usual;
  if (wanted.is_off()) return 1;
  if (const auto count = wanted.as_count(); count && *count <= kMaxThreads) return static_cast<int>(*count);
  os::say("PINHOLE_THREADS=%s is not auto or a whole number from 1 to %d; using %d", wanted.text(), kMaxThreads, usual);
  return usual;
}

}  // namespace

int thread_count() {
  static const int count = choose();
  return count;
}

}  // namespace pinhole::render
