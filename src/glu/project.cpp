// Projection and viewing matrices, and the way between object and window coordinates (GLU 1.3 section 4).
#define GL_GLEXT_PROTOTYPES
#include <GL/glu.h>
#include <GL/pinhole.h>

#include <initializer_list>

#include "math/transforms.h"

using namespace pinhole::math;

namespace {

void name_next_matrix(const char* call, std::initializer_list<double> arguments) {
  pinholeNameMatrix(call, static_cast<int>(arguments.size()), arguments.begin());
}

void multiply(const Mat4d& matrix) { glMultMatrixd(matrix.data()); }

// `depth` runs from 0 to 1.
std::optional<Vec4d> unproject(double window_x, double window_y, double depth, double w, const GLdouble* modelview,
                               const GLdouble* projection, const GLint* viewport) {
  const auto inverted = inverse(Mat4d::from_array(projection) * Mat4d::from_array(modelview));
  if (!inverted || viewport[2] == 0 || viewport[3] == 0) return std::nullopt;
  const double x = (window_x - viewport[0]) / viewport[2], y = (window_y - viewport[1]) / viewport[3];
  const Vec4d object = *inverted * Vec4d{2 * x - 1, 2 * y - 1, 2 * depth - 1, w};
  if (object.w == 0) return std::nullopt;
  return object;
}

// GLU has no errors for these slips. KHR_debug carries the warning, and under PINHOLE_DEBUG it is printed.
void warn(const char* text) {
  glDebugMessageInsert(GL_DEBUG_SOURCE_THIRD_PARTY, GL_DEBUG_TYPE_OTHER, 0, GL_DEBUG_SEVERITY_MEDIUM, -1, text);
}

}  // namespace

void gluOrtho2D(GLdouble left, GLdouble right, GLdouble bottom, GLdouble top) {
  name_next_matrix("gluOrtho2D", {left, right, bottom, top});
  glOrtho(left, right, bottom, top, -1, 1);
}

void gluPerspective(GLdouble fovy, GLdouble aspect, GLdouble z_near, GLdouble z_far) {
  if (z_near <= 0) warn("gluPerspective: zNear must be positive; at 0 every fragment has the same depth");
  if (aspect == 0) warn("gluPerspective: aspect is 0, so the call is ignored; was width / height done in integers?");
  if (z_near == z_far || aspect == 0 || sin_cos_degrees(fovy / 2).sin == 0) return;
  name_next_matrix("gluPerspective", {fovy, aspect, z_near, z_far});
  multiply(perspective(fovy, aspect, z_near, z_far));
}

void gluLookAt(GLdouble eye_x, GLdouble eye_y, GLdouble eye_z, GLdouble centre_x, GLdouble centre_y, GLdouble centre_z,
               GLdouble up_x, GLdouble up_y, GLdouble up_z) {
  const Vec3d eye = {eye_x, eye_y, eye_z}, centre = {centre_x, centre_y, centre_z}, up = {up_x, up_y, up_z};
  if (eye == centre) {
    warn("gluLookAt: the eye and the centre are the same point, so there is no line of sight");
  } else if (length(cross(unit(centre - eye), unit(up))) < 1e-9) {
    warn("gluLookAt: the up vector lies along the line of sight, so the camera has no right and no up");
  }
  name_next_matrix("gluLookAt", {eye_x, eye_y, eye_z, centre_x, centre_y, centre_z, up_x, up_y, up_z});
  multiply(look_at(eye, centre, up));
}

void gluPickMatrix(GLdouble x, GLdouble y, GLdouble width, GLdouble height, GLint* viewport) {
  if (width <= 0 || height <= 0) return;
  const Vec3d shift{(viewport[2] - 2 * (x - viewport[0])) / width, (viewport[3] - 2 * (y - viewport[1])) / height, 0};
  name_next_matrix("gluPickMatrix", {x, y, width, height});
  multiply(translation(shift) * scaling({viewport[2] / width, viewport[3] / height, 1}));
}

GLint gluProject(GLdouble x, GLdouble y, GLdouble z, const GLdouble* modelview, const GLdouble* projection,
                 const GLint* viewport, GLdouble* window_x, GLdouble* window_y, GLdouble* window_z) {
  const Vec4d clip = Mat4d::from_array(projection) * (Mat4d::from_array(modelview) * Vec4d{x, y, z, 1});
  if (clip.w == 0) return GL_FALSE;
  const Vec3d fraction = (clip.xyz() / clip.w + Vec3d{1, 1, 1}) / 2;
  *window_x = viewport[0] + fraction.x * viewport[2];
  *window_y = viewport[1] + fraction.y * viewport[3];
  *window_z = fraction.z;
  return GL_TRUE;
}

GLint gluUnProject(GLdouble window_x, GLdouble window_y, GLdouble window_z, const GLdouble* modelview,
                   const GLdouble* projection, const GLint* viewport, GLdouble* x, GLdouble* y, GLdouble* z) {
  const auto object = unproject(window_x, window_y, window_z, 1, modelview, projection, viewport);
  if (!object) return GL_FALSE;
  *x = object->x / object->w;
  *y = object->y / object->w;
  *z = object->z / object->w;
  return GL_TRUE;
}

GLint gluUnProject4(GLdouble window_x, GLdouble window_y, GLdouble window_z, GLdouble clip_w, const GLdouble* modelview,
                    const GLdouble* projection, const GLint* viewport, GLdouble depth_near, GLdouble depth_far,
                    GLdouble* x, GLdouble* y, GLdouble* z, GLdouble* w) {
  if (depth_near == depth_far) return GL_FALSE;
  const double depth = (window_z - depth_near) / (depth_far - depth_near);
  const auto object = unproject(window_x, window_y, depth, clip_w, modelview, projection, viewport);
  if (!object) return GL_FALSE;
  *x = object->x;
  *y = object->y;
  *z = object->z;
  *w = object->w;
  return GL_TRUE;
}
