#include "support/shortcut_stream.h"

#include <bit>
#include <cstring>
#include <deque>

#include "gl/debug/shortcut_setting.h"
#include "support/canvas.h"
#include "support/shown_frame.h"
#include "support/stream_reader.h"

namespace {

// Framebuffer objects and textures, by their names. The names stay clear of those that `play_calls` uses.
enum Framebuffer : GLuint { kWindow, kShadowMap = 101, kPacked, kSeparate, kMultisampled };
enum Texture : GLuint { kPicture = 101, kVolume, kColors, kDepths, kDepthsAndStencil };
constexpr GLuint kList = 101, kQuery = 101;

class ShortcutPlayer : StreamReader {
 public:
  ShortcutPlayer(std::span<const uint8_t> bytes, Manners manners)
      : StreamReader(bytes, manners),
        width_(size()),
        height_(size()),
        canvas_(width_, height_,
                {flag(), below(8) != 7, below(8) != 7, false, below(4) == 3, flag(), below(32) == 31}) {
    make_textures();
    make_framebuffers();
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_LIGHT0);
    glAlphaFunc(GL_GREATER, 0.5f);
    glPolygonStipple(kNoise.data());
    glClear(GL_DEPTH_BUFFER_BIT);
  }

  Readings play() {
    while (!bytes_.empty()) {
      switch (below(16)) {
        case 0: clear(); break;
        case 1:
        case 2: depth_state(); break;
        case 3: fragment_state(); break;
        case 4: toggle(); break;
        case 5: texture_state(); break;
        case 6: pixels(); break;
        case 7: others(); break;
        case 8:
        case 9: crowd(); break;
        default: wall();
      }
    }
    glEndQuery(GL_SAMPLES_PASSED);
    glPixelZoom(1, 1);
    for (const GLuint framebuffer : {kWindow, kShadowMap, kPacked, kSeparate})
      glBindFramebuffer(GL_FRAMEBUFFER, framebuffer), read();
    glBindFramebuffer(GL_READ_FRAMEBUFFER, kMultisampled);
    glDisable(GL_SCISSOR_TEST);
    blit(), read();
    glBindFramebuffer(GL_FRAMEBUFFER, kWindow), glReadBuffer(GL_FRONT), read();
    for (const ShownFrame& frame : shown_frames_) readings_.push_back(frame.hash());
    return readings_;
  }

 private:
  bool flag() { return below(2); }
  int size() { return static_cast<int>(pick_exactly({64, 128, 70, 23})); }
  GLenum pick_exactly(std::initializer_list<GLenum> choices) {
    return choices.begin()[below(static_cast<int>(choices.size()))];
  }
  // Few values, so that depths often tie.
  float depth() { return below(4) ? static_cast<float>(below(7) - 3) / 4 : real(); }
  GLenum comparison() { return below(2) ? pick({GL_LESS, GL_LEQUAL, GL_ALWAYS}) : GL_NEVER + below(8); }
  GLenum stencil_op() {
    return pick(
        {GL_KEEP, GL_KEEP, GL_KEEP, GL_ZERO, GL_REPLACE, GL_INCR, GL_DECR, GL_INVERT, GL_INCR_WRAP, GL_DECR_WRAP});
  }
  GLenum factor() { return below(2) ? pick({GL_ONE, GL_ZERO, GL_SRC_ALPHA}) : GL_SRC_COLOR + below(8); }
  const uint8_t* noise() { return kNoise.data() + below(256); }

