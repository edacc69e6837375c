// Page 2: gluLookAt, and the pilot and polar cameras.
#include "explorer/views.h"

namespace pinhole::explorer {
namespace {

Mat4d camera_frame(const Frame& frame) { return inverse(frame.pipeline.view); }

void draw_eye_space(const Frame& frame, Rect area) {
  Orbit& orbit = frame.example.aside_orbit;
  orbit.subject = {{0, 0, 2}, {4.3, -2.7, -10}, {-4.3, 2.7, -10}, {4.3, 2.7, -10}};
  Stage stage(frame.canvas, area, orbit.projection(area), frame.pipeline.view);
  draw_scene_and_camera(frame, stage);
  stage.axes(camera_frame(frame), 1.8);
  make_live(frame, stage, &orbit);
}

void draw_camera_axes(const Frame& frame, Stage& stage, Space space) {
  const char* const names[] = {"u", "v", "w"};
  if (space == Space::kWorld) stage.axes(camera_frame(frame), 1.8, names);
}

void draw_sight_line(const Frame& frame, Stage& stage, Space space) {
  if (space != Space::kWorld) return;
  const Values v = frame.example.calls[frame.example.call_with("gluLookAt")].values();
  const Vec3d eye = {v[0], v[1], v[2]}, centre = {v[3], v[4], v[5]};
  stage.segments({eye, centre}, kOrange);
  stage.arrow(eye, eye + unit(Vec3d{v[6], v[7], v[8]}) * 2.4, kOrange, "up");
  draw_camera_axes(frame, stage, space);
  stage.dot(centre, kOrange, "centre", 3);
}

// The circle that the camera travels as its azimuth changes.
void draw_orbit(const Frame& frame, Stage& stage, Space space) {
  if (space != Space::kWorld) return;
  const Vec3d eye = camera_frame(frame).columns[3].xyz(), hub = {0, eye.y, 0};
  stage.ring(Mat4d::translation(hub) * Mat4d::rotation(90, kAxes[0]), length(eye - hub), kOrange.faded(0.7F), 1.2);
  stage.segments({{0, 0, 0}, eye}, kOrange);
  draw_camera_axes(frame, stage, space);
}

Example camera(const char* name, const char* caption, const Call& lens, const Call& call, const char* played,
               void (*decorate)(const Frame&, Stage&, Space)) {
  return {.name = name,
          .caption = caption,
          .calls = program(lens, call, {draw(ground()), draw(house())}),
          .focus = played,
          .played = played,
          .aside = {"Eye space: the camera stays, the world moves", draw_eye_space},
          .decorate = decorate,
          .world = {105, 14, {{0, 5.5, 7.5}, {0, 0, -6}, {0, -4.2, 0}}}};
}

}  // namespace

Page camera_page() {
  Call aimed = usual_camera();
  aimed.text = "gluLookAt(#, #, #,  // eye\n                #, #, #,  // centre\n                #, #, #);  // up";
  aimed.numbers[0].low = -(aimed.numbers[0].high = 7);

  const Call pilot =
      toolkit(Role::kView, "double position[] = {#, #, #};\npinholePilotView(position, #, #, #, m);",
              {coordinate("x", 3), coordinate("y", 3), coordinate("z", 5), angle("roll", 15), angle("pitch", -20),
               angle("heading", -31)},
              [](const Values& v, double* m) { return pinholePilotView(v.data(), v[3], v[4], v[5], m); });
  return {
      "Camera",
      {camera(
           "gluLookAt",
           "The camera's frame is w = unit(eye - centre), u = unit(up x w), v = w x u. The view matrix is its inverse.",
           usual_lens(), aimed, "eye x", draw_sight_line),
       camera("Pilot", "The view from an aircraft: a position, then roll, pitch and heading.", usual_lens(), pilot,
              "roll", draw_camera_axes),
       camera("Polar", "A camera that orbits the origin and faces it: distance, twist, elevation and azimuth.",
              perspective(36, 1.6, 3, 9), polar_view(7, 20, 30), "azimuth", draw_orbit)}};
}

}  // namespace pinhole::explorer
