// An OpenGL context: all its state, and the few steps that every command shares.
#pragma once

#include <GL/pinhole.h>

#include <memory>

#include "gl/buffer.h"
#include "gl/framebuffer.h"
#include "gl/pixel_map.h"
#include "gl/state.h"
#include "gl/surface.h"
#include "gl/texture.h"

namespace pinhole::gl {

// What has to be worked out again before the next draw.
enum Stale : uint8_t {
  kStaleNothing = 0,
  kStaleVertex = 1,
  kStaleLighting = 2,
  kStaleFragment = 4,  // textures too
  kStaleTarget = 8,
  kStaleAll = 15,
};

struct SharedObjects {
  NameTable<Texture> textures;
  NameTable<Buffer> buffers;
  NameTable<Renderbuffer> renderbuffers;
};

struct Context {
  PinholeConfig config;
  State state;
  ClientState client;
  PixelMaps pixel_maps;
  ContextTextures textures;
  FramebufferBindings framebuffers;
  std::shared_ptr<SharedObjects> shared;
  std::shared_ptr<Surface> draw_surface, read_surface;  // may be null
  bool front_needs_showing = false;
  GLenum render_mode = GL_RENDER;

  // Call before changing state that draws depend on: vertices that wait are sent on under the old state.
  void will_change(int stale);

  // A setter that changes nothing costs nothing.
  template <class T>
  void change(T& field, const std::type_identity_t<T>& value, int stale) {
    if (field == value) return;
    will_change(stale);
    field = value;
  }

  // Draws all that waits. Afterwards images can be read and written directly.
  void finish();

  // Whether draws that wait will write to this image.
  bool is_drawing_into(const format::Image& image) const;

  // Counts memory that only waiting draws keep alive towards their cap.
  void charge_to_frame(size_t bytes);
};

}  // namespace pinhole::gl