  void give(Texture name, GLint format, int width, int height, GLenum given, GLenum type) const {
    glBindTexture(GL_TEXTURE_2D, name);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, name == kPicture ? GL_LINEAR_MIPMAP_LINEAR : GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, name == kPicture);
    glTexImage2D(GL_TEXTURE_2D, 0, format, width, height, 0, given, type, name == kDepths ? nullptr : kNoise.data());
  }

  void make_textures() {
    glBindTexture(GL_TEXTURE_3D, kVolume);
    glTexParameteri(GL_TEXTURE_3D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA, 5, 4, 3, 0, GL_RGBA, GL_UNSIGNED_BYTE, kNoise.data());
    give(kColors, static_cast<GLint>(pick_exactly({GL_RGBA, GL_RGB, GL_LUMINANCE_ALPHA})), width_, height_, GL_RGBA,
         GL_UNSIGNED_BYTE);
    give(kDepths, has_floats_ ? GL_DEPTH_COMPONENT32F : GL_DEPTH_COMPONENT, width_, height_, GL_DEPTH_COMPONENT,
         GL_UNSIGNED_INT);
    give(kDepthsAndStencil, has_floats_ ? GL_DEPTH32F_STENCIL8 : GL_DEPTH24_STENCIL8, width_, height_, GL_DEPTH_STENCIL,
         GL_UNSIGNED_INT_24_8);
    give(kPicture, static_cast<GLint>(pick_exactly({GL_RGBA, GL_RGB, GL_ALPHA})), 16, 12, GL_RGBA, GL_UNSIGNED_BYTE);
  }

  void make_framebuffers() const {
    const auto attach_texture = [](GLenum place, Texture name) {
      glFramebufferTexture2D(GL_FRAMEBUFFER, place, GL_TEXTURE_2D, name, 0);
    };
    GLuint next = 101;
    const auto attach_new = [&](GLenum place, GLenum format, int samples, int larger_by) {
      glBindRenderbuffer(GL_RENDERBUFFER, next);
      glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, format, width_ + larger_by, height_ + larger_by);
      glFramebufferRenderbuffer(GL_FRAMEBUFFER, place, GL_RENDERBUFFER, next++);
    };
    glBindFramebuffer(GL_FRAMEBUFFER, kShadowMap);
    attach_texture(GL_DEPTH_ATTACHMENT, kDepths);
    glBindFramebuffer(GL_FRAMEBUFFER, kPacked);
    attach_texture(GL_COLOR_ATTACHMENT0, kColors), attach_texture(GL_DEPTH_STENCIL_ATTACHMENT, kDepthsAndStencil);
    glBindFramebuffer(GL_FRAMEBUFFER, kSeparate);
    attach_new(GL_COLOR_ATTACHMENT0, GL_RGBA8, 0, 9), attach_new(GL_DEPTH_ATTACHMENT, GL_DEPTH24_STENCIL8, 0, 5);
    attach_texture(GL_STENCIL_ATTACHMENT, kDepthsAndStencil);
    glBindFramebuffer(GL_FRAMEBUFFER, kMultisampled);
    attach_new(GL_COLOR_ATTACHMENT0, GL_RGBA8, 4, 0),
        attach_new(GL_DEPTH_ATTACHMENT, has_floats_ ? GL_DEPTH_COMPONENT32F : GL_DEPTH_COMPONENT24, 4, 0);
    attach_new(GL_STENCIL_ATTACHMENT, GL_STENCIL_INDEX8, 4, 0);
    glBindFramebuffer(GL_FRAMEBUFFER, kWindow);
  }

  void clear() {
    Call{glClearColor, real(0, 1), 0.25f, 0.5f, real(0, 1)};
    glClearIndex(3), glClearDepth(below(2) ? 1 : depth() / 2 + 0.5f), glClearStencil(below(3));
    const int buffers = below(8);
    glClear((buffers & 1 ? 0 : GL_COLOR_BUFFER_BIT) | (buffers & 2 ? 0 : GL_DEPTH_BUFFER_BIT) |
            (buffers & 4 ? 0 : GL_STENCIL_BUFFER_BIT));
  }

  void depth_state() {
    glDepthFunc(comparison());
    glDepthMask(below(4) != 3);
  }

  void fragment_state() {
    switch (below(12)) {
      case 0: Call{glBlendFunc, factor(), factor()}; break;
      case 1: glBlendFunc(GL_SRC_ALPHA, pick({GL_ONE, GL_ONE_MINUS_SRC_ALPHA})); break;
      case 2: Call{glStencilFunc, comparison(), below(3), below(2) ? 255 : 1}; break;
      case 3: Call{glStencilOp, stencil_op(), stencil_op(), stencil_op()}; break;
      case 4: glStencilMask(pick({255, 255, 1, 0})), glActiveStencilFaceEXT(pick({GL_FRONT, GL_BACK})); break;
      case 5: {
        const GLenum mask = pick_exactly({15, 15, 0, 7, 10});
        glColorMask(mask & 1, mask >> 1 & 1, mask >> 2 & 1, mask >> 3), glIndexMask(mask * 17);
        break;
      }
      case 6: Call{glScissor, flag() ? whole(40) : 0, flag() ? whole(40) : 0, whole(140), whole(140)}; break;
      case 7: glShadeModel(pick({GL_FLAT, GL_SMOOTH})), glLineStipple(1, 0xFF00 | below(256)); break;
      case 8: glLineWidth(below(2) ? 1 : real(0.3f, 20)), glPointSize(below(2) ? 1 : real(0.3f, 6)); break;
      case 9: Call{glPolygonOffset, real(), real(-9, 9)}, glDepthRange(0, below(2) ? 1 : 0.6); break;
      case 10:
        Call{glPolygonMode, pick({GL_FRONT, GL_FRONT_AND_BACK}), pick({GL_FILL, GL_FILL, GL_LINE, GL_POINT})};
        break;
      default: Call{glDrawBuffer, pick({GL_BACK, GL_FRONT, GL_FRONT_AND_BACK, GL_COLOR_ATTACHMENT0})};
    }
  }

  // Most shortcuts need most of these off, so all are turned off again often.
  void toggle() {
    static constexpr GLenum kCapabilities[] = {GL_BLEND,
                                               GL_STENCIL_TEST,
                                               GL_ALPHA_TEST,
                                               GL_TEXTURE_2D,
                                               GL_BLEND,
                                               GL_STENCIL_TEST,
                                               GL_ALPHA_TEST,
                                               GL_TEXTURE_2D,
                                               GL_SCISSOR_TEST,
                                               GL_TEXTURE_3D,
                                               GL_DEPTH_CLAMP,
                                               GL_POLYGON_OFFSET_FILL,
                                               GL_POLYGON_STIPPLE,
                                               GL_LINE_STIPPLE,
                                               GL_POLYGON_SMOOTH,
                                               GL_LINE_SMOOTH,
                                               GL_POINT_SMOOTH,
                                               GL_POINT_SPRITE,
                                               GL_COLOR_LOGIC_OP,
                                               GL_FOG,
                                               GL_CULL_FACE,
                                               GL_STENCIL_TEST_TWO_SIDE_EXT,
                                               GL_SAMPLE_ALPHA_TO_COVERAGE,
                                               GL_SAMPLE_ALPHA_TO_ONE,
                                               GL_LIGHTING};
    switch (below(8)) {
      case 0:
      case 1: std::ranges::for_each(kCapabilities, glDisable); break;
      case 2: (below(4) ? glEnable : glDisable)(pick({GL_DEPTH_TEST, GL_MULTISAMPLE})); break;
      default: glEnable(kCapabilities[below(std::size(kCapabilities))]);
    }
  }

  void texture_state() {
    const GLenum target = pick({GL_TEXTURE_2D, GL_TEXTURE_2D, GL_TEXTURE_3D});
    switch (below(8)) {
      case 0:
        glBindTexture(GL_TEXTURE_2D, pick({kPicture, kColors, kDepths, kDepthsAndStencil})), glEnable(GL_TEXTURE_2D);
        break;
      case 1:
        Call{glTexParameteri, target, pick({GL_TEXTURE_MIN_FILTER, GL_TEXTURE_MAG_FILTER}),
             pick({GL_NEAREST, GL_LINEAR, GL_LINEAR_MIPMAP_NEAREST})};
        break;
      case 2:
        Call{glTexParameteri, target, pick({GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R}),
             pick({GL_REPEAT, GL_CLAMP, GL_CLAMP_TO_EDGE, GL_CLAMP_TO_BORDER, GL_MIRRORED_REPEAT})};
        break;
      case 3: Call{glTexParameteri, target, GL_TEXTURE_COMPARE_MODE, pick({GL_NONE, GL_COMPARE_R_TO_TEXTURE})}; break;
      case 4:
        Call{glTexEnvi, GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, pick({GL_MODULATE, GL_REPLACE, GL_DECAL, GL_ADD})};
        break;
      case 5: Call{glActiveTexture, pick({GL_TEXTURE0, GL_TEXTURE0, GL_TEXTURE1})}; break;
      case 6:
        Call{glCopyTexSubImage2D, GL_TEXTURE_2D, 0, below(9), below(9), whole(70), whole(70), below(8), below(4)};
        break;
      default:
        Call{glTexSubImage2D,
             GL_TEXTURE_2D,
             below(4) / 3,
             below(14),
             below(10),
             3,
             3,
             pick({GL_RGBA, GL_RGBA, GL_DEPTH_COMPONENT}),
             GL_UNSIGNED_BYTE,
             noise()};
    }
  }

  void vertex(float x, float y, float z, bool varies) {
    const float w = varies && below(4) == 3 ? real(0.5f, 2) : 1;
    if (varies) glColor4ubv(noise());
    for (const GLenum unit : {GL_TEXTURE0, GL_TEXTURE1}) glMultiTexCoord3f(unit, x * 0.7f + 0.4f, y + z, z + 0.5f);
    glVertex4f(x * w, y * w, z * w, w);
  }

  // One triangle, which covers the view or a large part of it.
  void wall() {
    const float reach = below(2) ? 4 : real(0, 3), z = depth(), tilt = below(2) ? 0 : real(), side = flag() ? -1 : 1;
    const bool varies = flag();
    glColor4ubv(noise()), glIndexi(below(256));
    glBegin(GL_TRIANGLES);
    vertex(-side, -1, z, varies), vertex(reach * side, -1, z + tilt, varies),
        vertex(-side, reach, z - tilt / 2, varies);
    glEnd();
  }

  // Many small shapes, whose places come from the noise so that they take few bytes. Some go through a list, which gets
  // a box.
  void crowd() {
    const GLenum mode = pick({GL_TRIANGLES, GL_TRIANGLE_STRIP, GL_LINES, GL_LINE_STRIP, GL_POINTS});
    const float x = real(-1.5f, 1.5f), y = real(), z = depth(), spread = real(0, 1), size = spread * spread * spread;
    const bool listed = below(4) == 3, varies = flag();
    const uint8_t* next = noise();
    const auto near = [&](float middle, float reach) {
      return middle + reach * (static_cast<float>(*next++) / 128 - 1);
    };
    if (listed) glNewList(kList, GL_COMPILE);
    glBegin(mode);
    for (int i = 0, count = below(60); i < count; ++i) {
      if (varies) glColor4ubv(next), glNormal3bv(reinterpret_cast<const GLbyte*>(next));
      const float across = near(x, size), up = near(y, size);
      vertex(across, up, near(z, size / 2), false);
    }
    glEnd();
    if (listed) glEndList(), glCallList(kList);
  }

  // Draws from two buffer objects, and may at once change what that draw has yet to read.
  void buffered_mesh() {
    constexpr GLenum kTargets[] = {GL_ARRAY_BUFFER, GL_ELEMENT_ARRAY_BUFFER};
    constexpr int kBytes = 1024;
    GLuint names[2];
    glGenBuffers(2, names);
    glPushClientAttrib(GL_CLIENT_VERTEX_ARRAY_BIT);
    for (int i = 0; i < 2; ++i)
      glBindBuffer(kTargets[i], names[i]), glBufferData(kTargets[i], kBytes, noise(), GL_STATIC_DRAW);
    glVertexPointer(3, GL_SHORT, 0, nullptr), glEnableClientState(GL_VERTEX_ARRAY);
    std::vector<uint8_t> colors(noise(), kNoise.data() + kBytes + 256);
    if (below(4) == 0)
      glBindBuffer(GL_ARRAY_BUFFER, 0), glColorPointer(4, GL_UNSIGNED_BYTE, 0, colors.data());
    else
      glColorPointer(4, GL_UNSIGNED_BYTE, 0, nullptr);
    glEnableClientState(GL_COLOR_ARRAY), glBindBuffer(GL_ARRAY_BUFFER, names[0]);
    glPushMatrix(), glScalef(1.0f / 30000, 1.0f / 30000, 1.0f / 30000);
    const GLenum mode = pick_exactly({GL_TRIANGLES, GL_LINE_STRIP, GL_POINTS});
    flag() ? glDrawArrays(mode, below(9), 60) : glDrawElements(mode, 60, GL_UNSIGNED_BYTE, nullptr);
    glPopMatrix();

    std::ranges::fill(colors, 0);
    const int which = below(2);
    switch (below(6)) {
      case 0: glBufferSubData(kTargets[which], 0, kBytes, noise()); break;
      case 1: Call{glBufferData, kTargets[which], kBytes - below(2), noise(), GL_STATIC_DRAW}; break;
      case 2:
        if (void* mapped = glMapBuffer(kTargets[which], GL_WRITE_ONLY)) std::memset(mapped, 0, kBytes);
        break;
      case 3: glBindBuffer(GL_PIXEL_PACK_BUFFER, names[which]); glGetPolygonStipple(nullptr);
    }
    glPopClientAttrib();
    glDeleteBuffers(2, names);
  }

  void pixels() {
    const bool at_corner = flag();
    Call{glWindowPos3f, at_corner ? 0 : real(-9, 70), at_corner ? static_cast<float>(height_ * below(2)) : real(-9, 70),
         depth() / 2 + 0.5f};
    glPixelZoom(below(4) ? 1 : real(-2, 2), below(4) ? (flag() ? -1 : 1) : real(-2, 2));
    switch (below(4)) {
      case 0: Call{glBitmap, below(30), below(20), 0, 0, 0, 0, noise()}; break;
      case 1: Call{glCopyPixels, whole(9), whole(9), width_, height_, pick({GL_COLOR, GL_DEPTH, GL_STENCIL})}; break;
      default:
        Call{glDrawPixels,     flag() ? width_ : below(70),
             height_,          pick({GL_RGBA, GL_RGBA, GL_DEPTH_COMPONENT, GL_STENCIL_INDEX}),
             GL_UNSIGNED_BYTE, noise()};
    }
  }

  // Draws into the shadow map, and goes on to sample it. A small viewport makes too few lookups for a tile to be drawn.
  void shadow_pass() {
    glBindFramebuffer(GL_FRAMEBUFFER, kShadowMap);
    if (below(8)) glDepthMask(GL_TRUE), glClear(GL_DEPTH_BUFFER_BIT);
    for (int i = below(5); i > 0; --i) {
      if (below(4) == 0) flag() ? depth_state() : toggle();
      flag() ? wall() : crowd();
    }
    glBindFramebuffer(GL_FRAMEBUFFER, kWindow);
    glBindTexture(GL_TEXTURE_2D, kDepths), glEnable(GL_TEXTURE_2D);
    if (flag()) {
      const auto filter = static_cast<GLint>(pick_exactly({GL_NEAREST, GL_LINEAR}));
      for (const GLenum which : {GL_TEXTURE_MIN_FILTER, GL_TEXTURE_MAG_FILTER})
        glTexParameteri(GL_TEXTURE_2D, which, filter);
    }
    Call{glViewport, below(16), below(16), 1 + below(12), 1 + below(12)};
    glClear(GL_DEPTH_BUFFER_BIT), wall(), read();
    glViewport(0, 0, width_, height_);
  }

  void others() {
    switch (below(16)) {
      case 14:
      case 15: buffered_mesh(); break;
      case 12:
      case 13: shadow_pass(); break;
      case 0:
      case 1: glBindFramebuffer(GL_FRAMEBUFFER, framebuffer()); break;
      case 2: glBindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer()), blit(); break;
      case 3: read(); break;
      case 4: glFinish(); break;
      case 5: glBeginQuery(GL_SAMPLES_PASSED, kQuery); break;
      case 6:
      case 7: {
        GLuint samples = 0;
        glEndQuery(GL_SAMPLES_PASSED);
        glGetQueryObjectuiv(kQuery, GL_QUERY_RESULT, &samples);
        readings_.push_back(samples);
        break;
      }
      case 8: pinholeSwapBuffers(canvas_.surface); break;
      case 9: shown_frames_.emplace_back(canvas_); break;
      case 10: {
        PinholeImage lent = {};
        if (below(4) == 0 && pinholeGetImage(canvas_.surface, GL_DEPTH, &lent))
          readings_.push_back(*static_cast<const uint32_t*>(lent.pixels));
        break;
      }
      default: {
        const size_t wanted = flag() ? below(256) : 0, count = std::min(wanted, bytes_.size());
        play_calls(bytes_.first(count), wild_ ? Manners::Wild : Manners::Sensible);
        bytes_ = bytes_.subspan(count);
      }
    }
  }

  GLuint framebuffer() { return pick_exactly({kWindow, kWindow, kShadowMap, kPacked, kSeparate, kMultisampled}); }
  void blit() const {
    glBlitFramebuffer(0, 0, width_, height_, 0, 0, width_, height_,
                      GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT, GL_NEAREST);
  }
  void read() { readings_.push_back(hash_of_buffers(width_, height_)); }

  static inline const std::vector<uint8_t> kNoise = seeded_bytes(2, 4 * 128 * 128 + 256);

  const int width_, height_;
  const Canvas canvas_;
  const bool has_floats_ = flag();  // for depth
  Readings readings_;
  std::deque<ShownFrame> shown_frames_;
};

}  // namespace

