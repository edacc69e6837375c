#include "determinism/passes.h"

#define GL_GLEXT_PROTOTYPES
#include <GL/gl.h>

#include <array>
#include <random>
#include <vector>

#include "support/call_stream.h"

namespace {

// Each is a framebuffer object's name.
enum Framebuffer : GLuint { kWindow, kMultisampled, kShadowMap, kTextures, kSeparateStencil, kFramebuffers };
enum Texture : GLuint { kDepths = 1, kColors, kDepthsAndStencil, kPicture, kVolume };

// Draws its numbers one statement at a time, or within braces, where their order is fixed.
class Player {
 public:
  Player(uint32_t seed, int width, int height) : random_(seed), width_(width), height_(height) {
    make_textures();
    make_framebuffers();
    glEnable(GL_LIGHT0);
    glEnable(GL_COLOR_MATERIAL);
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, below(2));
  }

  uint64_t play() {
    for (int step = 0; step < 60; ++step) {
      switch (below(12)) {
        case 0: bind(); break;
        case 1: clear(); break;
        case 2: blit(); break;
        case 3: read(); break;
        case 4: change_texture(); break;
        case 5: draw_pixels(); break;
        case 6: select(); break;
        default: choose_state(), draw();
      }
    }
    for (GLuint framebuffer = 0; framebuffer < kFramebuffers; ++framebuffer) read_all_of(framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    return hash_;
  }

 private:
  int below(int limit) { return static_cast<int>((random_() >> 8) % limit); }
  float real(float low, float high) { return low + (high - low) * static_cast<float>(below(4096)) / 4095; }
  GLenum pick(std::initializer_list<GLenum> choices) {
    return choices.begin()[below(static_cast<int>(choices.size()))];
  }
  void sometimes(GLenum capability, int one_in) { below(one_in) ? glDisable(capability) : glEnable(capability); }

  std::array<int, 4> box() {
    if (below(2)) return {0, 0, width_, height_};
    return {below(width_) - 9, below(height_) - 9, below(width_), below(height_)};
  }

  template <class T>
  void note(const std::vector<T>& values) {
    for (const T value : values) hash_ = (hash_ ^ hash_ >> 31 ^ value) * 0x9E3779B97F4A7C15;
  }

  void make_textures() {
    const auto make = [&](GLuint name, GLint format, GLenum given, GLenum type) {
      glBindTexture(GL_TEXTURE_2D, name);
      glTexImage2D(GL_TEXTURE_2D, 0, format, width_, height_, 0, given, type, below(2) ? bytes_.data() : nullptr);
    };
    make(kDepths, GL_DEPTH_COMPONENT, GL_DEPTH_COMPONENT, GL_UNSIGNED_INT);
    make(kColors, below(2) ? GL_RGB : GL_RGBA, GL_RGBA, GL_UNSIGNED_BYTE);
    make(kDepthsAndStencil, GL_DEPTH24_STENCIL8, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8);
    glBindTexture(GL_TEXTURE_2D, kPicture);
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    glTexImage2D(GL_TEXTURE_2D, 0, below(2) ? GL_RGB : GL_RGBA, 128, 128, 0, GL_RGB, GL_UNSIGNED_BYTE, bytes_.data());
    glBindTexture(GL_TEXTURE_3D, kVolume);
    const int sides[] = {1 + below(20), 1 + below(20), 1 + below(20)};
    glTexParameteri(GL_TEXTURE_3D, GL_GENERATE_MIPMAP, GL_TRUE);
    glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA, sides[0], sides[1], sides[2], 0, GL_RGBA, GL_UNSIGNED_BYTE, bytes_.data());
  }

