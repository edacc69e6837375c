// The calls that more than one page uses.
#include "explorer/calls.h"

#include <GL/glu.h>

namespace pinhole::explorer {
namespace {

Call matrix_mode(const std::string& name, GLenum mode) {
  return {Role::kOther, "glMatrixMode(" + name + "); glLoadIdentity();", {}, [mode](const Values&) {
            glMatrixMode(mode);
            glLoadIdentity();
          }};
}

Number near_distance(double value, double low) { return {"near", value, low, 20, 0.1}; }
Number far_distance(double value) { return {"far", value, 0.2, 40, 0.1}; }

const char* depth_fault(const Values& v) {
  return v.back() - v[v.size() - 2] < 0.01 ? "The near plane must stay in front of the far plane." : nullptr;
}

Call box_projection(const std::string& name, const Values& v, double nearest, decltype(glOrtho)* function) {
  return {Role::kProjection,
          name + "(#, #, #, #, #, #);",
          {coordinate("left", v[0]), coordinate("right", v[1]), coordinate("bottom", v[2]), coordinate("top", v[3]),
           near_distance(v[4], nearest), far_distance(v[5])},
          [function](const Values& v) { function(v[0], v[1], v[2], v[3], v[4], v[5]); },
          [](const Values& v) {
            const bool empty = std::abs(v[1] - v[0]) < 0.01 || std::abs(v[3] - v[2]) < 0.01;
            return empty ? "The view volume needs a width and a height." : depth_fault(v);
          }};
}

}  // namespace

std::vector<Number> plane_numbers(const std::string& name, Vec4d plane) {
  return {{name + " a", plane.x, -2, 2, 0.1},
          {name + " b", plane.y, -2, 2, 0.1},
          {name + " c", plane.z, -2, 2, 0.1},
          {name + " d", plane.w, -4, 4, 0.1}};
}

std::string Call::name() const {
  const size_t end = text.rfind('(', text.find("\nglMultMatrixd")), before = text.find_last_of(" \n", end);
  const size_t start = before == std::string::npos ? 0 : before + 1;
  return text.substr(start, end - start);
}

Values Call::values() const {
  Values all;
  for (const Number& number : numbers) all.push_back(number.value);
  return all;
}

Call viewport(double x, double y, double width, double height) {
  return {Role::kViewport,
          "glViewport(#, #, #, #);",
          {{"left edge", x, -200, 600, 5, true},
           {"bottom edge", y, -200, 360, 5, true},
           {"width", width, 100, kWindow.x, 5, true},
           {"height", height, 100, kWindow.y, 5, true}},
          [](const Values& v) { glViewport(GLint(v[0]), GLint(v[1]), GLsizei(v[2]), GLsizei(v[3])); }};
}

Call projection_mode() { return matrix_mode("GL_PROJECTION", GL_PROJECTION); }
Call modelview_mode() { return matrix_mode("GL_MODELVIEW", GL_MODELVIEW); }

Call ortho(double left, double right, double bottom, double top, double z_near, double z_far) {
  return box_projection("glOrtho", {left, right, bottom, top, z_near, z_far}, -10, glOrtho);
}

Call frustum(double left, double right, double bottom, double top, double z_near, double z_far) {
  return box_projection("glFrustum", {left, right, bottom, top, z_near, z_far}, 0.1, glFrustum);
}

Call perspective(double fovy, double aspect, double z_near, double z_far) {
  return {
      Role::kProjection,
      "gluPerspective(#, #, #, #);",
      {{"fovy", fovy, 10, 100, 1}, {"aspect", aspect, 0.2, 4, 0.02}, near_distance(z_near, 0.1), far_distance(z_far)},
      [](const Values& v) { gluPerspective(v[0], v[1], v[2], v[3]); },
      depth_fault};
}

Call look_at(Vec3d eye, Vec3d centre) {
  Call call = {Role::kView, "gluLookAt(#, #, #,  #, #, #,  #, #, #);"};
  for (const auto& [name, p] : {std::pair{"eye ", eye}, {"centre ", centre}, {"up ", kAxes[1]}}) {
    for (int i = 0; i < 3; ++i) call.numbers.push_back(coordinate(std::string(name) + kAxisNames[i], dot(p, kAxes[i])));
  }
  call.issue = [](const Values& v) { gluLookAt(v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7], v[8]); };
  call.fault = [](const Values& v) {
    const Vec3d sight = {v[3] - v[0], v[4] - v[1], v[5] - v[2]}, up = {v[6], v[7], v[8]};
    return length(cross(unit(sight), unit(up))) < 0.01
               ? "gluLookAt needs a line of sight, and an up that is not along it."
               : nullptr;
  };
  return call;
}

Call polar_view(double distance, double elevation, double azimuth) {
  return toolkit(
      Role::kView, "pinholePolarView(#, #, #, #, m);",
      {{"distance", distance, 0, 12, 0.1}, angle("twist", 0), angle("elevation", elevation), angle("azimuth", azimuth)},
      [](const Values& v, double* m) { return pinholePolarView(v[0], v[1], v[2], v[3], m); });
}

Call translate(Vec3d by, Role role) {
  return {role,
          "glTranslated(#, #, #);",
          {coordinate("x", by.x), coordinate("y", by.y), coordinate("z", by.z)},
          [](const Values& v) { glTranslated(v[0], v[1], v[2]); }};
}

Call rotate(const char* name, double degrees, Vec3d axis) {
  return {
      Role::kModel,
      "glRotated(#, #, #, #);",
      {angle(name, degrees), coordinate("axis x", axis.x), coordinate("axis y", axis.y), coordinate("axis z", axis.z)},
      [](const Values& v) { glRotated(v[0], v[1], v[2], v[3]); },
      [](const Values& v) { return v[1] == 0 && v[2] == 0 && v[3] == 0 ? "A turn needs an axis." : nullptr; }};
}

Call scale(Vec3d by) {
  return {Role::kModel,
          "glScaled(#, #, #);",
          {{"x scale", by.x, -3, 3, 0.05}, {"y scale", by.y, -3, 3, 0.05}, {"z scale", by.z, -3, 3, 0.05}},
          [](const Values& v) { glScaled(v[0], v[1], v[2]); }};
}

Call push() {
  return {Role::kPush, "glPushMatrix();", {}, [](const Values&) { glPushMatrix(); }};
}

Call pop() {
  return {Role::kPop, "glPopMatrix();", {}, [](const Values&) { glPopMatrix(); }};
}

Call draw(const Mesh& mesh) { return {.role = Role::kDraw, .text = "draw" + mesh.name + "();", .mesh = &mesh}; }

Call toolkit(Role role, const std::string& text, std::vector<Number> numbers,
             const std::function<PinholeViewStatus(const Values&, double*)>& make) {
  return {role, text + "\nglMultMatrixd(m);", std::move(numbers),
          [make](const Values& v) { glMultMatrixd(Mat4d::of(make, v).data()); },
          [make](const Values& v) {
            return make(v, Mat4d().data()) == PINHOLE_VIEW_OK ? nullptr : "The toolkit finds those numbers degenerate.";
          }};
}

std::vector<Call> program(const Call& projection, const Call& camera, const std::vector<Call>& rest) {
  std::vector<Call> calls = {viewport(), projection_mode(), projection, modelview_mode(), camera};
  calls.insert(calls.end(), rest.begin(), rest.end());
  return calls;
}

Call usual_lens() { return perspective(30, 1.6, 3, 10); }
Call usual_camera() { return look_at({3, 3, 5}, {0, 0.8, 0}); }

}  // namespace pinhole::explorer
