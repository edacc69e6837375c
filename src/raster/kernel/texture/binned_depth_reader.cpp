#include "raster/kernel/texture/binned_depth_reader.h"

#include "raster/kernel/bins.h"
#include "raster/kernel/shape/scan_small.h"
#include "raster/kernel/shape/triangle_setup.h"

PINHOLE_BEGIN_KERNEL(raster)
namespace {

// A unit of cost is the test of one triangle at a vector of texels. These were measured with eight lanes.
constexpr int kCostOfDrawingTile = 200, kCostOfDrawingTriangle = 4, kCostOfSetUp = 4;

// Four numbers from 0 to 127, a byte each, so that one subtraction compares them all.
PINHOLE_INLINE I32 four_bytes(I32 a, I32 b, I32 c, I32 d) {
  return a | hn::ShiftLeft<8>(b) | hn::ShiftLeft<16>(c) | hn::ShiftLeft<24>(d);
}
constexpr uint32_t kTopOfEachByte = 0x80808080;

}  // namespace

void find_insets(const PrimitiveList& list, uint32_t* insets) {
  const int count = static_cast<int>(list.primitives.size());
  for (int first = list.primitives[0].shape == Shape::Clear; first < count; first += kLanes) {
    const Primitive* primitives[kLanes];
    uint32_t spans[kLanes] = {};
    const Run run = {list.vertices.data(), primitives, std::min(count - first, kLanes)};
    for (int i = 0; i < kLanes; ++i) {
      const int index = std::min(first + i, count - 1);
      primitives[i] = &list.primitives[index], spans[i] = std::bit_cast<uint32_t>(list.spans[index]);
    }
    const Points a = Vertices::of(run, 0, {}).at, b = Vertices::of(run, 1, {}).at, c = Vertices::of(run, 2, {}).at;
    const Boxes box = Boxes::around({Min(a.x, Min(b.x, c.x)), Min(a.y, Min(b.y, c.y))},
                                    {Max(a.x, Max(b.x, c.x)), Max(a.y, Max(b.y, c.y))}, 0);
    const I32 span = load(spans), zero = splat(0), size = splat(kTileSize);
    const auto start = [](I32 tile) PINHOLE_LAMBDA { return hn::ShiftLeft<kTileBits>(tile & splat(0xFF)); };
    store(four_bytes(Max(box.x0 - start(span), zero), Max(box.y0 - start(hn::ShiftRight<8>(span)), zero),
                     Max(start(hn::ShiftRight<16>(span)) + size - box.x1, zero),
                     Max(start(hn::ShiftRight<24>(span)) + size - box.y1, zero)),
          insets + first);
  }
}

// Returns false if there is no room for them all.
bool BinnedDepthReader::list_candidates(const BinnedDepth& pass, int column, int row) {
  const auto this_tile = BitCast(kI8, splat((column | row << 8) * 0x10001u));
  ptrdiff_t count = candidate_count_;
  for (size_t place = 0; place < pass.lists().size(); ++place) {
    const PrimitiveList& list = *pass.lists()[place];
    const I32 labels = Iota(kI32, 0) + splat(static_cast<uint32_t>(kNotSetUp | place << kListShift));
    for_each_in_tile(list, column, row, [&](uint32_t first, uint32_t in_stretch) PINHOLE_LAMBDA {
      if (place == 0 && first == 0) ++first, --in_stretch;  // the clear
      // A side of a box that is in another tile has no inset in this one.
      const auto span = BitCast(kI8, splat(std::bit_cast<uint32_t>(list.spans[first + in_stretch - 1])));
      const I32 sides_here = BitCast(kI32, VecFromMask(kI8, span == this_tile));
      for (uint32_t i = 0; i < in_stretch && count + i < kMostCandidates; i += kLanes) {
        store(load(&list.insets[first + i]) & sides_here, insets_ + count + i);
        store(labels + splat(first + i), places_ + count + i);
      }
      count += in_stretch;
    });
  }
  if (count > kMostCandidates) return false;
  candidate_count_ = static_cast<int>(count);
  return true;
}

PINHOLE_INLINE std::pair<const PrimitiveList&, const Primitive&> BinnedDepthReader::find_candidate(
    const BinnedDepth& pass, int candidate) const {
  const PrimitiveList& list = *pass.lists()[(places_[candidate] - kNotSetUp) >> kListShift];
  return {list, list.primitives[places_[candidate] % (1 << kListShift)]};
}

const BinnedDepthReader::Triangle& BinnedDepthReader::set_up(const BinnedDepth& pass, int candidate,
                                                             const math::Rect& area) {
  const auto [list, primitive] = find_candidate(pass, candidate);
  const State& state = *static_cast<const State*>(list.references[primitive.state]);
  const TriangleSetup setup(list.vertices.data(), primitive, area);
  const std::array<Edge, 3> edges = setup.edges();
  Interpolants planes;
  setup.make_planes(state, edges, planes);

  Triangle& triangle = triangles_[triangle_count_];
  if (triangle_count_ < kMostTriangles) places_[candidate] = triangle_count_++;
  for (int i = 0; i < 3; ++i) triangle.edges[i] = {edges[i].a, edges[i].b, edges[i].start()};
  triangle.plane = planes.depth();
  const auto [x0, y0, x1, y1] = state.bounds.moved(-area.x0, -area.y0);
  triangle.box = {x0, y0, x1, y1};
  triangle.compare = state.depth_compare;
  triangle.covers_tile = (state.bounds & area) == area && covers(tile_area(0, 0), edges);
  return triangle;
}

