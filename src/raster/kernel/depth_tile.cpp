#include "raster/kernel/depth_tile.h"

PINHOLE_BEGIN_KERNEL(raster)
namespace {

struct DepthRange {
  uint32_t least, most;
};

DepthRange range_of(const DepthPlane& plane, DepthFormat format) {
  const auto at_side = [](int bit) PINHOLE_LAMBDA {
    return select(TestBit(Iota(kI32, 0), splat(bit)), splat(kTileSize - 1.0f), splat(0.0f));
  };
  const Spilled<uint32_t> corners(depth_on(plane, format, at_side(1), at_side(2)));
  const auto [least, most] = std::minmax({corners[0], corners[1], corners[2], corners[3]});
  return {least, most};
}

DepthRange range_of(const TileContent& content, DepthFormat format) {
  if (const Solid* solid = std::get_if<Solid>(&content)) return {solid->word, solid->word};
  const DepthPlane* const plane = std::get_if<DepthPlane>(&content);
  return plane ? range_of(*plane, format) : DepthRange{0, format.greatest()};
}

}  // namespace

std::optional<bool> DepthTile::test_whole(const DepthPlane& plane, const State& state) {
  if (!is_finite(plane) || !is_within_target()) return std::nullopt;
  const DepthRange incoming = range_of(plane, state.depth_format), stored = range_of(content(), state.depth_format);
  const bool overlap = incoming.most >= stored.least && incoming.least <= stored.most;
  if (overlap && state.depth_compare != Compare::Always) return std::nullopt;
  const bool passes = Comparison::range_of(state.depth_compare).holds(incoming.most - stored.least);
  if (passes && state.depth_write) replace(plane);
  return passes;
}

void HiZ::measure(const Pixel* depths, int height) {
  for (int patch = 0; patch < kBlockPixels; ++patch) {
    const int first_row = lane_y(patch) * kPatchBlocks;
    I32 farthest = splat(0);
    for (int row = first_row; row < std::min(first_row + kPatchBlocks, blocks_across(height)); ++row) {
      const Pixel* const words = depths + row * kBandPixels + lane_x(patch) * kPatchBlocks * kBlockPixels;
      for (int i = 0; i < kPatchBlocks * kBlockPixels; i += kLanes) farthest = Max(farthest, load(words + i));
    }
    farthest_[patch] = GetLane(MaxOfLanes(kI32, farthest));
  }
  is_measured_ = is_tight_ = true, hidden_blocks_ = 0;
}

math::Rect HiZ::visible_part(math::Rect box, const DepthPlane& plane, const TileView& tile) {
  if (!is_finite(plane)) return box;
  if (!is_measured_ || (!is_tight_ && hidden_blocks_ >= kCostOfMeasuring))
    measure(static_cast<const Pixel*>(tile.pixels), tile.area.height());

  // A patch to a lane. Their columns and rows are those of the first block's pixels.
  uint32_t shows = 0;
  for (int patch = 0; patch < kBlockPixels; patch += kLanes) {
    // Along one axis, for the part of each patch that is in the box. A plane is nearest at one of its ends.
    Mask in_box = FirstN(kI32, kLanes);
    const auto nearest_end = [&](const float* place, int first, int end, float step) PINHOLE_LAMBDA {
      const F32 start = load(place + patch) * splat(float{kPatchSize});
      const F32 low = Max(start, splat(static_cast<float>(first)));
      const F32 high = Min(start + splat(kPatchSize - 1.0f), splat(static_cast<float>(end - 1)));
      in_box = And(in_box, at_most(low, high));
      return step < 0 ? high : low;
    };
    const F32 x = nearest_end(kPixelX.at, box.x0, box.x1, plane.dx);
    const F32 y = nearest_end(kPixelY.at, box.y0, box.y1, plane.dy);
    shows |= bits_of(AndNot(depth_on(plane, tile.buffer->depth_format(), x, y) > load(&farthest_[patch]), in_box))
             << patch;
  }
  if (!shows) return {};

  // The box around those that may show.
  unsigned columns = 0, rows = 0;
  for (int i = 0; i < kBlockSize; ++i) {
    columns |= ((shows & kLanesInColumns[1 << i]) != 0) << i;
    rows |= ((shows & kLanesInRows[1 << i]) != 0) << i;
  }
  const auto pixels = [](int patches) { return patches * kPatchSize; };
  return box & math::Rect{pixels(std::countr_zero(columns)), pixels(std::countr_zero(rows)),
                          pixels(static_cast<int>(std::bit_width(columns))),
                          pixels(static_cast<int>(std::bit_width(rows)))};
}

PINHOLE_END_KERNEL
