// The sets of buffers that GLX and EGL offer, and the matching of a program's wishes against them.
#pragma once

#include <GL/pinhole.h>

#include <algorithm>
#include <span>
#include <vector>

#include "platform/attributes.h"

namespace pinhole::platform {

// Every useful choice of alpha, depth, stencil and multisampling, for one colour buffer and no accumulation.
inline std::vector<PinholeConfig> basic_buffer_sets() {
  std::vector<PinholeConfig> sets;
  for (const bool multisample : {false, true}) {
    for (const bool alpha : {false, true}) {
      sets.push_back({.alpha = alpha, .multisample = multisample});
      sets.push_back({.alpha = alpha, .depth = true, .multisample = multisample});
      sets.push_back({.alpha = alpha, .depth = true, .stencil = true, .multisample = multisample});
    }
  }
  return sets;
}

constexpr int kColorBits = 8, kDepthBits = 24, kStencilBits = 8, kAccumulationBits = 16, kSamples = 4;

// GLX_DONT_CARE and EGL_DONT_CARE.
constexpr int kDontCare = -1;

// Programs ask for 32 bits of depth to mean the best that there is, and give up if they are refused. The config that
// they get says truly that it has 24.
inline void grant_deep_depth(Attributes& asked, int depth_size) {
  if (asked.get(depth_size) > kDepthBits && asked.get(depth_size) <= 32) asked.set(depth_size, kDepthBits);
}

// A row of the specifications' tables of default values and selection criteria.
struct Criterion {
  enum Match { kExact, kAtLeast, kMask, kIgnored };
  int name;
  int fallback;
  Match match;
};

// Whether a config, whose attributes `value_of` gives, has all that is asked.
template <typename ValueOf>
bool satisfies(std::span<const Criterion> criteria, const Attributes& asked, ValueOf value_of) {
  return std::all_of(criteria.begin(), criteria.end(), [&](const Criterion& criterion) {
    const int wanted = asked.get(criterion.name, criterion.fallback);
    if (wanted == kDontCare || criterion.match == Criterion::kIgnored) return true;
    const int value = value_of(criterion.name);
    if (criterion.match == Criterion::kMask) return (value & wanted) == wanted;
    return criterion.match == Criterion::kExact ? value == wanted : value >= wanted;
  });
}

}  // namespace pinhole::platform
