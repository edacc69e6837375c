// The layout for a phone: one view, and beside it one sheet of numbers or a keypad.
#include "explorer/explorer.h"
#include "explorer/readouts.h"

namespace pinhole::explorer {
namespace {

constexpr double kCompactGap = 4;

// A row of things to touch, off the top.
Rect cut_row(Rect& area) {
  const Rect row = area.cut_top(Canvas::kFinger);
  area.cut_top(kCompactGap);
  return row;
}

}  // namespace

void Explorer::draw_compact_heading(const Rect& row) {
  Rect rest = row;
  canvas_.button(
      rest.cut_left(Canvas::kFinger), "<", false, [this] { next_example(-1); }, 16);
  canvas_.button(
      rest.cut_right(Canvas::kFinger), ">", false, [this] { next_example(1); }, 16);
  rest = rest.inset(kCompactGap, 0);
  canvas_.button(rest, "", choosing_, [this] { choosing_ = !choosing_; });
  const Colour colour = choosing_ ? kPaper : kInk;
  const Point mark = rest.cut_right(24).centre();
  const double down = choosing_ ? -3 : 3;
  canvas_.line({mark + Point{-8, -down}, mark + Point{-2, down}, mark + Point{4, -down}}, colour, 2);
  rest = rest.inset(8, 3);
  canvas_.text(rest.cell(0, 1, 2), std::to_string(page_ + 1) + "  " + page().title, {choosing_ ? kPaper : kGrey});
  canvas_.text(rest.cell(1, 1, 2), example().name, {colour, 12, Align::kLeft, true});
}

void Explorer::draw_chooser(Rect area) {
  const int columns = area.w > area.h ? 4 : 2;
  Rect row;
  const auto cell = [&](size_t index) {
    if (index % columns == 0) row = cut_row(area);
    return row.cell(static_cast<int>(index % columns), columns, 1, kCompactGap);
  };
  for (size_t i = 0; i < kPages; ++i) {
    canvas_.button(cell(i), std::to_string(i + 1) + "  " + pages_[i].title, i == page_, [this, i] { open_page(i); });
  }
  canvas_.text(area.cut_top(30).inset(4, 0), "Its examples", {kGrey});
  const bool has_long_names = std::ranges::any_of(page().examples, [&](const Example& example) {
    return canvas_.text_width(example.name, Canvas::kLeastText) > area.w / columns - 14;
  });
  for (size_t i = 0; i < page().examples.size(); ++i) {
    canvas_.button(has_long_names ? cut_row(area) : cell(i), page().examples[i].name, i == page().shown, [this, i] {
      open_example(i);
      choosing_ = false;
    });
  }
}

void Explorer::draw_compact_view(const Frame& frame, Rect area) {
  const size_t shown = enlarged_.value_or(0);
  const char* const names[kPanels] = {"World", "NDC", "Picture", "More"};
  const Rect tabs = cut_row(area);
  for (size_t i = 0; i < kPanels; ++i) {
    canvas_.button(tabs.cell(static_cast<int>(i), kPanels, 1, kCompactGap), names[i], i == shown,
                   [this, i] { enlarged_ = i > 0 ? std::optional(i) : std::nullopt; });
  }

  const Rect status = area.cut_bottom(44);
  draw_panel(frame, area, panels()[shown], std::nullopt);
  const std::string& remark = notice_.empty() ? example().complaint : notice_;
  const bool is_red = !remark.empty() || frame.trace.outside;
  canvas_.fill(status, is_red ? kRed : kPaper);
  canvas_.outline(status, is_red ? kRed : kRule);
  canvas_.within(status, [&] {
    const std::string text = remark.empty() ? clipping_verdict(frame.trace, 2) : remark;
    Rect room = status.inset(8, canvas_.text_width(text, Canvas::kLeastText) > status.w - 16 ? 1 : 11);
    canvas_.paragraph(room, text, {is_red ? kPaper : kGrey});
  });
}

void Explorer::draw_sheet(const Frame& frame, Rect area) {
  const Rect tabs = cut_row(area);
  const auto tab = [&](int index) { return tabs.cell(index, 5, 1, kCompactGap); };
  for (const auto& [name, sheet] :
       {std::pair{"Calls", Sheet::kCalls}, {"Matrix", Sheet::kMatrices}, {"Vertex", Sheet::kVertex}}) {
    canvas_.button(tab(static_cast<int>(sheet)), name, sheet == sheet_, [this, sheet = sheet] {
      sheet_ = sheet;
      scrolled_ = 0;
    });
  }
  canvas_.button(tab(3), playing() ? "Pause" : "Play", playing(), [this] { toggle_play(); });
  canvas_.button(tab(4), "Reset", false, [this] { reset(); });

  canvas_.fill(area, kPaper);
  canvas_.scrolling(area, scrolled_, [&](Rect room) {
    if (sheet_ == Sheet::kMatrices) return draw_compact_matrices(frame, room);
    if (sheet_ == Sheet::kVertex) return draw_compact_journey(frame, room);
    Rect below = room.inset(8, 4);
    canvas_.paragraph(below, example().caption);
    const double caption_height = room.cut_top(below.y - room.y).h;
    return caption_height + draw_compact_calls(frame, room);
  });
  canvas_.outline(area, kRule);
}

// A phone's own keyboard would cover the view, and may have no minus sign.
void Explorer::draw_keypad(const Number& number, const Field& field, Rect area) {
  Rect heading = cut_row(area);
  canvas_.button(heading.cut_right(76), "Cancel", false, [this] { type(kEscape); });
  heading.cut_right(kCompactGap);
  canvas_.fill(heading, kPaper);
  canvas_.outline(heading, kBlue, 2);
  canvas_.text(heading.inset(10, 0), number.name + " = " + typing_.shown(field, literal(number.value)),
               {kBlue, 15, Align::kLeft, true});

  constexpr int kColumns = 6;
  const char* const keys[] = {"1", "2", "3",    "4",  "5",    "Del",  //
                              "6", "7", "8",    "9",  "0",    ".",    //
                              "-", "",  "Down", "Up", "Next", "OK"};
  area.h = std::min(area.h, 3 * 64.0);
  for (int i = 0; i < std::ssize(keys); ++i) {
    const std::string_view name = keys[i];
    if (name.empty()) continue;
    const auto press = [this, name] {
      if (name == "Down" || name == "Up") return arrow(0, name == "Up" ? 1 : -1);
      type(name == "Del" ? '\b' : name == "Next" ? '\t' : name == "OK" ? '\r' : name.front());
    };
    canvas_.button(area.cell(i, kColumns, 3, kCompactGap), name, name == "OK", press, name.size() == 1 ? 16 : 12);
  }
}

void Explorer::draw_compact(const Frame& frame) {
  constexpr double kLeastSheet = 4 * (Canvas::kFinger + kCompactGap), kViewShare = 0.57;
  const std::optional<Field> field = typing_.field();
  const std::optional<Number> typed = field ? std::optional(example().read(*field)) : std::nullopt;
  canvas_.restore();

  Rect area = canvas_.bounds().inset(kCompactGap, kCompactGap);
  const bool upright = area.h > area.w;
  if (choosing_ || upright) draw_compact_heading(cut_row(area));
  if (choosing_) return draw_chooser(area);
  if (upright) {
    draw_compact_view(frame, area.cut_top(std::min(std::max(area.h * kViewShare, 340.0), area.h - kLeastSheet)));
    area.cut_top(kCompactGap);
  } else {
    draw_compact_view(frame, area.cut_left((area.w - kCompactGap) / 2));
    area.cut_left(kCompactGap);
    draw_compact_heading(cut_row(area));
  }
  field&& typed ? draw_keypad(*typed, *field, area) : draw_sheet(frame, area);
}

}  // namespace pinhole::explorer
