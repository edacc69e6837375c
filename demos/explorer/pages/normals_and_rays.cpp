// Page 7: normals under shear, and the ray under the pointer meeting planes.
#include <numbers>

#include "explorer/readouts.h"
#include "explorer/views.h"

namespace pinhole::explorer {
namespace {

const Mat4d& drum_model(const Frame& frame) { return frame.pipeline.steps.back().model; }

// Returns the cosine of the worst error that the model matrix makes.
double draw_normals(Stage& stage, const Mat4d& model) {
  Mat4d for_normals;
  if (pinholeNormalMatrix(model.data(), for_normals.data()) != PINHOLE_VIEW_OK) return 1;
  double worst = 1;
  for (const Face& face : drum().faces) {
    if (face.corners.size() != 4) continue;
    const Vec3d foot = moved(model, (face.corners[0] + face.corners[3]) / 2);
    const Vec3d right = unit(turned(for_normals, face.normal())), wrong = unit(turned(model, face.normal()));
    stage.arrow(foot, foot + wrong * 0.55, kRed);
    stage.arrow(foot, foot + right * 0.55, kBlue);
    worst = std::min(worst, dot(right, wrong));
  }
  return worst;
}

void draw_section(const Frame& frame, Rect area) {
  Canvas& canvas = frame.canvas;
  Rect side = area.cut_right(kMatrixSize.x).inset(4, 6);
  Mat4d model = drum_model(frame), for_normals;
  model.columns[3] = {0, 0, 0, 1};
  double worst = 1;
  canvas.within(area, [&] {
    const double unit = 2 / std::min(area.w, area.h);
    Stage stage(canvas, area, Mat4d::box({area.w * unit, area.h * unit, 9}));
    stage.solid(drum(), model);
    worst = draw_normals(stage, model);
  });
  if (pinholeNormalMatrix(model.data(), for_normals.data()) != PINHOLE_VIEW_OK) {
    canvas.paragraph(side, "The model matrix is singular: the drum is flat, and has no normal matrix.", {kRed, 10.5});
    return;
  }
  draw_matrix(canvas, side.cut_top(kMatrixSize.y), "inverse transpose", for_normals);
  side.cut_top(10);
  canvas.paragraph(side, "With this, normals stay at right angles.", {kBlue, 10.5});
  side.cut_top(6);
  const double error = std::acos(std::max(worst, -1.0)) * 180 / std::numbers::pi;
  canvas.paragraph(side, "With the model matrix, they are up to " + decimal(error, 0) + " degrees out.", {kRed, 10.5});
}

Example sheared() {
  std::vector<Number> factors;
  for (const char* name : {"xy", "xz", "yx", "yz", "zx", "zy"})
    factors.push_back({name, factors.empty() ? 0.8 : 0, -1.2, 1.2, 0.02});
  const Call shear =
      toolkit(Role::kModel, "pinholeShear(#, #, #, #, #, #, m);", factors,
              [](const Values& v, double* m) { return pinholeShear(v[0], v[1], v[2], v[3], v[4], v[5], m); });
  return {.name = "Normals under shear",
          .caption =
              "A normal is not an arrow fixed to the object: it takes the inverse transpose, which keeps it square to "
              "its face.",
          .calls = program(usual_lens(), look_at({1.5, 2.5, 6}, {0, 1, 0}),
                           {draw(ground()), translate({0, 1, 0}), shear, scale({1, 1, 1}), draw(drum())}),
          .focus = "xy",
          .played = "xy",
          .aside = {"The drum, end on", draw_section},
          .decorate =
              [](const Frame& frame, Stage& stage, Space space) {
                if (space == Space::kPicture) draw_normals(stage, drum_model(frame));
              },
          .world = {62, 14}};
}

struct Hit {
  const char* name;
  Colour colour;
  PinholeViewStatus status;
  Vec3d point;
  double t;

