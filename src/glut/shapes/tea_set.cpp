// The teapot, cup and spoon, as bicubic Bezier patches.
//
// The teapot's control points are those that Martin Newell measured at the University of Utah in 1975, as Frank Crow
// published them in "The Origins of the Teapot" (1987), with the bottom that was added later. The cup and spoon are
// Pinhole's own, of the size that freeglut's have.
#include <GL/freeglut.h>

#include <algorithm>
#include <array>
#include <new>
#include <span>
#include <vector>

#include "glut/report.h"
#include "glut/shapes/current_attributes.h"
#include "math/vector.h"

namespace pinhole::glut {
namespace {

using math::Vec3d;

// A circle about the vertical axis. Four in a row, the last shared with the next four, make a band of four patches.
struct Circle {
  double radius, height;
};

// A cut across a tube that lies in the plane z = 0. `curl` lifts its sides, to make a bowl.
struct Cut {
  double x0, height0, x1, height1, half_width, curl = 0;
};

constexpr Circle kPotBody[] = {{1.4, 2.4}, {1.3375, 2.53125}, {1.4375, 2.53125}, {1.5, 2.4},   {1.75, 1.875},
                               {2, 1.35},  {2, 0.9},          {2, 0.45},         {1.5, 0.225}, {1.5, 0.15}};
constexpr Circle kPotLid[] = {{0, 3.15}, {0.8, 3.15}, {0, 2.85}, {0.2, 2.7}, {0.4, 2.55}, {1.3, 2.55}, {1.3, 2.4}};
constexpr Circle kPotBottom[] = {{0, 0}, {1.425, 0}, {1.5, 0.075}, {1.5, 0.15}};
constexpr Cut kPotHandle[] = {{-1.6, 2.025, -1.5, 2.25, 0.3}, {-2.3, 2.025, -2.5, 2.25, 0.3},
                              {-2.7, 2.025, -3, 2.25, 0.3},   {-2.7, 1.8, -3, 1.8, 0.3},
                              {-2.7, 1.575, -3, 1.35, 0.3},   {-2.5, 1.125, -2.65, 0.9375, 0.3},
                              {-2, 0.9, -1.9, 0.6, 0.3}};
constexpr Cut kPotSpout[] = {{1.7, 1.425, 1.7, 0.6, 0.66},       {2.6, 1.425, 3.1, 0.825, 0.66},
                             {2.3, 2.1, 2.4, 2.025, 0.25},       {2.7, 2.4, 3.3, 2.4, 0.25},
                             {2.8, 2.475, 3.525, 2.49375, 0.25}, {2.9, 2.475, 3.45, 2.5125, 0.15},
                             {2.8, 2.4, 3.2, 2.4, 0.15}};

constexpr Circle kCup[] = {{0, -0.22},   {0.26, -0.22}, {0.29, -0.05}, {0.29, 0.25}, {0.29, 0.32},
                           {0.32, 0.32}, {0.32, 0.25},  {0.32, -0.05}, {0.3, -0.2},  {0.17, -0.27}};
constexpr Circle kSaucer[] = {{0, -0.27},    {0.4, -0.27},  {0.5, -0.27},  {0.66, -0.2}, {0.7, -0.185},
                              {0.7, -0.215}, {0.66, -0.23}, {0.45, -0.32}, {0.4, -0.3},  {0, -0.3}};
constexpr Cut kCupHandle[] = {{-0.31, 0.16, -0.31, 0.21, 0.04},  {-0.42, 0.2, -0.44, 0.26, 0.04},
                              {-0.5, 0.17, -0.55, 0.21, 0.04},   {-0.5, 0.09, -0.55, 0.09, 0.04},
                              {-0.5, 0, -0.55, -0.03, 0.04},     {-0.38, -0.06, -0.4, -0.11, 0.04},
                              {-0.29, -0.07, -0.28, -0.12, 0.04}};
constexpr Cut kSpoon[] = {{-0.15, 0, -0.15, 0, 0},
                          {-0.15, -0.02, -0.15, -0.03, 0.12, 0.03},
                          {-0.07, -0.045, -0.07, -0.053, 0.124, 0.05},
                          {0, -0.045, 0, -0.053, 0.124, 0.05},
                          {0.1, -0.045, 0.1, -0.053, 0.124, 0.05},
                          {0.12, 0.03, 0.12, 0.015, 0.018},
                          {0.2, 0.05, 0.2, 0.035, 0.016},
                          {0.3, 0.07, 0.3, 0.055, 0.014},
                          {0.705, 0.02, 0.705, 0.005, 0.1},
                          {0.705, 0.015, 0.705, 0.015, 0}};

using Curve = std::array<Vec3d, 4>;
using Patch = std::array<Curve, 4>;  // u picks the curve, and v runs along it

Vec3d point_on(const Curve& c, double t) {
  const double s = 1 - t;
  return c[0] * (s * s * s) + c[1] * (3 * s * s * t) + c[2] * (3 * s * t * t) + c[3] * (t * t * t);
}

Vec3d tangent_to(const Curve& c, double t) {
  const double s = 1 - t;
  return (c[1] - c[0]) * (s * s) + (c[2] - c[1]) * (2 * s * t) + (c[3] - c[2]) * (t * t);
}

// The curve that runs along u, made by doing `evaluate` at v on each of the patch's.
Curve across(const Patch& patch, Vec3d (*evaluate)(const Curve&, double), double v) {
  return {evaluate(patch[0], v), evaluate(patch[1], v), evaluate(patch[2], v), evaluate(patch[3], v)};
}

// Patches, sampled on a square grid. As in every GLUT, their front faces are the clockwise ones.
class Model {
 public:
  // `place` turns the control points into those of a model of size 1.
  Model(bool solid, Vec3d (*place)(Vec3d)) : solid_(solid), steps_(solid ? 7 : 9), place_(place) {}

