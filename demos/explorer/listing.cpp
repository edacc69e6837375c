// The calls and their matrices, whose numbers answer to a drag or the wheel.
#include "explorer/readouts.h"

namespace pinhole::explorer {
namespace {

constexpr double kCodeSize = 12.5, kIndent = 16, kPadding = 3;

// A number moves by one step for every few units that the pointer goes right or up.
Hotspot number_hotspot(Rect area, double step, const std::function<double()>& get,
                       const std::function<void(double)>& set) {
  const auto stepped = [step](double value, double steps) { return std::round(value / step + steps) * step; };
  return {area, [=](Point) { set(get()); },
          [=, start = std::optional<double>()](Point from, Point to) mutable {
            if (!start) start = get();
            set(stepped(*start, (to.x - from.x + from.y - to.y) / 4));
          },
          [=](int notches) { set(stepped(get(), notches)); }};
}

// As a programmer would type it.
std::string literal(const Number& number) {
  std::string text = decimal(number.value, number.step >= 1 ? 0 : number.step >= 0.1 ? 1 : 2);
  if (text.find('.') != std::string::npos) text.erase(text.find_last_not_of('0') + 1);
  if (text.back() == '.') text.pop_back();
  return text;
}

struct Piece {
  std::string text;
  Number* number = nullptr;
};

struct Line {
  size_t call;
  int depth;
  std::vector<Piece> pieces;
  std::string comment;

