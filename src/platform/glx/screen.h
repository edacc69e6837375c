// The configs of an X screen, and the visual that stands for each.
#pragma once

#include <GL/pinhole.h>

#include <map>
#include <optional>
#include <vector>

#include "platform/glx/api.h"

namespace pinhole::platform::glx {

struct Config {
  int id;  // also the value of its GLXFBConfig handle, which therefore holds on every connection to the server
  PinholeConfig buffers;
  XVisualInfo visual;

  // Nothing if GLX has no such attribute.
  std::optional<int> attribute(int name) const;
};

// GLX 1.2 names a config by its visual. Each config gets a visual of its own while the server has look-alikes to spare.
// A server without GLX has none: there a visual stands for whichever config it was last handed out for.
class Screen {
 public:
  static constexpr int kIdsPerScreen = 128;

  Screen(Display* display, int number);

  const std::vector<Config>& configs() const { return configs_; }

  // Null if OpenGL can't draw with this visual.
  const Config* config_of(VisualID visual) const;
  const Config* config_of(const XVisualInfo& visual) const;

  // The config's visual, for the program to XFree. Throws std::bad_alloc.
  XVisualInfo* hand_out_visual(const Config& config);

 private:
  void add_configs(const std::vector<XVisualInfo>& look_alikes, const std::vector<PinholeConfig>& buffer_sets);

  int first_id_;
  std::vector<Config> configs_;
  std::map<VisualID, int> id_by_visual_;
  std::map<const XVisualInfo*, int> id_by_handout_;
};

}  // namespace pinhole::platform::glx
