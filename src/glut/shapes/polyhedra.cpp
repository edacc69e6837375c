// The Platonic solids and their kin. Each is given by its corners, and its faces are found from them.
#include <GL/freeglut.h>

#include <algorithm>
#include <array>
#include <numbers>
#include <span>

#include "glut/report.h"
#include "glut/shapes/current_attributes.h"
#include "math/angle.h"
#include "math/vector.h"

namespace pinhole::glut {
namespace {

using math::Vec3d;
using Corners = std::span<const Vec3d>;

constexpr double kTolerance = 1e-9;
constexpr int kDeepestSponge = 10;  // a million tetrahedra

class Polyhedron {
 public:
  explicit Polyhedron(Corners corners) {
    for (size_t a = 0; a < corners.size(); ++a) {
      for (size_t b = a + 1; b < corners.size(); ++b) {
        for (size_t c = a + 1; c < corners.size(); ++c) try_face(corners, corners[a], corners[b], corners[c]);
      }
    }
  }

  void draw(bool solid, double scale = 1) const {
    const CurrentAttributesKept kept;
    send(solid, scale, {});
  }

  void send(bool solid, double scale, Vec3d offset) const {
    const GLenum primitive = !solid ? GL_LINE_LOOP : sides_ == 3 ? GL_TRIANGLES : sides_ == 4 ? GL_QUADS : GL_POLYGON;
    const bool together = primitive == GL_TRIANGLES || primitive == GL_QUADS;
    for (int i = 0; i < face_count_; ++i) {
      const Face& face = faces_[i];
      if (i == 0 || !together) glBegin(primitive);
      glNormal3f(face.normal.x, face.normal.y, face.normal.z);
      for (const Vec3d& corner : std::span(face.corners).first(sides_)) {
        const Vec3d point = corner * scale + offset;
        glVertex3f(point.x, point.y, point.z);
      }
      if (i == face_count_ - 1 || !together) glEnd();
    }
  }

 private:
  struct Face {
    Vec3d normal;
    std::array<Vec3d, 5> corners;
  };

  // Three corners, anticlockwise, span a face if no corner is outside their plane.
  void try_face(Corners corners, Vec3d a, Vec3d b, Vec3d c) {
    const Vec3d normal = unit(cross(b - a, c - a));
    const auto outside = [&](Vec3d corner) { return dot(corner - a, normal) > kTolerance; };
    const auto same = [&](const Face& face) { return dot(face.normal, normal) > 1 - kTolerance; };
    if (b == c || std::any_of(corners.begin(), corners.end(), outside) ||
        std::any_of(faces_.begin(), faces_.begin() + face_count_, same)) {
      return;
    }
    Face& face = faces_[face_count_++] = {normal, {a}};
    sides_ = 1;
    for (const Vec3d& corner : corners) {
      if (corner != a && dot(corner - a, normal) > -kTolerance) face.corners[sides_++] = corner;
    }
    std::stable_sort(face.corners.begin() + 1, face.corners.begin() + sides_,
                     [&](Vec3d p, Vec3d q) { return dot(cross(p - a, q - a), normal) > kTolerance; });
  }

