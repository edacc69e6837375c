// The NDC cube and the camera's picture, and the parts that they share with the world.
#include "explorer/views.h"

#include <utility>

namespace pinhole::explorer {
namespace {

// Of vertices about as near to the pointer, the one in front wins. The ground's count only if no other is in reach.
std::optional<Vertex> vertex_near(const Example& example, const Pipeline& pipeline, const Stage& stage, Point pointer,
                                  double reach) {
  constexpr double kTie = 2;
  std::optional<Vertex> best;
  double best_distance = INFINITY, best_depth = 0;
  for (size_t i = 0; i < example.calls.size(); ++i) {
    if (!example.calls[i].mesh) continue;
    for (const Face& face : example.calls[i].mesh->faces) {
      for (const Vec3d corner : face.corners) {
        const Vec3d p = pipeline.in_world({i, corner});
        const auto at = stage.place(p);
        if (!at || !((*at - pointer).length() < reach)) continue;
        const double distance = (*at - pointer).length() + (example.calls[i].mesh->backdrop ? 2 * reach : 0);
        const bool tied = best && std::abs(distance - best_distance) < kTie;
        if (tied ? stage.depth(p) < best_depth : distance < best_distance) {
          best = Vertex{i, corner};
          best_distance = distance;
          best_depth = stage.depth(p);
        }
      }
    }
  }
  return best;
}

Hotspot vertex_picker(const Frame& frame, Stage& stage) {
  stage.dot(frame.pipeline.in_world(frame.example.vertex), kPurple, {}, 5);
  if (frame.canvas.pointed_at(stage.area())) {
    const auto vertex = vertex_near(frame.example, frame.pipeline, stage, frame.canvas.pointer, frame.canvas.reach());
    const auto at = vertex ? stage.place(frame.pipeline.in_world(*vertex)) : std::nullopt;
    if (at) frame.canvas.ellipse(Rect::around(*at, 16, 16), kPurple);
  }
  return {stage.area(),
          [&example = frame.example, pipeline = frame.pipeline, stage, reach = frame.canvas.reach()](Point p) {
            example.vertex = vertex_near(example, pipeline, stage, p, reach).value_or(example.vertex);
          }};
}

}  // namespace

void decorate(const Frame& frame, Stage& stage, Space space) {
  if (frame.example.decorate) frame.example.decorate(frame, stage, space);
}

void label_ends(Stage& stage, const Volume& volume) {
  const auto lowness = [&stage](Vec3d p) { return stage.place(p).value_or(Point{}).y; };
  const Vec3d* corners = volume.corners.data();
  stage.label(*std::ranges::max_element(corners, corners + 4, {}, lowness), "near", kTeal, {-1, 1});
  stage.label(*std::ranges::max_element(corners + 4, corners + 8, {}, lowness), "far", kTeal, {1, 0});
}

void make_live(const Frame& frame, Stage& stage, Orbit* orbit) { frame.canvas.add(live_hotspot(frame, stage, orbit)); }

Hotspot live_hotspot(const Frame& frame, Stage& stage, Orbit* orbit) {
  Hotspot hotspot = vertex_picker(frame, stage);
  if (orbit) {
    hotspot.drag = [orbit, done = Point{}](Point from, Point to) mutable {
      // In whole units, which keeps a link short and exact.
      const Point moved = {std::round(to.x - from.x), std::round(to.y - from.y)};
      orbit->dragged = orbit->dragged + moved - std::exchange(done, moved);
    };
    hotspot.wheel = [orbit](int notches) {
      orbit->zoom = std::clamp(std::round(100 * orbit->zoom * (notches > 0 ? 1.15 : 1 / 1.15)) / 100, Orbit::kLeastZoom,
                               Orbit::kMostZoom);
    };
  }
  return hotspot;
}

void draw_meshes(const Frame& frame, Stage& stage) {
  for (size_t i = 0; i < frame.example.calls.size(); ++i) {
    if (const Mesh* mesh = frame.example.calls[i].mesh) stage.solid(*mesh, frame.pipeline.steps[i].model);
  }
}

void draw_warped(const Frame& frame, Rect area, const Mat4d& onlooker, const Mat4d& warp) {
  const Pipeline& pipeline = frame.pipeline;
  Stage stage(frame.canvas, area, onlooker * warp, pipeline.view);
  if (pipeline.volume) {
    Stage uncut = stage;
    stage.cut_to(pipeline.projection * pipeline.view);
    draw_meshes(frame, stage);
    uncut.volume(*pipeline.volume, kTeal);
    decorate(frame, stage, Space::kNdc);
    label_ends(uncut, *pipeline.volume);
    make_live(frame, stage, &frame.example.ndc);
  }
}

void draw_ndc(const Frame& frame, Rect area) {
  const Volume cube = ndc_cube();
  std::vector<Vec3d>& subject = frame.example.ndc.subject;
  subject = {{0, 0, -2.2}, {0, 0, 2.2}};  // room at the sides, for the labels and the axes
  subject.insert(subject.end(), cube.corners.begin(), cube.corners.end());
  const Mat4d onlooker = frame.example.ndc.projection(area) * kFlipZ;
  draw_warped(frame, area, onlooker, frame.pipeline.projection);
  Stage stage(frame.canvas, area, onlooker);
  stage.label(cube.corners[0], "(-1, -1, -1)", kGrey, {-1, 0});
  stage.label(cube.corners[7], "(1, 1, 1)", kGrey, {1, 0});

  // The axes, turned as the cube is, stand in a corner.
  const Rect corner = {area.right() - 80, area.bottom() - 80, 70, 70};
  Orbit compass = frame.example.ndc;
  compass.subject.assign(cube.corners.begin(), cube.corners.end());
  compass.zoom = 1;
  Stage(frame.canvas, corner, compass.projection(corner) * kFlipZ).axes({}, 1.1);
}

void draw_picture(const Frame& frame, Rect area) {
  Canvas& canvas = frame.canvas;
  const double scale = std::min((area.w - 8) / kWindow.x, (area.h - 8) / kWindow.y);
  const Rect window = Rect::around(area.centre(), kWindow.x * scale, kWindow.y * scale);
  const int* v = frame.pipeline.viewport;
  const Rect viewport = {window.x + v[0] * scale, window.bottom() - (v[1] + v[3]) * scale, v[2] * scale, v[3] * scale};
  canvas.fill(window, kGrey);
  canvas.within(window.shared_with(viewport), [&] {
    canvas.fill(viewport, kSky);
    Stage stage(canvas, viewport, frame.pipeline.projection, frame.pipeline.view);
    draw_meshes(frame, stage);
    stage.cut_to(frame.pipeline.projection * frame.pipeline.view);
    decorate(frame, stage, Space::kPicture);
    Hotspot hotspot = vertex_picker(frame, stage);
    if (frame.example.point_at) {
      hotspot.hover = [&example = frame.example, window, scale](Point p) {
        example.point_at(example, Point{p.x - window.x, window.bottom() - p.y} * (1 / scale));
      };
    }
    canvas.add(hotspot);
    canvas.outline(viewport, kTeal, 1.5);
  });
}

}  // namespace pinhole::explorer
