// The quadric object, and the profiles of the sphere, the cylinder and the disk (GLU 1.3 section 6).
#include <algorithm>
#include <new>

#include "glu/callback.h"
#include "glu/lathe.h"
#include "math/vector.h"

using namespace pinhole::glu;
using namespace pinhole::math;

class GLUquadric {
 public:
  QuadricStyle style;
  pinhole::glu::GlFunction<GLenum> on_error = nullptr;

  bool require(bool condition, GLenum error) const {
    if (!condition && on_error) on_error(error);
    return condition;
  }
};

namespace {

Ring ring(double radius, double z, double normal_out, double normal_z, double t) {
  return {float(radius), float(z), float(normal_out), float(normal_z), float(t)};
}

// `profile` gives the ring at each fraction of the way from the first to the last.
template <class Profile>
void turn(const GLUquadric& quadric, Lathe::Shape shape, int slices, int stacks, Profile profile, double start = 0,
          double sweep = 360) {
  if (!quadric.require(slices >= 2 && stacks >= 1, GLU_INVALID_VALUE)) return;
  Lathe lathe{shape, std::min(slices, kMaxDivisions), std::min(stacks, kMaxDivisions), start, sweep};
  for (int i = 0; i <= lathe.stacks; ++i) lathe.rings[i] = profile(static_cast<double>(i) / lathe.stacks);
  draw(lathe, quadric.style);
}

}  // namespace

GLUquadric* gluNewQuadric() { return new (std::nothrow) GLUquadric; }

void gluDeleteQuadric(GLUquadric* quadric) { delete quadric; }

void gluQuadricCallback(GLUquadric* quadric, GLenum which, _GLUfuncptr callback) {
  if (!quadric || !quadric->require(which == GLU_ERROR, GLU_INVALID_ENUM)) return;
  quadric->on_error = reinterpret_cast<pinhole::glu::GlFunction<GLenum>>(callback);
}

void gluQuadricNormals(GLUquadric* quadric, GLenum normals) {
  if (!quadric || !quadric->require(normals >= GLU_SMOOTH && normals <= GLU_NONE, GLU_INVALID_ENUM)) return;
  quadric->style.normals = normals;
}

void gluQuadricDrawStyle(GLUquadric* quadric, GLenum style) {
  if (!quadric || !quadric->require(style >= GLU_POINT && style <= GLU_SILHOUETTE, GLU_INVALID_ENUM)) return;
  quadric->style.draw = style;
}

void gluQuadricOrientation(GLUquadric* quadric, GLenum orientation) {
  if (!quadric || !quadric->require(orientation == GLU_OUTSIDE || orientation == GLU_INSIDE, GLU_INVALID_ENUM)) return;
  quadric->style.inside = orientation == GLU_INSIDE;
}

void gluQuadricTexture(GLUquadric* quadric, GLboolean textured) {
  if (quadric) quadric->style.textured = textured;
}

void gluSphere(GLUquadric* quadric, GLdouble radius, GLint slices, GLint stacks) {
  if (!quadric || !quadric->require(radius >= 0, GLU_INVALID_VALUE)) return;
  turn(*quadric, Lathe::Shape::kSphere, slices, stacks, [&](double t) {
    const auto [sin, cos] = sin_cos_degrees(180 * t);
    return ring(radius * sin, -radius * cos, sin, -cos, t);
  });
}

void gluCylinder(GLUquadric* quadric, GLdouble base_radius, GLdouble top_radius, GLdouble height, GLint slices,
                 GLint stacks) {
  const Vec3d normal = unit(Vec3d{height, 0, base_radius - top_radius});
  const bool valid = base_radius >= 0 && top_radius >= 0 && height >= 0 && normal != Vec3d{0, 0, 0};
  if (!quadric || !quadric->require(valid, GLU_INVALID_VALUE)) return;
  turn(*quadric, Lathe::Shape::kCylinder, slices, stacks,
       [&](double t) { return ring(base_radius * (1 - t) + top_radius * t, height * t, normal.x, normal.z, t); });
}

void gluDisk(GLUquadric* quadric, GLdouble inner_radius, GLdouble outer_radius, GLint slices, GLint loops) {
  gluPartialDisk(quadric, inner_radius, outer_radius, slices, loops, 0, 360);
}

void gluPartialDisk(GLUquadric* quadric, GLdouble inner_radius, GLdouble outer_radius, GLint slices, GLint loops,
                    GLdouble start, GLdouble sweep) {
  const bool valid = outer_radius > 0 && inner_radius >= 0 && inner_radius <= outer_radius;
  if (!quadric || !quadric->require(valid, GLU_INVALID_VALUE)) return;
  if (std::abs(sweep) > 360) sweep = 360;
  const auto profile = [&](double t) {
    const double radius = outer_radius * (1 - t) + inner_radius * t;
    return ring(radius, 0, 0, 1, radius / outer_radius / 2);
  };
  turn(*quadric, Lathe::Shape::kDisk, slices, loops, profile, start + std::min(sweep, 0.0), std::abs(sweep));
}
