// The rectangles of images and bitmaps (OpenGL 1.5 sections 3.6.4 and 3.7).
#include "raster/kernel/shape/setup.h"

PINHOLE_BEGIN_KERNEL(raster)
namespace {

uint32_t bitmap_pattern(const Fragments& fragments, const Interpolants& /*primitive*/, int column, int row) {
  const Rectangle& bitmap = *fragments.rectangle;
  const int x = fragments.tile.area.x0 + column * kBlockSize - bitmap.area.x0;
  const int y = fragments.tile.area.y0 + row * kBlockSize - bitmap.area.y0;
  uint32_t lanes = 0;
  for (int i = std::max(0, -y); i < kBlockSize && y + i < bitmap.area.height(); ++i) {
    const auto byte = [&](size_t index) -> uint32_t {
      return index < bitmap.bitmap_stride ? bitmap.bitmap[(y + i) * bitmap.bitmap_stride + index] : 0;
    };
    const uint32_t bits = (byte(x >> 3) | byte((x >> 3) + 1) << 8) >> (x & 7);
    lanes |= kLanesInColumns[bits & 15] & kLanesInRows[1 << i];
  }
  return lanes;
}

// A bitmap narrow enough for a row of it, and the three pixels before it in its first block, to fit a word.
constexpr int kGlyphWidth = 24;

// Finds the same pixels as `scan` with bitmap_pattern. Each row is read once, and not once for each block.
void scan_glyph(Fragments& fragments, const Interpolants& primitive, math::Rect box) {
  const Rectangle& bitmap = *fragments.rectangle;
  const math::Rect area = fragments.tile.local(bitmap.area);
  const uint32_t in_box = (1u << box.width()) - 1;
  for (int row = box.y0 >> kBlockBits; row * kBlockSize < box.y1; ++row) {
    uint32_t bits[kBlockSize] = {};
    for (int y = std::max(row * kBlockSize, box.y0); y < std::min((row + 1) * kBlockSize, box.y1); ++y) {
      uint32_t word;
      std::memcpy(&word, bitmap.bitmap + (y - area.y0) * bitmap.bitmap_stride, sizeof word);
      bits[y % kBlockSize] = (word >> (box.x0 - area.x0) & in_box) << box.x0 % kBlockSize;
    }
    if (fragments.count > Fragments::kBlocks - kBlocksAcross) fragments.run_stages();
    Block* next = fragments.blocks + fragments.count;
    for (int column = box.x0 >> kBlockBits, shift = 0; column * kBlockSize < box.x1; ++column, shift += kBlockSize) {
      uint32_t mask = 0;
      for (int y = 0; y < kBlockSize; ++y) mask |= kLanesInColumns[bits[y] >> shift & 15] & kLanesInRows[1 << y];
      *next = Block::at(column, row, mask, primitive);
      next += mask != 0;
    }
    fragments.count = static_cast<int>(next - fragments.blocks);
  }
}

// If an image's pixels are simply to replace all of the tile's, copies them and returns true.
bool copy_image(Fragments& fragments, const Rectangle& rectangle, math::Rect box) {
  const State& state = *fragments.state;
  Tile& tile = fragments.tile;
  const auto is_whole = [](float at) { return std::abs(at) < kMaxImageSize && at == std::floor(at); };
  if (!state.plan.allows(kImageCopy) || box != tile.local(tile.area) || rectangle.zoom_x != 1 ||
      std::abs(rectangle.zoom_y) != 1 || !is_whole(rectangle.x) || !is_whole(rectangle.y)) {
    return false;
  }
  const auto x = static_cast<int>(rectangle.x), y = static_cast<int>(rectangle.y), up = rectangle.zoom_y > 0 ? 1 : -1;
  const int first_row = up > 0 ? tile.area.y0 - y : y - 1 - tile.area.y0;
  const Pixel* const corner = rectangle.image + ptrdiff_t{first_row} * rectangle.width + (tile.area.x0 - x);
  const format::Image part = {.origin = reinterpret_cast<uint8_t*>(const_cast<Pixel*>(corner)),
                              .stride = up * rectangle.width * ptrdiff_t{sizeof(Pixel)},
                              .width = box.x1,
                              .height = box.y1};
  return tile.color.replace({part});
}

}  // namespace

void draw_rectangle(Fragments& fragments, const Rectangle& rectangle, const math::Rect& bounds) {
  const math::Rect box = fragments.tile.local(rectangle.area) & bounds;
  if (box.empty()) return;
  if (rectangle.image && copy_image(fragments, rectangle, box)) return;
  fragments.rectangle = &rectangle;
  const Vertex vertex = Vertex::of(rectangle.vertex, fragments.tile.area);
  const Interpolants& primitive = constant_primitive(fragments, vertex, rectangle.vertex, false);
  if (rectangle.bitmap && rectangle.area.width() <= kGlyphWidth && fragments.state->plan.allows(kGlyphs))
    return scan_glyph(fragments, primitive, box);
  scan<0>(fragments, primitive, box, {}, rectangle.bitmap ? bitmap_pattern : nullptr);
  if (rectangle.image) fragments.run_stages();
}

PINHOLE_END_KERNEL
