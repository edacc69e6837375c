// Three planes, the lines where pairs of them meet, and the point where all do.
#include "explorer/readouts.h"
#include "explorer/views.h"

namespace pinhole::explorer {
namespace {

constexpr const char* kPlaneNames[3] = {"A", "B", "C"};
constexpr Colour kPlaneColours[3] = {kRed, kBlue, kGreen};
constexpr int kPlanePairs[3][2] = {{0, 1}, {0, 2}, {1, 2}};

struct Meeting {
  Vec4d planes[3];
  PinholeViewStatus pairs[3], all;
  PinholeLine lines[3];
  Vec3d point;
};

Meeting meeting_of(const Example& example) {
  Meeting meeting = {};
  Vec4d* planes = meeting.planes;
  for (int i = 0; i < 3; ++i) {
    planes[i] = Vec4d::from(example.calls[example.call_with(kPlaneNames[i] + std::string(" a"))].values().data());
  }
  for (int i = 0; i < 3; ++i) {
    const auto [first, second] = kPlanePairs[i];
    meeting.pairs[i] = pinholeIntersectTwoPlanes(planes[first].data(), planes[second].data(), &meeting.lines[i]);
  }
  meeting.all = pinholeIntersectThreePlanes(planes[0].data(), planes[1].data(), planes[2].data(), meeting.point.data());
  return meeting;
}

void draw_planes(const Frame& frame, Stage& stage, Space space) {
  const Meeting meeting = meeting_of(frame.example);
  Vec3d middle = {0, 1.3, 0};
  for (int i = 0; i < 3; ++i) {
    const Mat4d place = frame_on(meeting.planes[i], middle);
    stage.patch(place, {1.8, 1.3}, kPlaneColours[i]);
    if (space == Space::kPicture) stage.label(moved(place, {1.8, 1.3, 0}), kPlaneNames[i], kPlaneColours[i]);
  }
  for (int i = 0; i < 3; ++i) {
    if (meeting.pairs[i] != PINHOLE_VIEW_OK) continue;
    Vec3d nearest = {};
    pinholeProjectPointOnLine(middle.data(), &meeting.lines[i], nearest.data());
    const Vec3d reach = Vec3d::from(meeting.lines[i].direction) * 2;
    stage.segments({nearest - reach, nearest + reach}, kInk, 2);
  }
  if (meeting.all == PINHOLE_VIEW_OK) stage.dot(meeting.point, kOrange, space == Space::kPicture ? "p" : "", 5);
}

void draw_meetings(const Frame& frame, Rect area) {
  const Meeting meeting = meeting_of(frame.example);
  std::vector<Finding> findings;
  for (int i = 0; i < 3; ++i) {
    const PinholeLine& line = meeting.lines[i];
    findings.push_back({kPlaneNames[kPlanePairs[i][0]] + std::string(" and ") + kPlaneNames[kPlanePairs[i][1]], kInk,
                        meeting.pairs[i] == PINHOLE_VIEW_OK
                            ? triple(Vec3d::from(line.point)) + " + t " + triple(Vec3d::from(line.direction))
                        : meeting.pairs[i] == PINHOLE_VIEW_MANY ? "are one plane"
                                                                : "are parallel"});
  }
  findings.push_back({"All three", kOrange,
                      meeting.all == PINHOLE_VIEW_OK     ? "p = " + triple(meeting.point)
                      : meeting.all == PINHOLE_VIEW_MANY ? "share infinitely many points"
                                                         : "share no point"});
  draw_findings(frame.canvas, area, findings);
}

Call plane_variable(const std::string& name, Vec4d plane) {
  return {Role::kOther, "double " + name + "[] = {#, #, #, #};", plane_numbers(name, plane), nullptr,
          [](const Values& v) { return Vec3d::from(v.data()) == Vec3d{} ? "A plane needs a normal." : nullptr; }};
}

}  // namespace

Example planes_example() {
  return {.name = "Intersecting planes",
          .caption =
              "Two planes meet in a line, and three in a point. Drag C's second number to 0: all are upright, "
              "and the point is gone.",
          .calls = program(perspective(36, 1.6, 3, 10), look_at({3, 3.5, 5}, {0, 1.1, 0}),
                           {draw(ground()),
                            plane_variable("A", {1, 0, 0, -0.5}),
                            plane_variable("B", {0, 0, 1, 0.5}),
                            plane_variable("C", {0.3, 1, 0.2, -1.3}),
                            {Role::kOther, "pinholeIntersectTwoPlanes(A, B, &line);"},
                            {Role::kOther, "pinholeIntersectThreePlanes(A, B, C, p);"}}),
          .focus = "C b",
          .played = "C b",
          .aside = {"Where they meet", draw_meetings},
          .decorate = draw_planes,
          .world = {70, 20},
          .ndc = {35, 16}};
}

}  // namespace pinhole::explorer
