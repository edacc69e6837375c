// The way into the SIMD code for rows of pixels: what reading, uploading and accumulating spend their time in.
#pragma once

#include "format/image.h"
#include "simd/target.h"

namespace pinhole::rows {

// A real factor in fixed point, so that loops vectorize and round alike everywhere.
struct Factor {
  int16_t scaled;
  int shift;

  int times(int16_t number) const { return (number * scaled + (1 << shift >> 1)) >> shift; }
};

// The accumulation buffer's values are whole numbers from -kAccumulationOne to kAccumulationOne, and stop there.
constexpr int kAccumulationOne = 32767;

struct Kernels {
  // As format::Image's.
  void (*read)(const format::Image& image, int x, int y, int layer, int count, format::Pixel* to);
  void (*write)(const format::Image& image, int x, int y, int layer, int count, const format::Pixel* from);

  // The 24-bit depths of these words, as floats that need not be aligned.
  void (*depths_to_floats)(const format::Pixel* from, int count, void* to);

  // Each of `count` colours is the mean of a square of four in the two rows.
  void (*halve)(const format::Pixel* lower, const format::Pixel* upper, int count, format::Pixel* to);

  // Four values to a colour: values = (adds ? values : 0) + factor * colors, and colors = factor * values.
  void (*accumulate)(const format::Pixel* colors, int count, Factor factor, bool adds, int16_t* values);
  void (*return_colors)(const int16_t* values, int count, Factor factor, format::Pixel* colors);
};

PINHOLE_DEFINE_KERNEL_CHOICE

}  // namespace pinhole::rows
