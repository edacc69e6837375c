// The matrices that OpenGL's and GLU's own calls multiply by.
#include "view/arguments.h"

using namespace pinhole::math;
using namespace pinhole::view;

namespace {

// A gap that overflowed would give a finite matrix that is wrong.
void require_gap(Call& call, double from, double to) { call.require(call.number(to - from) != 0); }

void require_depths(Call& call, double z_near, double z_far) {
  require_gap(call, z_near, z_far);
  call.require(z_near > 0 && z_far > 0);
}

}  // namespace

PinholeViewStatus pinholeTranslation(double x, double y, double z, double matrix[16]) {
  return Call().give(translation({x, y, z}), matrix);
}

PinholeViewStatus pinholeScaling(double x, double y, double z, double matrix[16]) {
  return Call().give(scaling({x, y, z}), matrix);
}

PinholeViewStatus pinholeRotation(double degrees, double x, double y, double z, double matrix[16]) {
  Call call;
  const double size = largest({call.number(x), call.number(y), call.number(z)});
  call.require(size != 0);
  // A power of two brings any axis into range without rounding it, so the bits stay glRotate's.
  int exponent = 0;
  std::frexp(size, &exponent);
  const auto scaled = [exponent](double part) { return std::ldexp(part, -exponent); };
  return call.give(rotation(call.number(degrees), {scaled(x), scaled(y), scaled(z)}), matrix);
}

PinholeViewStatus pinholeOrtho(double left, double right, double bottom, double top, double z_near, double z_far,
                               double projection[16]) {
  Call call;
  require_gap(call, left, right);
  require_gap(call, bottom, top);
  require_gap(call, z_near, z_far);
  return call.give(ortho(left, right, bottom, top, z_near, z_far), projection);
}

PinholeViewStatus pinholeFrustum(double left, double right, double bottom, double top, double z_near, double z_far,
                                 double projection[16]) {
  Call call;
  require_gap(call, left, right);
  require_gap(call, bottom, top);
  require_depths(call, z_near, z_far);
  return call.give(frustum(left, right, bottom, top, z_near, z_far), projection);
}

PinholeViewStatus pinholePerspective(double fovy, double aspect, double z_near, double z_far, double projection[16]) {
  Call call;
  call.require(call.number(fovy) > 0 && fovy < 180);
  call.require(call.number(aspect) != 0);
  require_depths(call, z_near, z_far);
  return call.give(perspective(fovy, aspect, z_near, z_far), projection);
}
