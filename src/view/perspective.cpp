// Perspective projections, their vanishing points, and the projection that slides from perspective to parallel.
#include "view/arguments.h"

using namespace pinhole::math;
using namespace pinhole::view;

PinholeViewStatus pinholePerspectiveOntoPlane(double d, double matrix[16]) {
  Call call;
  call.require(call.number(d) != 0);
  return call.give(Mat4d::from_rows({1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, 1 / d, 0}), matrix);
}

PinholeViewStatus pinholeOffAxis(const double eye[3], const double lower_left[3], const double lower_right[3],
                                 const double upper_left[3], double z_near, double z_far, double projection[16],
                                 double view[16]) {
  Call call;
  const Vec3d origin = call.point(eye), corner = call.point(lower_left);
  const Vec3d across = call.point(lower_right) - corner, up = call.point(upper_left) - corner;
  const Vec3d w = call.unit_normal(across, up), u = call.unit(across), v = cross(w, u);
  const double n = call.number(z_near), f = call.number(z_far), distance = dot(origin - corner, w);
  call.require(distance > 0 && !negligible(distance, largest(origin - corner)) && n > 0 && f > 0 && n != f);

  // The screen's edges, brought to the near plane by similar triangles.
  const double scale = n / distance, left = dot(corner - origin, u) * scale, bottom = dot(corner - origin, v) * scale;
  return call.give(frustum(left, left + dot(across, u) * scale, bottom, bottom + dot(up, v) * scale, n, f), projection,
                   look_at({0, 0, 0}, -w, v) * translation(-origin), view);
}

PinholeViewStatus pinholePointPerspective(double x, double y, double z, double matrix[16]) {
  Call call;
  const auto term = [&call](double at) { return call.number(at) == 0 ? 0 : 1 / at; };
  return call.give(Mat4d::from_rows({1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {term(x), term(y), term(z), 1}), matrix);
}

PinholeViewStatus pinholeVanishingPoints(const double matrix[16], double points[3][4], int* count) {
  Call call;
  const Mat4d m = call.matrix(matrix);
  std::array<Vec4d, 3> images;
  int finite = 0;
  // Each column is the image of an axis's point at infinity.
  for (int axis = 0; axis < 3; ++axis) {
    const auto [x, y, z, w] = m.columns[axis];
    const bool vanishes = !negligible(w, largest({x, y, z}));
    images[axis] = vanishes ? Vec4d{x / w, y / w, z / w, 1} : Vec4d{x, y, z, 0};
    finite += vanishes;
  }
  return call.give(images, points, finite, count);
}

PinholeViewStatus pinholeFieldOfView(double focal_length, double film_size, double* degrees) {
  Call call;
  const double length = call.number(focal_length), size = call.number(film_size);
  call.require(length > 0 && size > 0);
  return call.give(2 * atan2_degrees(size / 2, length), degrees);
}

PinholeViewStatus pinholeFocalLength(double degrees, double film_size, double* focal_length) {
  Call call;
  const auto [s, c] = sin_cos_degrees(call.number(degrees) / 2);
  call.require(call.number(film_size) > 0 && degrees > 0 && degrees < 180);
  return call.give(film_size / 2 * c / s, focal_length);
}

PinholeViewStatus pinholeGeneralProjection(double left, double right, double bottom, double top, double z_near,
                                           double z_far, const double centre[4], double projection[16]) {
  Call call;
  for (const double bound : {left, right, bottom, top, z_near, z_far}) call.number(bound);
  const Vec4d c = call.vector(centre);

  // Shear the centre onto the z axis, where it is at 1/k, and send it to infinity. That leaves a box for glOrtho.
  const double k = c.w / c.z, near_w = 1 + k * z_near, far_w = 1 + k * z_far;
  call.require(left != right && bottom != top && z_near != z_far && c.z != 0 && near_w > 0 && far_w > 0);
  const Mat4d to_box = Mat4d::from_rows({1, 0, -c.x / c.z, 0},  //
                                        {0, 1, -c.y / c.z, 0},  //
                                        {0, 0, 1, 0},           //
                                        {0, 0, -k, 1});
  return call.give(ortho(left, right, bottom, top, z_near / near_w, z_far / far_w) * to_box, projection);
}
