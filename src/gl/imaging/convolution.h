// Convolution filters (OpenGL 1.5 sections 3.6.3, 3.6.5 and 6.1.8).
#pragma once

#include "gl/imaging/color_image.h"

namespace pinhole::gl {

struct Filter {
  TableFormat format;
  ColorImage image;   // of a separable filter, the row
  ColorImage column;  // only of a separable one, and kept as a row
};

// A filter as it is applied, under its present modes.
class Convolution {
 public:
  // Nothing if no filter for images of these dimensions is both enabled and given.
  static std::optional<Convolution> find(const Context& context, int dimensions);

  format::Extent size_after(format::Extent size) const;
  ColorImage apply(Context& context, const ColorImage& image) const;

 private:
  Convolution(const Filter& filter, bool separable, const ConvolutionModes& modes);

  Vec4 source(const ColorImage& image, int x, int y) const;

  ColorImage weights_;
  ConvolutionModes modes_;
};

// Along an axis that a command lacks, the size is 1.
void convolution_filter(Context& context, int dimensions, GLenum target, GLenum internal_format,
                        const ClientPixels& pixels);
void copy_convolution_filter(Context& context, int dimensions, GLenum target, GLenum internal_format, Box source);
void separable_filter(Context& context, GLenum target, GLenum internal_format, const ClientPixels& row,
                      const ClientPixels& column);
void convolution_parameter(Context& context, GLenum target, GLenum pname, const Params& value);

void get_convolution_filter(Context& context, GLenum target, GLenum format, GLenum type, void* pixels);
void get_separable_filter(Context& context, GLenum target, GLenum format, GLenum type, void* row, void* column);
void get_convolution_parameter(Context& context, GLenum target, GLenum pname, Answer answer);

}  // namespace pinhole::gl
