#include "gl/imaging/imaging.h"

#include "gl/context.h"
#include "gl/pixel/transfer.h"

namespace pinhole::gl {
namespace {

bool uses_color_matrix(const Context& context) {
  return context.matrices.color.top() != Mat4() || context.state.imaging.after_color_matrix != ScaleAndBias();
}

}  // namespace

Imaging::Imaging(Context& context, format::Content content, int dimensions) : context_(context) {
  if (content != format::Content::Color) return;
  in_use_ = context.state.enables.range(kColorTable, kMinmax + 1 - kColorTable) || uses_color_matrix(context);
  if (in_use_) convolution_ = Convolution::find(context, dimensions);
}

ColorImage Imaging::apply(const format::ClientImage& from) const { return run_stages({from, PixelTransfer(context_)}); }

ColorImage Imaging::apply(const ReadSource& source, math::Rect area, bool reads_back) const {
  return area.empty() ? ColorImage() : run_stages({source, area, PixelTransfer(context_), reads_back});
}

ColorImage Imaging::run_stages(ColorImage image) const {
  const Enables& enables = context_.state.enables;
  const ImagingModes& modes = context_.state.imaging;
  ImagingTables& tables = context_.imaging;
  const auto look_up = [&](Capability stage) {
    const ColorTable* const table = tables.color_tables.stages[stage - kColorTable].get();
    if (enables[stage] && table) table->look_up(image.colors);
  };

  look_up(kColorTable);
  if (convolution_) {
    image = convolution_->apply(context_, image);
    for (Vec4& color : image.colors) color = modes.after_convolution.applied_to(color);
  }
  look_up(kPostConvolutionColorTable);
  if (uses_color_matrix(context_)) {
    const Mat4 matrix = context_.matrices.color.top();
    for (Vec4& color : image.colors) color = modes.after_color_matrix.applied_to(matrix * color);
  }
  look_up(kPostColorMatrixColorTable);
  if (enables[kHistogram] && tables.histogram.width) {
    tables.histogram.add(image.colors);
    if (tables.histogram.sink) return {};
  }
  if (enables[kMinmax]) {
    tables.minmax.add(image.colors);
    if (tables.minmax.sink) return {};
  }
  return image;
}

}  // namespace pinhole::gl