template <int kSide>
PINHOLE_INLINE void BinnedDepthReader::test_candidates(KnownTile& known, DepthFormat format, const math::Rect& area,
                                                       const TexelSquares& squares, I32* words) {
  I32 x[kSide], y[kSide], depths[kSide * kSide];
  const I32 last = splat(kTileSize - 1);
  for (int i = 0; i < kSide; ++i) x[i] = squares.columns[i] & last, y[i] = squares.rows[i] & last;
  for (I32& depth : depths) depth = splat(known.pass->cleared_to());

  const auto test = [&](const Triangle& triangle) PINHOLE_LAMBDA {
    const Comparison passes(triangle.compare);
    for (int i = 0; i < kSide * kSide; ++i) {
      const I32 column = x[i % kSide], row = y[i / kSide];
      I32 signs = splat(0);
      if (!triangle.covers_tile) {
        const auto& box = triangle.box;
        signs =
            (column - splat(box.x0)) | (splat(box.x1 - 1) - column) | (row - splat(box.y0)) | (splat(box.y1 - 1) - row);
        for (const auto& edge : triangle.edges)
          signs = signs | (splat(edge.start) + (splat(edge.a) * column + splat(edge.b) * row));
      }
      const I32 depth = depth_on(triangle.plane, format, ConvertTo(kF32, column), ConvertTo(kF32, row));
      depths[i] = select(AndNot(signs < splat(0), passes(depth, depths[i])), depth, depths[i]);
    }
  };

  // A box holds some of a square if none of its insets is greater than the square's far side's.
  const I32 left = Min(x[0], x[kSide - 1]), right = Max(x[0], x[kSide - 1]);
  const I32 bottom = Min(y[0], y[kSide - 1]), top = Max(y[0], y[kSide - 1]);
  const Spilled<uint32_t> wanted(four_bytes(right, top, last - left, last - bottom) | splat(kTopOfEachByte));
  // Where neighbouring fragments share the tile, many more lookups are to come, and so the budget goes sooner.
  const int density = squares.neighbours * 8 / kLanes, cost_of_set_up = kCostOfSetUp + density * density / 2;
  for (int first = known.first; first < known.end; first += kAtOnce) {
    const int count = std::min(known.end - first, kAtOnce);
    uint32_t near = 0;
    for (const int lane : EachBit(squares.live)) {
      for (int i = 0; i < kAtOnce; i += kLanes) {
        const I32 differences = BitCast(kI32, Set(kU32, wanted[lane]) - LoadU(kU32, insets_ + first + i));
        near |= bits_of(AndNot(differences, splat(kTopOfEachByte)) == splat(0)) << i;
      }
    }
    near &= ~0u >> (kAtOnce - count);
    // Set-up mostly waits for memory, so the triangles that need it are fetched together.
    for (const int i : EachBit(near)) {
      if (!(places_[first + i] & kNotSetUp)) continue;
      const auto [list, primitive] = find_candidate(*known.pass, first + i);
      for (const uint32_t vertex : primitive.vertices) __builtin_prefetch(&list.vertices[vertex]);
    }
    for (const int i : EachBit(near)) {
      const bool is_new = places_[first + i] & kNotSetUp;
      test(is_new ? set_up(*known.pass, first + i, area) : triangles_[places_[first + i]]);
      known.budget -= kSide * kSide * kSide * kSide + is_new * cost_of_set_up;
    }
  }
  for (int i = 0; i < kSide * kSide; ++i) words[i] = select(mask_of(squares.live), depths[i], words[i]);
}

bool BinnedDepthReader::read(BinnedDepth& pass, const Buffer& buffer, const TexelSquares& squares, I32* words) {
  const int tile = squares.tile, row = tile / buffer.tiles->columns, column = tile - row * buffer.tiles->columns;
  const int place = row % kKnownAcross * kKnownAcross + column % kKnownAcross;
  KnownTile& known = known_[place];
  if (!(in_use_ >> place & 1) || known.pass != &pass || known.tile != tile) {
    if (candidate_count_ > kMostCandidates / 2 || triangle_count_ > kMostTriangles * 3 / 4) forget();
    const int first = candidate_count_;
    if (!list_candidates(pass, column, row)) return pass.finish(buffer, tile, *workspace_), false;
    // Listing counts too, so that a tile which many threads or frames come back to is drawn in the end.
    const int count = candidate_count_ - first, spent = static_cast<int>(pass.add_cost(tile, 8 + count / 8));
    known = {&pass, tile, first, candidate_count_, kCostOfDrawingTile + kCostOfDrawingTriangle * count - spent};
    in_use_ |= uint64_t{1} << place;
  }
  if (--known.budget < 0 && pass.draw(buffer, tile, *workspace_)) return false;
  const math::Rect area = tile_area(column, row);
  squares.side == 1 ? test_candidates<1>(known, buffer.depth_format(), area, squares, words)
                    : test_candidates<2>(known, buffer.depth_format(), area, squares, words);
  return true;
}

PINHOLE_END_KERNEL
