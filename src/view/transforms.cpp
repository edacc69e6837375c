// Matrix arithmetic, and the transforms that OpenGL has no call for.
#include "view/arguments.h"

using namespace pinhole::math;
using namespace pinhole::view;

PinholeViewStatus pinholeMultiplyMatrices(const double a[16], const double b[16], double product[16]) {
  Call call;
  return call.give(call.matrix(a) * call.matrix(b), product);
}

PinholeViewStatus pinholeInvertMatrix(const double matrix[16], double inverse[16]) {
  Call call;
  return call.give(call.inverse(call.matrix(matrix)), inverse);
}

PinholeViewStatus pinholeNormalMatrix(const double matrix[16], double normal_matrix[16]) {
  Call call;
  return call.give(transpose(call.inverse(linear_part(call.matrix(matrix)))), normal_matrix);
}

PinholeViewStatus pinholeTransformVector(const double matrix[16], const double vector[4], double result[4]) {
  Call call;
  return call.give(call.matrix(matrix) * call.vector(vector), result);
}

PinholeViewStatus pinholeTransformPoint(const double matrix[16], const double point[3], double result[3]) {
  Call call;
  const auto [x, y, z] = call.point(point);
  const Vec4d moved = call.matrix(matrix) * Vec4d{x, y, z, 1};
  call.require(moved.w != 0);
  return call.give(moved.xyz() / moved.w, result);
}

PinholeViewStatus pinholeTransformPlane(const double matrix[16], const double plane[4], double result[4]) {
  Call call;
  const Vec4d equation = call.vector(plane);
  call.require(largest(equation.xyz()) != 0);
  return call.give(transpose(call.inverse(call.matrix(matrix))) * equation, result);
}

PinholeViewStatus pinholeShear(double xy, double xz, double yx, double yz, double zx, double zy, double matrix[16]) {
  return Call().give(Mat4d::from_rows({1, xy, xz, 0},  //
                                      {yx, 1, yz, 0},  //
                                      {zx, zy, 1, 0},  //
                                      {0, 0, 0, 1}),
                     matrix);
}

PinholeViewStatus pinholeReflection(const double plane[4], double matrix[16]) {
  Call call;
  // Each point moves back along the normal by twice its distance from the plane.
  const auto [n, d] = call.plane(plane);
  const Vec4d twice = Vec4d{n.x, n.y, n.z, d} * 2;
  return call.give(Mat4d::from_rows(Vec4d{1, 0, 0, 0} - twice * n.x,  //
                                    Vec4d{0, 1, 0, 0} - twice * n.y,  //
                                    Vec4d{0, 0, 1, 0} - twice * n.z,  //
                                    {0, 0, 0, 1}),
                   matrix);
}

PinholeViewStatus pinholeRotationAboutLine(double degrees, const PinholeLine* line, double matrix[16]) {
  Call call;
  const auto [point, axis] = call.line(line);
  return call.give(translation(point) * rotation(call.number(degrees), axis) * translation(-point), matrix);
}

PinholeViewStatus pinholeChangeOfFrame(const double origin[3], const double x_axis[3], const double y_axis[3],
                                       const double z_axis[3], double matrix[16]) {
  Call call;
  const Vec3d o = call.point(origin), u = call.point(x_axis), v = call.point(y_axis), w = call.point(z_axis);
  const Mat4d frame = {{{u.x, u.y, u.z, 0}, {v.x, v.y, v.z, 0}, {w.x, w.y, w.z, 0}, {0, 0, 0, 1}}};
  return call.give(call.inverse(frame) * translation(-o), matrix);
}
