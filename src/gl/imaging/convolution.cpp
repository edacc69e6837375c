#include "gl/imaging/convolution.h"

#include "gl/context.h"

namespace pinhole::gl {
namespace {

constexpr const char* kNotAFilterParameter = "pname is not a parameter of a convolution filter";

FilterKind checked_filter(GLenum target, std::initializer_list<GLenum> allowed = {GL_CONVOLUTION_1D, GL_CONVOLUTION_2D,
                                                                                  GL_SEPARABLE_2D}) {
  return static_cast<FilterKind>(checked(target, allowed, "target is not one that this command takes") -
                                 GL_CONVOLUTION_1D);
}

FilterKind checked_filter(GLenum target, int dimensions) {
  return dimensions == 1 ? checked_filter(target, {GL_CONVOLUTION_1D}) : checked_filter(target, {GL_CONVOLUTION_2D});
}

void require_filter_size(GLsizei width, GLsizei height) {
  require_value(std::min(width, height) >= 0 && std::max(width, height) <= kFilterSize,
                "a filter's width and height must be from 0 to GL_MAX_CONVOLUTION_WIDTH");
}

// Unlike a table's entries, a filter's are not clamped.
void store_filter(Context& context, FilterKind kind, Filter filter) {
  const ScaleAndBias& modes = context.state.imaging.convolution[kind].filter;
  for (ColorImage* image : {&filter.image, &filter.column}) {
    for (Vec4& weight : image->colors) weight = filter.format.stored(modes.applied_to(weight));
  }
  context.imaging.filters[kind] = std::move(filter);
}

format::Extent size_of_filter(const Filter& filter, bool separable) {
  return {filter.image.size.width, separable ? filter.column.size.width : filter.image.size.height};
}

}  // namespace

std::optional<Convolution> Convolution::find(const Context& context, int dimensions) {
  const Enables& enables = context.state.enables;
  const FilterKind kind = dimensions == 1 ? kFilter1d : enables[kConvolution2d] ? kFilter2d : kFilterSeparable;
  const Filter& filter = context.imaging.filters[kind];
  if (dimensions == 3 || !enables[static_cast<Capability>(kConvolution1d + int{kind})] ||
      size_of_filter(filter, kind == kFilterSeparable).empty()) {
    return std::nullopt;
  }
  return Convolution(filter, kind == kFilterSeparable, context.state.imaging.convolution[kind]);
}

// A channel that the filter's format lacks passes through: its weights are 0 but for a 1 in the middle.
Convolution::Convolution(const Filter& filter, bool separable, const ConvolutionModes& modes)
    : weights_(size_of_filter(filter, separable)), modes_(modes) {
  const int width = weights_.size.width, height = weights_.size.height;
  for (int y = 0; y < height; ++y) {
    for (int x = 0; x < width; ++x) {
      Vec4& weight = weights_.row(y)[x];
      weight = separable ? modulated(filter.image.colors[x], filter.column.colors[y]) : filter.image.row(y)[x];
      for (int channel = 0; channel < 4; ++channel) {
        if (!filter.format.covers(channel)) weight[channel] = x == width / 2 && y == height / 2 ? 1 : 0;
      }
    }
  }
}

format::Extent Convolution::size_after(format::Extent size) const {
  if (modes_.border_mode != GL_REDUCE) return size;
  // A negative size stays, for its command to refuse.
  const auto reduced = [](int side, int filter) { return side < 0 ? side : std::max(side - filter + 1, 0); };
  return {reduced(size.width, weights_.size.width), reduced(size.height, weights_.size.height), size.depth};
}

Vec4 Convolution::source(const ColorImage& image, int x, int y) const {
  const int near_x = std::clamp(x, 0, image.size.width - 1), near_y = std::clamp(y, 0, image.size.height - 1);
  const bool is_outside = near_x != x || near_y != y;
  return is_outside && modes_.border_mode == GL_CONSTANT_BORDER ? modes_.border_color : image.row(near_y)[near_x];
}

ColorImage Convolution::apply(Context& context, const ColorImage& image) const {
  ColorImage result(size_after(image.size));
  const int width = weights_.size.width, height = weights_.size.height;
  const bool is_centred = modes_.border_mode != GL_REDUCE;
  const int left = is_centred ? width / 2 : 0, below = is_centred ? height / 2 : 0;
  // Adds one weight's share to a whole row. Only the ends of the row can reach past the image.
  const auto add_row = [&](Vec4* sums, Vec4 weight, int shift, int y) {
    const bool is_inside = y >= 0 && y < image.size.height;
    const int count = result.size.width;
    const int first = is_inside ? std::clamp(-shift, 0, count) : count;
    const int end = std::clamp(image.size.width - shift, first, count);
    for (int x = 0; x < first; ++x) sums[x] = sums[x] + modulated(source(image, x + shift, y), weight);
    for (int x = first; x < end; ++x) sums[x] = sums[x] + modulated(image.row(y)[x + shift], weight);
    for (int x = end; x < count; ++x) sums[x] = sums[x] + modulated(source(image, x + shift, y), weight);
  };
  const auto work = std::min<uint64_t>(uint64_t{result.colors.size()} * weights_.colors.size(), kImagePixels);
  context.pipeline.workers.share_rows(result.row_count(), static_cast<size_t>(work), [&](int first, int end) {
    for (int y = first; y < end; ++y) {
      for (int m = 0; m < height; ++m) {
        for (int n = 0; n < width; ++n) add_row(result.row(y), weights_.row(m)[n], n - left, y + m - below);
      }
    }
  });
  return result;
}

void convolution_filter(Context& context, int dimensions, GLenum target, GLenum internal_format,
                        const ClientPixels& pixels) {
  const FilterKind kind = checked_filter(target, dimensions);
  const TableFormat format(internal_format);
  require_filter_size(pixels.size().width, pixels.size().height);
  store_filter(context, kind, {format, given_colors(pixels)});
}

void copy_convolution_filter(Context& context, int dimensions, GLenum target, GLenum internal_format, Box source) {
  const FilterKind kind = checked_filter(target, dimensions);
  const TableFormat format(internal_format);
  require_filter_size(source.width, source.height);
  store_filter(context, kind, {format, copied_colors(context, source)});
}

void separable_filter(Context& context, GLenum target, GLenum internal_format, const ClientPixels& row,
                      const ClientPixels& column) {
  const FilterKind kind = checked_filter(target, {GL_SEPARABLE_2D});
  const TableFormat format(internal_format);
  require_filter_size(row.size().width, column.size().width);
  store_filter(context, kind, {format, given_colors(row), given_colors(column)});
}

void convolution_parameter(Context& context, GLenum target, GLenum pname, const Params& value) {
  ConvolutionModes& modes = context.state.imaging.convolution[checked_filter(target)];
  switch (pname) {
    case GL_CONVOLUTION_BORDER_MODE:
      modes.border_mode = checked(value.as_enum(), {GL_REDUCE, GL_CONSTANT_BORDER, GL_REPLICATE_BORDER},
                                  "the mode must be GL_REDUCE, GL_CONSTANT_BORDER or GL_REPLICATE_BORDER");
      return;
    case GL_CONVOLUTION_BORDER_COLOR: modes.border_color = value.as_color(); return;
    case GL_CONVOLUTION_FILTER_SCALE: modes.filter.scale = value.as_vector(); return;
    case GL_CONVOLUTION_FILTER_BIAS: modes.filter.bias = value.as_vector(); return;
    default: bad_enum(kNotAFilterParameter);
  }
}

void get_convolution_filter(Context& context, GLenum target, GLenum format, GLenum type, void* pixels) {
  const Filter& filter = context.imaging.filters[checked_filter(target, {GL_CONVOLUTION_1D, GL_CONVOLUTION_2D})];
  pack_table(filter.image, filter.format, color_destination(context, filter.image.size, format, type, pixels));
}

void get_separable_filter(Context& context, GLenum target, GLenum format, GLenum type, void* row, void* column) {
  const Filter& filter = context.imaging.filters[checked_filter(target, {GL_SEPARABLE_2D})];
  const format::ClientImage to_column = color_destination(context, filter.column.size, format, type, column);
  pack_table(filter.image, filter.format, color_destination(context, filter.image.size, format, type, row));
  pack_table(filter.column, filter.format, to_column);
}

void get_convolution_parameter(Context& context, GLenum target, GLenum pname, Answer answer) {
  const FilterKind kind = checked_filter(target);
  const ConvolutionModes& modes = context.state.imaging.convolution[kind];
  const Filter& filter = context.imaging.filters[kind];
  switch (pname) {
    case GL_CONVOLUTION_BORDER_MODE: return answer.put(modes.border_mode);
    case GL_CONVOLUTION_BORDER_COLOR: return answer.put_color(modes.border_color);
    case GL_CONVOLUTION_FILTER_SCALE: return answer.put(modes.filter.scale);
    case GL_CONVOLUTION_FILTER_BIAS: return answer.put(modes.filter.bias);
    case GL_CONVOLUTION_FORMAT: return answer.put(filter.format.name());
    case GL_CONVOLUTION_WIDTH: return answer.put(filter.image.size.width);
    case GL_CONVOLUTION_HEIGHT: return answer.put(size_of_filter(filter, kind == kFilterSeparable).height);
    case GL_MAX_CONVOLUTION_WIDTH:
    case GL_MAX_CONVOLUTION_HEIGHT: return answer.put(kFilterSize);
    default: bad_enum(kNotAFilterParameter);
  }
}

}  // namespace pinhole::gl
