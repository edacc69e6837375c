// Reflection in a plane.
#include "explorer/views.h"

namespace pinhole::explorer {
namespace {

constexpr Vec3d kHeartOfHouse = {0, 1, 0};

struct Mirror {
  Vec4d plane;
  Mat4d matrix;
  Vec3d point, image;  // of the example's vertex, whichever house it is on
};

Mirror mirror_of(const Frame& frame) {
  const size_t call = frame.example.call_with("pinholeReflection");
  const Mat4d& matrix = frame.pipeline.steps[call].own;
  const Vec3d point = frame.example.vertex.position;
  return {Vec4d::from(frame.example.calls[call].values().data()), matrix, point, moved(matrix, point)};
}

void draw_mirror(const Frame& frame, Stage& stage, Space) {
  const Mirror mirror = mirror_of(frame);
  stage.patch(frame_on(mirror.plane, kHeartOfHouse + Vec3d{0, 0.2, 0}), {2, 1.2}, kBlue);
  stage.segments({mirror.point, mirror.image}, kOrange, 2);
}

void draw_edge_on(const Frame& frame, Rect area) {
  Canvas& canvas = frame.canvas;
  const Mirror mirror = mirror_of(frame);
  const Vec4d* columns = mirror.matrix.columns;
  const double determinant = dot(columns[0].xyz(), cross(columns[1].xyz(), columns[2].xyz()));
  canvas.footer(area, 28,
                "Determinant " + decimal(determinant) +
                    (determinant < 0 ? ": the image needs glFrontFace(GL_CW)." : ": the winding is not reversed."),
                {kInk, 11, Align::kCentre});

  // Down the mirror, with its normal to the right.
  const Mat4d glass = frame_on(mirror.plane, kHeartOfHouse);
  const Vec3d foot = glass.columns[3].xyz(), along = glass.columns[0].xyz(), up = glass.columns[1].xyz();
  const double scale = std::max((length(foot - kHeartOfHouse) + 1.8) / area.w, 1.8 / area.h);
  canvas.within(area, [&] {
    Stage stage(canvas, area, Mat4d::box({area.w * scale, area.h * scale, 50}), Mat4d::look_at(foot + up, foot, along));
    stage.solid(house(), {});
    stage.solid(house(), mirror.matrix);
    canvas.line({area.at(0.5, 0), area.at(0.5, 1)}, kBlue, 2.5);
    canvas.label(area.at(0.5, 0), "mirror", kBlue, {1, 1});
    stage.arrow(mirror.point, mirror.image, kOrange);
    for (Vec3d end : {mirror.point, mirror.image}) {
      double distance = 0;
      pinholeDistancePointPlane(end.data(), Vec4d(mirror.plane).data(), &distance);
      stage.label(end, "distance " + decimal(distance), kOrange, {0, 1});
    }
    make_live(frame, stage, nullptr);
  });
}

}  // namespace

Example reflection_example() {
  const Call reflect = toolkit(Role::kModel, "double mirror[] = {#, #, #, #};\npinholeReflection(mirror, m);",
                               plane_numbers("mirror", {1, 0, 0.3, 1.7}),
                               [](const Values& v, double* m) { return pinholeReflection(v.data(), m); });
  return {.name = "Reflection",
          .caption =
              "Each point goes straight through the plane ax + by + cz + d = 0, and as far again. Left and right "
              "change places.",
          .calls = program(perspective(34, 1.6, 3.5, 12), look_at({0.5, 3.5, 6.5}, {-1.4, 0.8, -0.4}),
                           {draw(ground()), draw(house()), reflect, draw(house())}),
          .focus = "pinholeReflection",
          .played = "mirror c",
          .aside = {"The mirror, edge on", draw_edge_on},
          .decorate = draw_mirror,
          .world = {50, 45},
          .ndc = {30, 16}};
}

}  // namespace pinhole::explorer
