// Page 4: multiview, axonometric, oblique and one- to three-point projections; the slide from perspective to parallel.
#include "explorer/views.h"

namespace pinhole::explorer {
namespace {

const Call& centring() {
  static const Call call = translate({0, -1, 0}, Role::kView);
  return call;
}

void draw_sheet(const Frame& frame, Rect area) {
  const struct {
    const char* name;
    PinholeViewSide side;
    int cell;
  } views[] = {{"top", PINHOLE_VIEW_TOP, 0}, {"front", PINHOLE_VIEW_FRONT, 2}, {"right side", PINHOLE_VIEW_RIGHT, 3}};
  const double size = std::min(area.w, area.h) - 8;
  const Rect sheet = Rect::around(area.centre(), size, size);
  for (const auto& [name, side, index] : views) {
    const Rect cell = sheet.cell(index, 2, 2);
    Stage stage(frame.canvas, cell, Mat4d::box({1.3, 1.3, 5}),
                Mat4d::of(pinholeMultiview, side) * Mat4d::translation({0, -1, 0}));
    stage.solid(house(), {});
    frame.canvas.label(cell.at(index % 2, 0.5), name, kInk, {index % 2 ? 1.0 : -1.0, 0});
    make_live(frame, stage, nullptr);
  }
}

// A unit cube as the camera draws it, with the length of each axis on paper.
void draw_foreshortening(const Frame& frame, Rect area) {
  Mat4d on_paper = frame.pipeline.view;
  for (size_t i = 0; i < frame.example.calls.size(); ++i) {
    if (frame.example.calls[i].name() == "pinholeOblique") on_paper = frame.pipeline.steps[i].own * on_paper;
  }
  on_paper.columns[3] = {0, 0, 0, 1};
  const double half = 1.15, aspect = area.w / area.h;
  Stage stage(frame.canvas, area, Mat4d::box({half * aspect, half, 9}),
              on_paper * Mat4d::translation({-0.5, -0.5, -0.5}));
  Volume cube = ndc_cube();
  for (Vec3d& corner : cube.corners) corner = (corner + Vec3d{1, 1, 1}) / 2;
  stage.volume(cube, kRule);
  for (int i = 0; i < 3; ++i) {
    const Vec4d axis = on_paper.columns[i];
    stage.arrow({0, 0, 0}, kAxes[i], kAxisColours[i],
                kAxisNames[i] + (": " + decimal(Point{axis.x, axis.y}.length(), 3)));
  }
}

// The plane of the picture, from far enough back to show `reach` half-pictures above and below `middle`.
void draw_vanishing_points(const Frame& frame, Rect area, double reach, double middle) {
  Canvas& canvas = frame.canvas;
  const Mat4d whole = frame.pipeline.projection * frame.pipeline.view;
  const double half = std::min(area.h, area.w / 1.7) / 2 / reach;
  const Rect picture =
      Rect::around(area.centre() + Point{0, middle * half}, 2 * half * kWindow.x / kWindow.y, 2 * half);
  Stage stage(canvas, picture, frame.pipeline.projection, frame.pipeline.view);
  canvas.fill(picture, kSky);
  draw_meshes(frame, stage);
  canvas.outline(picture, kTeal);

  double points[3][4];
  int count = 0;
  if (pinholeVanishingPoints(whole.data(), points, &count) != PINHOLE_VIEW_OK) return;
  canvas.label(area.at(0, 1), std::to_string(count) + (count == 1 ? " vanishing point" : " vanishing points"), kInk,
               {1, -1});
  for (int axis = 0; axis < 3; ++axis) {
    if (points[axis][3] == 0) continue;
    const Point meeting = picture.at((1 + points[axis][0]) / 2, (1 - points[axis][1]) / 2);
    for (const Vec3d corner : ndc_cube().corners) {
      const auto start = stage.place(corner + kAxes[1]);
      if (start && dot(corner, kAxes[axis]) * whole(3, axis) < 0)
        canvas.line({*start, meeting}, kAxisColours[axis].faded(0.6F), 1);
    }
    canvas.dot(meeting, 4.5, kAxisColours[axis]);
    canvas.label(meeting, kAxisNames[axis], kAxisColours[axis], meeting - picture.centre());
  }
}

Panel vanishing_panel(double reach, double middle) {
  return {"Where the edges meet",
          [=](const Frame& frame, Rect area) { draw_vanishing_points(frame, area, reach, middle); }};
}

Example parallel(const char* name, const char* caption, const Call& turn, const char* played) {
  return {.name = name,
          .caption = caption,
          .calls = program(ortho(-3.2, 3.2, -2, 2, -3, 3), turn, {centring(), draw(ground()), draw(house())}),
          .focus = turn.name(),
          .played = played,
          .aside = {"A unit cube, and its axes' lengths on paper", draw_foreshortening},
          .world = {105, 14}};
}

Example multiview(const char* name, const std::string& constant, PinholeViewSide side) {
  const Call turn = toolkit(Role::kView, "pinholeMultiview(PINHOLE_VIEW_" + constant + ", m);", {},
                            [side](const Values&, double* m) { return pinholeMultiview(side, m); });
  Example example = parallel(
      name, "Multiview: the picture plane is parallel to a face, which keeps its true shape. One axis is lost.", turn,
      "z");
  example.number("z").low = -(example.number("z").high = 2.5);
  example.aside = {"The draughtsman's three views", draw_sheet};
  example.world = {side == PINHOLE_VIEW_RIGHT ? 25.0 : 65.0, 22};
  return example;
}

Call axonometric(double about_x, double about_y) {
  return toolkit(Role::kView, "pinholeAxonometric(#, #, m);",
                 {{"about x", about_x, -90, 90, 0.5}, {"about y", about_y, -180, 180, 0.5}},
                 [](const Values& v, double* m) { return pinholeAxonometric(v[0], v[1], m); });
}

Example oblique(const char* name, const char* caption, double depth_scale) {
  Example example = parallel(name, caption, centring(), "direction");
  const Call shear = toolkit(Role::kProjection, "pinholeOblique(#, #, m);",
                             {{"depth scale", depth_scale, 0, 1.5, 0.02}, angle("direction", 45)},
                             [](const Values& v, double* m) { return pinholeOblique(v[0], v[1], m); });
  example.calls = program(ortho(-3.2, 3.2, -2, 2, -2, 2), centring(), {draw(ground()), draw(house())});
  example.calls.insert(example.calls.begin() + 3, shear);
  example.focus = "direction";
  example.world = {100, 14};
  return example;
}

Example pointed(const char* name, const char* caption, const Call& camera, Vec3d shift, const Panel& panel) {
  return {.name = name,
          .caption = caption,
          .calls = program(perspective(50, 1.6, 2, 6.5), camera,
                           {translate(shift, Role::kView), draw(ground()), draw(tower())}),
          .focus = "azimuth",
          .played = "azimuth",
          .aside = panel,
          .world = {110, 10}};
}

Example slide() {
  const Call projection =
      toolkit(Role::kProjection,
              "double c[] = {#, #, 1, #};  // w = 1 / distance\npinholeGeneralProjection(#, #, #, #, #, #, c, m);",
              {{"centre x", 0, -1, 1, 0.02},
               {"centre y", 0, -1, 1, 0.02},
               {"centre w", 0.25, 0, 0.35, 0.01},
               coordinate("left", -3.2),
               coordinate("right", 3.2),
               coordinate("bottom", -2),
               coordinate("top", 2),
               coordinate("near", -2),
               coordinate("far", 3)},
              [](const Values& v, double* m) {
                const double centre[] = {v[0], v[1], 1, v[2]};
                return pinholeGeneralProjection(v[3], v[4], v[5], v[6], v[7], v[8], centre, m);
              });
  return {
      .name = "Slide",
      .caption =
          "One matrix for both: as the centre's w goes to 0 it slides to infinity, and perspective becomes parallel.",
      .calls = program(projection, axonometric(25, -40), {centring(), draw(ground()), draw(tower())}),
      .focus = "centre w",
      .played = "centre w",
      .aside = vanishing_panel(2.2, 0),
      .world = {115, 12}};
}

}  // namespace

Page classic_views_page() {
  return {
      "Classic views",
      {multiview("Front", "FRONT", PINHOLE_VIEW_FRONT), multiview("Top", "TOP", PINHOLE_VIEW_TOP),
       multiview("Side", "RIGHT", PINHOLE_VIEW_RIGHT),
       parallel("Isometric", "Isometric: the view runs along a cube's diagonal, so all three axes shrink alike.",
                axonometric(35.26439, -45), "about y"),
       parallel("Dimetric", "Dimetric: two axes shrink alike. Here the third is drawn at half its true length.",
                axonometric(20.705, 22.208), "about y"),
       parallel("Trimetric", "Trimetric: at any other angles each axis has a scale of its own.", axonometric(25, -35),
                "about y"),
       oblique("Cavalier",
               "Oblique: the projectors slant, so the front keeps its shape. Cavalier draws depth at full length.",
               PINHOLE_CAVALIER),
       oblique("Cabinet",
               "Oblique: the projectors slant, so the front keeps its shape. Cabinet draws depth at half length.",
               PINHOLE_CABINET),
       pointed("One-point", "Only z crosses the picture plane, so only the lines along z meet.", polar_view(5, 0, 0),
               {-1.9, -1.4, 0}, vanishing_panel(1.3, 0)),
       pointed("Two-point", "Turn the camera, and x crosses the picture plane too. Uprights stay upright.",
               polar_view(4.5, 0, 40), {0, -1.4, 0}, vanishing_panel(1.65, 0)),
       pointed("Three-point", "Tilt the camera as well, and all three axes cross the picture plane: uprights meet too.",
               polar_view(4.5, 35, 40), {0, -1, 0}, vanishing_panel(2.7, -0.85)),
       slide()},
      9};
}

}  // namespace pinhole::explorer
