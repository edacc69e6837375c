// The calls, written as code whose numbers are fields.
#include "explorer/readouts.h"
#include "explorer/typing.h"

namespace pinhole::explorer {
namespace {

constexpr double kCodeSize = 12.5, kMargin = 16, kIndent = 16, kFieldPadding = 4;

struct Piece {
  std::string text;
  std::optional<Field> field;
  bool comment = false;
};

struct Line {
  size_t call;
  int depth;
  std::vector<Piece> pieces;
};

double width_of(const Frame& frame, const Piece& piece, double size) {
  if (!piece.field) return frame.canvas.text_width(piece.text, size);
  const double width = frame.canvas.text_width(frame.typing.shown(*piece.field, piece.text), size) + 2 * kFieldPadding;
  return frame.canvas.compact() ? std::max(width + kFieldPadding, Canvas::kFinger) : width;
}

double width_of(const Frame& frame, const Line& line, double size) {
  double sum = kMargin + line.depth * kIndent;
  for (const Piece& piece : line.pieces) sum += width_of(frame, piece, size);
  return sum;
}

std::vector<Line> typeset(const std::vector<Call>& calls) {
  std::vector<Line> lines;
  int depth = 0;
  for (size_t i = 0; i < calls.size(); ++i) {
    depth -= calls[i].role == Role::kPop;
    size_t next = 0;
    lines.push_back({i, depth, {{}}});
    for (const char* c = calls[i].text.c_str(); *c; ++c) {
      std::vector<Piece>& pieces = lines.back().pieces;
      if (*c == '\n') {
        lines.push_back({i, depth, {{}}});
      } else if (*c == '#') {
        pieces.insert(pieces.end(), {{literal(calls[i].numbers[next].value), Field{i, next}}, {}});
        ++next;
      } else {
        if (c[0] == '/' && c[1] == '/') pieces.push_back({.comment = true});
        pieces.back().text += *c;
      }
    }
    depth += calls[i].role == Role::kPush;
  }
  return lines;
}

// Breaks before a number or a comment, and after a space in what is left too long.
std::vector<Line> break_to_fit(const Frame& frame, const std::vector<Line>& lines, double width) {
  constexpr double kPunctuation = 18;  // what follows a number stays with it
  std::vector<Line> broken;
  for (const Line& line : lines) {
    broken.push_back({line.call, line.depth});
    const auto room = [&] { return width - width_of(frame, broken.back(), Canvas::kLeastText); };
    const auto break_line = [&] { broken.push_back({line.call, line.depth + 1}); };
    for (Piece piece : line.pieces) {
      const auto needs = [&](const Piece& part) { return width_of(frame, part, Canvas::kLeastText); };
      if (piece.text.find_first_not_of(' ') == std::string::npos) piece.text.resize(piece.text.size() / 4);
      if ((piece.field || piece.comment) && needs(piece) + (piece.field ? kPunctuation : 0) > room()) break_line();
      if (needs(piece) > room()) {
        size_t end = piece.text.size();
        do {
          end = piece.text.rfind(' ', end - 1);
        } while (end != std::string::npos && end > 0 && needs({piece.text.substr(0, end)}) > room());
        if (end != std::string::npos) {
          broken.back().pieces.push_back({piece.text.substr(0, end)});
          piece.text.erase(0, end + 1);
          if (!piece.text.empty()) break_line();
        }
      }
      broken.back().pieces.push_back(piece);
    }
  }
  return broken;
}

// Returns the field under the pointer, if there is one.
std::optional<Field> draw_line(const Frame& frame, Rect row, const Line& line, double size) {
  Canvas& canvas = frame.canvas;
  Example& example = frame.example;
  const Call& call = example.calls[line.call];
  if (line.call == example.selected) canvas.fill(row, {1, 0.95F, 0.72F});
  if (line.call == example.vertex.call) canvas.dot({row.x + 7, row.centre().y}, 3.5, kPurple);
  canvas.add({row, [&example, index = line.call](Point) { example.selected = index; }});

  const Colour ink = call.edited || (call.role == Role::kOther && call.numbers.empty()) ? kGrey : kInk;
  row.cut_left(kMargin + line.depth * kIndent);
  const Point start = row.at(0, 0.5);
  std::optional<Field> pointed;
  for (const Piece& piece : line.pieces) {
    const Rect box = row.cut_left(width_of(frame, piece, size));
    if (!piece.field) {
      canvas.text(box.at(0, 0.5), piece.text, {piece.comment ? kGreen : ink, size});
      continue;
    }
    if (canvas.pointed_at(box)) pointed = piece.field;
    draw_field(frame, box.inset(canvas.compact() ? 0 : -1, 0), *piece.field, piece.text,
               {kBlue, size, Align::kCentre, true});
  }
  if (call.edited) canvas.line({start, row.at(0, 0.5)}, kRed, 1.2);
  return pointed;
}

void draw_hint(const Frame& frame, Rect area, const std::optional<Field>& pointed) {
  Canvas& canvas = frame.canvas;
  const std::optional<Field>& open = frame.typing.field();
  if (!frame.example.complaint.empty()) return canvas.paragraph(area, frame.example.complaint, {kRed, 10.5});
  if (const std::optional<Field> field = open ? open : pointed) {
    const bool is_dial = field->call == frame.example.calls.size();
    std::string name = field->in_matrix ? "matrix entry" : frame.example.numbers_of(field->call)[field->index].name;
    if (is_dial) name += " = " + frame.typing.shown(*field, literal(frame.example.dials[field->index].value));
    canvas.text(area.cut_top(24), name, {kBlue, 14, Align::kLeft, true});
  }
  canvas.paragraph(area,
                   open      ? "Type, and press Enter. Up and down step it. Tab goes on, and Escape leaves."
                   : pointed ? "Drag it sideways, turn the wheel, or click it and type."
                             : "Drag a blue number, or press Enter and type. Click a call for its matrix. Drag a view, "
                               "or its near or far plane.",
                   {kGrey, 10});
}

}  // namespace

void draw_listing(const Frame& frame, Rect area) {
  const std::vector<Line> lines = typeset(frame.example.calls);
  const auto count = static_cast<double>(lines.size());
  area = area.inset(0, 4);
  if (area.h - 2 * (kMatrixSize.y + 4) >= 19 * count) {
    const Rect pair = area.cut_bottom(kMatrixSize.y + 4).inset(6, 2);
    draw_current_matrices(frame, pair.cell(0, 2, 1, 8), pair.cell(1, 2, 1, 8));
  }
  const Rect selected = area.cut_bottom(kMatrixSize.y + 4);
  frame.canvas.fill({selected.x, selected.y, selected.w, 1}, kRule);

  const double height = std::min(28.0, (area.h - 2) / count);
  std::optional<Field> pointed;
  for (const Line& line : lines) {
    const double size =
        std::min(kCodeSize * std::min(1.0, (area.w - 14) / width_of(frame, line, kCodeSize)), height * 0.6);
    if (const auto field = draw_line(frame, area.cut_top(height), line, size)) pointed = field;
  }
  draw_selected_matrix(frame, selected.inset(6, 2).cell(0, 2, 1, 8));
  draw_hint(frame, selected.inset(6, 2).cell(1, 2, 1, 8).inset(6, 4), pointed);
}

double draw_compact_calls(const Frame& frame, Rect area) {
  const double top = area.y;
  for (const Line& line : break_to_fit(frame, typeset(frame.example.calls), area.w - 4)) {
    draw_line(frame, area.cut_top(Canvas::kFinger), line, Canvas::kLeastText);
  }
  return area.y - top;
}

}  // namespace pinhole::explorer
