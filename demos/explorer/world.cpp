// The world, with the camera in it.
#include "explorer/views.h"

namespace pinhole::explorer {
namespace {

// A parallel projection has no centre, so its camera stands a little behind the near plane. A centre that is sliding
// to infinity leaves the camera on the way there.
Vec3d camera_position(const Volume& volume) {
  constexpr double kFurthest = 27;  // more than glFrustum's numbers here can make it
  const Vec3d window = volume.near_centre();
  if (!volume.centre_of_projection) return window + unit(window - volume.far_centre());
  const Vec3d behind = *volume.centre_of_projection - window;
  return window + behind * std::min(1.0, kFurthest / length(behind));
}

// From camera_body() to the world. With no view volume it stands at the eye, or failing that at the origin.
Mat4d camera_place(const Pipeline& pipeline) {
  Mat4d place = inverse(pipeline.view);
  Vec3d position = {};
  pinholeTransformPoint(place.data(), position.data(), position.data());
  for (Vec4d& column : place.columns) column = as_direction(unit(column.xyz()));
  place.columns[3] = as_point(pipeline.volume ? camera_position(*pipeline.volume) : position);
  return place;
}

void draw_camera(const Pipeline& pipeline, Stage& stage, const Mat4d& place) {
  stage.solid(camera_body(), place);
  if (!pipeline.volume) return;
  const Volume& volume = *pipeline.volume;
  stage.volume(volume, kTeal);
  if (volume.centre_of_projection) {
    for (int i = 0; i < 4; ++i) stage.segments({*volume.centre_of_projection, volume.corners[i]}, kTeal.faded(0.5F), 1);
  }
}

// Where the pinhole is drawn or, if the wheel has zoomed in past it, the place at the panel's edge that leads there.
Point camera_mark(const Rect& area, Point pinhole) {
  const Point out = pinhole - area.centre();
  const double excess = std::max(std::abs(out.x) / (area.w / 2 - 2), std::abs(out.y) / (area.h / 2 - 2));
  return area.centre() + out * (1 / std::max(1.0, excess));
}

std::vector<Call> as_at_first(std::vector<Call> calls) {
  for (Call& call : calls) {
    call.edited.reset();
    for (Number& number : call.numbers) number.value = number.initial;
  }
  return calls;
}

}  // namespace

void draw_scene_and_camera(const Frame& frame, Stage& stage) {
  draw_meshes(frame, stage);
  draw_camera(frame.pipeline, stage, camera_place(frame.pipeline));
}

void draw_world(const Frame& frame, Rect area) {
  Canvas& canvas = frame.canvas;
  const std::optional<Volume>& volume = frame.pipeline.volume;
  Orbit& orbit = frame.example.world;
  // Framed once, by the first numbers, so that the world holds still while the camera moves, and a link shows it alike.
  if (orbit.subject.empty()) {
    const Volume first = Pipeline(as_at_first(frame.example.calls)).volume.value_or(ndc_cube());
    canvas.restore();
    orbit.subject.assign(first.corners.begin(), first.corners.end());
    orbit.subject.push_back(camera_position(first) + unit(first.near_centre() - first.far_centre()) * 1.5);
  }

  // A distant camera widens the frame, and grows so as not to dwindle with the rest.
  Mat4d place = camera_place(frame.pipeline);
  const Vec3d position = place.columns[3].xyz();
  const double size = std::max(1.0, length(position) / 10);
  place = place * Mat4d::scaling({size, size, size});
  Stage stage(canvas, area, orbit.projection(area, Ball{moved(place, {0, 0, 0.4}), 0.85 * size}));

  draw_meshes(frame, stage);
  draw_camera(frame.pipeline, stage, place);
  for (int i = 0; i < 3; ++i) stage.segments({{0, 0, 0}, kAxes[i] * 3.5}, kAxisColours[i].faded(0.7F), 1.2);
  const Point pinhole = stage.place(position).value_or(area.centre()), mark = camera_mark(area, pinhole);
  const double away = (pinhole - mark).length();
  const bool beyond = away > 1;
  const Point inwards = beyond ? (mark - pinhole) * (24 / away) : Point{0, mark.y < area.bottom() - 40 ? 9.0 : -9.0};
  canvas.label(mark + inwards, "camera", kBrown, inwards - Point{7, 0});  // first, so that it finds room
  if (!volume) canvas.label(area.at(0.5, 1), kNoVolume, kRed, {0, -1});
  decorate(frame, stage, Space::kWorld);
  for (int i = 0; i < 3; ++i) stage.label(kAxes[i] * 3.5, kAxisNames[i], kAxisColours[i]);
  if (volume) label_ends(stage, *volume);
  Hotspot hotspot = live_hotspot(frame, stage, &orbit);
  make_planes_draggable(frame, stage, hotspot);
  canvas.add(hotspot);
  // Over everything, since the scene may hide the camera's body.
  if (beyond) {
    canvas.arrow(mark + inwards, mark, kBrown, 3);
  } else {
    canvas.dot(mark, 3, kBrown);
  }
}

}  // namespace pinhole::explorer
