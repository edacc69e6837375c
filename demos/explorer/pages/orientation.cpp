// Page 6: Euler angles and gimbal lock, beside nlerp and slerp.
#include "explorer/readouts.h"
#include "explorer/views.h"

namespace pinhole::explorer {
namespace {

constexpr PinholeQuaternion kLevel = {0, 0, 0, 1};

// A way from level flight to the Euler angles (alpha, beta, gamma).
struct Method {
  const char* name;
  Colour colour;
  decltype(pinholeQuatSlerp)* interpolate;  // null to scale the angles themselves

  PinholeQuaternion at(Vec3d angles, double t) const {
    PinholeQuaternion q = kLevel;
    if (!interpolate) angles = angles * t;
    pinholeQuatFromEuler(angles.x, angles.y, angles.z, &q);
    if (interpolate) interpolate(&kLevel, &q, t, &q);
    return q;
  }

  Mat4d matrix(Vec3d angles, double t) const {
    const PinholeQuaternion q = at(angles, t);
    return Mat4d::of(pinholeQuatToMatrix, &q);
  }

  // In degrees for each unit of t.
  double speed(Vec3d angles, double t) const {
    constexpr double kMoment = 1e-3;
    PinholeQuaternion before = at(angles, t), change = at(angles, t + kMoment);
    pinholeQuatConjugate(&before, &before);
    pinholeQuatMultiply(&before, &change, &change);
    double degrees = 0, axis[3];
    pinholeQuatToAxisAngle(&change, &degrees, axis);
    return degrees / kMoment;
  }
};

constexpr Method kMethods[] = {
    {"Euler", kOrange, nullptr}, {"nlerp", kTeal, pinholeQuatNlerp}, {"slerp", kBlue, pinholeQuatSlerp}};

Vec3d angles_of(Example& example) {
  return {example.number("alpha").value, example.number("beta").value, example.number("gamma").value};
}

void draw_speed(Canvas& canvas, Rect plot, const Method& method, Vec3d angles, double t) {
  // All three plots have one scale, on which slerp is a little under half way up.
  const double full = 2.3 * std::max(kMethods[2].speed(angles, 0), 30.0);
  const auto at = [&](double when) { return plot.at(when, 1 - std::min(method.speed(angles, when) / full, 1.0)); };
  std::vector<Point> curve;
  for (int i = 0; i <= 30; ++i) curve.push_back(at(i / 30.0));
  canvas.fill(plot, kDesk.faded(0.6F));
  canvas.line(curve, method.colour, 2);
  canvas.dot(at(t), 3.5, method.colour);
  canvas.text(plot.at(0.5, 1) + Point{0, 9}, "speed " + decimal(method.speed(angles, t), 0),
              {kGrey, 10, Align::kCentre});
}

void draw_comparison(const Frame& frame, Rect area) {
  Number& t = frame.example.number("t");
  const Vec3d angles = angles_of(frame.example), nose = {0, 0, 1.4};
  draw_slider(frame, area.cut_bottom(36), t, {"t = 0: level", "t = 1"});
  for (int i = 0; i < 3; ++i) {
    const Method& method = kMethods[i];
    Rect cell = area.inset(6, 2).cell(i, 3, 1, 6);
    cell.cut_bottom(18);
    draw_speed(frame.canvas, cell.cut_bottom(cell.h * 0.2), method, angles, t.value);
    frame.canvas.text(cell.cut_top(20), method.name, {method.colour, 12, Align::kCentre, true});
    const double unit = 1.5 / std::min(cell.w, cell.h);
    Stage stage(frame.canvas, cell, Mat4d::box({cell.w * unit, cell.h * unit, 5}),
                Mat4d::look_at({0.8, 0.4, 0.45}, {0, 0, 0}, kAxes[1]));
    stage.solid(aircraft(), method.matrix(angles, t.value));
    for (int step = 0; step <= 12; ++step)
      stage.dot(moved(method.matrix(angles, step / 12.0), nose), method.colour, {}, 2.5);
  }
}

// Each call turns a ring about its axis, and carries the rings inside it.
void draw_gimbal(const Frame& frame, Stage& stage, Space space) {
  const char* const names[] = {"gamma", "beta", "alpha"};
  Vec3d axes[3];
  for (int i = 0; i < 3; ++i) {
    const size_t call = frame.example.call_with(names[i]);
    const Values v = frame.example.calls[call].values();
    const Vec3d axis = axes[i] = unit(turned(frame.pipeline.steps[call - 1].model, {v[1], v[2], v[3]}));
    const Colour colour = kAxisColours[(i + 2) % 3];
    const double radius = 1.6 - 0.12 * i;
    stage.ring(inverse(Mat4d::look_at({0, 0, 0}, axis, std::abs(axis.y) < 0.9 ? kAxes[1] : kAxes[0])), radius, colour,
               2.5);
    stage.segments({axis * -radius, axis * radius}, colour, 1.5);
  }
  if (space != Space::kPicture) return;
  const Rect area = stage.area();
  for (int i = 0; i < 3; ++i)
    frame.canvas.label(area.at(0, 0) + Point{2, 2 + 20.0 * i}, names[i], kAxisColours[(i + 2) % 3], {1, 1});
  if (length(cross(axes[0], axes[2])) < 0.02) frame.canvas.label(area.at(1, 0), "locked", kInk, {-1, 1});
}

Example flight(const char* name, const char* caption, const std::vector<Call>& calls, const char* played) {
  return {.name = name,
          .caption = caption,
          .calls = program(perspective(30, 1.6, 4, 9), look_at({-3.5, 2, 5.5}, {0, 0, 0}), calls),
          .focus = "beta",
          .played = played,
          .aside = {"Three ways there from level flight", draw_comparison},
          .dials = {{"t", 0.5, 0, 1, 0.01}},
          .world = {40, 14}};
}

Example euler(const char* name, const char* caption, Vec3d angles, const char* played) {
  std::vector<Call> calls = {rotate("gamma", angles.z, kAxes[2]), rotate("beta", angles.y, kAxes[0]),
                             rotate("alpha", angles.x, kAxes[1])};
  for (Call& call : calls) call.text += "  // " + call.numbers[0].name;
  calls.push_back(draw(aircraft()));
  Example example = flight(name, caption, calls, played);
  example.decorate = draw_gimbal;
  return example;
}

Example interpolated(const std::string& name, const char* caption, const Method& method) {
  const Call turn = toolkit(
      Role::kModel,
      "pinholeQuatFromEuler(#, #, #, &b);\npinholeQuat" + name + "(&level, &b, #, &q);\npinholeQuatToMatrix(&q, m);",
      {angle("alpha", 120), angle("beta", 50), angle("gamma", 130), {"t", 0.25, 0, 1, 0.01}},
      [&method](const Values& v, double* m) {
        const PinholeQuaternion q = method.at({v[0], v[1], v[2]}, v[3]);
        return pinholeQuatToMatrix(&q, m);
      });
  return flight(name.c_str(), caption, {turn, draw(aircraft())}, "t");
}

}  // namespace

Page orientation_page() {
  return {
      "Orientation",
      {euler("Euler angles",
             "Three turns, Rz(gamma) Rx(beta) Ry(alpha): each ring carries those inside it. Drag beta to 90.",
             {120, 50, 130}, "t"),
       euler("Gimbal lock",
             "At beta = 90 the inner axis lies along the outer one: alpha and gamma now do the same thing.",
             {40, 90, 30}, "alpha"),
       interpolated("Nlerp", "Blend two quaternions and normalise: the shortest way round, but faster in the middle.",
                    kMethods[1]),
       interpolated("Slerp", "Turn about one fixed axis: the shortest way round, at a constant speed.", kMethods[2])}};
}

}  // namespace pinhole::explorer
