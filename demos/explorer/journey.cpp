// The chosen vertex at every stage of the pipeline.
#include "explorer/readouts.h"

namespace pinhole::explorer {
namespace {

std::string verdict(GLbitfield outside) {
  constexpr std::pair<GLbitfield, const char*> kPlanes[] = {
      {PINHOLE_OUTSIDE_LEFT, "left"}, {PINHOLE_OUTSIDE_RIGHT, "right"}, {PINHOLE_OUTSIDE_BOTTOM, "bottom"},
      {PINHOLE_OUTSIDE_TOP, "top"},   {PINHOLE_OUTSIDE_NEAR, "near"},   {PINHOLE_OUTSIDE_FAR, "far"}};
  std::string text;
  for (const auto& [bit, name] : kPlanes) {
    if (outside & bit) text += (text.empty() ? "Clipped: outside " : ", ") + std::string(name);
  }
  return text.empty() ? "Inside the view volume" : text;
}

}  // namespace

void draw_journey(const Frame& frame, Rect area) {
  Canvas& canvas = frame.canvas;
  const PinholeVertexTrace& trace = frame.trace;
  const Vertex& vertex = frame.example.vertex;
  const Vec4d object = as_point(vertex.position), world = frame.pipeline.steps[vertex.call].model * object;
  const struct {
    const char *name, *reached_by;
    std::vector<double> values;
  } stages[] = {{"object", "", {object.x, object.y, object.z, object.w}},
                {"world", "model", {world.x, world.y, world.z, world.w}},
                {"eye", "view", {trace.eye, trace.eye + 4}},
                {"clip", "projection", {trace.clip, trace.clip + 4}},
                {"NDC", "divide by w", {trace.ndc, trace.ndc + 3}},
                {"window", "viewport", {trace.window, trace.window + 3}}};

  canvas.fill(area, kPaper);
  canvas.outline(area, kRule);
  area = area.inset(8, 5);
  Rect heading = area.cut_left(118);
  canvas.dot(heading.at(0, 0) + Point{6, 11}, 5, kPurple);
  canvas.text(heading.cut_top(22).at(0, 0.5) + Point{16, 0}, "Click a vertex", {kPurple, 10.5, Align::kLeft, true});
  const std::string outcome = verdict(trace.outside);
  canvas.paragraph(heading, outcome, {trace.outside ? kRed : kGrey, outcome.size() < 26 ? 10.0 : 7.5});

  constexpr double kGap = 10, kColumns = 22;
  const double column_width = (area.w - 6 * kGap) / kColumns;
  double previous = 0;
  for (const auto& [name, reached_by, values] : stages) {
    area.cut_left(kGap);
    const int count = static_cast<int>(values.size());
    Rect box = area.cut_left(column_width * count);
    const Rect title = canvas.text(box.cut_top(32).at(0.5, 0.62), name, {kInk, 12, Align::kCentre, true});
    if (*reached_by) {
      const Point from = {previous + 10, title.centre().y + 1}, to = {title.x - 10, from.y};
      canvas.arrow(from, to, kGrey, 1.5);
      canvas.text((from + to) * 0.5 - Point{0, 13}, reached_by, {kGrey, 10, Align::kCentre});
    }
    previous = title.right();
    canvas.fill(box, kPurple.faded(0.07F));
    canvas.outline(box, kPurple.faded(0.45F));
    for (int i = 0; i < count; ++i) {
      canvas.text(box.cell(i, count, 1).inset(3, 0), decimal(values[i]), {kInk, 11.5, Align::kCentre});
    }
  }
}

}  // namespace pinhole::explorer
