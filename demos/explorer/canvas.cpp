// The canvas's shapes and hotspots.
#include "explorer/canvas.h"

#include <GL/gl.h>

namespace pinhole::explorer {
namespace {

std::vector<Point> ellipse_points(const Rect& box) {
  std::vector<Point> points;
  for (int degrees = 0; degrees <= 360; degrees += box.w + box.h < 60 ? 20 : 5) {
    const Vec3d p = on_circle(degrees);
    points.push_back(box.at((1 + p.x) / 2, (1 + p.y) / 2));
  }
  return points;
}

void draw(GLenum mode, const std::vector<Point>& points, Colour colour) {
  set_colour(colour);
  glBegin(mode);
  for (const Point p : points) glVertex2d(p.x, p.y);
  glEnd();
}

}  // namespace

void set_colour(Colour colour) { glColor4f(colour.r, colour.g, colour.b, colour.a); }

void Canvas::begin(int width, int height, double density) {
  // In units: the least that each layout needs, and what a phone usually has.
  constexpr Point kWide = {1280, 720}, kUpright = {360, 600}, kSideways = {720, 340};
  constexpr Point kUsualUpright = {390, 676}, kUsualSideways = {780, 390};
  constexpr double kLeastWideScale = 0.72;  // CSS pixels to the unit

  width_ = std::max(width, 1);
  height_ = std::max(height, 1);
  const auto scale_for = [this](Point size) { return std::min(width_ / size.x, height_ / size.y); };
  const bool upright = height_ > width_;
  compact_ = upright || scale_for(kWide) < kLeastWideScale * density;
  scale_ = !compact_ ? scale_for(kWide)
                     : std::max(scale_for(upright ? kUsualUpright : kUsualSideways),
                                std::min(density, scale_for(upright ? kUpright : kSideways)));
  hotspots_.clear();
  lettering_.clear();
  clip_to(bounds());
  glEnable(GL_SCISSOR_TEST);
  glEnable(GL_LINE_SMOOTH);
  glEnable(GL_BLEND);
  glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
  glClearColor(kDesk.r, kDesk.g, kDesk.b, 1);
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
  restore();
}

void Canvas::restore() const {
  glViewport(0, 0, width_, height_);
  glMatrixMode(GL_PROJECTION);
  glLoadIdentity();
  glOrtho(0, bounds().w, bounds().h, 0, -1, 1);
  glMatrixMode(GL_MODELVIEW);
  glLoadIdentity();
}

Canvas::Pixels Canvas::to_pixels(const Rect& area) const {
  const auto pixel = [this](double units) { return static_cast<int>(std::lround(units * scale_)); };
  return {pixel(area.x), height_ - pixel(area.bottom()), std::max(0, pixel(area.right()) - pixel(area.x)),
          std::max(0, pixel(area.bottom()) - pixel(area.y))};
}

void Canvas::set_viewport(const Rect& area) const {
  const auto [x, y, w, h] = to_pixels(area);
  glViewport(x, y, std::max(w, 1), std::max(h, 1));
}

void Canvas::set_line_width(double width) const { glLineWidth(static_cast<float>(std::max(1.0, width * scale_))); }

void Canvas::clip_to(const Rect& area) {
  clip_ = area;
  const auto [x, y, w, h] = to_pixels(area);
  glScissor(x, y, w, h);
}

void Canvas::within(const Rect& area, const std::function<void()>& draw) {
  const Rect outer = clip_;
  clip_to(outer.shared_with(area));
  draw();
  clip_to(outer);
}

void Canvas::scrolling(const Rect& area, double& offset, const std::function<double(Rect)>& draw) {
  const size_t first = hotspots_.size();
  double height = 0;
  within(area, [&] {
    add({area});
    height = draw({area.x, area.y - offset, area.w, area.h});
  });
  const double most = std::max(0.0, height - area.h);
  if (most > 0 || offset > 0) {
    fill({area.right() - 4, area.y + area.h * offset / height, 4, area.h * area.h / height}, kGrey.faded(0.6F));
  }
  for (size_t i = first; i < hotspots_.size(); ++i) {
    hotspots_[i].drag = [&offset, most, own = hotspots_[i].drag, start = offset, scrolls = std::optional<bool>()](
                            Point from, Point to) mutable {
      if (!scrolls) scrolls = !own || std::abs(to.y - from.y) > std::abs(to.x - from.x);
      if (!*scrolls) return own(from, {to.x, from.y});
      offset = std::clamp(start + from.y - to.y, 0.0, most);
    };
    hotspots_[i].wheel = [&offset, most](int notches) { offset = std::clamp(offset - kFinger * notches, 0.0, most); };
  }
}

void Canvas::fill(const Rect& area, Colour colour) const {
  set_colour(colour);
  glRectd(area.x, area.y, area.right(), area.bottom());
}

void Canvas::outline(const Rect& area, Colour colour, double width) const {
  width = std::max(1.0, std::round(width * scale_)) / scale_;
  Rect rest = area;
  for (const Rect& edge : {rest.cut_top(width), rest.cut_bottom(width), rest.cut_left(width), rest.cut_right(width)}) {
    fill(edge, colour);
  }
}

void Canvas::line(const std::vector<Point>& points, Colour colour, double width) const {
  set_line_width(width);
  draw(GL_LINE_STRIP, points, colour);
}

void Canvas::arrow(Point from, Point to, Colour colour, double width) const {
  const double length = (to - from).length();
  if (length < 1) return;
  const Point back = (from - to) * (std::min(3.5 * width, length / 2) / length), side = Point{back.y, -back.x} * 0.4;
  const std::vector<Point> head = {to, to + back + side, to + back - side, to};
  line({from, to + back}, colour, width);
  draw(GL_POLYGON, head, colour);
  line(head, colour, 1);
}

void Canvas::ellipse(const Rect& box, Colour colour, double width) const { line(ellipse_points(box), colour, width); }

void Canvas::dot(Point centre, double radius, Colour colour) const {
  const std::vector<Point> rim = ellipse_points(Rect::around(centre, 2 * radius - 1, 2 * radius - 1));
  draw(GL_POLYGON, rim, colour);
  line(rim, colour, 1);
}

void Canvas::button(const Rect& area, std::string_view name, bool chosen, const std::function<void()>& action,
                    double size) {
  fill(area, chosen ? kBlue : pointed_at(area) ? kSky : kPaper);
  outline(area, chosen ? kBlue : kRule);
  text(area.inset(5, 0), name, {chosen ? kPaper : kInk, size, Align::kCentre, chosen});
  add({.area = area, .click = [action](Point) { action(); }});
}

void Canvas::add(Hotspot hotspot) {
  hotspot.area = hotspot.area.shared_with(clip_);
  if (hotspot.area.w > 0 && hotspot.area.h > 0) hotspots_.push_back(std::move(hotspot));
}

const Hotspot* Canvas::hotspot_at(Point p) const {
  const auto found = std::find_if(hotspots_.rbegin(), hotspots_.rend(), [p](auto& spot) { return spot.area.holds(p); });
  return found == hotspots_.rend() ? nullptr : &*found;
}

}  // namespace pinhole::explorer
