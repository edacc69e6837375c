// A part of the canvas that shows a space in three dimensions.
#pragma once

#include "explorer/canvas.h"
#include "explorer/pipeline.h"

namespace pinhole::explorer {

struct Ball {
  Vec3d centre;
  double radius;
};

// An onlooker, who sees in parallel projection and whom the pointer can move.
struct Orbit {
  static constexpr double kLeastZoom = 0.2, kMostZoom = 8, kUnitsPerDegree = 2;

  double azimuth, elevation;
  std::vector<Vec3d> subject;  // what is to fill the frame, before any drag or zoom
  Point dragged;
  double zoom = 1;

  // The frame widens if it must, so that only a zoom can leave `kept` outside it.
  Mat4d projection(const Rect& area, const std::optional<Ball>& kept = {}) const;
};

// A frame at the plane's point that is nearest to `point`. Its x is level, and its z is the plane's normal.
Mat4d frame_on(Vec4d plane, Vec3d point);

class Stage {
 public:
  // Points are given in the world. Clears the depth buffer within the canvas's clip.
  Stage(Canvas& canvas, const Rect& area, const Mat4d& projection, const Mat4d& view = {});

  // From now on, shows only what is inside the view volume of this matrix.
  void cut_to(const Mat4d& world_to_clip);

  // These hide one another.
  void solid(const Mesh& mesh, const Mat4d& model);
  void segments(const std::vector<Vec3d>& ends, Colour colour, double width = 1.5);
  void ring(const Mat4d& place, double radius, Colour colour, double width);  // about the z axis of `place`
  void veil(const std::vector<Vec3d>& corners, Colour colour);
  void patch(const Mat4d& place, Point half, Colour colour);  // of the plane z = 0 of `place`
  void volume(const Volume& volume, Colour colour);

  // These lie over everything.
  void arrow(Vec3d from, Vec3d to, Colour colour, std::string_view name = {});
  void axes(const Mat4d& frame, double length, const char* const names[3] = kAxisNames);
  void dot(Vec3d p, Colour colour, std::string_view name = {}, double radius = 4);
  void label(Vec3d p, std::string_view text, Colour colour, Point towards = {1, -1});

  const Rect& area() const { return area_; }
  // Nothing if the point is cut off.
  std::optional<Point> place(Vec3d p) const;
  double depth(Vec3d p) const { return moved(projection_ * view_, p).z; }

 private:
  void in_depth(const Mat4d& model, const std::function<void()>& draw);

  Canvas* canvas_;
  Rect area_;
  Mat4d projection_, view_;
  std::vector<Vec4d> planes_;
};

}  // namespace pinhole::explorer
