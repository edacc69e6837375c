// The imaging subset's part of pixel transfer (OpenGL 1.5 section 3.6.5, figure 3.7): what follows the scales, biases
// and maps. Unlike those it needs a whole image at once, so a command takes this way only if a stage is in use.
#pragma once

#include "gl/imaging/color_table.h"
#include "gl/imaging/convolution.h"
#include "gl/imaging/statistics.h"

namespace pinhole::gl {

// What of the subset's state no attribute group saves.
struct ImagingTables {
  ColorTables color_tables;
  Filter filters[kFilterKinds];
  Histogram histogram, proxy_histogram;
  Minmax minmax;
};

class Imaging {
 public:
  // For pixels that are to end as `content`. The image's dimensions choose the filter.
  Imaging(Context& context, format::Content content, int dimensions);

  explicit operator bool() const { return in_use_; }

  format::Extent size_after(format::Extent size) const { return convolution_ ? convolution_->size_after(size) : size; }

  // Each does all of pixel transfer, and gives an empty image if a sink has taken the pixels. The histogram and the
  // minmax table change, so a command makes all its checks first.
  ColorImage apply(const format::ClientImage& from) const;
  ColorImage apply(const ReadSource& source, math::Rect area, bool reads_back = false) const;

 private:
  ColorImage run_stages(ColorImage image) const;

  Context& context_;
  bool in_use_ = false;
  std::optional<Convolution> convolution_;
};

}  // namespace pinhole::gl