  std::array<Face, 20> faces_ = {};
  int face_count_ = 0, sides_ = 0;
};

// The solid whose corners are these points and their reflections in the three coordinate planes.
Polyhedron reflected(std::initializer_list<Vec3d> points) {
  std::array<Vec3d, 20> corners;
  auto* end = corners.data();
  for (const Vec3d& point : points) {
    for (int signs = 0; signs < 8; ++signs) {
      const Vec3d corner = {signs & 1 ? -point.x : point.x, signs & 2 ? -point.y : point.y,
                            signs & 4 ? -point.z : point.z};
      if (std::find(corners.data(), end, corner) == end) *end++ = corner;
    }
  }
  return Polyhedron({corners.data(), end});
}

// A corner of the unit sphere's triangle or pentagon about the x axis, at height x.
Vec3d about_x(double x, double degrees) {
  const auto [sin, cos] = math::sin_cos_degrees(degrees);
  const double radius = std::sqrt(1 - x * x);
  return {x, radius * cos, radius * sin};
}

const std::array<Vec3d, 4>& tetrahedron_corners() {
  static const std::array corners = {about_x(1, 0), about_x(-1.0 / 3, 0), about_x(-1.0 / 3, 120),
                                     about_x(-1.0 / 3, 240)};
  return corners;
}

const Polyhedron& tetrahedron() {
  static const Polyhedron solid(tetrahedron_corners());
  return solid;
}

const Polyhedron& cube() {
  static const Polyhedron solid = reflected({{0.5, 0.5, 0.5}});
  return solid;
}

const Polyhedron& octahedron() {
  static const Polyhedron solid = reflected({{1, 0, 0}, {0, 1, 0}, {0, 0, 1}});
  return solid;
}

const Polyhedron& dodecahedron() {
  constexpr double kPhi = std::numbers::phi;
  static const Polyhedron solid = reflected({{1, 1, 1}, {kPhi, 1 / kPhi, 0}, {0, kPhi, 1 / kPhi}, {1 / kPhi, 0, kPhi}});
  return solid;
}

const Polyhedron& icosahedron() {
  static const Polyhedron solid = [] {
    std::array<Vec3d, 12> corners = {about_x(1, 0), about_x(-1, 0)};
    for (int i = 0; i < 10; ++i) corners[2 + i] = about_x((i % 2 ? -1 : 1) / std::sqrt(5.0), 36 * i);
    return Polyhedron(corners);
  }();
  return solid;
}

const Polyhedron& rhombic_dodecahedron() {
  constexpr double kRoot = std::numbers::sqrt2 / 2;
  static const Polyhedron solid = reflected({{0, 0, 1}, {kRoot, 0, 0.5}, {0, kRoot, 0.5}, {kRoot, kRoot, 0}});
  return solid;
}

void sponge(bool solid, int levels, Vec3d offset, double scale) {
  if (levels == 0) return tetrahedron().send(solid, scale, offset);
  for (const Vec3d& corner : tetrahedron_corners()) {
    sponge(solid, levels - 1, offset + corner * (scale / 2), scale / 2);
  }
}

void checked_sponge(const char* caller, bool solid, int levels, const double* offset, double scale) {
  if (levels < 0 || levels > kDeepestSponge) return warn(caller, "levels run from 0 to %d", kDeepestSponge);
  const CurrentAttributesKept kept;
  sponge(solid, levels, offset ? Vec3d{offset[0], offset[1], offset[2]} : Vec3d{}, scale);
}

}  // namespace
}  // namespace pinhole::glut

using namespace pinhole::glut;

void glutSolidTetrahedron() { tetrahedron().draw(true); }
void glutWireTetrahedron() { tetrahedron().draw(false); }
void glutSolidCube(double size) { cube().draw(true, size); }
void glutWireCube(double size) { cube().draw(false, size); }
void glutSolidOctahedron() { octahedron().draw(true); }
void glutWireOctahedron() { octahedron().draw(false); }
void glutSolidDodecahedron() { dodecahedron().draw(true); }
void glutWireDodecahedron() { dodecahedron().draw(false); }
void glutSolidIcosahedron() { icosahedron().draw(true); }
void glutWireIcosahedron() { icosahedron().draw(false); }
void glutSolidRhombicDodecahedron() { rhombic_dodecahedron().draw(true); }
void glutWireRhombicDodecahedron() { rhombic_dodecahedron().draw(false); }

void glutSolidSierpinskiSponge(int levels, double offset[3], double scale) {
  checked_sponge(__func__, true, levels, offset, scale);
}

void glutWireSierpinskiSponge(int levels, double offset[3], double scale) {
  checked_sponge(__func__, false, levels, offset, scale);
}
