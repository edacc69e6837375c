// Between the world and the pixels of a viewport.
#include "view/arguments.h"

using namespace pinhole::math;
using namespace pinhole::view;

namespace {

struct Window {
  Vec3d centre, half_size;
};

Window read_window(Call& call, const double window[4]) {
  const auto [left, right, bottom, top] = call.vector(window);
  call.require(left != right && bottom != top);
  return {{(left + right) / 2, (bottom + top) / 2, 0}, {(right - left) / 2, (top - bottom) / 2, 1}};
}

Mat4d from_ndc(const Window& window) { return translation(window.centre) * scaling(window.half_size); }

// OpenGL 1.5 section 2.11.1.
Mat4d depth_range(Call& call, double z_near, double z_far) {
  const double n = saturate(call.number(z_near)), f = saturate(call.number(z_far));
  return translation({0, 0, (n + f) / 2}) * scaling({1, 1, (f - n) / 2});
}

}  // namespace

PinholeViewStatus pinholeWindowToViewport(const double window[4], const int viewport[4], double matrix[16]) {
  Call call;
  return call.give(call.viewport(viewport) * call.inverse(from_ndc(read_window(call, window))), matrix);
}

PinholeViewStatus pinholeViewportToWindow(const double window[4], const int viewport[4], double matrix[16]) {
  Call call;
  return call.give(from_ndc(read_window(call, window)) * call.inverse(call.viewport(viewport)), matrix);
}

PinholeViewStatus pinholeWidenWindow(const double window[4], const int viewport[4], double widened[4]) {
  Call call;
  const auto [centre, half] = read_window(call, window);
  const Mat4d pixels = call.viewport(viewport);
  // The signs are kept, for a window whose y runs downwards.
  const double x = std::copysign(std::max(std::abs(half.x), std::abs(half.y) * pixels(0, 0) / pixels(1, 1)), half.x);
  const double y = std::copysign(std::max(std::abs(half.y), std::abs(half.x) * pixels(1, 1) / pixels(0, 0)), half.y);
  return call.give(Vec4d{centre.x - x, centre.x + x, centre.y - y, centre.y + y}, widened);
}

PinholeViewStatus pinholeAspectRatio(int width, int height, double* aspect) {
  Call call;
  call.require(width > 0 && height > 0);
  return call.give(static_cast<double>(width) / height, aspect);
}

PinholeViewStatus pinholeNdcToWindow(const int viewport[4], double z_near, double z_far, double matrix[16]) {
  Call call;
  return call.give(call.viewport(viewport) * depth_range(call, z_near, z_far), matrix);
}

PinholeViewStatus pinholeWindowToNdc(const int viewport[4], double z_near, double z_far, double matrix[16]) {
  Call call;
  return call.give(call.inverse(call.viewport(viewport) * depth_range(call, z_near, z_far)), matrix);
}

PinholeViewStatus pinholePixelRay(double x, double y, const double modelview[16], const double projection[16],
                                  const int viewport[4], PinholeLine* ray) {
  Call call;
  const Mat4d to_eye = call.inverse(call.matrix(projection)), to_object = call.inverse(call.matrix(modelview));
  const Vec4d ndc = call.inverse(call.viewport(viewport)) * Vec4d{call.number(x), call.number(y), -1, 1};
  const Vec4d start = to_eye * ndc, step = to_eye.columns[2];
  call.require(start.w != 0);

  // The way that the divided point moves as its depth grows. No far point is needed, so none need exist.
  const auto divided = [](Vec4d point, Vec4d motion) {
    const Vec3d at = point.xyz() / point.w;
    return Line{at, (motion.xyz() - at * motion.w) / point.w};
  };
  const auto [p, d] = divided(start, step);
  const Line line = divided(to_object * Vec4d{p.x, p.y, p.z, 1}, to_object * Vec4d{d.x, d.y, d.z, 0});
  return call.give(Line{line.point, call.unit(line.direction)}, ray);
}

PinholeViewStatus pinholeFrustumPlanes(const double matrix[16], double planes[6][4]) {
  Call call;
  const Mat4d m = call.matrix(matrix);
  call.inverse(m);
  // -w <= x <= w, and so on, with the rows of the matrix put for x and w.
  std::array<Vec4d, 6> sides;
  for (int i = 0; i < 6; ++i) {
    const Vec4d side = m.row(3) + m.row(i / 2) * (i % 2 ? -1 : 1);
    const double size = magnitude(side.xyz());
    sides[i] = negligible(size, largest(m.row(3).xyz())) ? Vec4d{0, 0, 0, side.w < 0 ? -1.0 : 1.0} : side * (1 / size);
  }
  return call.give(sides, planes);
}
