// The OpenGL calls that an example is made of: how each is written, its numbers, and how it is made.
#pragma once

#include <functional>
#include <optional>

#include "explorer/meshes.h"

namespace pinhole::explorer {

// The window that the examples' programs draw in.
constexpr Point kWindow = {640, 400};

struct Number {
  std::string name;
  double value, low, high, step;
  bool whole = false;  // the call takes an integer
  double initial = value;

  // The nearest value that it can have.
  double nearest(double wanted) const {
    return read_number(fixed(std::clamp(wanted, low, high), whole ? 0 : kMostPlaces)).value_or(value);
  }
  double stepped(double from, double steps) const { return std::round(from / step + steps) * step; }
  // The nearest value on a scale ten times as fine as its steps, for moving it smoothly.
  double on_fine_scale(double wanted) const { return std::round(wanted / step * 10) * step / 10; }
};

inline Number angle(const char* name, double value) { return {name, value, -180, 180, 1}; }
inline Number coordinate(const std::string& name, double value) { return {name, value, -12, 12, 0.1}; }
std::vector<Number> plane_numbers(const std::string& name, Vec4d plane);  // "NAME a" to "NAME d"

enum class Role { kViewport, kProjection, kView, kModel, kPush, kPop, kDraw, kOther };

using Values = std::vector<double>;

struct Call {
  Role role;
  std::string text;  // each # is a number, and // begins a comment
  std::vector<Number> numbers;
  std::function<void(const Values&)> issue;
  std::function<const char*(const Values&)> fault;  // why these values would be a mistake, or null
  const Mesh* mesh = nullptr;
  std::optional<Mat4d> edited;  // takes the call's place once an entry of its matrix has been changed

  bool multiplies() const { return role == Role::kProjection || role == Role::kView || role == Role::kModel; }
  std::string name() const;  // of its last function, not counting the glMultMatrixd that follows the toolkit's
  Values values() const;
};

Call viewport(double x = 0, double y = 0, double width = kWindow.x, double height = kWindow.y);
Call projection_mode();
Call modelview_mode();

Call ortho(double left, double right, double bottom, double top, double z_near, double z_far);
Call frustum(double left, double right, double bottom, double top, double z_near, double z_far);
Call perspective(double fovy, double aspect, double z_near, double z_far);
Call look_at(Vec3d eye, Vec3d centre);
Call polar_view(double distance, double elevation, double azimuth);

Call translate(Vec3d by, Role role = Role::kModel);
Call rotate(const char* name, double degrees, Vec3d axis);
Call scale(Vec3d by);
Call push();
Call pop();
Call draw(const Mesh& mesh);

// A call of the viewing toolkit, followed by glMultMatrixd.
Call toolkit(Role role, const std::string& text, std::vector<Number> numbers,
             const std::function<PinholeViewStatus(const Values&, double* matrix)>& make);

// The start of a program: a viewport that fills the window, a projection and a camera; then `rest`.
std::vector<Call> program(const Call& projection, const Call& camera, const std::vector<Call>& rest);

// The lens and the camera of the examples that are about something else.
Call usual_lens();
Call usual_camera();

}  // namespace pinhole::explorer
