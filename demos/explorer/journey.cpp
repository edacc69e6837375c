// The chosen vertex at every stage of the pipeline.
#include "explorer/readouts.h"

namespace pinhole::explorer {
namespace {

// In the order in which they explain most: behind the camera, all the others fail as well.
constexpr struct {
  GLbitfield bit;
  const char* name;
  int axis, sign;
} kClipPlanes[] = {{PINHOLE_OUTSIDE_NEAR, "near", 2, -1},     {PINHOLE_OUTSIDE_FAR, "far", 2, 1},
                   {PINHOLE_OUTSIDE_LEFT, "left", 0, -1},     {PINHOLE_OUTSIDE_RIGHT, "right", 0, 1},
                   {PINHOLE_OUTSIDE_BOTTOM, "bottom", 1, -1}, {PINHOLE_OUTSIDE_TOP, "top", 1, 1}};

struct Coordinates {
  const char *space, *reached_by;
  std::vector<double> values;
  GLbitfield outside = 0;  // for clip coordinates
};

std::vector<Coordinates> journey_of(const Frame& frame) {
  const PinholeVertexTrace& trace = frame.trace;
  const Vertex& vertex = frame.example.vertex;
  const Vec4d object = as_point(vertex.position), world = frame.pipeline.steps[vertex.call].model * object;
  return {{"object", "", {object.x, object.y, object.z, object.w}},
          {"world", "model", {world.x, world.y, world.z, world.w}},
          {"eye", "view", {trace.eye, trace.eye + 4}},
          {"clip", "projection", {trace.clip, trace.clip + 4}, trace.outside},
          {"NDC", "divide by w", {trace.ndc, trace.ndc + 3}},
          {"window", "viewport", {trace.window, trace.window + 3}}};
}

// A coordinate that fails its comparison is red.
void draw_coordinates(Canvas& canvas, const Rect& box, const Coordinates& coordinates) {
  const int count = static_cast<int>(coordinates.values.size());
  canvas.fill(box, kPurple.faded(0.07F));
  canvas.outline(box, kPurple.faded(0.45F));
  for (int i = 0; i < count; ++i) {
    const bool fails = std::ranges::any_of(
        kClipPlanes, [&](const auto& plane) { return plane.axis == i && (coordinates.outside & plane.bit); });
    const Rect cell = box.cell(i, count, 1);
    if (fails) canvas.fill(cell, kRed);
    canvas.text(cell.inset(3, 0), decimal(coordinates.values[i]), {fails ? kPaper : kInk, 11.5, Align::kCentre, fails});
  }
}

}  // namespace

std::string clipping_verdict(const PinholeVertexTrace& trace, int most_comparisons) {
  std::string text;
  for (const auto& [bit, name, axis, sign] : kClipPlanes) {
    if (!(trace.outside & bit) || most_comparisons-- <= 0) continue;
    const double value = trace.clip[axis], limit = static_cast<double>(trace.clip[3]) * sign;
    const int places = places_to_tell_apart(value, limit);
    const char* relation = sign < 0 ? " < " : " > ";
    text.append(text.empty() ? "Clipped by " : "; by ").append(name).append(": ");
    text.append(kAxisNames[axis]).append(relation).append(sign < 0 ? "-w" : "w");
    text.append(", as ").append(fixed(value, places)).append(relation).append(fixed(limit, places));
  }
  return text.empty() ? "Inside the view volume: -w <= x, y, z <= w" : text;
}

void draw_journey(const Frame& frame, Rect area) {
  Canvas& canvas = frame.canvas;
  const bool clipped = frame.trace.outside != 0;
  canvas.fill(area, kPaper);
  canvas.outline(area, kRule);
  const Rect verdict = area.cut_bottom(22);
  if (clipped) canvas.fill(verdict, kRed);
  canvas.text(verdict.inset(8, 0), clipping_verdict(frame.trace, 6),
              {clipped ? kPaper : kGrey, clipped ? 12 : 10.5, Align::kCentre, clipped});

  area = area.inset(8, 3);
  Rect heading = area.cut_left(118);
  heading.cut_top(30);
  canvas.dot(heading.at(0, 0.5) + Point{6, 0}, 5, kPurple);
  canvas.text(heading.at(0, 0.5) + Point{16, 0}, "Click a vertex", {kPurple, 10.5, Align::kLeft, true});

  constexpr double kGap = 10, kColumns = 22;
  const double column_width = (area.w - 6 * kGap) / kColumns;
  double previous = 0;
  for (const Coordinates& coordinates : journey_of(frame)) {
    area.cut_left(kGap);
    Rect box = area.cut_left(column_width * static_cast<double>(coordinates.values.size()));
    const Rect title = canvas.text(box.cut_top(30).at(0.5, 0.62), coordinates.space, {kInk, 12, Align::kCentre, true});
    if (*coordinates.reached_by) {
      const Point from = {previous + 10, title.centre().y + 1}, to = {title.x - 10, from.y};
      canvas.arrow(from, to, kGrey, 1.5);
      canvas.text((from + to) * 0.5 - Point{0, 13}, coordinates.reached_by, {kGrey, 10, Align::kCentre});
    }
    previous = title.right();
    draw_coordinates(canvas, box, coordinates);
  }
}

double draw_compact_journey(const Frame& frame, Rect area) {
  Canvas& canvas = frame.canvas;
  const double top = area.y;
  area = area.inset(8, 2);
  canvas.text(area.cut_top(26), "Tap a vertex in a view to follow it.", {kPurple});
  for (const Coordinates& coordinates : journey_of(frame)) {
    Rect row = area.cut_top(30).inset(0, 2);
    canvas.text(row.cut_left(66), coordinates.space, {kInk, 12, Align::kLeft, true});
    row.w *= static_cast<double>(coordinates.values.size()) / 4;
    draw_coordinates(canvas, row, coordinates);
  }
  return area.y + 2 - top;
}

}  // namespace pinhole::explorer
