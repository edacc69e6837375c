// Hi-Z: the farthest depth in each patch of a tile, by which a hidden triangle is dropped before it is scanned.
#pragma once

#include "raster/kernel/tile_transfer.h"

PINHOLE_BEGIN_KERNEL(raster)

// The bounds stay true while depths only come nearer. DepthTile destroys them when anything else happens. Measuring
// takes time, so it is done only in a tile where many blocks have been scanned and then found to be hidden.
class HiZ {
 public:
  void note_nearer_depths() { is_tight_ = false; }
  void note_hidden(int blocks) { hidden_blocks_ += blocks; }

  bool is_worth_asking() const { return is_measured_ || hidden_blocks_ >= kCostOfMeasuring; }
  // The part of `box` outside which `plane` is behind the tile's depths, which are expanded and have one sample.
  math::Rect visible_part(math::Rect box, const DepthPlane& plane, const TileView& tile);

 private:
  static constexpr int kCostOfMeasuring = 48;  // in blocks that are scanned and tested

  void measure(const Pixel* depths, int height);

  std::array<int32_t, kBlockPixels> farthest_;  // patches lie in a tile as pixels do in a block
  int hidden_blocks_ = 0;
  bool is_measured_ = false, is_tight_ = false;
};

PINHOLE_END_KERNEL
