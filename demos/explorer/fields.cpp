// The things that change a number: blue fields and sliders.
#include "explorer/readouts.h"
#include "explorer/typing.h"

namespace pinhole::explorer {

void draw_field(const Frame& frame, const Rect& box, const Field& field, const std::string& value, Style style) {
  Canvas& canvas = frame.canvas;
  Example& example = frame.example;
  const bool open = frame.typing.field() == field, hot = open || canvas.pointed_at(box);
  const Rect face = box.inset(field.in_matrix || canvas.compact() ? 0.5 : 2, canvas.compact() ? 3 : 0.5);
  canvas.fill(face, open ? kInk : hot ? kBlue : kBlue.faded(0.1F));
  style.colour = hot ? kPaper : kBlue.faded(style.colour.a);
  canvas.text(face.inset(2, 0), frame.typing.shown(field, value), style);

  // A number moves by one step for every few units that the pointer goes right or up.
  canvas.add({box, [&example, &typing = frame.typing, field](Point) { typing.open(example, field); },
              [&example, field, start = std::optional<Number>()](Point from, Point to) mutable {
                if (!start) start = example.read(field);
                example.set(field, start->stepped(start->value, (to.x - from.x + from.y - to.y) / 4));
              },
              [&example, field](int notches) {
                const Number number = example.read(field);
                example.set(field, number.stepped(number.value, notches));
              }});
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
    const double share = std::abs(along - stop) < 0.02 ? stop : along;
    example.set(number, number.on_fine_scale(number.low + (number.high - number.low) * share));
  };
  const double short_by = canvas.compact() ? std::max(0.0, Canvas::kFinger - area.h) : 0;
  canvas.add(
      {{area.x, area.y - short_by, area.w, area.h + short_by}, move_to, [move_to](Point, Point to) { move_to(to); }});
}

}  // namespace pinhole::explorer
