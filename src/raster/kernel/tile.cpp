#include "raster/kernel/tile.h"

#include "raster/kernel/batch.h"
#include "raster/kernel/tile_transfer.h"

PINHOLE_BEGIN_KERNEL(raster)
namespace {

using format::kDepthBits;
using format::kStencilBits;

void fill_plane(Pixel value, Pixel* plane) {
  for (int i = 0; i < kTilePixels; i += kLanes) store(splat(value), plane + i);
}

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

void average(const Pixel (*samples)[kTilePixels], Pixel* mean) {
  for (int i = 0; i < kTilePixels; i += kLanes) {
    Color sum = {splat16(kMultisamples / 2), splat16(kMultisamples / 2)};
    for (int sample = 0; sample < kMultisamples; ++sample) sum = add(sum, unpack(load(samples[sample] + i)));
    store(pack({hn::ShiftRight<2>(sum.rb), hn::ShiftRight<2>(sum.ga)}), mean + i);
  }
}

bool separate_stencil(const Target& target) {
  return target.depth && target.stencil && target.depth.origin != target.stencil.origin;
}

const format::Image& depth_or_stencil(const Target& target) { return target.depth ? target.depth : target.stencil; }

}  // namespace

void Tile::begin(const Target& target, int column, int row) {
  target_ = &target;
  area_ = tile_area(column, row) & target.bounds();
  DepthTiles* const tiles = target.depth_tiles.get();
  kept_ = tiles ? &tiles->residence(column, row) : nullptr;
  depth_stencil_ = tiles ? tiles->planes(column, row) : own_depth_stencil_;
  depth_stencil_is_ = tiles ? *kept_ : Residence();
  color_is_ = {};
}

void Tile::prepare_for(const State& state) {
  if (state.color_mask && color_is_.where != Residence::Changed) need_color();
  if (!state.uses_depth_stencil()) return;
  const Pixel written = (state.depth_write ? kDepthBits : 0) | (state.stencil.enabled ? kStencilBits : 0);
  depth_stencil_is_.still_clear &= ~written;
  if (depth_stencil_is_.where != Residence::Changed) need_depth_stencil(written);
}

void Tile::need_color() {
  for (int plane = 0; plane < color_plane_count(); ++plane) {
    if (color_is_.where == Residence::Cleared) fill_plane(color_is_.clear_value, color_[plane]);
    if (color_is_.where == Residence::InImage) {
      fetch_plane(target_->color[plane / target_->samples], plane % target_->samples, area_, color_[plane]);
    }
  }
  color_is_.where = Residence::Changed;
}

void Tile::need_depth_stencil(bool to_change) {
  const auto was = depth_stencil_is_.where;
  for (int sample = 0; sample < target_->samples; ++sample) {
    if (was == Residence::Cleared) fill_plane(depth_stencil_is_.clear_value, depth_stencil(sample));
    if (was != Residence::InImage) continue;
    fetch_plane(depth_or_stencil(*target_), sample, area_, depth_stencil(sample));
    if (separate_stencil(*target_)) {
      fetch_plane(target_->stencil, sample, area_, spare_);
      copy_bits(spare_, kStencilBits, depth_stencil(sample));
    }
  }
  const bool same_as_image = !to_change && (was == Residence::InImage || was == Residence::Fetched);
  depth_stencil_is_.where = same_as_image ? Residence::Fetched : Residence::Changed;
}

void Tile::clear(const Clear& clear) {
  const bool whole = (clear.area & area_) == area_;
  const math::Rect box = (clear.area & area_).moved(-area_.x0, -area_.y0);

  if (whole && clear.color_mask == ~0u) {
    color_is_ = {Residence::Cleared, clear.color};
  } else if (clear.color_mask) {
    need_color();
    for (int plane = 0; plane < color_plane_count(); ++plane)
      fill_bits(clear.color, clear.color_mask, box, color_[plane]);
  }

  const Pixel bits = clear.depth_stencil_mask;
  Residence& is = depth_stencil_is_;
  if (whole && (bits | is.still_clear) == ~0u && !separate_stencil(*target_)) {
    is = {Residence::Cleared, (clear.depth_stencil & bits) | (is.clear_value & ~bits), ~0u};
  } else if (bits) {
    need_depth_stencil(true);
    is.still_clear &= ~bits;
    for (int sample = 0; sample < target_->samples; ++sample) {
      fill_bits(clear.depth_stencil, bits, box, depth_stencil(sample));
    }
  }
}

void Tile::put_back_color() {
  const int samples = target_->samples;
  for (int i = 0; i < target_->color_count; ++i) {
    put_back(color_is_, color_[i * samples], target_->color[i], samples, area_);
    if (samples == 1 || !target_->resolved[i]) continue;
    if (color_is_.where == Residence::Changed) average(&color_[i * samples], spare_);
    put_back(color_is_, spare_, target_->resolved[i], 1, area_);
  }
}

void Tile::put_back_depth_stencil() {
  if (!separate_stencil(*target_))
    return put_back(depth_stencil_is_, depth_stencil_, depth_or_stencil(*target_), target_->samples, area_);
  for (int sample = 0; depth_stencil_is_.where == Residence::Changed && sample < target_->samples; ++sample) {
    // Each image may hold the other kind of value too, for another framebuffer.
    for (const Pixel bits : {kDepthBits, kStencilBits}) {
      const format::Image& image = bits == kDepthBits ? target_->depth : target_->stencil;
      fetch_plane(image, sample, area_, spare_);
      copy_bits(depth_stencil(sample), bits, spare_);
      put_back_plane(spare_, image, sample, area_);
    }
  }
}

void Tile::finish() {
  put_back_color();
  if (!kept_) return put_back_depth_stencil();
  *kept_ = depth_stencil_is_;
}

PINHOLE_END_KERNEL
