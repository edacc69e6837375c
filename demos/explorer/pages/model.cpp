// Page 1: model transforms, their order, and the stack.
#include "explorer/views.h"

namespace pinhole::explorer {
namespace {

// The object alone, then after each of the three calls, from the last to the first.
void draw_steps(const Frame& frame, Rect area) {
  const size_t drawn = frame.example.calls.size() - 1;
  const Orbit onlooker = {20, 35, {{-2, 0, 1.5}, {3, 0, 1.5}, {3.2, 0, -1.5}, {-2, 0, -2.5}, {0, 2.2, -2}}};
  Mat4d model;
  for (int i = 0; i < 4; ++i) {
    if (i > 0) model = frame.pipeline.steps[drawn - i].own * model;
    const Rect cell = area.inset(3, 3).cell(i, 2, 2, 3);
    frame.canvas.within(cell, [&] {
      Stage stage(frame.canvas, cell, onlooker.projection(cell));
      stage.solid(ground(), {});
      stage.solid(house(), model);
      for (const int axis : {0, 2}) stage.segments({kAxes[axis] * -3, kAxes[axis] * 3}, kAxisColours[axis], 1.2);
      const std::string name =
          i == 0 ? "as modelled" : std::to_string(i) + ". " + frame.example.calls[drawn - i].name();
      frame.canvas.label(cell.at(0, 0), name, kInk, {1, 1});
      frame.canvas.outline(cell, kRule);
    });
  }
}

Example ordered(const char* name, const char* caption, const Call& first, const Call& second) {
  return {.name = name,
          .caption = caption,
          .calls = program(perspective(32, 1.6, 3, 11), look_at({3, 3, 5}, {0.8, 0.6, -0.4}),
                           {draw(ground()), first, second, scale({0.7, 1, 0.7}), draw(house())}),
          .focus = "angle",
          .played = "angle",
          .aside = {"One call at a time, from the last to the first", draw_steps}};
}

// Each level is written as the product of the calls that it holds.
void draw_stack(const Frame& frame, Rect area) {
  const Example& example = frame.example;
  std::vector<std::string> levels(1);
  for (size_t i = 0; i <= example.selected; ++i) {
    const Call& call = example.calls[i];
    if (call.role == Role::kPush) levels.push_back(levels.back());
    if (call.role == Role::kPop) levels.pop_back();
    if (call.role == Role::kView) levels.back() = "View";
    if (call.role == Role::kModel) {
      levels.back() += call.name() == "glRotated" ? " R(" + literal(call.numbers[0].value) + ")" : " T";
    }
  }
  area = area.inset(12, 8);
  frame.canvas.text(area.cut_top(20), "Click a call, or step with the up and down keys.", {kGrey, 10.5});
  const double height = std::min(area.h / 3, 90.0);
  for (size_t i = 0; i < levels.size(); ++i) {
    const bool top = i + 1 == levels.size();
    const Rect box = area.cut_bottom(height).inset(0, 4);
    frame.canvas.fill(box, top ? kOrange.faded(0.15F) : kDesk);
    frame.canvas.outline(box, top ? kOrange : kRule, 1.5);
    frame.canvas.text(box.inset(10, 5).cell(0, 1, 2), top ? "top: the current matrix" : "saved",
                      {top ? kOrange : kGrey, 10});
    frame.canvas.text(box.inset(10, 5).cell(1, 1, 2), levels[i].empty() ? "identity" : levels[i], {kInk, 13});
  }
}

void draw_current_frame(const Frame& frame, Stage& stage, Space space) {
  if (space == Space::kPicture) stage.axes(frame.pipeline.steps[frame.example.selected].model, 0.6);
}

Example arm() {
  const Vec3d z = kAxes[2], length = {0, 1.5, 0};
  return {
      .name = "The stack",
      .caption =
          "Each part is placed in its parent's frame. glPushMatrix saves that frame, and glPopMatrix returns to it.",
      .calls =
          program(usual_lens(), look_at({2.5, 3, 6}, {0.5, 1.4, 0}),
                  {draw(ground()), push(), rotate("shoulder", 20, z), draw(limb()), translate(length),
                   rotate("elbow", -85, z), draw(limb()), translate(length), push(), rotate("first finger", 30, z),
                   draw(finger()), pop(), rotate("second finger", -30, z), draw(finger()), pop(), draw(pedestal())}),
      .focus = "first finger",
      .played = "elbow",
      .aside = {"The modelview stack at the selected call", draw_stack},
      .decorate = draw_current_frame};
}

}  // namespace

Page model_page() {
  const Call move = translate({2, 0, 0}), turn = rotate("angle", 60, kAxes[1]);
  return {
      "Model",
      {ordered("Turn, then move",
               "The last call acts on the vertex first: the house is scaled, turns on the spot, and only then moves.",
               move, turn),
       ordered("Move, then turn",
               "The same calls in another order: the house moves first, so the turn swings it round the origin.", turn,
               move),
       arm(), reflection_example(), change_of_frame_example()}};
}

}  // namespace pinhole::explorer
