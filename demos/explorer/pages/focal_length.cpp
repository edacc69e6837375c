// A lens's focal length, and the field of view that it gives.
#include <GL/glu.h>

#include "explorer/views.h"

namespace pinhole::explorer {
namespace {

double field_of_view(double focal_length, double film_height) {
  double degrees = 0;
  pinholeFieldOfView(focal_length, film_height, &degrees);
  return degrees;
}

// From the side and to scale, in millimetres from the pinhole. The camera looks to the right.
void draw_pinhole_camera(const Frame& frame, Rect area) {
  Canvas& canvas = frame.canvas;
  const Number &lens = frame.example.number("focal length"), &film = frame.example.number("film height");
  const double f = lens.value, half = film.value / 2;
  canvas.footer(area, 30,
                "fovy = 2 atan(" + literal(half) + " / " + literal(f) +
                    ") = " + decimal(field_of_view(f, film.value), 1) + " degrees",
                {kTeal, 12.5, Align::kCentre, true});

  const double scale = std::min(0.58 * area.w / lens.high, 0.7 * area.h / film.high), reach = area.w / scale;
  const auto at = [&](double ahead, double up) { return area.at(0.68, 0.5) + Point{ahead, -up} * scale; };
  const auto ray = [&](double slope, Colour colour) {
    canvas.line({at(-f, -f * slope), at(reach, reach * slope)}, colour);
  };
  canvas.within(area, [&] {
    const Rect box = Rect::around(at(-f / 2, 0), f * scale, film.value * scale + 12);
    canvas.fill(box, kDesk);
    canvas.outline(box, kGrey, 1.5);
    canvas.line({at(-f, 0), at(reach, 0)}, kRule, 1);
    for (const double side : {-half, half}) ray(side / f, kTeal);
    canvas.line({at(-f, -half), at(-f, half)}, kOrange, 4);
    canvas.label(at(-f, 0) - Point{2, 0}, "film", kOrange, {-1, 0});
    canvas.label(box.at(0.5, 0), literal(f) + " mm", kInk, {0, -1});
    canvas.dot(at(0, 0), 3, kBrown);
    if (frame.trace.outside || frame.trace.eye[2] >= 0) return;
    const double slope = frame.trace.eye[1] / -frame.trace.eye[2];
    ray(slope, kPurple);
    canvas.dot(at(-f, -f * slope), 4, kPurple);
    canvas.label(area.at(0, 1),
                 "The vertex lands " + decimal(std::abs(f * slope), 1) + (slope < 0 ? " mm above" : " mm below") +
                     " the film's middle.",
                 kPurple, {1, -1});
  });
}

}  // namespace

Example focal_length_example() {
  Call lens = usual_lens();
  lens.text = "pinholeFieldOfView(#, #, &fovy);  // lens, film\ngluPerspective(fovy, #, #, #);";
  lens.numbers[0] = {"film height", 24, 10, 60, 1};
  lens.numbers.insert(lens.numbers.begin(), {"focal length", 50, 14, 105, 1});
  lens.issue = [](const Values& v) { gluPerspective(field_of_view(v[0], v[1]), v[2], v[3], v[4]); };
  return {.name = "Focal length",
          .caption =
              "A longer lens sees a narrower angle. That enlarges the picture, but only moving the camera "
              "changes its perspective.",
          .calls = program(lens, usual_camera(), {draw(ground()), draw(house())}),
          .focus = "focal length",
          .played = "focal length",
          .aside = {"A pinhole camera, from the side", draw_pinhole_camera}};
}

}  // namespace pinhole::explorer
