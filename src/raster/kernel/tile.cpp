#include "raster/kernel/tile.h"

#include <span>

#include "raster/kernel/block.h"

PINHOLE_BEGIN_KERNEL(raster)
namespace {

using format::kDepthBits;
using format::kStencilBits;

void copy_bits(const Pixel* from, Pixel bits, Pixel* to) {
  for (int i = 0; i < kTilePixels; i += kLanes) store(select_bits(splat(bits), load(from + i), load(to + i)), to + i);
}

void fill_bits(Pixel value, Pixel bits, math::Rect box, Pixel* plane) {
  const BoxMask in_box(box);
  for (int row = box.y0 / kBlockSize; row * kBlockSize < box.y1; ++row) {
    for (int column = box.x0 / kBlockSize; column * kBlockSize < box.x1; ++column) {
      Pixel* block = plane + (row * kBlocksAcross + column) * kBlockPixels;
      const uint32_t inside = in_box.row(row) & in_box.column(column);
      for (int lane = 0; lane < kBlockPixels; lane += kLanes) {
        const I32 written = IfThenElseZero(mask_of(inside >> lane), splat(bits));
        store(select_bits(written, splat(value), load(block + lane)), block + lane);
      }
    }
  }
}

}  // namespace

void TileBuffer::begin(const format::Image& whole, Tiles* tiles, math::Rect in_target, Pixel* own_planes) {
  image = &whole, area = in_target, planes = own_planes;
  is = {}, kept = nullptr, filled = changed = false;
  if (!tiles) return;
  const int column = area.x0 >> kTileBits, row = area.y0 >> kTileBits;
  area = tile_area(column, row) & whole.bounds();
  kept = &tiles->statuses[tiles->index(column, row)];
  planes = tiles->planes(tiles->index(column, row));
  is = *kept;
}

void TileBuffer::clear(math::Rect box, Pixel value, Pixel bits) {
  if (box == area && (bits | is.still_clear) == ~0u)
    return become(TileStatus::cleared_to((value & bits) | (is.clear_value & ~bits)));
  if (is.where == TileStatus::Cleared && !((value ^ is.clear_value) & bits)) return;
  fill();
  will_change(bits);
  for (int sample = 0; sample < image->layers; ++sample)
    fill_bits(value, bits, box.moved(-area.x0, -area.y0), planes + sample * kTilePixels);
  if (box != area) return;
  is.clear_value = (value & bits) | (is.clear_value & ~bits);
  is.still_clear |= bits;
}

void TileBuffer::finish() {
  if (!changed) return;
  kept ? void(*kept = is) : put_back(is, planes, *image, area);
}

void Tile::begin(const Target& target, int column, int row) {
  target_ = &target;
  coarse_depth_.forget();
  area_ = tile_area(column, row) & target.bounds();
  for (int i = 0; i < target.color_count; ++i)
    color_[i].begin(target.color[i].image, target.color[i].tiles.get(), area_, own_color_[i]);

  // Depth and stencil from two buffers are merged here, through their images.
  separate_stencil_ = target.depth && target.stencil && target.depth.image.origin != target.stencil.image.origin;
  if (separate_stencil_) detile(target.depth, column, row), detile(target.stencil, column, row);
  const Buffer& either = target.depth ? target.depth : target.stencil;
  depth_stencil_.begin(either.image, separate_stencil_ ? nullptr : either.tiles.get(), area_, own_depth_stencil_);
}

void Tile::fill_depth_stencil() {
  const bool fetches = depth_stencil_.is.where == TileStatus::InImage;
  depth_stencil_.fill();
  for (int sample = 0; fetches && separate_stencil_ && sample < target_->samples; ++sample) {
    fetch_plane(target_->stencil.image, sample, area_, spare_);
    copy_bits(spare_, kStencilBits, depth_stencil() + sample * kTilePixels);
  }
}

bool Tile::replace_color(const format::Image& image) {
  for (TileBuffer& buffer : std::span(color_, target_->color_count)) {
    if (buffer.area != area_) return false;
    fetch_plane(image, 0, area_.moved(-area_.x0, -area_.y0), buffer.planes);
    buffer.filled = true;
    buffer.will_change(~0u);
  }
  return true;
}

void Tile::clear(const Clear& clear) {
  const math::Rect box = clear.area & area_;
  for (int i = 0; clear.color_mask && i < target_->color_count; ++i)
    color_[i].clear(box, clear.color, clear.color_mask);
  if (!clear.depth_stencil_mask) return;
  coarse_depth_.forget();
  if (separate_stencil_) prepare_depth_stencil(0);
  depth_stencil_.clear(box, clear.depth_stencil, clear.depth_stencil_mask);
}

const TileStatus* Tile::unfilled_depth() const {
  const TileStatus& is = depth_stencil_.is;
  const bool unfilled = is.where == TileStatus::Cleared || is.where == TileStatus::Sloped;
  return unfilled && depth_stencil_.area == area_ ? &is : nullptr;
}

void Tile::slope_depth(const DepthPlane& slope) {
  depth_stencil_.become({TileStatus::Sloped, depth_stencil_.is.clear_value, kStencilBits, slope});
}

// Each image may hold the other kind of value too, for another framebuffer.
void Tile::put_back_separately() {
  depth_stencil_.fill();
  for (int sample = 0; sample < target_->samples; ++sample) {
    for (const Pixel bits : {kDepthBits, kStencilBits}) {
      const format::Image& image = (bits == kDepthBits ? target_->depth : target_->stencil).image;
      fetch_plane(image, sample, area_, spare_);
      copy_bits(depth_stencil() + sample * kTilePixels, bits, spare_);
      put_back_plane(spare_, image, sample, area_);
    }
  }
}

void Tile::finish() {
  for (int i = 0; i < target_->color_count; ++i) {
    color_[i].finish();
    if (!color_[i].changed || !target_->resolved[i]) continue;
    if (color_[i].is.where == TileStatus::InPlanes) resolve(color(i), kTilePixels, spare_);
    put_back(color_[i].is, spare_, target_->resolved[i], area_);
  }
  separate_stencil_&& depth_stencil_.changed ? put_back_separately() : depth_stencil_.finish();
}

PINHOLE_END_KERNEL