  // `upwards` is for an outline that runs up the outside, and not down it.
  Model& turn(std::span<const Circle> outline, bool upwards = false) {
    constexpr double kBulge = 0.56;  // Newell's quarter circle
    Curve arc = {{{1, 0, 0}, {1, 0, kBulge}, {kBulge, 0, 1}, {0, 0, 1}}};
    if (upwards) std::reverse(arc.begin(), arc.end());
    for (int quarter = 0; quarter < 4; ++quarter) {
      add_strip(outline, false, [&](Circle circle, int i) {
        return arc[i] * circle.radius + Vec3d{0, circle.height, 0};
      });
      for (Vec3d& point : arc) point = {point.z, 0, -point.x};
    }
    return *this;
  }

  Model& tube(std::span<const Cut> cuts) {
    for (const double side : {1, -1}) {
      add_strip(cuts, side < 0, [&](const Cut& cut, int i) {
        const bool middle = i == 1 || i == 2;
        return Vec3d{i < 2 ? cut.x0 : cut.x1, (i < 2 ? cut.height0 : cut.height1) + (middle ? cut.curl : 0),
                     middle ? side * cut.half_width : 0};
      });
    }
    return *this;
  }

  void draw(double size) const {
    const int row = steps_ + 1;
    for (size_t first = 0; first < samples_.size(); first += row * row) {
      const Sample* grid = &samples_[first];
      for (int line = 0; line < (solid_ ? steps_ : 2 * row); ++line) {
        glBegin(solid_ ? GL_TRIANGLE_STRIP : GL_LINE_STRIP);
        for (int i = 0; i < row; ++i) {
          if (solid_) emit(grid[i + row * (line + 1)], size);
          emit(grid[line < row ? i + row * line : line - row + row * i], size);
        }
        glEnd();
      }
    }
  }

 private:
  struct Sample {
    Vec3d position, normal;
    float u, v;
  };

  template <class Section, class ControlPoint>
  void add_strip(std::span<const Section> sections, bool mirrored, ControlPoint control_point) {
    for (size_t first = 0; first + 3 < sections.size(); first += 3) {
      Patch patch;
      for (int i = 0; i < 16; ++i) patch[i / 4][i % 4] = place_(control_point(sections[first + i / 4], i % 4));
      if (mirrored) std::reverse(patch.begin(), patch.end());
      add(patch);
    }
  }

  void add(const Patch& patch) {
    for (int j = 0; j <= steps_; ++j) {
      for (int i = 0; i <= steps_; ++i) {
        const double u = static_cast<double>(i) / steps_, v = static_cast<double>(j) / steps_;
        const double inside = std::clamp(u, 1e-6, 1 - 1e-6);  // where an edge shrinks to a point, it has no tangent
        const Curve along_u = across(patch, point_on, v);
        const Vec3d normal = cross(point_on(across(patch, tangent_to, v), inside), tangent_to(along_u, inside));
        samples_.push_back({point_on(along_u, u), unit(normal), static_cast<float>(u), static_cast<float>(v)});
      }
    }
  }

  void emit(const Sample& sample, double size) const {
    if (solid_) glTexCoord2f(sample.u, sample.v);
    glNormal3f(sample.normal.x, sample.normal.y, sample.normal.z);
    glVertex3f(sample.position.x * size, sample.position.y * size, sample.position.z * size);
  }

  bool solid_;
  int steps_;
  Vec3d (*place_)(Vec3d);
  std::vector<Sample> samples_;
};

Model teapot(bool solid) {
  Model model(solid, [](Vec3d point) { return (point - Vec3d{0, 1.575, 0}) / 2.0; });
  return model.turn(kPotBody).turn(kPotLid).turn(kPotBottom, true).tube(kPotHandle).tube(kPotSpout);
}

Model teacup(bool solid) {
  return Model(solid, [](Vec3d point) { return point; }).turn(kCup).turn(kSaucer).tube(kCupHandle);
}

Model teaspoon(bool solid) {
  return Model(solid, [](Vec3d point) { return Vec3d{-point.z, point.y, point.x}; }).tube(kSpoon);
}

template <Model (*make)(bool), bool kSolid>
void draw(const char* caller, double size) try {
  static const Model& model = *new Model(make(kSolid));
  const CurrentAttributesKept kept;
  model.draw(size);
} catch (const std::bad_alloc&) {
  out_of_memory(caller);
}

}  // namespace
}  // namespace pinhole::glut

using namespace pinhole::glut;

void glutSolidTeapot(double size) { draw<teapot, true>(__func__, size); }
void glutWireTeapot(double size) { draw<teapot, false>(__func__, size); }
void glutSolidTeacup(double size) { draw<teacup, true>(__func__, size); }
void glutWireTeacup(double size) { draw<teacup, false>(__func__, size); }
void glutSolidTeaspoon(double size) { draw<teaspoon, true>(__func__, size); }
void glutWireTeaspoon(double size) { draw<teaspoon, false>(__func__, size); }
