// Dragging the near and far planes in a view.
#include "explorer/views.h"

namespace pinhole::explorer {
namespace {

// A plane as it lies on the canvas.
struct DrawnPlane {
  Field field;
  Number number;
  std::array<Point, 4> outline;
  Point handle;

  bool holds(Point p) const {
    constexpr double kEdgeReach = 4;
    int turns = 0;
    for (size_t i = 0; i < 4; ++i) {
      const Point edge = outline[(i + 1) % 4] - outline[i], to = p - outline[i];
      const double along = std::clamp(dot(to, edge) / std::max(dot(edge, edge), 1e-9), 0.0, 1.0);
      if ((to - edge * along).length() < kEdgeReach) return true;
      turns += edge.x * to.y > edge.y * to.x ? 1 : edge.x * to.y < edge.y * to.x ? -1 : 0;
    }
    return std::abs(turns) == 4;
  }
};

DrawnPlane drawn_plane(Example& example, const Stage& stage, const char* name, const Vec3d* corners) {
  const size_t call = example.call_with(name);
  const Number& number = example.number(name);
  const auto at = [&](Vec3d p) { return stage.place(p).value_or(Point{}); };
  return {{call, static_cast<size_t>(&number - example.calls[call].numbers.data())},
          number,
          {at(corners[0]), at(corners[1]), at(corners[3]), at(corners[2])},
          at((corners[0] + corners[3]) / 2)};
}

// The nearer handle that is in reach, or else the first plane that the point is on.
const DrawnPlane* plane_at(const std::array<DrawnPlane, 2>& planes, Point p, double reach) {
  const auto distance = [p](const DrawnPlane& plane) { return (plane.handle - p).length(); };
  const DrawnPlane& closest = *std::ranges::min_element(planes, {}, distance);
  if (distance(closest) < reach) return &closest;
  return planes[0].holds(p) ? &planes[0] : planes[1].holds(p) ? &planes[1] : nullptr;
}

}  // namespace

void make_planes_draggable(const Frame& frame, Stage& stage, Hotspot& hotspot) {
  constexpr double kLeastPace = 2;  // units of the canvas to one of distance; less would be too hard to steer
  Canvas& canvas = frame.canvas;
  Example& example = frame.example;
  const std::optional<Volume>& volume = frame.pipeline.volume;
  if (!volume) return;
  const std::array planes = {drawn_plane(example, stage, "near", &volume->corners[0]),
                             drawn_plane(example, stage, "far", &volume->corners[4])};
  const Point pace = (planes[1].handle - planes[0].handle) * (1 / (planes[1].number.value - planes[0].number.value));
  if (!(pace.length() >= kLeastPace)) return;

  const DrawnPlane* pointed =
      canvas.pointed_at(stage.area()) ? plane_at(planes, canvas.pointer, canvas.reach()) : nullptr;
  for (const DrawnPlane& plane : planes) {
    const auto& [a, b, c, d] = plane.outline;
    if (&plane == pointed) canvas.line({a, b, c, d, a}, kTeal, 3);
    const Point half = pace * ((canvas.compact() ? 15 : 12) / pace.length());
    for (const double side : {-1, 1}) canvas.arrow(plane.handle, plane.handle + half * side, kTeal);
  }
  hotspot.drag = [&example, planes, pace, reach = canvas.reach(), turn = hotspot.drag](Point from, Point to) {
    const DrawnPlane* plane = plane_at(planes, from, reach);
    if (!plane) return turn(from, to);
    const Number& start = plane->number;
    example.set(plane->field, start.stepped(start.value, dot(to - from, pace) / dot(pace, pace) / start.step));
  };
}

}  // namespace pinhole::explorer
