// Primitives in window coordinates, in the order of drawing, and sorted into rows of tiles.
#pragma once

#include "base/array.h"
#include "raster/state.h"

namespace pinhole::raster {

constexpr int kTileBits = 6;
constexpr int kTileSize = 1 << kTileBits;
constexpr int kTilePixels = kTileSize * kTileSize;

constexpr int tiles_across(int pixels) { return (pixels + kTileSize - 1) >> kTileBits; }
inline math::Rect tile_area(int column, int row) {
  return math::Rect::from_size(column * kTileSize, row * kTileSize, kTileSize, kTileSize);
}

enum class Shape : uint8_t { Triangle, Line, Point, Rectangle, Clear };

struct Primitive {
  // Places in `vertices`. The last gives the colour when shading is flat, and a stippled line's is a copy whose first
  // number is where the pattern starts. For a rectangle or a clear, the first is a place in `references`.
  uint32_t vertices[3];
  uint16_t state;  // a place in `references`
  Shape shape;
  bool back_facing;
};

// The first and last column and row of the tiles that a primitive may touch.
struct TileSpan {
  uint8_t x0, y0, x1, y1;

  static TileSpan of(math::Rect pixels) {
    const auto tile = [](int pixel) { return static_cast<uint8_t>(pixel >> kTileBits); };
    return {tile(pixels.x0), tile(pixels.y0), tile(pixels.x1 - 1), tile(pixels.y1 - 1)};
  }
};

// Sorting by rows and not by tiles bounds the memory that a large primitive takes, and a tile finds its own among its
// row's by comparing a vector of bytes at a time.
struct PrimitiveList {
  static constexpr size_t kColumnSlack = 64;  // the column arrays can be read this far past their end

  Array<Vec4> vertices;
  Array<const void*> references;
  Array<Primitive> primitives;
  Array<TileSpan> spans;  // one for each primitive

  // Row r has the entries from row_starts[r] up to row_starts[r + 1].
  Array<uint32_t> row_starts, entries;
  Array<int8_t> first_columns, last_columns;
  size_t tile_visits = 0;  // a measure of the work

  void clear();

  uint16_t refer_to(const void* object) {
    if (references.empty() || references.end()[-1] != object) references.push_back(object);
    return static_cast<uint16_t>(references.size() - 1);
  }

  // `pixels` must lie within the target.
  void add(const Primitive& primitive, math::Rect pixels) {
    if (pixels.empty()) return;
    primitives.push_back(primitive);
    spans.push_back(TileSpan::of(pixels));
  }

  void add(const Clear& clear) { add({{refer_to(&clear)}, 0, Shape::Clear}, clear.area); }
  void add(const Rectangle& rectangle, const State& state) {
    add({{refer_to(&rectangle)}, refer_to(&state), Shape::Rectangle}, rectangle.area & state.bounds);
  }

  void sort_into_rows(int row_count);
};

}  // namespace pinhole::raster
