// The farthest depth in each patch of a tile, by which a hidden triangle is dropped before it is scanned.
#pragma once

#include "raster/kernel/tile_layout.h"

PINHOLE_BEGIN_KERNEL(raster)

// For one sample, under a depth test that fails what is greater. Such a test only brings depths nearer, so what was
// measured stays a bound. It is measured anew only in a tile where many blocks have been scanned in vain.
class CoarseDepth {
 public:
  void forget() { measured_ = false, hidden_blocks_ = 0; }
  void note_write() { written_ = true; }
  void note_hidden(int blocks) { hidden_blocks_ += blocks; }

  bool is_worth_asking() const { return measured_ || hidden_blocks_ >= kCostOfMeasuring; }
  // The part of `box` outside which `slope` is hidden. `depths` is the tile's plane, of `height` rows.
  math::Rect unhidden_part(math::Rect box, const DepthPlane& slope, const Pixel* depths, int height);

 private:
  static constexpr int kCostOfMeasuring = 48;  // in blocks that are scanned and tested

  void measure(const Pixel* depths, int height);

  alignas(64) int32_t farthest_[kBlockPixels];  // patches lie in a tile as pixels do in a block
  int hidden_blocks_;
  bool measured_, written_;
};

PINHOLE_END_KERNEL
