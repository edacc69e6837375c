// The meshes, mostly made of prisms.
#include "explorer/meshes.h"

namespace pinhole::explorer {
namespace {

constexpr Colour kCream = {1, 0.93F, 0.74F}, kTile = {0.86F, 0.36F, 0.27F}, kWood = {0.45F, 0.30F, 0.20F};
constexpr Colour kGlass = {0.50F, 0.74F, 0.96F}, kSteel = {0.55F, 0.58F, 0.64F}, kGold = {1, 0.76F, 0.22F};

// Sweeps an outline in x and y, anticlockwise, from z = back to z = front. The two ends are the last faces.
void add_prism(Mesh& mesh, const std::vector<Point>& outline, double back, double front, Colour colour,
               const Mat4d& place = {}) {
  Face front_end = {{}, colour}, back_end = {{}, colour};
  const auto corner = [&](Point p, double z) { return moved(place, {p.x, p.y, z}); };
  for (size_t i = 0; i < outline.size(); ++i) {
    const Point a = outline[i], b = outline[(i + 1) % outline.size()];
    mesh.faces.push_back({{corner(a, front), corner(a, back), corner(b, back), corner(b, front)}, colour});
    front_end.corners.push_back(corner(a, front));
    back_end.corners.insert(back_end.corners.begin(), corner(a, back));
  }
  mesh.faces.push_back(front_end);
  mesh.faces.push_back(back_end);
}

void add_box(Mesh& mesh, Vec3d low, Vec3d high, Colour colour) {
  add_prism(mesh, {{low.x, low.y}, {high.x, low.y}, {high.x, high.y}, {low.x, high.y}}, low.z, high.z, colour);
}

// A door or a window, just proud of the wall z = 1 once that is turned about y.
void add_pane(Mesh& mesh, double degrees, Point low, Point high, Colour colour) {
  Face pane = {{}, colour};
  for (const Point p : {low, {high.x, low.y}, high, {low.x, high.y}}) {
    pane.corners.push_back(moved(Mat4d::rotation(degrees, kAxes[1]), {p.x, p.y, 1.01}));
  }
  mesh.faces.push_back(pane);
}

Mesh box(const char* name, Vec3d low, Vec3d high, Colour colour) {
  Mesh mesh = {name, high};
  add_box(mesh, low, high, colour);
  return mesh;
}

Mesh make_ground() {
  Mesh mesh = {"Ground", {0, 0, 0}, {}, true};
  for (int column = -3; column < 3; ++column) {
    for (int row = -3; row < 3; ++row) {
      const double x = column, z = row;
      const Colour colour = (column + row) % 2 ? Colour{0.87F, 0.93F, 0.84F} : Colour{0.76F, 0.86F, 0.73F};
      mesh.faces.push_back({{{x, 0, z}, {x, 0, z + 1}, {x + 1, 0, z + 1}, {x + 1, 0, z}}, colour});
    }
  }
  return mesh;
}

Mesh make_house() {
  Mesh mesh = {"House", {0, 2, 1}};
  add_prism(mesh, {{-1, 0}, {1, 0}, {1, 1.2}, {0, 2}, {-1, 1.2}}, -1, 1, kCream);
  mesh.faces[2].colour = mesh.faces[3].colour = kTile;
  add_prism(mesh, {{0.4, 1.68}, {0.7, 1.44}, {0.7, 2.1}, {0.4, 2.1}}, -0.6, -0.3, kSteel);
  add_pane(mesh, 0, {-0.6, 0}, {-0.1, 0.9}, kWood);
  add_pane(mesh, 0, {0.2, 0.5}, {0.7, 0.9}, kGlass);
  for (const double side : {90, -90}) add_pane(mesh, side, {-0.5, 0.5}, {0.5, 0.9}, kGlass);
  return mesh;
}

Mesh make_tower() {
  Mesh mesh = box("Tower", {-1, 0, -1}, {1, 2, 1}, kCream);
  mesh.faces[2].colour = kTile;
  for (const double side : {0, 90, 180, 270}) {
    for (const double y : {0.4, 1.2}) add_pane(mesh, side, {-0.6, y}, {0.6, y + 0.4}, kGlass);
  }
  return mesh;
}

Mesh make_globe() {
  constexpr int kStep = 15;
  const auto on_globe = [](int latitude, int longitude) {
    const Vec3d up = on_circle(latitude), round = on_circle(longitude) * up.x;
    return Vec3d{round.y, up.y, round.x};
  };
  Mesh mesh = {"Ball", {1, 0, 0}};
  for (int up = -90; up < 90; up += kStep) {
    for (int round = 0; round < 360; round += 2 * kStep) {
      Face face = {{on_globe(up, round), on_globe(up, round + 2 * kStep), on_globe(up + kStep, round + 2 * kStep),
                    on_globe(up + kStep, round)},
                   round % (4 * kStep) ? kCream : kTile};
      face.corners.erase(std::unique(face.corners.begin(), face.corners.end()), face.corners.end());
      mesh.faces.push_back(face);
    }
  }
  return mesh;
}

Mesh make_drum() {
  std::vector<Point> outline;
  for (int degrees = 15; degrees < 360; degrees += 30) {
    const Vec3d p = on_circle(degrees);
    outline.push_back({p.x, p.y});
  }
  Mesh mesh = {"Drum", {outline[2].x, outline[2].y, 0.5}};
  add_prism(mesh, outline, -0.5, 0.5, kCream);
  return mesh;
}

Mesh make_aircraft() {
  // Outlines are drawn as seen from the side or from below, with the nose along their y or x.
  const Mat4d side = Mat4d::rotation(-90, kAxes[1]), plan = Mat4d::rotation(90, kAxes[0]);
  Mesh mesh = {"Aircraft", {0.1, 0, 1.2}};
  add_prism(mesh, {{-1, 0}, {0.7, -0.15}, {1.2, 0}, {0.5, 0.2}, {-1, 0.1}}, -0.1, 0.1, kCream, side);
  add_prism(mesh, {{-1, 0.1}, {-0.5, 0.1}, {-0.85, 0.6}, {-1.05, 0.6}}, -0.02, 0.02, kGold, side);
  add_prism(mesh, {{0.1, -0.2}, {1.1, -0.4}, {1.1, -0.15}, {0.1, 0.5}}, -0.02, 0.02, kTile, plan);
  add_prism(mesh, {{-0.1, 0.5}, {-1.1, -0.15}, {-1.1, -0.4}, {-0.1, -0.2}}, -0.02, 0.02, kGlass, plan);
  add_prism(mesh, {{-0.45, -1}, {0.45, -1}, {0, -0.6}}, -0.07, -0.04, kGold, plan);
  return mesh;
}

Mesh make_camera_body() {
  Mesh mesh = box("Camera", {-0.3, -0.25, 0.25}, {0.3, 0.25, 1}, kSteel);
  add_box(mesh, {-0.14, -0.14, 0}, {0.14, 0.14, 0.25}, kGrey);
  add_box(mesh, {-0.08, 0.25, 0.4}, {0.08, 0.38, 0.85}, kGold);
  return mesh;
}

template <Mesh (*make)()>
const Mesh& once() {
  static const Mesh mesh = make();
  return mesh;
}

Mesh make_limb() { return box("Limb", {-0.15, 0, -0.2}, {0.15, 1.5, 0.2}, kGold); }
Mesh make_finger() { return box("Finger", {-0.05, 0, -0.15}, {0.05, 0.7, 0.15}, kTile); }
Mesh make_pedestal() { return box("Base", {-0.5, 0, -0.5}, {0.5, 0.25, 0.5}, kSteel); }

}  // namespace

const Mesh& ground() { return once<make_ground>(); }
const Mesh& house() { return once<make_house>(); }
const Mesh& tower() { return once<make_tower>(); }
const Mesh& limb() { return once<make_limb>(); }
const Mesh& finger() { return once<make_finger>(); }
const Mesh& pedestal() { return once<make_pedestal>(); }
const Mesh& globe() { return once<make_globe>(); }
const Mesh& drum() { return once<make_drum>(); }
const Mesh& aircraft() { return once<make_aircraft>(); }
const Mesh& camera_body() { return once<make_camera_body>(); }

}  // namespace pinhole::explorer
