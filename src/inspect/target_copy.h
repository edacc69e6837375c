// A copy of a window's or a framebuffer object's pixels, kept as the page will have them after each step.
#pragma once

#include "inspect/patches.h"

namespace pinhole::inspect {

// A rectangle of the first colour buffer, as it is shown. Zeros if there is none.
void read_colors(const raster::Target& target, math::Rect area, Pixel* to);

class TargetCopy {
 public:
  TargetCopy(int place, std::string name, bool is_window, const raster::Target& target);

  int place() const { return place_; }
  const std::string& name() const { return name_; }
  int stride() const { return stride_; }
  Json json() const;

  // Each of these brings the copy up to date, and unless `patches` is null adds to the patch that it has open.
  void take_marked(const raster::Target& target, raster::Outcomes& outcomes, Patches* patches);  // and clears the marks
  void take_area(const raster::Target& target, math::Rect area, Patches* patches);
  // Only these bits of colour, and of depth and stencil, are looked at. False if nothing has changed.
  bool take_changes(const raster::Target& target, Pixel color_bits, Pixel depth_stencil_bits, Patches* patches);

  void add_all_to(Patches& patches) const;

 private:
  template <class Mark>
  void take_row(const raster::Target& target, int y, int x0, int x1, Patches* patches, Mark mark_at);

  const int place_;
  const std::string name_;
  const bool is_window_;
  const math::Rect bounds_;
  const int samples_;
  int stride_ = 1, columns_;  // every so many pixels are kept, each way
  bool has_color_ = false, has_depth_ = false, has_stencil_ = false;
  std::vector<Pixel> colors_, depths_;
  std::vector<Pixel> row_colors_, row_depths_, row_stencils_;
};

}  // namespace pinhole::inspect
