// Drawing in three dimensions on the canvas.
#include "explorer/stage.h"

namespace pinhole::explorer {
namespace {

struct Extent {
  Vec3d low, high;

  Vec3d centre() const { return (low + high) / 2; }
  Vec3d size() const { return high - low; }
  void take(Vec3d p) {
    low = {std::min(low.x, p.x), std::min(low.y, p.y), std::min(low.z, p.z)};
    high = {std::max(high.x, p.x), std::max(high.y, p.y), std::max(high.z, p.z)};
  }
};

void emit(GLenum mode, const std::vector<Vec3d>& points) {
  glBegin(mode);
  for (const Vec3d p : points) glVertex3d(p.x, p.y, p.z);
  glEnd();
}

Mat4d polar_turn(double azimuth, double elevation) { return Mat4d::of(pinholePolarView, 0.0, 0.0, elevation, azimuth); }

// The light is fixed in the world, so that a face has one colour in every view.
void set_light() {
  const GLfloat direction[] = {0.35F, 0.75F, 0.55F, 0}, diffuse[] = {0.45F, 0.45F, 0.45F, 1};
  const GLfloat ambient[] = {0.48F, 0.48F, 0.5F, 1};
  glLightfv(GL_LIGHT0, GL_POSITION, direction);
  glLightfv(GL_LIGHT0, GL_DIFFUSE, diffuse);
  glLightfv(GL_LIGHT0, GL_AMBIENT, ambient);
  for (const GLenum feature : {GL_LIGHT0, GL_COLOR_MATERIAL, GL_NORMALIZE}) glEnable(feature);
}

}  // namespace

Mat4d Orbit::projection(const Rect& area, const std::optional<Ball>& kept) const {
  const Mat4d first = polar_turn(azimuth, elevation);
  Extent seen = {turned(first, subject.front()), turned(first, subject.front())};
  for (const Vec3d point : subject) seen.take(turned(first, point));
  const Vec3d centre = turned(inverse(first), seen.centre());
  const Mat4d view = polar_turn(azimuth - dragged.x / kUnitsPerDegree, elevation + dragged.y / kUnitsPerDegree) *
                     Mat4d::translation(-centre);

  const double half = 0.56 * std::max(seen.size().x / area.w, seen.size().y / area.h);
  Extent frame = {{-half * area.w, -half * area.h, -200}, {half * area.w, half * area.h, 200}};
  if (kept) {
    for (const double side : {-kept->radius, kept->radius})
      frame.take(moved(view, kept->centre) + Vec3d{side, side, side});
  }
  const Vec3d size = frame.size();
  const double wider = std::max(size.x / area.w, size.y / area.h) / 2;
  return Mat4d::box({wider * area.w, wider * area.h, size.z / 2}) * Mat4d::translation(-frame.centre()) *
         Mat4d::scaling({zoom, zoom, 1}) * view;
}

Mat4d frame_on(Vec4d plane, Vec3d point) {
  double distance = 0;
  pinholeDistancePointPlane(point.data(), plane.data(), &distance);
  const Vec3d normal = unit(plane.xyz());
  const Vec3d along = unit(std::abs(normal.y) < 0.99 ? cross(kAxes[1], normal) : cross(normal, kAxes[2]));
  return {{as_direction(along), as_direction(cross(normal, along)), as_direction(normal),
           as_point(point - normal * distance)}};
}

Stage::Stage(Canvas& canvas, const Rect& area, const Mat4d& projection, const Mat4d& view)
    : canvas_(&canvas), area_(area), projection_(projection), view_(view) {
  glClear(GL_DEPTH_BUFFER_BIT);
}

void Stage::cut_to(const Mat4d& world_to_clip) {
  double planes[6][4];
  if (pinholeFrustumPlanes(world_to_clip.data(), planes) != PINHOLE_VIEW_OK) return;
  planes_.clear();
  for (const double* p : planes) planes_.push_back(Vec4d::from(p));
}

void Stage::in_depth(const Mat4d& model, const std::function<void()>& draw) {
  glPushAttrib(GL_ENABLE_BIT | GL_DEPTH_BUFFER_BIT);
  canvas_->set_viewport(area_);
  glMatrixMode(GL_PROJECTION);
  glLoadMatrixd(projection_.data());
  glMatrixMode(GL_MODELVIEW);
  glLoadMatrixd(view_.data());
  set_light();
  for (GLenum i = 0; i < planes_.size(); ++i) {
    glClipPlane(GL_CLIP_PLANE0 + i, planes_[i].data());
    glEnable(GL_CLIP_PLANE0 + i);
  }
  glMultMatrixd(model.data());
  glEnable(GL_DEPTH_TEST);
  glDepthMask(GL_FALSE);
  draw();
  glPopAttrib();
  canvas_->restore();
}

void Stage::solid(const Mesh& mesh, const Mat4d& model) {
  in_depth(model, [&] {
    if (!mesh.backdrop) {
      glEnable(GL_LIGHTING);
      glDepthMask(GL_TRUE);
    }
    glEnable(GL_POLYGON_OFFSET_FILL);
    glPolygonOffset(1.5, 4);
    for (const Face& face : mesh.faces) {
      const Vec3d normal = face.normal();
      glNormal3d(normal.x, normal.y, normal.z);
      set_colour(face.colour);
      emit(GL_POLYGON, face.corners);
    }
    glDisable(GL_LIGHTING);
    glDepthMask(GL_FALSE);
    set_colour(mesh.backdrop ? Colour{0.66F, 0.77F, 0.64F} : kInk.faded(0.7F));
    canvas_->set_line_width(1.1);
    for (const Face& face : mesh.faces) emit(GL_LINE_LOOP, face.corners);
  });
}

void Stage::segments(const std::vector<Vec3d>& ends, Colour colour, double width) {
  in_depth({}, [&] {
    set_colour(colour);
    canvas_->set_line_width(width);
    emit(GL_LINES, ends);
  });
}

void Stage::ring(const Mat4d& place, double radius, Colour colour, double width) {
  std::vector<Vec3d> ends;
  for (int i = 0; i < 144; ++i) {
    const int degrees = (i + 1) / 2 * 5;
    ends.push_back(moved(place, on_circle(degrees) * radius));
  }
  segments(ends, colour, width);
}

void Stage::veil(const std::vector<Vec3d>& corners, Colour colour) {
  in_depth({}, [&] {
    set_colour(colour);
    emit(GL_POLYGON, corners);
  });
}

void Stage::patch(const Mat4d& place, Point half, Colour colour) {
  const auto corner = [&](double x, double y) { return moved(place, {x * half.x, y * half.y, 0}); };
  const Vec3d a = corner(-1, -1), b = corner(1, -1), c = corner(1, 1), d = corner(-1, 1);
  veil({a, b, c, d}, colour.faded(0.2F));
  segments({a, b, b, c, c, d, d, a}, colour, 1.2);
}

void Stage::volume(const Volume& volume, Colour colour) {
  const auto& c = volume.corners;
  veil({c[4], c[5], c[7], c[6]}, colour.faded(0.06F));
  veil({c[0], c[1], c[3], c[2]}, colour.faded(0.14F));
  std::vector<Vec3d> edges;
  for (int corner = 0; corner < 8; ++corner) {
    for (const int bit : {1, 2, 4}) {
      if (!(corner & bit)) edges.insert(edges.end(), {c[corner], c[corner | bit]});
    }
  }
  segments(edges, colour);
}

std::optional<Point> Stage::place(Vec3d p) const {
  const Vec4d clip = projection_ * (view_ * as_point(p));
  const bool cut =
      std::ranges::any_of(planes_, [p](Vec4d plane) { return explorer::dot(plane.xyz(), p) + plane.w < -1e-4; });
  if (cut || !(clip.w > 1e-6)) return std::nullopt;
  return area_.at((1 + clip.x / clip.w) / 2, (1 - clip.y / clip.w) / 2);
}

void Stage::arrow(Vec3d from, Vec3d to, Colour colour, std::string_view name) {
  const auto tail = place(from), head = place(to);
  if (!tail || !head) return;
  canvas_->arrow(*tail, *head, colour);
  if (!name.empty()) canvas_->label(*head, name, colour, *head - *tail);
}

void Stage::axes(const Mat4d& frame, double length, const char* const names[3]) {
  for (int i = 0; i < 3; ++i) {
    arrow(moved(frame, {0, 0, 0}), moved(frame, kAxes[i] * length), kAxisColours[i], names ? names[i] : "");
  }
}

void Stage::dot(Vec3d p, Colour colour, std::string_view name, double radius) {
  if (const auto at = place(p)) {
    canvas_->dot(*at, radius + 1, kPaper);
    canvas_->dot(*at, radius, colour);
  }
  if (!name.empty()) label(p, name, colour);
}

void Stage::label(Vec3d p, std::string_view text, Colour colour, Point towards) {
  if (const auto at = place(p)) canvas_->label(*at, text, colour, towards);
}

}  // namespace pinhole::explorer
