#include "gl/imaging/statistics.h"

#include "format/conversion.h"
#include "gl/context.h"

namespace pinhole::gl {
namespace {

TableFormat checked_statistics_format(GLenum name) {
  const TableFormat format(name);
  require_enum(format.channels() != format::Channels::Intensity, "internalformat can't be an intensity");
  return format;
}

Histogram& histogram_of(Context& context, GLenum target) {
  require_enum(target == GL_HISTOGRAM, "target must be GL_HISTOGRAM");
  return context.imaging.histogram;
}

Histogram& histogram_or_proxy(Context& context, GLenum target) {
  return target == GL_PROXY_HISTOGRAM ? context.imaging.proxy_histogram : histogram_of(context, target);
}

Minmax& minmax_of(Context& context, GLenum target) {
  require_enum(target == GL_MINMAX, "target must be GL_MINMAX");
  return context.imaging.minmax;
}

}  // namespace

void Histogram::add(std::span<const Vec4> colors) {
  if (counts.empty()) return;
  const auto last = static_cast<float>(width - 1);
  for (const Vec4& color : colors) {
    for (int channel = 0; channel < 4; ++channel)
      counts[format::nearest(math::saturate(color[channel]) * last)][channel] += 1;
  }
}

void Minmax::add(std::span<const Vec4> colors) {
  for (const Vec4& color : colors) {
    for (int channel = 0; channel < 4; ++channel) {
      least[channel] = std::min(least[channel], color[channel]);
      most[channel] = std::max(most[channel], color[channel]);
    }
  }
}

void histogram(Context& context, GLenum target, GLsizei width, GLenum internal_format, bool sink) {
  Histogram& table = histogram_or_proxy(context, target);
  const TableFormat format = checked_statistics_format(internal_format);
  if (table_fits(width, target == GL_PROXY_HISTOGRAM)) {
    table = {format, sink, width, std::vector<math::Vec4d>(target == GL_HISTOGRAM ? width : 0)};
  } else {
    table = {TableFormat::refused()};
  }
}

void reset_histogram(Context& context, GLenum target) {
  std::ranges::fill(histogram_of(context, target).counts, math::Vec4d{0, 0, 0, 0});
}

void get_histogram(Context& context, GLenum target, bool reset, GLenum format, GLenum type, void* values) {
  const Histogram& table = histogram_of(context, target);
  const format::ClientImage to = color_destination(context, {table.width}, format, type, values);
  for (int i = 0; to.is_placed() && i < table.width; ++i)
    pack_numbers(table.format.read_back(table.counts[i]), to.row(0).from(i));
  if (reset) reset_histogram(context, target);
}

void get_histogram_parameter(Context& context, GLenum target, GLenum pname, Answer answer) {
  const Histogram& table = histogram_or_proxy(context, target);
  if (pname == GL_HISTOGRAM_WIDTH) return answer.put(table.width);
  if (pname == GL_HISTOGRAM_FORMAT) return answer.put(table.format.name());
  if (pname == GL_HISTOGRAM_SINK) return answer.put(table.sink);
  require_enum(pname >= GL_HISTOGRAM_RED_SIZE && pname <= GL_HISTOGRAM_LUMINANCE_SIZE,
               "pname is not a parameter of the histogram");
  answer.put(table.format.bits(static_cast<int>(pname - GL_HISTOGRAM_RED_SIZE)));
}

void minmax(Context& context, GLenum target, GLenum internal_format, bool sink) {
  Minmax& table = minmax_of(context, target);
  table = {checked_statistics_format(internal_format), sink};
}

void reset_minmax(Context& context, GLenum target) {
  Minmax& table = minmax_of(context, target);
  table = {table.format, table.sink};
}

void get_minmax(Context& context, GLenum target, bool reset, GLenum format, GLenum type, void* values) {
  const Minmax& table = minmax_of(context, target);
  ColorImage both({2});
  both.colors = {table.least, table.most};
  pack_table(both, table.format, color_destination(context, both.size, format, type, values));
  if (reset) reset_minmax(context, target);
}

void get_minmax_parameter(Context& context, GLenum target, GLenum pname, Answer answer) {
  const Minmax& table = minmax_of(context, target);
  checked(pname, {GL_MINMAX_FORMAT, GL_MINMAX_SINK}, "pname must be GL_MINMAX_FORMAT or GL_MINMAX_SINK");
  answer.put(pname == GL_MINMAX_FORMAT ? table.format.name() : table.sink);
}

}  // namespace pinhole::gl
