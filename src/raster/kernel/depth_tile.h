// The depth buffer's tile, and the two ways in which it tests a triangle without looking at each pixel.
#pragma once

#include "raster/kernel/attachment_tile.h"

PINHOLE_BEGIN_KERNEL(raster)

// The farthest depth in each patch of a tile, by which a hidden triangle is dropped before it is scanned. These bounds
// stay true while depths only come nearer, and DepthTile destroys them when anything else happens. Measuring takes
// time, so it is done only in a tile where many blocks have been scanned and then found to be hidden.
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

class DepthTile : public AttachmentTile<Pixel, HiZ> {
 public:
  // For a caller that will store only depths which pass this test.
  Pixel* write_if(Compare compare) {
    if (passes_greater(compare)) return write();
    read();
    summary_->note_nearer_depths();
    return write_keeping_summary();
  }

  // Does the depth test and write for a plane that covers the tile, if that needs no pixels. Returns whether all its
  // fragments pass, or nothing if they must be tested one by one.
  std::optional<bool> test_whole(const DepthPlane& plane, const State& state);

  // Only after `read` or a write.
  void note_hidden(int blocks) { summary_->note_hidden(blocks); }
  // The part of `box` outside which `plane` is behind the stored depths.
  math::Rect visible_part(math::Rect box, const DepthPlane& plane) {
    return summary_ && summary_->is_worth_asking() ? summary_->visible_part(box, plane, view()) : box;
  }
};

PINHOLE_END_KERNEL
