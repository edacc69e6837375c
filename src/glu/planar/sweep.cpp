// Bentley and Ottmann's sweep from left to right, which triangulates as it goes. Every test is exact and no segment is
// ever bent to meet a rounded crossing, so the order of the edges on the sweep line is always the true one.
#include "glu/planar/sweep.h"

#include <algorithm>
#include <queue>
#include <set>

namespace pinhole::glu {
namespace {

constexpr int kNone = -1;

// What is left to triangulate of a region, behind the sweep line, is bounded by two concave chains. They lead from the
// region's latest vertex back to its lower and to its upper edge.
struct Front {
  int low = kNone, high = kNone;
};

struct ChainLink {
  int vertex, older;
};

// All the segments that lie along one stretch of line, and the region above them.
struct Edge {
  Segment segment;  // the one that reaches farthest, from left to right, with the winding of them all
  int winding_above;
  int boundary;
  mutable Front front;
};

// A segment that joins the edge along its line at a point, or with its winding negated leaves it.
struct Change {
  int point;
  Segment segment;
};

class Sweep {
 public:
  Sweep(Triangulation& result, WindingRule inside) : result_(result), points_(result.points), inside_(inside) {}

  void run(const std::vector<Segment>& segments) {
    const std::vector<Change> changes = sorted_changes(segments);
    for (auto change = changes.begin(); change != changes.end();) {
      int vertex = change->point;
      if (!crossings_.empty() && geometry_.compare(crossings_.top(), points_[vertex]) < 0) {
        vertex = static_cast<int>(points_.size());
        points_.push_back(crossings_.top());
      }
      while (!crossings_.empty() && geometry_.compare(crossings_.top(), points_[vertex]) == 0) crossings_.pop();
      leaving_.clear();
      for (; change != changes.end() && change->point == vertex; ++change) leaving_.push_back(change->segment);
      visit(vertex);
    }
  }

 private:
  // Edges are put in their place by hand, and compared only with points.
  struct Upwards {
    using is_transparent = void;
    const Sweep* sweep;
    bool operator()(const Edge&, const Edge&) const { return false; }
    bool operator()(const Edge& edge, int vertex) const { return sweep->side(edge.segment, vertex) > 0; }
  };
  using Edges = std::multiset<Edge, Upwards>;

  struct Later {
    const ExactGeometry* geometry;
    bool operator()(const Point& p, const Point& q) const { return geometry->compare(p, q) > 0; }
  };

  static std::vector<Change> sorted_changes(const std::vector<Segment>& segments) {
    std::vector<Change> changes;
    changes.reserve(2 * segments.size());
    for (Segment s : segments) {
      if (s.from == s.to) continue;
      if (s.from > s.to) s = {s.to, s.from, -s.winding};
      changes.push_back({s.from, s});
      changes.push_back({s.to, {s.from, s.to, -s.winding}});
    }
    std::sort(changes.begin(), changes.end(), [](const Change& a, const Change& b) { return a.point < b.point; });
    return changes;
  }

  // 1 above the segment's line, -1 below, 0 on it.
  int side(const Segment& s, int vertex) const {
    const Point& p = points_[vertex];
    const auto is_s = [&](int i) { return p.ends[i] == s.from && p.ends[i + 1] == s.to; };
    if (vertex == s.to || is_s(0) || is_s(2)) return 0;
    return geometry_.turn(points_[s.from], points_[s.to], p);
  }

  int turn(const Segment& a, const Segment& b) const { return geometry_.turn(a.from, a.to, b.from, b.to); }

  void visit(int vertex) {
    auto above = edges_.lower_bound(vertex);
    const Edge* below = above == edges_.begin() ? nullptr : &*std::prev(above);
    spokes_.clear();

    // Close the edges that reach the vertex, from the bottom up.
    if (below) advance(below->front, vertex);
    int top_chain = below ? below->front.high : kNone;
    for (; above != edges_.end() && side(above->segment, vertex) == 0; above = edges_.erase(above)) {
      advance(above->front, vertex);
      top_chain = above->front.high;
      leaving_.push_back(above->segment);
      if (above->boundary != kNone) close_boundary(*above, vertex);
    }
    std::reverse(spokes_.begin(), spokes_.end());

    // Open those that leave it. The lowest new region keeps the lowest old one's low chain, and likewise at the top.
    bundle_leaving(vertex);
    const int fresh = link(vertex, kNone);
    const Edge* last = below;
    for (const Segment& segment : leaving_) {
      const int under = last ? last->winding_above : 0, over = under + segment.winding;
      const int boundary = inside_(under) != inside_(over) ? open_boundary(vertex, inside_(over)) : kNone;
      if (last) last->front.high = fresh;
      if (last && last == below) look_for_crossing(below->segment, segment);
      last = &*edges_.insert(above, {segment, over, boundary, {inside_(over) ? fresh : kNone}});
    }
    if (last) last->front.high = top_chain;
    if (last && above != edges_.end()) look_for_crossing(last->segment, above->segment);
    join_boundary(vertex);
  }

