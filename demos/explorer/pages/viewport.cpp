// Page 5: the viewport, and the aspect ratio.
#include <GL/glu.h>

#include "explorer/views.h"

namespace pinhole::explorer {
namespace {

// A circle that faces the camera: squeezed into NDC by the projection, then stretched by the viewport.
void draw_mapping(const Frame& frame, Rect area) {
  Canvas& canvas = frame.canvas;
  const int* viewport = frame.pipeline.viewport;
  const Mat4d& projection = frame.pipeline.projection;
  const double across = std::abs(projection(0, 0)), up = std::abs(projection(1, 1));
  if (across < 1e-3 || up < 1e-3) return;
  const double shape = static_cast<double>(viewport[2]) / viewport[3], stretch = shape * across / up;

  area = area.inset(10, 8);
  // They match if they differ by no more than the rounding of OpenGL's floats.
  const bool round = std::abs(stretch - 1) < 1e-6;
  const double aspect = round ? shape : up / across;
  const int places = round ? 2 : std::max(places_to_tell_apart(aspect, shape), places_to_tell_apart(stretch, 1));
  canvas.footer(
      area, 30,
      round ? "They match: a circle stays round." : "A circle is " + fixed(stretch, places) + " times as wide as high.",
      {round ? kGreen : kRed, 12.5, Align::kCentre, true});
  const struct {
    const char* name;
    double aspect;
  } stages[] = {{"view volume", aspect}, {"NDC", 1}, {"viewport", shape}};
  Rect before;
  for (int i = 0; i < 3; ++i) {
    Rect cell = area.cell(i, 3, 1, 22);
    canvas.text(cell.cut_top(26), stages[i].name, {kInk, 11, Align::kCentre, true});
    canvas.text(cell.cut_bottom(26), "aspect " + fixed(stages[i].aspect, i == 1 ? 2 : places),
                {kInk, 11, Align::kCentre});
    const double height = std::min({cell.w / stages[i].aspect, cell.w * 0.8, cell.h});
    const Rect box = Rect::around(cell.centre(), height * stages[i].aspect, height);
    const double size = 0.85 / std::max(across, up);
    canvas.fill(box, kSky);
    canvas.outline(box, kTeal, 1.5);
    canvas.ellipse(Rect::around(box.centre(), box.w * across * size, box.h * up * size), kOrange, 2.5);
    if (i > 0) canvas.arrow(before.at(1, 0.5) + Point{4, 0}, box.at(0, 0.5) - Point{4, 0}, kGrey);
    before = box;
  }
}

std::array<int, 4> current_viewport() {
  std::array<int, 4> viewport;
  glGetIntegerv(GL_VIEWPORT, viewport.data());
  return viewport;
}

Call matched_perspective() {
  Call call = usual_lens();
  call.text = "pinholeAspectRatio(width, height, &aspect);\ngluPerspective(#, aspect, #, #);";
  call.numbers.erase(call.numbers.begin() + 1);
  call.issue = [](const Values& v) {
    double aspect = 1;
    pinholeAspectRatio(current_viewport()[2], current_viewport()[3], &aspect);
    gluPerspective(v[0], aspect, v[1], v[2]);
  };
  return call;
}

Call widened_ortho() {
  Call call = ortho(-1.5, 1.5, -1.5, 1.5, 3, 10);
  call.text = "double w[] = {#, #, #, #};\npinholeWidenWindow(w, viewport, w);\nglOrtho(w[0], w[1], w[2], w[3], #, #);";
  call.issue = [](const Values& v) {
    double w[4] = {-1, 1, -1, 1};
    pinholeWidenWindow(v.data(), current_viewport().data(), w);
    glOrtho(w[0], w[1], w[2], w[3], v[4], v[5]);
  };
  return call;
}

Example framed(const char* name, const char* caption, const Call& frame, const Call& projection) {
  Example example = {.name = name,
                     .caption = caption,
                     .calls = program(projection, look_at({0, 2.5, 6}, {0, 1, 0}),
                                      {draw(ground()), translate({0, 1, 0}), draw(globe())}),
                     .focus = "width",
                     .played = "width",
                     .aside = {"What becomes of a circle", draw_mapping},
                     .world = {75, 14}};
  example.calls[0] = frame;
  return example;
}

}  // namespace

Page viewport_page() {
  return {
      "Viewport",
      {framed("Stretched",
              "The viewport stretches NDC's square to its own shape. With an aspect of 1, a ball is an egg.",
              viewport(), perspective(30, 1, 3, 10)),
       framed("Matched", "Give the projection the viewport's aspect ratio, and the two stretches cancel at any size.",
              viewport(), matched_perspective()),
       framed("Widened window",
              "For a parallel view, widen the window along one axis. All that was asked for stays in sight.",
              viewport(0, 0, 560, 400), widened_ortho()),
       framed("Part of the window",
              "A viewport may be any rectangle. Its corner is measured from the window's bottom left.",
              viewport(200, 60, 300, 300), perspective(30, 1, 3, 10))}};
}

}  // namespace pinhole::explorer
