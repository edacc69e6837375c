// One point, and its coordinates in a second frame.
#include "explorer/readouts.h"
#include "explorer/views.h"

namespace pinhole::explorer {
namespace {

constexpr const char* kFrameAxes[3] = {"u", "v", "w"};

PinholeViewStatus change_frame(const Values& v, double* m) {
  return pinholeChangeOfFrame(&v[0], &v[3], &v[6], &v[9], m);
}

Values frame_numbers(const Frame& frame) { return frame.example.calls[frame.example.call_with("o x")].values(); }

// The way from the frame's origin to the vertex, along each axis in turn.
void draw_second_frame(const Frame& frame, Stage& stage, Space space) {
  const Values numbers = frame_numbers(frame);
  const Mat4d into = Mat4d::of(change_frame, numbers), back = inverse(into);
  const Vec3d there = moved(into, frame.pipeline.in_world(frame.example.vertex));
  const Vec3d stops[] = {{}, {there.x, 0, 0}, {there.x, there.y, 0}, there};
  for (int i = 0; i < 3; ++i) stage.segments({moved(back, stops[i]), moved(back, stops[i + 1])}, kAxisColours[i], 1.2);
  stage.axes(back, 1, space == Space::kPicture ? kFrameAxes : nullptr);
  stage.dot(Vec3d::from(numbers.data()), kOrange, space == Space::kPicture ? "o" : "", 3);
}

void draw_frame_coordinates(const Frame& frame, Rect area) {
  const Values numbers = frame_numbers(frame);
  const Mat4d into = Mat4d::of(change_frame, numbers);
  const Vec3d p = frame.pipeline.in_world(frame.example.vertex);
  Rect side = area.cut_right(kMatrixSize.x).inset(4, 6);
  draw_findings(frame.canvas, area,
                {{"In the world, p", kPurple, triple(p)},
                 {"From o, p - o", kOrange, triple(p - Vec3d::from(numbers.data()))},
                 {"In the frame, m p", kBlue, triple(moved(into, p))}});
  draw_matrix(frame.canvas, side.cut_top(kMatrixSize.y), "m", into);
  side.cut_top(10);
  frame.canvas.paragraph(side, "m takes o away first, then undoes the matrix whose columns are u, v and w.",
                         {kGrey, 10.5});
}

}  // namespace

Example change_of_frame_example() {
  Call change = {Role::kOther,
                 "double o[] = {#, #, #}, u[] = {#, #, #};\ndouble v[] = {#, #, #}, w[] = {#, #, #};\n"
                 "pinholeChangeOfFrame(o, u, v, w, m);"};
  for (const auto& [name, start] :
       {std::pair{"o", Vec3d{-2, 0, 2}}, {"u", {0.8, 0, 0.6}}, {"v", kAxes[1]}, {"w", {-0.6, 0, 0.8}}}) {
    for (int i = 0; i < 3; ++i) {
      change.numbers.push_back({std::string(name) + " " + kAxisNames[i], dot(start, kAxes[i]), -3, 3, 0.1});
    }
  }
  change.fault = [](const Values& v) {
    return change_frame(v, Mat4d().data()) == PINHOLE_VIEW_OK ? nullptr : "A frame's axes must not lie in one plane.";
  };
  return {.name = "Change of frame",
          .caption = "Nothing moves, but the vertex has new coordinates: how many of u, v and w lead to it from o.",
          .calls = program(perspective(32, 1.6, 3, 11), look_at({1.5, 3, 7}, {-0.8, 0.7, 1}),
                           {draw(ground()), draw(house()), change}),
          .focus = "o x",
          .played = "o x",
          .aside = {"One vertex, in two frames", draw_frame_coordinates},
          .decorate = draw_second_frame,
          .world = {75, 20}};
}

}  // namespace pinhole::explorer
