// Lays configs over a screen's visuals, and says what each has.
#include "platform/glx/screen.h"

#include <algorithm>
#include <cstdlib>
#include <memory>
#include <new>
#include <span>

#include "platform/glx_and_egl/config_matching.h"

namespace pinhole::platform::glx {
namespace {

constexpr int kTranslucentDepth = 32;

std::vector<PinholeConfig> opaque_buffer_sets() {
  // The default visual gets what llvmpipe gives it, for programs that draw on a window that they did not make.
  std::vector<PinholeConfig> sets = {{.alpha = true, .depth = true, .stencil = true, .double_buffer = true}};
  for (const bool accumulation : {false, true}) {
    for (const bool double_buffer : {true, false}) {
      for (PinholeConfig set : basic_buffer_sets()) {
        set.accumulation = accumulation;
        set.double_buffer = double_buffer;
        if (!(set.alpha && set.stencil && double_buffer && !accumulation && !set.multisample)) sets.push_back(set);
      }
    }
  }
  return sets;
}

// A compositor blends a window of depth 32 by its alpha.
std::vector<PinholeConfig> translucent_buffer_sets() {
  std::vector<PinholeConfig> sets = opaque_buffer_sets();
  std::erase_if(sets, [](const PinholeConfig& set) { return !set.alpha || set.accumulation; });
  return sets;
}

}  // namespace

Screen::Screen(Display* display, int number) : first_id_(number * kIdsPerScreen + 1) {
  XVisualInfo wanted = {.screen = number};
  int count = 0;
  const std::unique_ptr<XVisualInfo, int (*)(void*)> list(XGetVisualInfo(display, VisualScreenMask, &wanted, &count),
                                                          XFree);
  const std::span visuals(list.get(), count);
  const VisualID default_id = XVisualIDFromVisual(DefaultVisual(display, number));

  std::vector<XVisualInfo> opaque, translucent, direct;
  for (const XVisualInfo& visual : visuals) {
    if (visual.c_class == DirectColor) direct.push_back(visual);
    if (visual.c_class != TrueColor) continue;
    auto& group = visual.depth == kTranslucentDepth && visual.visualid != default_id ? translucent : opaque;
    group.insert(visual.visualid == default_id ? group.begin() : group.end(), visual);
  }
  add_configs(opaque, opaque_buffer_sets());
  add_configs(translucent, translucent_buffer_sets());
  add_configs(direct, opaque_buffer_sets());

  for (const XVisualInfo& visual : visuals) {
    const bool drawable = visual.c_class == TrueColor || visual.c_class == DirectColor;
    if (drawable && !configs_.empty()) id_by_visual_.emplace(visual.visualid, first_id_);
  }
}

void Screen::add_configs(const std::vector<XVisualInfo>& visuals, const std::vector<PinholeConfig>& buffer_sets) {
  std::vector<XVisualInfo> alike = visuals;
  std::erase_if(alike, [&](const XVisualInfo& visual) {
    return visual.depth != visuals.front().depth || visual.red_mask != visuals.front().red_mask;
  });
  for (size_t i = 0; !alike.empty() && i < buffer_sets.size(); ++i) {
    const int id = first_id_ + static_cast<int>(configs_.size());
    configs_.push_back({id, buffer_sets[i], alike[std::min(i, alike.size() - 1)]});
    id_by_visual_.emplace(configs_.back().visual.visualid, id);
  }
}

const Config* Screen::config_of(VisualID visual) const {
  const auto found = id_by_visual_.find(visual);
  return found == id_by_visual_.end() ? nullptr : &configs_[found->second - first_id_];
}

const Config* Screen::config_of(const XVisualInfo& visual) const {
  if (const auto found = id_by_handout_.find(&visual); found != id_by_handout_.end()) {
    const Config& config = configs_[found->second - first_id_];
    if (config.visual.visualid == visual.visualid) return &config;
  }
  return config_of(visual.visualid);
}

XVisualInfo* Screen::hand_out_visual(const Config& config) {
  auto* visual = static_cast<XVisualInfo*>(std::malloc(sizeof(XVisualInfo)));
  if (!visual) throw std::bad_alloc();
  *visual = config.visual;
  id_by_handout_[visual] = id_by_visual_[visual->visualid] = config.id;
  return visual;
}

std::optional<int> Config::attribute(int name) const {
  switch (name) {
    case GLX_FBCONFIG_ID: return id;
    case GLX_SCREEN: return visual.screen;
    case GLX_VISUAL_ID: return static_cast<int>(visual.visualid);
    case GLX_BUFFER_SIZE: return (buffers.alpha ? 4 : 3) * kColorBits;
    case GLX_RED_SIZE:
    case GLX_GREEN_SIZE:
    case GLX_BLUE_SIZE: return kColorBits;
    case GLX_ALPHA_SIZE: return buffers.alpha * kColorBits;
    case GLX_DOUBLEBUFFER: return buffers.double_buffer;
    case GLX_DEPTH_SIZE: return buffers.depth * kDepthBits;
    case GLX_STENCIL_SIZE: return buffers.stencil * kStencilBits;
    case GLX_ACCUM_RED_SIZE:
    case GLX_ACCUM_GREEN_SIZE:
    case GLX_ACCUM_BLUE_SIZE:
    case GLX_ACCUM_ALPHA_SIZE: return buffers.accumulation * kAccumulationBits;
    case GLX_SAMPLE_BUFFERS: return buffers.multisample;
    case GLX_SAMPLES: return buffers.multisample * kSamples;
    case GLX_RENDER_TYPE: return GLX_RGBA_BIT;
    case GLX_DRAWABLE_TYPE: return GLX_WINDOW_BIT | GLX_PIXMAP_BIT | GLX_PBUFFER_BIT;
    case GLX_X_VISUAL_TYPE: return visual.c_class == TrueColor ? GLX_TRUE_COLOR : GLX_DIRECT_COLOR;
    case GLX_CONFIG_CAVEAT:
    case GLX_TRANSPARENT_TYPE: return GLX_NONE;
    case GLX_MAX_PBUFFER_WIDTH:
    case GLX_MAX_PBUFFER_HEIGHT: return PINHOLE_MAX_SIZE;
    case GLX_MAX_PBUFFER_PIXELS: return PINHOLE_MAX_SIZE * PINHOLE_MAX_SIZE;
    case GLX_USE_GL:
    case GLX_RGBA:
    case GLX_X_RENDERABLE: return True;
    case GLX_LEVEL:
    case GLX_STEREO:
    case GLX_AUX_BUFFERS:
    case GLX_TRANSPARENT_INDEX_VALUE:
    case GLX_TRANSPARENT_RED_VALUE:
    case GLX_TRANSPARENT_GREEN_VALUE:
    case GLX_TRANSPARENT_BLUE_VALUE:
    case GLX_TRANSPARENT_ALPHA_VALUE:
    case GLX_OPTIMAL_PBUFFER_WIDTH_SGIX:
    case GLX_OPTIMAL_PBUFFER_HEIGHT_SGIX:
    case GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB: return 0;
    default: return std::nullopt;
  }
}

}  // namespace pinhole::platform::glx
