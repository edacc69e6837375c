// One buffer's tile while it is being drawn. It alone changes the tile's content, and it owns all that is derived from
// that content.
#pragma once

#include <optional>

#include "raster/kernel/block.h"
#include "raster/kernel/tile_transfer.h"
#include "raster/render_target.h"
#include "raster/state.h"

PINHOLE_BEGIN_KERNEL(raster)

// The content is expanded into pixels only when a fragment needs them, so a tile that is only cleared costs next to
// nothing. A `Summary` of the pixels exists only while they are expanded, and any change of content starts a new one.
template <class Value, class Summary = std::monostate>
class AttachmentTile {
 public:
  void open(const Buffer& buffer, const Target& target, int column, int row) {
    const bool stays_tiled = buffer.tiles && target.shortcuts & kTiledBuffers && !buffer.tiles->image_is_lent;
    if (buffer.tiles && !stays_tiled) detile(buffer, column, row);
    const math::Rect in_target = tile_area(column, row) & target.bounds();
    const int index = stays_tiled ? buffer.tiles->index(column, row) : 0;
    home_ = stays_tiled ? &buffer.tiles->contents[index] : nullptr;
    view_.buffer = &buffer;
    view_.area = stays_tiled ? tile_area(column, row) & buffer.image.bounds() : in_target;
    view_.pixels = stays_tiled ? buffer.tiles->pixels(index) : own_pixels_;
    if (home_) view_.content = *home_;
    is_within_target_ = view_.area == in_target;
    clears_fast_ = target.shortcuts & kFastClear;
  }

  void close(const format::Image& resolved = {}) {
    if (!changed_) return;
    home_ ? void(*home_ = view_.content) : store_tile(view_);
    if (resolved) resolve_tile(view_, resolved);
  }

  const TileContent& content() const { return view_.content; }
  // If not, the buffer has pixels in this tile that drawing must leave alone, and the content can't be replaced.
  bool is_within_target() const { return is_within_target_; }

  void replace(const TileContent& content) {
    view_.content = content;
    summary_.reset();
    changed_ = true;
  }

  // These give the pixels of one sample after another. The pointer is good until the next call.
  const Value* read() {
    if (!summary_) expand(view_), summary_.emplace();
    return static_cast<const Value*>(view_.pixels);
  }
  Value* write() { return read(), overwrite(); }
  // For a caller that will leave none of the old pixels.
  Value* overwrite() {
    summary_.emplace();
    return write_keeping_summary();
  }

  // Whether `clear` would leave nothing of the old content.
  bool is_replaced_by(math::Rect area, Clear::Value value) const {
    return clears_fast_ && area == view_.area && value.mask == view_.buffer->bits;
  }

  void clear(math::Rect area, Clear::Value value) {
    if (!value.mask) return;
    if (is_replaced_by(area, value)) return replace(Solid{value.word & value.mask});
    if (const Solid* solid = clears_fast_ ? std::get_if<Solid>(&view_.content) : nullptr) {
      const Pixel word = (value.word & value.mask) | (solid->word & ~value.mask);
      if (word == solid->word) return;
      if (area == view_.area) return replace(Solid{word});
    }
    const int shift = std::countr_zero(view_.buffer->bits);
    fill(area.moved(-view_.area.x0, -view_.area.y0), value.word >> shift, value.mask >> shift);
  }

 protected:
  // The pixels must be expanded, and the caller must keep the summary true.
  Value* write_keeping_summary() {
    PINHOLE_ASSERT(summary_);
    view_.content = InTile();
    changed_ = true;
    return static_cast<Value*>(view_.pixels);
  }

  const TileView& view() const { return view_; }

  std::optional<Summary> summary_;

 private:
  void fill(math::Rect box, Value value, Value mask) {
    constexpr hn::CappedTag<Value, kBlockPixels> kTag;
    const BoxMask in_box(box);
    Value* const pixels = write();
    for (int row = box.y0 / kBlockSize; row * kBlockSize < box.y1; ++row) {
      for (int column = box.x0 / kBlockSize; column * kBlockSize < box.x1; ++column) {
        for (size_t lane = 0; lane < kBlockPixels; lane += hn::MaxLanes(kTag)) {
          const auto written =
              IfThenElseZero(mask_of(kTag, (in_box.row(row) & in_box.column(column)) >> lane), Set(kTag, mask));
          for (int sample = 0; sample < view_.buffer->image.layers; ++sample) {
            Value* const at = pixels + sample * kTilePixels + row * kBandPixels + column * kBlockPixels + lane;
            Store(Or(And(written, Set(kTag, value)), AndNot(written, Load(kTag, at))), kTag, at);
          }
        }
      }
    }
  }

  TileView view_;
  TileContent* home_;  // where the content is kept between passes; null if it goes to the image
  bool changed_ = false, is_within_target_, clears_fast_;
  alignas(64) Value own_pixels_[kMultisamples * kTilePixels];
};

PINHOLE_END_KERNEL
