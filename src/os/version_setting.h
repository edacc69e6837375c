// PINHOLE_GL_VERSION: the version that desktop contexts claim, and that the window systems grant. Some toolkits ask for
// OpenGL 2 and then draw with the fixed pipeline.
#pragma once

#include <atomic>
#include <cstdio>

#include "os/settings.h"

namespace pinhole {

struct GlVersion {
  int major_number = 1, minor_number = 5;
  bool operator==(const GlVersion&) const = default;

  static constexpr const char* kValues = "1.5, 2.0, 2.1 or auto";

  static std::optional<GlVersion> of(const Setting& setting) {
    if (setting.is_auto() || setting.is_off() || setting.is("1.5")) return GlVersion();
    if (setting.is("2") || setting.is("2.0")) return GlVersion{2, 0};
    return setting.is("2.1") ? std::optional(GlVersion{2, 1}) : std::nullopt;
  }

  static GlVersion claimed() {
    static std::atomic<bool> complained = false;
    const Setting setting = Setting::named("PINHOLE_GL_VERSION");
    const std::optional<GlVersion> version = of(setting);
    if (!version && !complained.exchange(true)) {
      std::fprintf(stderr, "pinhole: PINHOLE_GL_VERSION=%s is not %s; using 1.5\n", setting.text(), kValues);
    }
    return version.value_or(GlVersion());
  }
};

}  // namespace pinhole
