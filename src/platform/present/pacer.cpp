#include "platform/present/pacer.h"

#include <cstdio>

#include "os/settings.h"

namespace pinhole::platform {

bool vsync_allowed() {
  static const bool allowed = [] {
    const Setting setting = Setting::named("PINHOLE_VSYNC");
    const std::optional<bool> on = setting.as_switch(true);
    if (!on) std::fprintf(stderr, "pinhole: PINHOLE_VSYNC=%s is not %s\n", setting.text(), Setting::kSwitchValues);
    return on.value_or(true);
  }();
  return allowed;
}

}  // namespace pinhole::platform
