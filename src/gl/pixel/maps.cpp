#include "gl/pixel/maps.h"

#include <bit>

#include "format/elements.h"
#include "gl/context.h"

namespace pinhole::gl {
namespace {

PixelMaps::Table& table_of(Context& context, GLenum map) {
  require_enum(map >= GL_PIXEL_MAP_I_TO_I && map <= GL_PIXEL_MAP_A_TO_A, "map is not a pixel map");
  return context.pixel_maps[map];
}

bool takes_indices(GLenum map) { return map <= GL_PIXEL_MAP_I_TO_A; }
bool gives_indices(GLenum map) { return map <= GL_PIXEL_MAP_S_TO_S; }

template <class T>
T index_as(double index) {
  if constexpr (std::is_floating_point_v<T>) return static_cast<T>(index);
  return static_cast<T>(std::llround(index));
}

// Of the modes of glPixelStore, only the buffer applies.
ClientPixels entries_at(const PixelStore& store, GLsizei size, GLenum type, const void* values) {
  PixelStore plain;
  plain.buffer = store.buffer;
  return {plain, {size}, false, GL_RED, type, values};
}

}  // namespace

ClientPixels pixel_map_entries(Context& context, GLsizei size, GLenum type, const void* values) {
  return entries_at(context.client.unpack, size > kPixelMapSize ? 0 : size, type, values);
}

void pixel_map(Context& context, GLenum map, const ClientPixels& entries) {
  PixelMaps::Table& table = table_of(context, map);
  const int size = entries.size().width;
  require_value(size > 0, "mapsize must be from 1 to GL_MAX_PIXEL_MAP_TABLE");
  require_value(!takes_indices(map) || std::has_single_bit<unsigned>(size), "mapsize must be a power of two");
  const format::ClientImage image = entries.image();
  if (!image.is_placed()) return;
  table.resize(size);
  with_elements(image.row(0), [&](auto elements) {
    for (int i = 0; i < size; ++i) {
      const auto entry = elements.get(i);
      table[i] = gives_indices(map) ? math::clamp<double>(entry, -0x1p31, 0x1p32 - 1)
                                    : math::saturate(format::fraction_of(entry));
      if (map == GL_PIXEL_MAP_S_TO_S) table[i] = std::round(table[i]);
    }
  });
}

void get_pixel_map(Context& context, GLenum map, GLenum type, void* values) {
  const PixelMaps::Table& table = table_of(context, map);
  const format::ClientImage image = entries_at(context.client.pack, table.size(), type, values).image();
  if (!image.is_placed()) return;
  with_elements(image.row(0), [&]<class T>(format::Elements<T> elements) {
    for (size_t i = 0; i < table.size(); ++i) {
      elements.set(i, gives_indices(map) ? index_as<T>(table[i]) : format::element_of<T>(table[i]));
    }
  });
}

}  // namespace pinhole::gl
