// Listing, describing and choosing configs and visuals (GLX 1.4, sections 3.3.3 and 3.4).
#include "platform/glx_and_egl/config_matching.h"

#include <algorithm>
#include <cstdlib>
#include <tuple>

#include "platform/glx/server.h"

namespace pinhole::platform::glx {
namespace {

// Table 3.4. No config is transparent, so the transparent values never count.
constexpr Criterion kCriteria[] = {
    {GLX_BUFFER_SIZE, 0, Criterion::kAtLeast},
    {GLX_LEVEL, 0, Criterion::kExact},
    {GLX_DOUBLEBUFFER, kDontCare, Criterion::kExact},
    {GLX_STEREO, False, Criterion::kExact},
    {GLX_AUX_BUFFERS, 0, Criterion::kAtLeast},
    {GLX_RED_SIZE, 0, Criterion::kAtLeast},
    {GLX_GREEN_SIZE, 0, Criterion::kAtLeast},
    {GLX_BLUE_SIZE, 0, Criterion::kAtLeast},
    {GLX_ALPHA_SIZE, 0, Criterion::kAtLeast},
    {GLX_DEPTH_SIZE, 0, Criterion::kAtLeast},
    {GLX_STENCIL_SIZE, 0, Criterion::kAtLeast},
    {GLX_ACCUM_RED_SIZE, 0, Criterion::kAtLeast},
    {GLX_ACCUM_GREEN_SIZE, 0, Criterion::kAtLeast},
    {GLX_ACCUM_BLUE_SIZE, 0, Criterion::kAtLeast},
    {GLX_ACCUM_ALPHA_SIZE, 0, Criterion::kAtLeast},
    {GLX_SAMPLE_BUFFERS, 0, Criterion::kAtLeast},
    {GLX_SAMPLES, 0, Criterion::kAtLeast},
    {GLX_RENDER_TYPE, GLX_RGBA_BIT, Criterion::kMask},
    {GLX_DRAWABLE_TYPE, GLX_WINDOW_BIT, Criterion::kMask},
    {GLX_X_RENDERABLE, kDontCare, Criterion::kExact},
    {GLX_X_VISUAL_TYPE, kDontCare, Criterion::kExact},
    {GLX_CONFIG_CAVEAT, kDontCare, Criterion::kExact},
    {GLX_TRANSPARENT_TYPE, GLX_NONE, Criterion::kExact},
    {GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB, False, Criterion::kAtLeast},
};

// Smaller is better. Whatever was asked for at all comes in one size only, so a buffer that was not asked for is the
// only thing to rank by, and is avoided.
auto rank(const Config& config) {
  const PinholeConfig& has = config.buffers;
  return std::tuple(config.visual.c_class != TrueColor, config.visual.depth == 32, has.alpha, has.double_buffer,
                    has.multisample, has.depth, has.stencil, has.accumulation);
}

std::vector<const Config*> all_configs(Server& server, int screen_number) {
  std::vector<const Config*> configs;
  if (const Screen* screen = server.find_screen(screen_number)) {
    for (const Config& config : screen->configs()) configs.push_back(&config);
    // Programs take the first config that has a visual to be that visual's own.
    std::stable_partition(configs.begin(), configs.end(),
                          [&](const Config* config) { return screen->config_of(config->visual.visualid) == config; });
    // They also take the first that suits them, and a DirectColor window needs its colour map filled.
    std::stable_partition(configs.begin(), configs.end(),
                          [](const Config* config) { return config->visual.c_class == TrueColor; });
  }
  return configs;
}

std::vector<const Config*> choose(Server& server, int screen, Attributes asked) {
  grant_deep_depth(asked, GLX_DEPTH_SIZE);
  std::vector<const Config*> configs = all_configs(server, screen);
  const int id = asked.get(GLX_FBCONFIG_ID, kDontCare);
  std::erase_if(configs, [&](const Config* config) {
    if (id != kDontCare) return config->id != id;
    return !satisfies(kCriteria, asked, [&](int name) { return config->attribute(name).value_or(0); });
  });
  std::sort(configs.begin(), configs.end(), [](const Config* a, const Config* b) { return rank(*a) < rank(*b); });
  return configs;
}

// glXChooseVisual's list, in which a flag has no value and is off unless it is named.
Attributes visual_attributes(const int* list) {
  Attributes asked;
  asked.set(GLX_DOUBLEBUFFER, False);
  while (list && *list != None) {
    const int name = *list++;
    const bool flag = name == GLX_USE_GL || name == GLX_RGBA || name == GLX_DOUBLEBUFFER || name == GLX_STEREO;
    asked.set(name, flag ? True : *list++);
  }
  // Without GLX_RGBA the specification means colour index. There is none, and programs that forgot it work on Mesa.
  if (asked.has(GLX_RGBA)) asked.set(GLX_RENDER_TYPE, GLX_RGBA_BIT);
  return asked;
}

// An array for the program to XFree, or null if it would be empty.
GLXFBConfig* hand_out(const std::vector<const Config*>& configs, int* count) {
  if (configs.empty()) return nullptr;
  auto* handles = static_cast<GLXFBConfig*>(std::calloc(configs.size(), sizeof(void*)));
  if (!handles) throw std::bad_alloc();
  std::transform(configs.begin(), configs.end(), handles, [](const Config* config) { return handle_of(*config); });
  if (count) *count = static_cast<int>(configs.size());
  return handles;
}

int describe(const Config& config, int name, int* value) {
  const auto found = config.attribute(name);
  if (found && value) *value = *found;
  return found ? Success : GLX_BAD_ATTRIBUTE;
}

}  // namespace

extern "C" {

GLXFBConfig* glXGetFBConfigs(Display* display, int screen, int* count) {
  if (count) *count = 0;
  return serve(display, X_GLXGetFBConfigs,
               [&](Server& server) { return hand_out(all_configs(server, screen), count); });
}

GLXFBConfig* glXChooseFBConfig(Display* display, int screen, const int* attributes, int* count) {
  if (!attributes) return glXGetFBConfigs(display, screen, count);
  if (count) *count = 0;
  return serve(display, X_GLXGetFBConfigs, [&](Server& server) {
    return hand_out(choose(server, screen, {attributes, None}), count);
  });
}

XVisualInfo* glXChooseVisual(Display* display, int screen, int* attributes) {
  return serve(display, X_GLXGetVisualConfigs, [&](Server& server) {
    const auto configs = choose(server, screen, visual_attributes(attributes));
    return configs.empty() ? nullptr : server.find_screen(screen)->hand_out_visual(*configs.front());
  });
}

XVisualInfo* glXGetVisualFromFBConfig(Display* display, GLXFBConfig handle) {
  return serve(display, X_GLXGetFBConfigs, [&](Server& server) {
    const Config* config = server.find_config(handle);
    return config ? server.find_screen(config->visual.screen)->hand_out_visual(*config) : nullptr;
  });
}

GLXFBConfigSGIX glXGetFBConfigFromVisualSGIX(Display* display, XVisualInfo* visual) {
  return serve(display, X_GLXGetFBConfigs, [&](Server& server) {
    const Config* config = server.find_config(visual);
    return config ? handle_of(*config) : nullptr;
  });
}

int glXGetFBConfigAttrib(Display* display, GLXFBConfig handle, int name, int* value) {
  if (!display) return GLX_NO_EXTENSION;
  return serve(display, X_GLXGetFBConfigs, [&](Server& server) {
    const Config* config = server.find_config(handle);
    return config ? describe(*config, name, value) : GLXBadFBConfig;
  });
}

int glXGetConfig(Display* display, XVisualInfo* visual, int name, int* value) {
  if (!display) return GLX_NO_EXTENSION;
  return serve(display, X_GLXGetVisualConfigs, [&](Server& server) {
    if (visual && !server.find_screen(visual->screen)) return GLX_BAD_SCREEN;
    if (const Config* config = server.find_config(visual))
      return describe({config->id, config->buffers, *visual}, name, value);
    if (name != GLX_USE_GL) return GLX_BAD_VISUAL;
    if (value) *value = False;
    return Success;
  });
}

}  // extern "C"
}  // namespace pinhole::platform::glx