  double width(double size) const {
    double sum = depth * kIndent + Canvas::text_width(comment, size);
    for (const Piece& piece : pieces) sum += Canvas::text_width(piece.text, size) + (piece.number ? 2 * kPadding : 0);
    return sum;
  }
};

std::vector<Line> typeset(std::vector<Call>& calls) {
  std::vector<Line> lines;
  int depth = 0;
  for (size_t i = 0; i < calls.size(); ++i) {
    depth -= calls[i].role == Role::kPop;
    Number* next = calls[i].numbers.data();
    lines.push_back({i, depth, {{}}});
    for (const char* c = calls[i].text.c_str(); *c; ++c) {
      Line& line = lines.back();
      if (*c == '\n') {
        lines.push_back({i, depth, {{}}});
      } else if (!line.comment.empty() || (c[0] == '/' && c[1] == '/')) {
        line.comment += *c;
      } else if (*c == '#') {
        line.pieces.insert(line.pieces.end(), {{literal(*next), next}, {}});
        ++next;
      } else {
        line.pieces.back().text += *c;
      }
    }
    depth += calls[i].role == Role::kPush;
  }
  return lines;
}

// Returns the number under the pointer, if there is one.
const Number* draw_line(const Frame& frame, Rect row, const Line& line) {
  Canvas& canvas = frame.canvas;
  Example& example = frame.example;
  Call& call = example.calls[line.call];
  const auto select = [&example, index = line.call] { example.selected = index; };
  if (line.call == example.selected) canvas.fill(row, {1, 0.95F, 0.72F});
  if (line.call == example.vertex.call) canvas.dot({row.x + 7, row.centre().y}, 3.5, kPurple);
  canvas.add({row, [select](Point) { select(); }});

  const double size = std::min(kCodeSize * std::min(1.0, (row.w - 26) / line.width(kCodeSize)), row.h * 0.6);
  const Style style = {call.edited || (call.role == Role::kOther && call.numbers.empty()) ? kGrey : kInk, size};
  const Point start = {row.x + 16 + line.depth * kIndent, row.centre().y - 1};
  Point at = start;
  const Number* pointed = nullptr;
  for (const auto& [text, number] : line.pieces) {
    if (!number) {
      at.x = canvas.text(at, text, style).right();
      continue;
    }
    const Rect box = {at.x, row.y + 1, Canvas::text_width(text, size) + 2 * kPadding, row.h - 2};
    const bool hot = canvas.pointed_at(box);
    if (hot) pointed = number;
    canvas.fill(box, hot ? kBlue : kBlue.faded(0.11F));
    canvas.text(at + Point{kPadding, 0}, text, {hot ? kPaper : kBlue, size, Align::kLeft, true});
    canvas.add(number_hotspot(
        box.inset(-2, -1), number->step, [number = number] { return number->value; },
        [&example, &call, select, number = number](double value) {
          select();
          if (value != number->value) call.edited.reset();
          example.set(*number, value);
        }));
    at.x = box.right();
  }
  if (call.edited) canvas.line({start + Point{0, 1}, at + Point{0, 1}}, kRed, 1.2);
  canvas.text(at, line.comment, {kGreen, size});
  return pointed;
}

void draw_selected_matrix(const Frame& frame, Rect area, const Number* pointed) {
  Call& call = frame.example.calls[frame.example.selected];
  const Step& step = frame.pipeline.steps[frame.example.selected];
  const Rect left = area.cell(0, 2, 1, 8);
  if (call.multiplies()) {
    draw_matrix(frame.canvas, left, call.edited ? "glMultMatrixd, instead" : call.name(), step.own, &call);
  } else if (call.role == Role::kViewport) {
    draw_matrix(frame.canvas, left, "glViewport, as a matrix", step.own);
  } else {
    draw_matrix(frame.canvas, left, "modelview at that line", step.modelview);
  }

  Rect note = area.cell(1, 2, 1, 8).inset(6, 4);
  if (!frame.example.complaint.empty()) {
    frame.canvas.paragraph(note, frame.example.complaint, {kRed, 10.5});
  } else if (pointed) {
    frame.canvas.text(note.cut_top(24), pointed->name, {kBlue, 14, Align::kLeft, true});
    frame.canvas.paragraph(note, "Drag it sideways, or turn the wheel.", {kGrey, 10});
  } else {
    frame.canvas.paragraph(note, "Drag any blue number. Click a call for its matrix. Drag a view to turn it.",
                           {kGrey, 10});
  }
}

}  // namespace

void draw_matrix(Canvas& canvas, Rect area, std::string_view title, const Mat4d& m, Call* call) {
  canvas.text(area.cut_top(22), title, {kInk, 10.5, Align::kCentre, true});
  area = area.inset(3, 1);
  for (const double side : {0, 1}) {
    const Point top = area.at(side, 0), bottom = area.at(side, 1), serif = {side == 0 ? 5.0 : -5.0, 0};
    canvas.line({top + serif, top, bottom, bottom + serif}, kGrey, 1.2);
  }
  for (int i = 0; i < 16; ++i) {
    const int row = i / 4, column = i % 4;
    const Rect cell = area.inset(4, 1).cell(i, 4, 4, 1);
    const std::string text = decimal(m(row, column));
    const bool hot = call && canvas.pointed_at(cell), zero = text == "0.00";
    if (call) canvas.fill(cell, hot ? kBlue : kBlue.faded(0.08F));
    const Colour colour = hot ? kPaper : call ? kBlue : kInk;
    canvas.text(cell.inset(2, 0), zero ? "0" : text, {colour.faded(zero ? 0.6F : 1), 10.5, Align::kRight});
    if (!call) continue;
    const auto get = [=] { return call->edited.value_or(m)(row, column); };
    canvas.add(number_hotspot(cell, row == 3 ? 0.01 : 0.02, get, [=](double value) {
      if (value == get()) return;
      Mat4d changed = call->edited.value_or(m);
      changed(row, column) = value;
      call->edited = changed;
    }));
  }
}

void draw_listing(const Frame& frame, Rect area) {
  const std::vector<Line> lines = typeset(frame.example.calls);
  const auto count = static_cast<double>(lines.size());
  area = area.inset(0, 4);
  if (area.h - 2 * (kMatrixSize.y + 4) >= 19 * count) {
    const Rect pair = area.cut_bottom(kMatrixSize.y + 4).inset(6, 2);
    const Mat4d& modelview = frame.pipeline.steps[frame.example.vertex.call].modelview;
    draw_matrix(frame.canvas, pair.cell(0, 2, 1, 8), "GL_PROJECTION", frame.pipeline.projection);
    draw_matrix(frame.canvas, pair.cell(1, 2, 1, 8), "GL_MODELVIEW", modelview);
  }
  const Rect selected = area.cut_bottom(kMatrixSize.y + 4);
  frame.canvas.fill({selected.x, selected.y, selected.w, 1}, kRule);

  const double height = std::min(28.0, (area.h - 2) / count);
  const Number* pointed = nullptr;
  for (const Line& line : lines) {
    if (const Number* number = draw_line(frame, area.cut_top(height), line)) pointed = number;
  }
  draw_selected_matrix(frame, selected.inset(6, 2), pointed);
}

void draw_slider(const Frame& frame, Rect area, Number& number, const std::vector<std::string>& names) {
  Canvas& canvas = frame.canvas;
  const auto gaps = static_cast<double>(names.size() - 1);
  const Rect track = {area.x + 50, area.y + 8, area.w - 100, 3};
  canvas.fill(track, kRule);
  for (size_t i = 0; i < names.size(); ++i) {
    const Point stop = track.at(static_cast<double>(i) / gaps, 0.5);
    canvas.dot(stop, 3.5, kGrey);
    canvas.text(Rect::around(stop + Point{0, 16}, 96, 16), names[i], {kInk, 10, Align::kCentre});
  }
  canvas.dot(track.at((number.value - number.low) / (number.high - number.low), 0.5), 7, kBlue);
  const auto move_to = [&example = frame.example, &number, track, gaps](Point p) {
    const double along = (p.x - track.x) / track.w, stop = std::round(along * gaps) / gaps;
    example.set(number, number.low + (number.high - number.low) * (std::abs(along - stop) < 0.02 ? stop : along));
  };
  canvas.add({area, move_to, [move_to](Point, Point to) { move_to(to); }});
}

}  // namespace pinhole::explorer