  // Sorts the lines through the vertex from the bottom up, and makes one edge of each that goes on beyond it.
  void bundle_leaving(int vertex) {
    std::sort(leaving_.begin(), leaving_.end(), [this](const Segment& a, const Segment& b) {
      const int order = turn(a, b);
      return order != 0 ? order > 0 : std::pair(a.to, a.from) > std::pair(b.to, b.from);
    });
    auto kept = leaving_.begin();
    for (auto next = leaving_.begin(); next != leaving_.end();) {
      Segment bundle = *next++;
      for (; next != leaving_.end() && turn(bundle, *next) == 0; ++next) bundle.winding += next->winding;
      if (bundle.to != vertex) *kept++ = bundle;
    }
    leaving_.erase(kept, leaving_.end());
  }

  // Neighbours that meet at the end of either need nothing: the sweep stops there anyway.
  void look_for_crossing(const Segment& lower, const Segment& upper) {
    if (side(upper, lower.to) > 0 && side(lower, upper.to) < 0) {
      crossings_.push(geometry_.crossing(upper.from, upper.to, lower.from, lower.to));
    }
  }

  int link(int vertex, int older) {
    links_.push_back({vertex, older});
    return static_cast<int>(links_.size()) - 1;
  }

  void advance(Front& front, int vertex) {
    if (front.low == kNone) return;
    front = {advance_chain(front.low, vertex, false), advance_chain(front.high, vertex, true)};
  }

  // Makes a triangle of each link that the vertex can see, and puts the vertex at the head of what remains.
  int advance_chain(int head, int vertex, bool is_high) {
    for (; links_[head].older != kNone; head = links_[head].older) {
      int a = links_[head].vertex, b = links_[links_[head].older].vertex;
      if (is_high) std::swap(a, b);
      if (geometry_.turn(points_[a], points_[b], points_[vertex]) <= 0) break;
      result_.triangles.push_back({a, b, vertex});
    }
    return link(vertex, head);
  }

  int open_boundary(int vertex, bool rightwards) {
    spokes_.push_back(static_cast<int>(result_.boundary.size()));
    result_.boundary.push_back({rightwards ? vertex : kNone, rightwards ? kNone : vertex, kNone});
    return spokes_.back();
  }

  void close_boundary(const Edge& edge, int vertex) {
    BoundaryEdge& boundary = result_.boundary[edge.boundary];
    (boundary.to == kNone ? boundary.to : boundary.from) = vertex;
    spokes_.push_back(edge.boundary);
  }

  // A wedge of the inside runs anticlockwise from a boundary edge that leaves the vertex to one that arrives.
  void join_boundary(int vertex) {
    for (size_t i = 0; i < spokes_.size(); ++i) {
      if (result_.boundary[spokes_[i]].from != vertex) continue;
      result_.boundary[spokes_[(i + 1) % spokes_.size()]].next = spokes_[i];
    }
  }

  Triangulation& result_;
  std::vector<Point>& points_;
  WindingRule inside_;
  ExactGeometry geometry_{points_};
  Edges edges_{Upwards{this}};
  std::priority_queue<Point, std::vector<Point>, Later> crossings_{Later{&geometry_}};
  std::vector<ChainLink> links_;
  std::vector<Segment> leaving_;  // the vertex being visited
  std::vector<int> spokes_;       // its boundary edges, anticlockwise
};

}  // namespace

Triangulation sweep(std::vector<Point> points, const std::vector<Segment>& segments, WindingRule inside) {
  Triangulation result{std::move(points)};
  Sweep(result, inside).run(segments);
  return result;
}

}  // namespace pinhole::glu