  bool ahead() const { return status == PINHOLE_VIEW_OK && t >= 0; }
};

struct Cast {
  Vec3d start, direction;
  Vec4d wall;
  std::vector<Hit> hits;
};

std::optional<Cast> cast_ray(const Frame& frame) {
  Example& example = frame.example;
  const Pipeline& pipeline = frame.pipeline;
  PinholeLine ray;
  if (pinholePixelRay(example.number("pixel x").value, example.number("pixel y").value, pipeline.view.data(),
                      pipeline.projection.data(), pipeline.viewport, &ray) != PINHOLE_VIEW_OK) {
    return std::nullopt;
  }
  Cast cast = {Vec3d::from(ray.point), Vec3d::from(ray.direction),
               Vec4d::from(example.calls[example.call_with("a")].values().data())};
  const auto meet = [&](const char* name, Colour colour, Vec4d plane) {
    double point[3] = {}, t = 0;
    const PinholeViewStatus status = pinholeIntersectLinePlane(&ray, plane.data(), point, &t);
    cast.hits.push_back({name, colour, status, Vec3d::from(point), t});
  };
  meet("wall", kBlue, cast.wall);
  meet("ground", kGreen, {0, 1, 0, 0});
  return cast;
}

void draw_ray(const Frame& frame, Stage& stage, Space space) {
  const auto cast = cast_ray(frame);
  if (!cast) return;
  if (length(cast->wall.xyz()) > 0) stage.patch(frame_on(cast->wall, {0, 0.65, 0}), {2, 0.65}, kBlue);
  if (space == Space::kPicture) return stage.dot(cast->start + cast->direction * 0.01, kOrange, "ray");
  stage.segments({cast->start, cast->start + cast->direction * 40}, kOrange, 2.5);
  stage.dot(cast->start, kOrange);
  for (const Hit& hit : cast->hits) {
    if (hit.ahead()) stage.dot(hit.point, hit.colour, hit.name);
  }
}

void draw_hits(const Frame& frame, Rect area) {
  const auto cast = cast_ray(frame);
  if (!cast) {
    area = area.inset(14, 10);
    return frame.canvas.paragraph(area, "A matrix is singular, so no ray leads back from the pixel.", {kRed});
  }
  std::vector<Finding> findings = {{"It starts on the near plane", kOrange, "p = " + triple(cast->start)},
                                   {"and runs along", kOrange, "d = " + triple(cast->direction)}};
  for (const Hit& hit : cast->hits) {
    const std::string where = "p + " + decimal(hit.t) + " d = " + triple(hit.point);
    const char* why_not = hit.status == PINHOLE_VIEW_OK ? "which is behind it" : pinholeViewStatusString(hit.status);
    findings.push_back(
        {(hit.ahead() ? "It meets the plane of the " : "It misses the plane of the ") + std::string(hit.name),
         hit.colour, hit.ahead() ? where : why_not});
  }
  draw_findings(frame.canvas, area, findings);
}

Example picking() {
  const Call ray = {Role::kOther,
                    "pinholePixelRay(#, #, mv, proj, viewport, &ray);",
                    {{"pixel x", 440, 0, kWindow.x, 1, true}, {"pixel y", 170, 0, kWindow.y, 1, true}}};
  const Call wall = {Role::kOther,
                     "double wall[] = {#, #, #, #};\npinholeIntersectLinePlane(&ray, wall, p, &t);",
                     {coordinate("a", 1), coordinate("b", 0), coordinate("c", 0), coordinate("d", -1)}};
  return {.name = "The ray under the pointer",
          .caption =
              "Point at the picture. A pixel is a whole line of the world, and in NDC that line runs straight along z.",
          .calls = program(usual_lens(), usual_camera(),
                           {ray, wall, draw(ground()), translate({-1.5, 0, -0.5}), draw(house())}),
          .focus = "gluLookAt",
          .played = "pixel x",
          .aside = {"The ray, and the planes that it meets", draw_hits},
          .decorate = draw_ray,
          .point_at = [](Example& example, Point p) {
            example.set(example.number("pixel x"), p.x);
            example.set(example.number("pixel y"), p.y);
          }};
}

}  // namespace

Page normals_and_rays_page() { return {"Normals and rays", {sheared(), picking(), planes_example()}}; }

}  // namespace pinhole::explorer