Readings play_for_shortcuts(std::span<const uint8_t> bytes, Manners manners, const std::string& disabled) {
  setenv("PINHOLE_DISABLE", disabled.c_str(), 1);
  return ShortcutPlayer(bytes, manners).play();
}

std::string names_of_shortcuts(uint32_t bits) {
  std::string names;
  for (const auto& [name, shortcuts] : pinhole::gl::kShortcutNames) {
    if (std::has_single_bit(shortcuts) && shortcuts & bits) names.append(name).append(",");
  }
  return names;
}

std::vector<std::string> settings_for_each_shortcut() {
  std::vector<std::string> settings;
  for (const auto& [name, shortcuts] : pinhole::gl::kShortcutNames) {
    if (std::has_single_bit(shortcuts))
      settings.insert(settings.end(), {names_of_shortcuts(~shortcuts), std::string(name)});
  }
  return settings;
}

uint64_t hash_of_buffers(int width, int height) {
  uint64_t hash = 0;
  std::vector<uint64_t> words((static_cast<size_t>(width) * height + 1) / 2);
  const auto read = [&](GLenum format, GLenum type) {
    glGetError();
    glReadPixels(0, 0, width, height, format, type, words.data());
    for (const uint64_t word : words) hash = (std::rotl(hash, 29) ^ word) * 0x9E3779B97F4A7C15;
    return glGetError() == GL_NO_ERROR;
  };
  if (!read(GL_RGBA, GL_UNSIGNED_BYTE)) read(GL_COLOR_INDEX, GL_UNSIGNED_INT);
  read(GL_DEPTH_COMPONENT, GL_FLOAT), read(GL_STENCIL_INDEX, GL_UNSIGNED_BYTE);
  return hash;
}