  void make_framebuffers() {
    GLuint renderbuffers = 0;
    const auto add = [&](GLenum attachment, GLenum format, int samples) {
      glBindRenderbuffer(GL_RENDERBUFFER, ++renderbuffers);
      const int spare = below(4) ? 0 : 70;
      glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, format, width_ + spare, height_ + spare);
      glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, renderbuffers);
    };
    glBindFramebuffer(GL_FRAMEBUFFER, kMultisampled);
    add(GL_COLOR_ATTACHMENT0, pick({GL_RGBA8, GL_RGB8}), 4);
    below(2) ? add(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8, 4)
             : add(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT24, 4);
    glBindFramebuffer(GL_FRAMEBUFFER, kShadowMap);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_TEXTURE_2D, kDepths, 0);
    glBindFramebuffer(GL_FRAMEBUFFER, kTextures);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, kColors, 0);
    glFramebufferTexture2D(GL_FRAMEBUFFER, pick({GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH_ATTACHMENT}), GL_TEXTURE_2D,
                           kDepthsAndStencil, 0);
    glBindFramebuffer(GL_FRAMEBUFFER, kSeparateStencil);
    add(GL_COLOR_ATTACHMENT0, pick({GL_RGBA8, GL_RGB8}), 0);
    add(GL_STENCIL_ATTACHMENT, pick({GL_STENCIL_INDEX8, GL_DEPTH24_STENCIL8}), 0);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_TEXTURE_2D, pick({kDepths, kDepthsAndStencil}), 0);
    bind();
  }

  void bind() {
    glBindFramebuffer(GL_FRAMEBUFFER, bound_ = below(kFramebuffers));
    if (below(2)) clear();
  }

  void choose_scissor() {
    const auto [x, y, width, height] = box();
    glScissor(x, y, width, height);
    sometimes(GL_SCISSOR_TEST, 5);
  }

  void clear() {
    choose_scissor();
    const GLfloat color[] = {real(0, 1), real(0, 1), real(0, 1), real(0, 1)};
    glClearColor(color[0], color[1], color[2], color[3]);
    glClearDepth(below(2) ? 1 : real(0.3f, 1));
    glClearStencil(below(2));
    glClear(below(2) ? GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT
                     : pick({GL_DEPTH_BUFFER_BIT, GL_STENCIL_BUFFER_BIT, GL_COLOR_BUFFER_BIT,
                             GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT}));
  }

  void blit() {
    choose_scissor();
    glBindFramebuffer(GL_READ_FRAMEBUFFER, (bound_ + 1 + below(kFramebuffers - 1)) % kFramebuffers);
    const auto [x, y, width, height] = box();
    const int moved = below(3) ? 0 : below(50);
    glBlitFramebuffer(x, y, x + width, y + height, x + moved, y, x + width + moved, y + height,
                      pick({GL_COLOR_BUFFER_BIT, GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT, GL_STENCIL_BUFFER_BIT,
                            GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT}),
                      GL_NEAREST);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, bound_);
  }

  void read(std::array<int, 4> box, GLenum format) {
    std::vector<uint32_t> words(static_cast<size_t>(box[2]) * box[3]);
    const GLenum type = format == GL_DEPTH_COMPONENT ? pick({GL_FLOAT, GL_UNSIGNED_INT}) : GL_UNSIGNED_BYTE;
    glReadPixels(box[0], box[1], box[2], box[3], format, type, words.data());
    note(words);
  }

  void read() {
    const auto where = box();
    read(where, pick({GL_RGB, GL_BGR, GL_RGBA, GL_BGRA, GL_DEPTH_COMPONENT, GL_STENCIL_INDEX}));
    if (bound_ != kWindow) return;
    const GLenum operation = pick({GL_LOAD, GL_ACCUM, GL_ACCUM, GL_RETURN});
    glAccum(operation, real(-0.3f, 1.5f));
  }

  void read_all_of(GLuint framebuffer) {
    glDisable(GL_SCISSOR_TEST);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    if (framebuffer == kMultisampled) {
      glBindFramebuffer(GL_DRAW_FRAMEBUFFER, kWindow);
      glBlitFramebuffer(0, 0, width_, height_, 0, 0, width_, height_,
                        GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT, GL_NEAREST);
      glBindFramebuffer(GL_FRAMEBUFFER, kWindow);
    }
    for (const GLenum format : {GL_RGBA, GL_DEPTH_COMPONENT, GL_STENCIL_INDEX}) read({0, 0, width_, height_}, format);
  }

  void change_texture() {
    const GLuint name = kDepths + below(4);
    const GLenum format = name == kColors || name == kPicture ? pick({GL_RGB, GL_BGRA}) : GL_DEPTH_COMPONENT;
    const int part[] = {below(2) * below(9), below(9), 1 + below(119), 1 + below(119)};
    std::vector<uint32_t> words(static_cast<size_t>(width_) * height_);
    glBindTexture(GL_TEXTURE_2D, name);
    switch (below(4)) {
      case 0:
        return glTexSubImage2D(GL_TEXTURE_2D, 0, part[0], part[1], part[2], part[3], format, GL_UNSIGNED_BYTE,
                               bytes_.data());
      case 1: return glCopyTexSubImage2D(GL_TEXTURE_2D, 0, part[0], part[1], 20, 10, part[2], part[3]);
      case 2: return glGenerateMipmap(GL_TEXTURE_2D);
      default: glGetTexImage(GL_TEXTURE_2D, 0, format, GL_UNSIGNED_BYTE, words.data()); note(words);
    }
  }

  void draw_pixels() {
    if (below(2)) choose_state();
    const auto [x, y, width, height] = box();
    const float zoom = below(4) ? 1 : real(-2, 2), fraction = below(2) ? 0 : real(0, 1);
    glPixelZoom(1, zoom);
    glWindowPos3f(static_cast<float>(x) + fraction, static_cast<float>(y), real(0, 1));
    if (below(2)) {
      const GLenum format = pick({GL_RGB, GL_RGBA, GL_BGR, GL_DEPTH_COMPONENT, GL_STENCIL_INDEX});
      return glDrawPixels(width, height, format, GL_UNSIGNED_BYTE, bytes_.data());
    }
    for (int i = 0; i < 20; ++i) {
      const int sides[] = {below(i ? 20 : 150), below(i ? 20 : 150)};
      glBitmap(sides[0], sides[1], 0, 0, 7, 1, bytes_.data() + i);
    }
  }

  void choose_texture() {
    glDisable(GL_TEXTURE_2D);
    glDisable(GL_TEXTURE_3D);
    if (below(3)) return;
    // A texture can't be sampled while it is drawn into.
    const GLuint name = kDepths + (bound_ < kShadowMap ? below(5) : 3 + below(2));
    const GLenum target = name == kVolume ? GL_TEXTURE_3D : GL_TEXTURE_2D;
    const auto set = [&](GLenum parameter, std::initializer_list<GLenum> choices) {
      glTexParameteri(target, parameter, static_cast<GLint>(pick(choices)));
    };
    glBindTexture(target, name);
    glEnable(target);
    set(GL_TEXTURE_MIN_FILTER, {GL_LINEAR, GL_LINEAR, GL_LINEAR, GL_NEAREST, GL_LINEAR_MIPMAP_LINEAR});
    set(GL_TEXTURE_MAG_FILTER, {GL_LINEAR, GL_LINEAR, GL_NEAREST});
    for (const GLenum axis : {GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R})
      set(axis, {GL_CLAMP_TO_EDGE, GL_CLAMP_TO_EDGE, GL_REPEAT, GL_CLAMP, GL_CLAMP_TO_BORDER, GL_MIRRORED_REPEAT});
    set(GL_TEXTURE_COMPARE_MODE, {GL_COMPARE_R_TO_TEXTURE, GL_COMPARE_R_TO_TEXTURE, GL_NONE});
    set(GL_TEXTURE_COMPARE_FUNC, {GL_LEQUAL, GL_GEQUAL, GL_LESS});
    set(GL_DEPTH_TEXTURE_MODE, {GL_LUMINANCE, GL_INTENSITY, GL_ALPHA});
  }

  void choose_state() {
    choose_scissor();
    choose_texture();
    below(6) ? glEnable(GL_DEPTH_TEST) : glDisable(GL_DEPTH_TEST);
    glDepthFunc(pick({GL_LESS, GL_LESS, GL_LEQUAL, GL_LEQUAL, GL_GEQUAL, GL_ALWAYS, GL_NOTEQUAL}));
    glDepthMask(below(6) > 0);
    const bool writes = below(12), writes_green = writes && below(12);
    glColorMask(writes, writes_green, writes, writes);
    for (const GLenum capability : {GL_LIGHTING, GL_CULL_FACE, GL_POLYGON_OFFSET_FILL}) sometimes(capability, 3);
    for (const GLenum capability : {GL_BLEND, GL_STENCIL_TEST, GL_ALPHA_TEST, GL_FOG, GL_CLIP_PLANE0})
      sometimes(capability, 8);
    for (const GLenum capability : {GL_SAMPLE_COVERAGE, GL_SAMPLE_ALPHA_TO_COVERAGE}) sometimes(capability, 16);
    below(8) ? glEnable(GL_MULTISAMPLE) : glDisable(GL_MULTISAMPLE);
    const GLdouble plane[] = {real(-1, 1), 1, 0.2, 0.5};
    glClipPlane(GL_CLIP_PLANE0, plane);
    glSampleCoverage(0.5f, below(2));
    glBlendFunc(GL_SRC_ALPHA, pick({GL_ONE, GL_ONE_MINUS_SRC_ALPHA, GL_DST_ALPHA}));
    glAlphaFunc(GL_GREATER, 0.3f);
    glStencilFunc(pick({GL_ALWAYS, GL_EQUAL}), 1, 255);
    glStencilOp(GL_KEEP, GL_KEEP, pick({GL_KEEP, GL_REPLACE, GL_INCR}));
    glShadeModel(below(4) ? GL_SMOOTH : GL_FLAT);
    glPolygonOffset(real(-2, 2), 3);
    glPolygonMode(GL_FRONT_AND_BACK, below(6) ? GL_FILL : GL_LINE);
    glPointSize(below(2) ? 1 : real(1, 7));
    glLineWidth(below(2) ? 1 : real(1, 4));
  }

  void give_shapes() {
    static constexpr float kSizes[] = {0.01f, 0.04f, 0.15f, 0.5f, 6, 6};
    const float size = kSizes[below(std::size(kSizes))], tilt = below(2) ? 0 : std::min(size, 0.4f);
    const float spread = below(2) ? 1.1f : 0.2f, middle = real(-1.5f, 1.5f) * (1.1f - spread);
    const bool shaded = below(4), projective = below(2);
    glBegin(pick({GL_TRIANGLES, GL_TRIANGLES, GL_TRIANGLES, GL_TRIANGLES, GL_LINES, GL_POINTS}));
    for (int count = 1 + below(static_cast<int>(3 + 5 / size)); count > 0; --count) {
      const float centre[] = {middle + real(-spread, spread), real(-spread, spread), real(-1, 1)};
      for (int corner = 0; corner < 3; ++corner) {
        const GLfloat color[] = {real(0, 1), real(0, 1), real(0, 1), real(0, 1)}, w = projective ? real(0.5f, 2) : 1;
        const GLfloat at[] = {centre[0] + real(-size, size), centre[1] + real(-size, size),
                              centre[2] + real(-tilt, tilt)};
        if (shaded || corner == 0) glColor4fv(color), glNormal3fv(at);
        glTexCoord3f(0.5f + 0.55f * at[0], 0.5f + 0.55f * at[1], 0.5f + 0.5f * at[2]);
        glVertex4f(at[0] * w, at[1] * w, at[2] * w, w);
      }
    }
    glEnd();
  }

  void give_shapes_or_list() {
    if (below(2)) return give_shapes();
    glNewList(1, GL_COMPILE);
    give_shapes();
    glEndList();
    glCallList(1);
  }

  void draw() {
    const bool counts = !below(6);
    if (counts) glBeginQuery(GL_SAMPLES_PASSED, 1);
    for (int crowds = 1 + below(3); crowds > 0; --crowds) give_shapes_or_list();
    if (!counts) return;
    glEndQuery(GL_SAMPLES_PASSED);
    std::vector<GLuint> samples(1);
    glGetQueryObjectuiv(1, GL_QUERY_RESULT, samples.data());
    note(samples);
  }

  void select() {
    std::vector<GLuint> hits(64);
    glSelectBuffer(static_cast<GLsizei>(hits.size()), hits.data());
    glRenderMode(GL_SELECT);
    for (GLuint name = 0; name < 3; ++name) glPushName(name), give_shapes_or_list();
    glRenderMode(GL_RENDER);
    note(hits);
  }

  std::mt19937 random_;
  const int width_, height_;
  const std::vector<uint8_t> bytes_ = seeded_bytes(2, size_t{4} * width_ * height_);
  GLuint bound_ = kWindow;
  uint64_t hash_ = 0;
};

}  // namespace

uint64_t play_passes(uint32_t seed, int width, int height) { return Player(seed, width, height).play(); }
