// Listing, describing and choosing configs (EGL 1.5, section 3.4).
#include "platform/glx_and_egl/config_matching.h"

#include <algorithm>
#include <tuple>

#include "platform/egl/display.h"

namespace pinhole::platform::egl {
namespace {

// Table 3.4.
constexpr Criterion kCriteria[] = {
    {EGL_BUFFER_SIZE, 0, Criterion::kAtLeast},
    {EGL_RED_SIZE, 0, Criterion::kAtLeast},
    {EGL_GREEN_SIZE, 0, Criterion::kAtLeast},
    {EGL_BLUE_SIZE, 0, Criterion::kAtLeast},
    {EGL_LUMINANCE_SIZE, 0, Criterion::kAtLeast},
    {EGL_ALPHA_SIZE, 0, Criterion::kAtLeast},
    {EGL_ALPHA_MASK_SIZE, 0, Criterion::kAtLeast},
    {EGL_BIND_TO_TEXTURE_RGB, kDontCare, Criterion::kExact},
    {EGL_BIND_TO_TEXTURE_RGBA, kDontCare, Criterion::kExact},
    {EGL_COLOR_BUFFER_TYPE, EGL_RGB_BUFFER, Criterion::kExact},
    {EGL_CONFIG_CAVEAT, kDontCare, Criterion::kExact},
    {EGL_CONFORMANT, 0, Criterion::kMask},
    {EGL_DEPTH_SIZE, 0, Criterion::kAtLeast},
    {EGL_LEVEL, 0, Criterion::kExact},
    {EGL_MAX_SWAP_INTERVAL, kDontCare, Criterion::kExact},
    {EGL_MIN_SWAP_INTERVAL, kDontCare, Criterion::kExact},
    {EGL_NATIVE_RENDERABLE, kDontCare, Criterion::kExact},
    {EGL_NATIVE_VISUAL_TYPE, kDontCare, Criterion::kExact},
    {EGL_RENDERABLE_TYPE, 0, Criterion::kMask},
    {EGL_SAMPLE_BUFFERS, 0, Criterion::kAtLeast},
    {EGL_SAMPLES, 0, Criterion::kAtLeast},
    {EGL_STENCIL_SIZE, 0, Criterion::kAtLeast},
    {EGL_SURFACE_TYPE, EGL_WINDOW_BIT, Criterion::kMask},
    {EGL_TRANSPARENT_TYPE, EGL_NONE, Criterion::kExact},
};

// Smaller is better. As each buffer comes in one size, the only thing to rank by is one that was not asked for.
auto rank(const Config* config) {
  const PinholeConfig& has = config->buffers;
  return std::tuple(has.alpha, has.multisample, has.depth, has.stencil, config->id);
}

std::vector<const Config*> choose(const Display& display, Attributes asked) {
  for (const auto& [name, value] : asked) {
    require(name == EGL_MATCH_NATIVE_PIXMAP || display.configs().front().attribute(name), EGL_BAD_ATTRIBUTE);
  }
  require(asked.get(EGL_LEVEL) != EGL_DONT_CARE && asked.get(EGL_MATCH_NATIVE_PIXMAP) != EGL_DONT_CARE,
          EGL_BAD_ATTRIBUTE);
  grant_deep_depth(asked, EGL_DEPTH_SIZE);
  if (asked.has(EGL_RENDERABLE_TYPE)) last_renderable_type = asked.get(EGL_RENDERABLE_TYPE);

  const int id = asked.get(EGL_CONFIG_ID, kDontCare);
  std::vector<const Config*> chosen;
  for (const Config& config : display.configs()) {
    const auto value_of = [&](int name) { return config.attribute(name).value_or(0); };
    if (id == kDontCare ? satisfies(kCriteria, asked, value_of) : config.id == id) chosen.push_back(&config);
  }
  std::sort(chosen.begin(), chosen.end(), [](const Config* a, const Config* b) { return rank(a) < rank(b); });
  return chosen;
}

void hand_out(const std::vector<const Config*>& configs, EGLConfig* out, EGLint room, EGLint* count) {
  const auto all = static_cast<EGLint>(configs.size());
  store(count, out ? std::clamp(room, 0, all) : all);
  for (int i = 0; out && i < *count; ++i) out[i] = handle_of(*configs[i]);
}

}  // namespace

std::optional<EGLint> Config::attribute(EGLint name) const {
  constexpr EGLint kEverywhere = EGL_PBUFFER_BIT | EGL_SWAP_BEHAVIOR_PRESERVED_BIT;
  switch (name) {
    case EGL_CONFIG_ID: return id;
    case EGL_BUFFER_SIZE: return (buffers.alpha ? 4 : 3) * kColorBits;
    case EGL_RED_SIZE:
    case EGL_GREEN_SIZE:
    case EGL_BLUE_SIZE: return kColorBits;
    case EGL_ALPHA_SIZE: return buffers.alpha * kColorBits;
    case EGL_DEPTH_SIZE: return buffers.depth * kDepthBits;
    case EGL_STENCIL_SIZE: return buffers.stencil * kStencilBits;
    case EGL_SAMPLE_BUFFERS: return buffers.multisample;
    case EGL_SAMPLES: return buffers.multisample * kSamples;
    case EGL_COLOR_BUFFER_TYPE: return EGL_RGB_BUFFER;
    case EGL_CONFORMANT:
    case EGL_RENDERABLE_TYPE: return EGL_OPENGL_BIT | EGL_OPENGL_ES_BIT;
    case EGL_SURFACE_TYPE: return kEverywhere | (has_windows ? EGL_WINDOW_BIT : 0) | (visual ? EGL_PIXMAP_BIT : 0);
    case EGL_NATIVE_RENDERABLE: return visual != 0;
    case EGL_NATIVE_VISUAL_ID: return static_cast<EGLint>(visual);
    case EGL_NATIVE_VISUAL_TYPE: return visual ? XCB_VISUAL_CLASS_TRUE_COLOR : EGL_NONE;
    case EGL_MAX_PBUFFER_WIDTH:
    case EGL_MAX_PBUFFER_HEIGHT: return PINHOLE_MAX_SIZE;
    case EGL_MAX_PBUFFER_PIXELS: return PINHOLE_MAX_SIZE * PINHOLE_MAX_SIZE;
    case EGL_MAX_SWAP_INTERVAL: return Drawable::kMaxInterval;
    case EGL_BIND_TO_TEXTURE_RGB:
    case EGL_BIND_TO_TEXTURE_RGBA: return EGL_TRUE;
    case EGL_CONFIG_CAVEAT:
    case EGL_TRANSPARENT_TYPE: return EGL_NONE;
    case EGL_ALPHA_MASK_SIZE:
    case EGL_LEVEL:
    case EGL_LUMINANCE_SIZE:
    case EGL_MIN_SWAP_INTERVAL:
    case EGL_TRANSPARENT_RED_VALUE:
    case EGL_TRANSPARENT_GREEN_VALUE:
    case EGL_TRANSPARENT_BLUE_VALUE: return 0;
    default: return std::nullopt;
  }
}

extern "C" {

EGLBoolean eglGetConfigs(EGLDisplay display, EGLConfig* configs, EGLint room, EGLint* count) {
  constexpr EGLint kAny[] = {EGL_SURFACE_TYPE, 0, EGL_NONE};
  return eglChooseConfig(display, kAny, configs, room, count);
}

EGLBoolean eglChooseConfig(EGLDisplay display, const EGLint* attributes, EGLConfig* configs, EGLint room,
                           EGLint* count) {
  return call([&] { hand_out(choose(Display::initialized(display), {attributes, EGL_NONE}), configs, room, count); });
}

EGLBoolean eglGetConfigAttrib(EGLDisplay display, EGLConfig config, EGLint name, EGLint* value) {
  return call([&] {
    const auto found = Display::initialized(display).config(config).attribute(name);
    if (!found) throw Error{EGL_BAD_ATTRIBUTE};
    store(value, *found);
  });
}

}  // extern "C"
}  // namespace pinhole::platform::egl
