// Primitives in window coordinates, in the order of drawing, and binned into rows of tiles.
#pragma once

#include "base/array.h"
#include "base/assert.h"
#include "raster/buffer.h"
#include "raster/state.h"

namespace pinhole::raster {

enum class Shape : uint8_t { Triangle, Line, Point, Rectangle, Clear };

struct Primitive {
  // Indices into `vertices`. The last gives the colour when shading is flat, and a stippled line's is a copy whose
  // first number is where the pattern starts. For a rectangle or a clear, the first is an index into `references`.
  uint32_t vertices[3];
  uint16_t state;  // an index into `references`
  Shape shape;
  bool back_facing;

  // Equal for primitives that can be drawn as one run. Asked to compare the two members, GCC stores them apart and
  // loads them together, which stalls for longer than a small primitive takes to draw.
  uint32_t run_key() const { return state | static_cast<uint32_t>(shape) << 16; }
};

// The first and last column and row of the tiles that a primitive may touch.
struct TileSpan {
  uint8_t x0, y0, x1, y1;

  static TileSpan of(math::Rect pixels) {
    const auto tile = [](int pixel) { return static_cast<uint8_t>(pixel >> kTileBits); };
    return {tile(pixels.x0), tile(pixels.y0), tile(pixels.x1 - 1), tile(pixels.y1 - 1)};
  }
};

// SSE4 and AVX2 compare only signed bytes.
constexpr int8_t signed_column(int column) { return static_cast<int8_t>(column - 128); }

// Binning by rows and not by tiles bounds the memory that a large primitive takes, and a tile finds its own among its
// row's by comparing a vector of bytes at a time.
struct PrimitiveList {
  static constexpr size_t kColumnSlack = 64;  // the column arrays and the insets have this many spare elements

  Array<Vec4> vertices;
  size_t most_vertices = 0;  // that there have been; those that were dropped after culling still took memory
  Array<const void*> references;
  Array<Primitive> primitives;
  Array<TileSpan> spans;  // one for each primitive
  // Only in a pass that stays binned. How many pixels each side of a triangle's box is inside its span, a byte each.
  Array<uint32_t> insets;

  // Neighbours in a mesh mostly touch the same tiles, and then share an entry.
  struct Entry {
    static constexpr uint32_t kMostPrimitives = 64;
    uint32_t first : 25, count : 7;
  };

  // Row r has the entries from row_starts[r] up to row_starts[r + 1].
  Array<uint32_t> row_starts;
  Array<Entry> entries;
  Array<int8_t> first_columns, last_columns;  // by `signed_column`
  int first_column = 0, last_column = 0;      // of them all
  size_t work = 0;                            // roughly, in small triangles

  Array<uint16_t> scratch;  // for whoever fills the list

  void clear();
  size_t byte_count() const {
    return std::max(most_vertices, vertices.size()) * sizeof(Vec4) + references.byte_count() + primitives.byte_count() +
           spans.byte_count() + stretch_starts_.byte_count() + entries.byte_count() + 2 * first_columns.byte_count();
  }

  uint16_t refer_to(const void* object) {
    if (references.empty() || references.end()[-1] != object) references.push_back(object);
    PINHOLE_ASSERT(references.size() <= size_t{UINT16_MAX} + 1);
    return static_cast<uint16_t>(references.size() - 1);
  }

  // `pixels` must lie within the target.
  void add(const Primitive& primitive, math::Rect pixels) {
    if (pixels.empty()) return;
    PINHOLE_ASSERT(pixels.x0 >= 0 && pixels.y0 >= 0 && pixels.x1 <= kMaxImageSize && pixels.y1 <= kMaxImageSize);
    primitives.push_back(primitive);
    spans.push_back(TileSpan::of(pixels));
  }

  void add(const Clear& clear) { add({{refer_to(&clear)}, 0, Shape::Clear}, clear.area); }
  void add(const Rectangle& rectangle, const State& state) {
    add({{refer_to(&rectangle)}, refer_to(&state), Shape::Rectangle}, rectangle.area & state.bounds);
  }

  void bin_into_rows(int row_count);

 private:
  Array<uint32_t> stretch_starts_;
};

}  // namespace pinhole::raster
