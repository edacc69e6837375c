// Quaternions.
#include "view/arguments.h"

using namespace pinhole::math;
using namespace pinhole::view;

namespace {

// Loose enough for a matrix that was kept in floats, or copied from a book.
bool is_rotation(const Mat4d& m) {
  const Mat4d r = linear_part(m), product = transpose(r) * r, identity;
  for (int i = 0; i < 16; ++i) {
    if (!(std::abs(product.data()[i] - identity.data()[i]) <= 1e-3)) return false;
  }
  return dot(r.columns[0].xyz(), cross(r.columns[1].xyz(), r.columns[2].xyz())) > 0;
}

}  // namespace

PinholeViewStatus pinholeQuatMultiply(const PinholeQuaternion* a, const PinholeQuaternion* b,
                                      PinholeQuaternion* product) {
  Call call;
  return call.give(call.quaternion(a) * call.quaternion(b), product);
}

PinholeViewStatus pinholeQuatConjugate(const PinholeQuaternion* q, PinholeQuaternion* conjugate) {
  Call call;
  return call.give(pinhole::math::conjugate(call.quaternion(q)), conjugate);
}

PinholeViewStatus pinholeQuatInvert(const PinholeQuaternion* q, PinholeQuaternion* inverse) {
  Call call;
  return call.give(conjugate(call.turn(q)) / norm(call.quaternion(q)), inverse);
}

PinholeViewStatus pinholeQuatNorm(const PinholeQuaternion* q, double* norm) {
  Call call;
  return call.give(pinhole::view::norm(call.quaternion(q)), norm);
}

PinholeViewStatus pinholeQuatNormalize(const PinholeQuaternion* q, PinholeQuaternion* unit) {
  Call call;
  return call.give(call.turn(q), unit);
}

PinholeViewStatus pinholeQuatRotateVector(const PinholeQuaternion* q, const double vector[3], double result[3]) {
  Call call;
  return call.give(rotate(call.turn(q), call.point(vector)), result);
}

PinholeViewStatus pinholeQuatFromAxisAngle(double degrees, const double axis[3], PinholeQuaternion* q) {
  Call call;
  return call.give(from_axis_angle({call.number(degrees), call.direction(axis)}), q);
}

PinholeViewStatus pinholeQuatToAxisAngle(const PinholeQuaternion* q, double* degrees, double axis[3]) {
  Call call;
  const AxisAngle turn = to_axis_angle(call.turn(q));
  return call.give(turn.degrees, degrees, turn.axis, axis);
}

PinholeViewStatus pinholeQuatFromMatrix(const double matrix[16], PinholeQuaternion* q) {
  Call call;
  const Mat4d m = call.matrix(matrix);
  call.require(is_rotation(m));
  return call.give(from_matrix(m), q);
}

PinholeViewStatus pinholeQuatToMatrix(const PinholeQuaternion* q, double matrix[16]) {
  Call call;
  return call.give(to_matrix(call.turn(q)), matrix);
}

PinholeViewStatus pinholeQuatFromEuler(double alpha, double beta, double gamma, PinholeQuaternion* q) {
  return Call().give(from_euler({alpha, beta, gamma}), q);
}

PinholeViewStatus pinholeQuatToEuler(const PinholeQuaternion* q, double* alpha, double* beta, double* gamma) {
  Call call;
  const EulerAngles angles = to_euler(call.turn(q));
  call.found(angles.locked ? Count::kMany : Count::kOne);
  return call.give(angles.alpha, alpha, angles.beta, beta, angles.gamma, gamma);
}

PinholeViewStatus pinholeQuatNlerp(const PinholeQuaternion* a, const PinholeQuaternion* b, double t,
                                   PinholeQuaternion* q) {
  Call call;
  return call.give(call.unit(lerp(call.turn(a), call.turn(b), call.number(t))), q);
}

PinholeViewStatus pinholeQuatSlerp(const PinholeQuaternion* a, const PinholeQuaternion* b, double t,
                                   PinholeQuaternion* q) {
  Call call;
  return call.give(slerp(call.turn(a), call.turn(b), call.number(t)), q);
}
