// Matrices, as they are written.
#include "explorer/readouts.h"

namespace pinhole::explorer {
namespace {

using EntryDrawer = std::function<void(const Rect& cell, size_t index, const std::string& text, const Style& style)>;

void draw_entries(Canvas& canvas, Rect area, std::string_view title, const Mat4d& m, const EntryDrawer& draw) {
  canvas.text(area.cut_top(22), title, {kInk, 10.5, Align::kCentre, true});
  area = area.inset(3, 1);
  for (const double side : {0, 1}) {
    const Point top = area.at(side, 0), bottom = area.at(side, 1), serif = {side == 0 ? 5.0 : -5.0, 0};
    canvas.line({top + serif, top, bottom, bottom + serif}, kGrey, 1.2);
  }
  for (int i = 0; i < 16; ++i) {
    const std::string text = decimal(m(i / 4, i % 4));
    const bool zero = text == "0.00";
    draw(area.inset(4, 1).cell(i, 4, 4), i, zero ? "0" : text, {kInk.faded(zero ? 0.6F : 1), 10.5, Align::kRight});
  }
}

}  // namespace

void draw_matrix(Canvas& canvas, Rect area, std::string_view title, const Mat4d& m) {
  draw_entries(canvas, area, title, m, [&](const Rect& cell, size_t, const std::string& text, const Style& style) {
    canvas.text(cell.inset(2.5, 0), text, style);
  });
}

void draw_selected_matrix(const Frame& frame, Rect area) {
  const size_t selected = frame.example.selected;
  const Call& call = frame.example.calls[selected];
  const Step& step = frame.pipeline.steps[selected];
  if (call.role == Role::kViewport) return draw_matrix(frame.canvas, area, "glViewport, as a matrix", step.own);
  if (!call.multiplies()) return draw_matrix(frame.canvas, area, "modelview at that line", step.modelview);
  draw_entries(frame.canvas, area, call.edited ? "glMultMatrixd, instead" : call.name(), step.own,
               [&](const Rect& cell, size_t index, const std::string& text, const Style& style) {
                 draw_field(frame, cell, {selected, index, true}, text, style);
               });
}

void draw_current_matrices(const Frame& frame, Rect first, Rect second) {
  draw_matrix(frame.canvas, first, "GL_PROJECTION", frame.pipeline.projection);
  draw_matrix(frame.canvas, second, "GL_MODELVIEW", frame.pipeline.steps[frame.example.vertex.call].modelview);
}

double draw_compact_matrices(const Frame& frame, Rect area) {
  const double top = area.y;
  area = area.inset(16, 0);
  draw_selected_matrix(frame, area.cut_top(26 + 4 * Canvas::kFinger));
  area.cut_top(8);
  const Rect first = area.cut_top(kMatrixSize.y + 12);
  area.cut_top(8);
  draw_current_matrices(frame, first, area.cut_top(kMatrixSize.y + 12));
  return area.y + 8 - top;
}

}  // namespace pinhole::explorer
