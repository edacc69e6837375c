#include "format/client_format.h"

#include <algorithm>

namespace pinhole::format {
namespace {

struct Format {
  GLenum name;
  Content content;
  int count;
  uint8_t channels[4];
};

constexpr Format kFormats[] = {
    {GL_RGBA, Content::Color, 4, {0, 1, 2, 3}},
    {GL_BGRA, Content::Color, 4, {2, 1, 0, 3}},
    {GL_ABGR_EXT, Content::Color, 4, {3, 2, 1, 0}},
    {GL_RGB, Content::Color, 3, {0, 1, 2}},
    {GL_BGR, Content::Color, 3, {2, 1, 0}},
    {GL_LUMINANCE_ALPHA, Content::Color, 2, {0, 3}},
    {GL_LUMINANCE, Content::Color, 1, {0}},
    {GL_RED, Content::Color, 1, {0}},
    {GL_GREEN, Content::Color, 1, {1}},
    {GL_BLUE, Content::Color, 1, {2}},
    {GL_ALPHA, Content::Color, 1, {3}},
    {GL_COLOR_INDEX, Content::ColorIndex, 1},
    {GL_STENCIL_INDEX, Content::Stencil, 1},
    {GL_DEPTH_COMPONENT, Content::Depth, 1},
    {GL_DEPTH_STENCIL, Content::DepthStencil, 2},
};

struct Type {
  GLenum name;
  int bits;
  int field_count;    // 0 unless packed
  uint8_t fields[4];  // their widths, in the order of the components
  bool reversed;      // the first component is in the lowest bits
};

constexpr Type kTypes[] = {
    {GL_UNSIGNED_BYTE, 8},
    {GL_BITMAP, 1},
    {GL_BYTE, 8},
    {GL_UNSIGNED_SHORT, 16},
    {GL_SHORT, 16},
    {GL_UNSIGNED_INT, 32},
    {GL_INT, 32},
    {GL_FLOAT, 32},
    {GL_UNSIGNED_BYTE_3_3_2, 8, 3, {3, 3, 2}},
    {GL_UNSIGNED_BYTE_2_3_3_REV, 8, 3, {3, 3, 2}, true},
    {GL_UNSIGNED_SHORT_5_6_5, 16, 3, {5, 6, 5}},
    {GL_UNSIGNED_SHORT_5_6_5_REV, 16, 3, {5, 6, 5}, true},
    {GL_UNSIGNED_SHORT_4_4_4_4, 16, 4, {4, 4, 4, 4}},
    {GL_UNSIGNED_SHORT_4_4_4_4_REV, 16, 4, {4, 4, 4, 4}, true},
    {GL_UNSIGNED_SHORT_5_5_5_1, 16, 4, {5, 5, 5, 1}},
    {GL_UNSIGNED_SHORT_1_5_5_5_REV, 16, 4, {5, 5, 5, 1}, true},
    {GL_UNSIGNED_INT_8_8_8_8, 32, 4, {8, 8, 8, 8}},
    {GL_UNSIGNED_INT_8_8_8_8_REV, 32, 4, {8, 8, 8, 8}, true},
    {GL_UNSIGNED_INT_10_10_10_2, 32, 4, {10, 10, 10, 2}},
    {GL_UNSIGNED_INT_2_10_10_10_REV, 32, 4, {10, 10, 10, 2}, true},
    {GL_UNSIGNED_INT_24_8, 32, 2, {24, 8}},
    {GL_FLOAT_32_UNSIGNED_INT_24_8_REV, 64, 2, {32, 8}, true},  // a float, then a word with stencil in its low byte
};

template <class Row, size_t kCount>
const Row* find(const Row (&table)[kCount], GLenum name) {
  const Row* row = std::find_if(table, table + kCount, [name](const Row& row) { return row.name == name; });
  return row == table + kCount ? nullptr : row;
}

struct Refusal {
  GLenum error;
  const char* rule;
};

Refusal check_pair(const Format* format, const Type* type) {
  if (!type) return {GL_INVALID_ENUM, "type is not a pixel type"};
  const GLenum name = format ? format->name : GL_NONE;
  if (name == GL_DEPTH_STENCIL && type->field_count != 2) {
    return {GL_INVALID_ENUM, "GL_DEPTH_STENCIL needs a type that holds both, such as GL_UNSIGNED_INT_24_8"};
  }
  const int packable = !format || name == GL_BGR || name == GL_LUMINANCE_ALPHA ? 0 : format->count;
  if (type->field_count && type->field_count != packable) {
    return {GL_INVALID_OPERATION, "this packed type does not go with this format"};
  }
  if (!format) return {GL_INVALID_ENUM, "format is not a pixel format"};
  if (type->name == GL_BITMAP && name != GL_COLOR_INDEX && name != GL_STENCIL_INDEX) {
    return {GL_INVALID_ENUM, "GL_BITMAP holds only colour or stencil indices"};
  }
  return {GL_NO_ERROR, nullptr};
}

}  // namespace

ClientFormat::ClientFormat(GLenum format, GLenum type) : format(format), type(type) {
  const Format* const order = find(kFormats, format);
  const Type* const element = find(kTypes, type);
  const Refusal refusal = check_pair(order, element);
  error = refusal.error;
  rule = refusal.rule;
  if (error) return;

  content = order->content;
  packed = element->field_count != 0;
  component_count = order->count;
  element_bytes = std::min((element->bits + 7) / 8, 4);
  pixel_bits = element->bits * (packed ? 1 : component_count);
  for (int i = 0, used = 0; i < component_count; used += element->fields[i++]) {
    const int shift = element->reversed ? used : element->bits - used - element->fields[i];
    components[i] = {order->channels[i], static_cast<uint8_t>(shift), element->fields[i]};
  }
}

}  // namespace pinhole::format
