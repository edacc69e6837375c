// A triangle that covers a whole tile: a floor, a wall, a backdrop. Its depth is kept as a slope, not as pixels.
#include "raster/kernel/shape/setup.h"

PINHOLE_BEGIN_KERNEL(raster)
namespace {

struct DepthRange {
  uint32_t least, most;
};

DepthRange range_of(const DepthPlane& slope) {
  const auto at_side = [](int bit) PINHOLE_LAMBDA {
    return select(TestBit(Iota(kI32, 0), splat(bit)), splat(kTileSize - 1.0f), splat(0.0f));
  };
  const Spilled<uint32_t> at(depth_on(slope, at_side(1), at_side(2)));
  const auto [least, most] = std::minmax({at[0], at[1], at[2], at[3]});
  return {least, most};
}

DepthRange range_of(const TileStatus& is) {
  const uint32_t cleared = is.clear_value & format::kDepthBits;
  return is.where == TileStatus::Sloped ? range_of(is.slope) : DepthRange{cleared, cleared};
}

}  // namespace

bool draw_whole_tile(Fragments& fragments, const Interpolants& primitive, math::Rect box) {
  const State& state = *fragments.state;
  Tile& tile = fragments.tile;
  if (!state.plan.allows(kWholeTile) || box != tile.area().moved(-tile.area().x0, -tile.area().y0)) return false;
  fragments.run_stages();
  if (state.uses_depth()) {
    const TileStatus* const stored = tile.unfilled_depth();
    if (!stored) return false;
    const DepthPlane slope = primitive.depth();
    if (!is_finite(slope)) return false;
    const DepthRange incoming = range_of(slope), before = range_of(*stored);
    const bool apart = incoming.most < before.least || incoming.least > before.most;
    if (!apart && state.depth_compare != Compare::Always) return false;
    if (!Comparison::range_of(state.depth_compare).holds(incoming.most - before.least)) return true;
    if (state.depth_write) tile.slope_depth(slope);
  }
  if (state.color_mask) fragments.deferred.cover(state, primitive, box);
  return true;
}

PINHOLE_END_KERNEL
