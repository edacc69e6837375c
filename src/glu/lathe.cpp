// Draws a surface of revolution in each of the four styles (GLU 1.3 section 6.3).
#include "glu/lathe.h"

#include <algorithm>

#include "math/vector.h"

namespace pinhole::glu {
namespace {

using math::Vec3;
using Shape = Lathe::Shape;

class LathePainter {
 public:
  LathePainter(const Lathe& lathe, const QuadricStyle& style)
      : lathe_(lathe), style_(style), closed_(lathe.sweep == 360), normals_(is_disk() ? GLU_NONE : style.normals) {
    for (int i = 0; i <= lathe.slices; ++i) {
      const auto [sin, cos] = math::sin_cos_degrees(lathe.start + lathe.sweep * (i % distinct_spokes()) / lathe.slices);
      spokes_[i] = {static_cast<float>(sin), static_cast<float>(cos), 1 - static_cast<float>(i) / lathe.slices};
    }
  }

  void draw() const {
    if (is_disk() && style_.normals != GLU_NONE) send_normal({0, 0, 1});
    switch (style_.draw) {
      case GLU_FILL: return fill();
      case GLU_POINT: return points();
      default: return lines(style_.draw == GLU_SILHOUETTE);
    }
  }

 private:
  struct Spoke {
    float x, y, s;
  };

  bool is_disk() const { return lathe_.shape == Shape::kDisk; }
  int distinct_spokes() const { return lathe_.slices + (closed_ ? 0 : 1); }

  Vec3 normal(int ring, int spoke) const {
    const Ring& r = lathe_.rings[ring];
    return {r.normal_out * spokes_[spoke].x, r.normal_out * spokes_[spoke].y, r.normal_z};
  }

  void send_normal(Vec3 n) const {
    if (style_.inside) n = -n;
    glNormal3f(n.x, n.y, n.z);
  }

  // For the face that lies between this ring and spoke and the ones before them.
  void face_normal(int ring, int spoke) const {
    if (normals_ != GLU_FLAT) return;
    ring = std::max(ring, 1);
    if (spoke == 0) spoke = lathe_.slices;
    const Ring &low = lathe_.rings[ring - 1], &high = lathe_.rings[ring];
    const Spoke &a = spokes_[spoke - 1], &b = spokes_[spoke];
    const Vec3 out = unit(Vec3{a.x + b.x, a.y + b.y, 0}) * (low.normal_out + high.normal_out);
    send_normal(unit(out + Vec3{0, 0, low.normal_z + high.normal_z}));
  }

  void vertex(int ring, int spoke) const {
    const Ring& r = lathe_.rings[ring];
    const Spoke& s = spokes_[spoke];
    if (normals_ == GLU_SMOOTH) send_normal(normal(ring, spoke));
    if (style_.textured) glTexCoord2f(is_disk() ? 0.5f + r.t * s.x : s.s, is_disk() ? 0.5f + r.t * s.y : r.t);
    glVertex3f(r.radius * s.x, r.radius * s.y, r.z);
  }

  void lone_vertex(int ring, int spoke) const {
    face_normal(ring, spoke);
    vertex(ring, spoke);
  }

  // Whether a ring is a single vertex: one position, one normal and one texture coordinate.
  bool is_hub(int ring) const {
    return lathe_.rings[ring].radius == 0 && (is_disk() || (lathe_.shape == Shape::kSphere && !style_.textured));
  }

  // The order of drawing shows through a translucent quadric, so it is that of SGI's GLU. A sphere starts at +z.
  int nth_ring(int n) const { return lathe_.shape == Shape::kSphere ? lathe_.stacks - n : n; }

  void fill() const {
    for (const bool fans : {true, false}) {
      for (int n = 0; n < lathe_.stacks; ++n) {
        const int high = std::max(nth_ring(n), nth_ring(n + 1));
        const int first = style_.inside ? high : high - 1, second = style_.inside ? high - 1 : high;
        if (fans != (is_hub(first) || is_hub(second))) continue;
        !fans ? strip(first, second) : is_hub(first) ? fan(first, second, false) : fan(second, first, true);
      }
    }
  }

  void fan(int hub, int rim, bool backwards) const {
    const int high = std::max(hub, rim);
    glBegin(GL_TRIANGLE_FAN);
    face_normal(high, 0);
    vertex(hub, 0);
    for (int i = 0; i <= lathe_.slices; ++i) {
      const int spoke = backwards ? lathe_.slices - i : i;
      if (i > 0) face_normal(high, backwards ? spoke + 1 : spoke);
      vertex(rim, spoke);
    }
    glEnd();
  }

  void strip(int first, int second) const {
    glBegin(GL_QUAD_STRIP);
    for (int spoke = 0; spoke <= lathe_.slices; ++spoke) {
      face_normal(std::max(first, second), spoke);
      vertex(first, spoke);
      vertex(second, spoke);
    }
    glEnd();
  }

  void points() const {
    const int rings = lathe_.stacks + 1, spokes = distinct_spokes();
    glBegin(GL_POINTS);
    for (int i = 0; i < rings * spokes; ++i) {
      lathe_.shape == Shape::kSphere ? lone_vertex(nth_ring(i / spokes), i % spokes)
                                     : lone_vertex(i % rings, i / rings);
    }
    glEnd();
  }

  // A silhouette leaves out the edges between faces that lie in one plane.
  void lines(bool silhouette) const {
    if (silhouette && is_disk()) {
      if (!closed_) meridian(0), meridian(lathe_.slices);
      return circle(0), circle(lathe_.stacks);
    }
    if (is_disk()) circle(0);
    for (int n = 1; n < lathe_.stacks && (!silhouette || lathe_.shape == Shape::kSphere); ++n) circle(nth_ring(n));
    if (!is_disk()) circle(0);
    circle(lathe_.stacks);
    for (int spoke = 0; spoke < distinct_spokes(); ++spoke) meridian(spoke);
  }

  void circle(int ring) const {
    if (lathe_.rings[ring].radius == 0) return;
    glBegin(GL_LINE_STRIP);
    for (int spoke = 0; spoke <= lathe_.slices; ++spoke) lone_vertex(ring, spoke);
    glEnd();
  }

  void meridian(int spoke) const {
    glBegin(GL_LINE_STRIP);
    for (int n = 0; n <= lathe_.stacks; ++n) lone_vertex(nth_ring(n), spoke);
    glEnd();
  }

  const Lathe& lathe_;
  const QuadricStyle& style_;
  bool closed_;
  GLenum normals_;
  std::array<Spoke, kMaxDivisions + 1> spokes_;
};

}  // namespace

void draw(const Lathe& lathe, const QuadricStyle& style) { LathePainter(lathe, style).draw(); }

}  // namespace pinhole::glu
