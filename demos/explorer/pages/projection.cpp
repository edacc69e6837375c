// Page 3: glOrtho, glFrustum and gluPerspective; the view volume's way into the cube; the precision of depth.
#include "explorer/readouts.h"
#include "explorer/views.h"

namespace pinhole::explorer {
namespace {

// The view volume in eye coordinates, as glFrustum and glOrtho describe it.
struct Bounds {
  Vec3d centre, half;  // of the near window
  double z_near, z_far;
  bool parallel;
};

Bounds bounds_of(const Volume& volume, const Mat4d& view) {
  const Vec3d low = moved(view, volume.corners[0]), high = moved(view, volume.corners[3]);
  return {(low + high) / 2, (high - low) / 2, -low.z, -moved(view, volume.corners[7]).z, !volume.centre_of_projection};
}

// Three matrices whose product, from the last to the first, is the projection (and the flip that NDC is seen through).
std::array<Mat4d, 3> factors(const Bounds& b, const Mat4d& projection) {
  Mat4d centre, scale;
  if (b.parallel) {
    centre = Mat4d::translation({-b.centre.x, -b.centre.y, (b.z_near + b.z_far) / 2});
    scale = Mat4d::scaling({1 / b.half.x, 1 / b.half.y, 2 / (b.z_far - b.z_near)});
  } else {
    pinholeShear(0, b.centre.x / b.z_near, 0, b.centre.y / b.z_near, 0, 0, centre.data());
    scale = Mat4d::scaling(Vec3d{b.z_near / b.half.x, b.z_near / b.half.y, 1} / b.z_far);
  }
  Mat4d rest = kFlipZ * projection * inverse(scale * centre);
  // Scaling a whole matrix moves no point, and this evens out the pace of the last step.
  for (int i = 0; i < 16; ++i) rest.data()[i] *= b.parallel ? 1 : 1 / b.z_far;
  return {centre, scale, rest};
}

Mat4d part_way(Mat4d m, double share) {
  const Mat4d identity;
  for (int i = 0; i < 16; ++i) m.data()[i] = identity.data()[i] * (1 - share) + m.data()[i] * share;
  return m;
}

void draw_morph(const Frame& frame, Rect area) {
  const Pipeline& pipeline = frame.pipeline;
  if (!pipeline.volume) return frame.canvas.label(area.centre(), kNoVolume, kRed, {0, -1});
  const Bounds bounds = bounds_of(*pipeline.volume, pipeline.view);
  Number& step = frame.example.number("step");
  draw_slider(frame, area.cut_bottom(38), step,
              bounds.parallel ? std::vector<std::string>{"eye space", "translate", "scale", "negate z"}
                              : std::vector<std::string>{"eye space", "shear", "scale", "perspective"});

  Mat4d warp;
  double left = step.value;
  for (const Mat4d& factor : factors(bounds, pipeline.projection))
    warp = part_way(factor, std::clamp(left--, 0.0, 1.0)) * warp;

  const Volume cube = ndc_cube();
  Orbit& orbit = frame.example.ndc;
  orbit.subject.assign(cube.corners.begin(), cube.corners.end());
  for (const Vec3d corner : pipeline.volume->corners) orbit.subject.push_back(moved(warp * pipeline.view, corner));
  const Mat4d onlooker = orbit.projection(area);
  frame.canvas.within(area, [&] {
    Stage backdrop(frame.canvas, area, onlooker * kFlipZ);
    backdrop.volume(cube, kRule);
    if (step.value < 3) backdrop.segments({{0, 0, 0}, {0, 0, 50}}, kGrey, 1);  // the line of sight
    draw_warped(frame, area, onlooker, warp);
    if (step.value < 2.2) backdrop.label(cube.corners[2], "the cube", kGrey, {0, -1});
    if (step.value < 2.2 && !bounds.parallel) backdrop.dot({0, 0, 0}, kInk, "eye", 3);
  });
}

double window_depth(const Mat4d& projection, double distance) {
  return (moved(projection, {0, 0, -distance}).z + 1) / 2;
}

void draw_depth_plot(const Frame& frame, Rect area) {
  if (!frame.pipeline.volume) return;
  Canvas& canvas = frame.canvas;
  const Mat4d& projection = frame.pipeline.projection;
  const Bounds bounds = bounds_of(*frame.pipeline.volume, frame.pipeline.view);
  const double n = bounds.z_near, f = bounds.z_far, first = std::min({n, f, 0.0}), last = std::max({n, f, 0.1}) * 1.05;
  const Mat4d back = inverse(projection);
  const auto distance_at = [&](double depth) { return -moved(back, {0, 0, 2 * depth - 1}).z; };

  area = area.inset(10, 6);
  const auto resolution = [&](double depth) {
    return decimal((distance_at(depth + 0x1p-16) - distance_at(depth)) * 1000);
  };
  canvas.footer(area, 18, "16 bits resolve " + resolution(0) + " mm at near, " + resolution(1) + " mm at far",
                {kInk, 10.5});
  const Rect axis = area.cut_bottom(24);
  Rect plot = area.inset(0, 4);
  plot.cut_left(28);
  const auto at = [&](double distance, double depth) {
    return plot.at((distance - first) / (last - first), 1 - depth);
  };
  const auto curve = [&](const Mat4d& m, double from, Colour colour, double width) {
    std::vector<Point> points;
    for (int i = 0; i <= 60; ++i) {
      const double distance = from + (f - from) * i * i / 3600;
      points.push_back(at(distance, window_depth(m, distance)));
    }
    canvas.line(points, colour, width);
  };

  // Equal steps of depth, and the distances that they stand for.
  for (int i = 0; i <= 10; ++i) {
    const Point p = at(distance_at(i / 10.0), i / 10.0);
    canvas.line({{plot.x, p.y}, p, {p.x, plot.bottom()}}, kRule, 1);
  }
  canvas.line({plot.at(0, 0), plot.at(0, 1), plot.at(1, 1)}, kInk, 1.2);
  for (const double depth : {0.0, 0.5, 1.0}) {
    canvas.text(at(first, depth) - Point{5, 0}, decimal(depth, 1), {kGrey, 10, Align::kRight});
  }
  canvas.label({at(f, 0).x, axis.y - 3}, "far " + literal(f, 2) + " m", kTeal, {0, 1});
  canvas.label({at(n, 0).x, axis.y - 3}, "near " + literal(n, 2) + " m", kTeal, {0, 1});
  curve(projection, n, kTeal, 2.5);
  if (!bounds.parallel && n > 0) {
    const Mat4d nearer = Mat4d::of(pinholeFrustum, -1, 1, -1, 1, n / 10, f);
    const Mat4d further = Mat4d::of(pinholeFrustum, -1, 1, -1, 1, n, f * 10);
    curve(nearer, n / 10, kRed, 1.3);
    curve(further, n, kOrange, 1.3);
    canvas.label(at(n / 3, window_depth(nearer, n / 3)), "near / 10", kRed, {1, 1});
    canvas.label(at(f * 0.85, window_depth(further, f * 0.85)), "far x 10", kOrange, {0, 1});
  }
  if (!frame.trace.outside) canvas.dot(at(-frame.trace.eye[2], frame.trace.window[2]), 5, kPurple);
}

Example lens(const Call& call, const char* caption, const Call& camera = usual_camera()) {
  return {.name = call.name(),
          .caption = caption,
          .calls = program(call, camera, {draw(ground()), draw(house())}),
          .focus = "near",
          .played = "step",
          .aside = {"Depth precision: window z against distance", draw_depth_plot},
          .warp = {"Into the NDC cube, step by step", draw_morph},
          .dials = {{"step", 3, 0, 3, 0.01}}};
}

}  // namespace

Page projection_page() {
  return {
      "Projection",
      {lens(
           ortho(-3.2, 3.2, -2, 2, 3, 10),
           "A box is moved to the origin and scaled to the cube. w stays 1, so sizes hold and depth is spread evenly."),
       lens(frustum(-1.6, 1.6, -2.2, -0.2, 3, 10),
            "A shear centres the window, a scale makes a right-angled pyramid, and the division by w opens it into the "
            "cube.",
            look_at({3, 3, 5}, {0, 3, 0})),
       lens(usual_lens(),
            "A centred glFrustum whose top is near * tan(fovy / 2). Drag near towards 0, and see the depth values "
            "crowd up to it."),
       focal_length_example()},
      1};
}

}  // namespace pinhole::explorer
