#include "raster/kernel/tile.h"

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
  return plane ? range_of(*plane, format) : DepthRange{0, format.greatest};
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

void ColorTile::open(const Target& target, int column, int row) {
  count_ = target.color_count;
  for (size_t i = 0; i < count_; ++i) buffers_[i].open(target.color[i], target, column, row);
}

void ColorTile::close(const Target& target) {
  PINHOLE_ASSERT(deferred.empty());
  for (size_t i = 0; i < count_; ++i) buffers_[i].close(target.resolved[i]);
}

void ColorTile::discard() {
  deferred.drop();
  for (AttachmentTile<Pixel>& buffer : buffers()) buffer.overwrite();
}

bool ColorTile::replace(const Buffer& source) {
  if (!std::ranges::all_of(buffers(), &AttachmentTile<Pixel>::is_within_target)) return false;
  deferred.drop();
  for (AttachmentTile<Pixel>& buffer : buffers())
    expand({&source, source.image.bounds(), buffer.overwrite(), InImage()});
  return true;
}

bool ColorTile::clear(math::Rect area, Clear::Value value) {
  if (std::ranges::all_of(buffers(), [&](const auto& buffer) { return buffer.is_replaced_by(area, value); }))
    deferred.drop();
  if (value.mask && !deferred.empty()) return false;
  for (AttachmentTile<Pixel>& buffer : buffers()) buffer.clear(area, value);
  return true;
}

Tile::Tile(const Target& target, int column, int row)
    : target_(target), area_(tile_area(column, row) & target.bounds()) {
  color.open(target, column, row);
  if (target.depth) depth.open(target.depth, target, column, row);
  if (target.stencil) stencil.open(target.stencil, target, column, row);
}

void Tile::close() {
  color.close(target_);
  depth.close();
  stencil.close();
}

PINHOLE_END_KERNEL
