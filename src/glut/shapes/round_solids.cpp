// The sphere, cone, cylinder and torus: each is an outline turned about the z axis.
#include <GL/freeglut.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <span>

#include "glut/report.h"
#include "glut/shapes/current_attributes.h"
#include "math/angle.h"

namespace pinhole::glut {
namespace {

constexpr int kMostDivisions = 1024;

enum class Style { kSolid, kWire };

// A point of an outline, and its normal.
struct Ring {
  double radius, z, normal_out, normal_z;
};

// Turns outlines about the axis. Seen from outside, an outline runs upwards.
class Lathe {
 public:
  // Programs give nonsense here and expect to go on: too few divisions draw nothing, and too many are capped.
  Lathe(const char* caller, Style style, int slices, int stacks)
      : style_(style), slices_(std::min(slices, kMostDivisions)), stacks_(std::min(stacks, kMostDivisions)) {
    if (slices < 1 || stacks < 1) {
      warn(caller, "%d by %d divisions make nothing to draw", slices, stacks);
      slices_ = stacks_ = 0;
    }
    for (int i = 0; i < slices_; ++i) turns_[i] = math::sin_cos_degrees(-360.0 * i / slices_);
  }

  // `outline` gives the Ring at each fraction from 0 to 1.
  template <class Outline>
  void turn(Outline outline, bool closed = false) const {
    if (stacks_ == 0) return;
    std::array<Ring, kMostDivisions + 1> rings;
    for (int i = 0; i <= stacks_; ++i) rings[i] = outline(static_cast<double>(i) / stacks_);
    if (style_ == Style::kWire) return wires(std::span(rings).first(stacks_ + 1), closed);
    for (int i = 0; i < stacks_; ++i) band(rings[i], rings[i + 1]);
  }

  void cap(double radius, double z, double facing) const {
    if (style_ == Style::kWire || slices_ == 0) return;
    const Ring center = {0, z, 0, facing}, rim = {radius, z, 0, facing};
    facing < 0 ? band(center, rim) : band(rim, center);
  }

 private:
  void vertex(const Ring& ring, int slice) const {
    const auto [sin, cos] = turns_[slice == slices_ ? 0 : slice];
    glNormal3f(ring.normal_out * cos, ring.normal_out * sin, ring.normal_z);
    glVertex3f(ring.radius * cos, ring.radius * sin, ring.z);
  }

  void band(const Ring& lower, const Ring& upper) const {
    glBegin(GL_TRIANGLE_STRIP);
    for (int slice = 0; slice <= slices_; ++slice) {
      vertex(lower, slice);
      vertex(upper, slice);
    }
    glEnd();
  }

  void wires(std::span<const Ring> rings, bool closed) const {
    for (const Ring& ring : rings.subspan(closed)) {
      if (ring.radius == 0) continue;
      glBegin(GL_LINE_LOOP);
      for (int slice = 0; slice < slices_; ++slice) vertex(ring, slice);
      glEnd();
    }
    for (int slice = 0; slice < slices_; ++slice) {
      glBegin(GL_LINE_STRIP);
      for (const Ring& ring : rings) vertex(ring, slice);
      glEnd();
    }
  }

  CurrentAttributesKept kept_;
  Style style_;
  int slices_, stacks_;
  std::array<math::SinCos, kMostDivisions> turns_;
};

void sphere(const Lathe& lathe, double radius) {
  lathe.turn([&](double along) {
    const auto [sin, cos] = math::sin_cos_degrees(180 * along - 90);
    return Ring{radius * cos, radius * sin, cos, sin};
  });
}

void cone(const Lathe& lathe, double radius, double height) {
  const double slant = std::sqrt(radius * radius + height * height);
  lathe.cap(radius, 0, -1);
  lathe.turn([&](double along) { return Ring{radius * (1 - along), height * along, height / slant, radius / slant}; });
}

void cylinder(const Lathe& lathe, double radius, double height) {
  lathe.cap(radius, 0, -1);
  lathe.turn([&](double along) { return Ring{radius, height * along, 1, 0}; });
  lathe.cap(radius, height, 1);
}

void torus(const Lathe& lathe, double tube_radius, double ring_radius) {
  const auto outline = [&](double along) {
    const auto [sin, cos] = math::sin_cos_degrees(360 * along);
    return Ring{ring_radius + tube_radius * cos, tube_radius * sin, cos, sin};
  };
  lathe.turn(outline, true);
}

}  // namespace
}  // namespace pinhole::glut

using namespace pinhole::glut;

void glutSolidSphere(double radius, GLint slices, GLint stacks) {
  sphere({__func__, Style::kSolid, slices, stacks}, radius);
}

void glutWireSphere(double radius, GLint slices, GLint stacks) {
  sphere({__func__, Style::kWire, slices, stacks}, radius);
}

void glutSolidCone(double radius, double height, GLint slices, GLint stacks) {
  cone({__func__, Style::kSolid, slices, stacks}, radius, height);
}

void glutWireCone(double radius, double height, GLint slices, GLint stacks) {
  cone({__func__, Style::kWire, slices, stacks}, radius, height);
}

void glutSolidCylinder(double radius, double height, GLint slices, GLint stacks) {
  cylinder({__func__, Style::kSolid, slices, stacks}, radius, height);
}

void glutWireCylinder(double radius, double height, GLint slices, GLint stacks) {
  cylinder({__func__, Style::kWire, slices, stacks}, radius, height);
}

void glutSolidTorus(double tube_radius, double ring_radius, GLint sides, GLint rings) {
  torus({__func__, Style::kSolid, rings, sides}, tube_radius, ring_radius);
}

void glutWireTorus(double tube_radius, double ring_radius, GLint sides, GLint rings) {
  torus({__func__, Style::kWire, rings, sides}, tube_radius, ring_radius);
}
