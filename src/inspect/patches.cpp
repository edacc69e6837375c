#include "inspect/patches.h"

#include "inspect/blob.h"
#include "inspect/page_limits.h"

namespace pinhole::inspect {
namespace {

constexpr size_t kPixelsInChunk = 256 << 10;

// Channel by channel. Red and blue mostly change as green does, so that is taken off them.
uint32_t color_change(Pixel from, Pixel to) {
  const auto change = [=](int shift) { return (to >> shift) - (from >> shift); };
  return ((change(0) - change(8)) & 0xFF) | (change(8) & 0xFF) << 8 | ((change(16) - change(8)) & 0xFF) << 16 |
         change(24) << 24;
}

// Small numbers of either sign become small ones.
uint32_t zigzag(uint32_t value) { return value << 1 ^ (0 - (value >> 31)); }

}  // namespace

void Patches::begin(int step, int target, int writes) { patch_ = {step, target, writes}; }

void Patches::add(uint32_t index, uint8_t mark, Pixel color, Pixel depth_stencil) {
  if (patch_.pixels++ == 0 || index != patch_.next_index) {
    chunk_.spans.insert(chunk_.spans.end(), {index - patch_.next_index, 0});
    ++patch_.spans;
  }
  ++chunk_.spans.back();
  patch_.next_index = index + 1;
  chunk_.marks.push_back(mark);
  if (patch_.writes & kWritesColor) {
    if (!(mark & raster::mark_of(raster::kPassed))) color = chunk_.color;  // nothing will read it
    chunk_.colors.push_back(color_change(std::exchange(chunk_.color, color), color));
  }
  if (patch_.writes & (kWritesDepth | kWritesStencil)) {
    const Pixel slope = depth_stencil - std::exchange(chunk_.depth, depth_stencil);
    chunk_.depths.push_back(zigzag(slope - std::exchange(chunk_.depth_slope, slope)));
  }
}

void Patches::end() {
  if (patch_.pixels == 0) return;
  chunk_.patches.add(
      Json::array().add(patch_.step).add(patch_.target).add(patch_.writes).add(patch_.spans).add(patch_.pixels));
  pixel_count_ += patch_.pixels;
  ++patch_count_;
  if (chunk_.marks.size() >= kPixelsInChunk) close_chunk();
}

bool Patches::is_full() const {
  return pixel_count_ >= kMostPixelRecords || patch_count_ >= kMostPatches || chunks_.text().size() >= kMostPixelText;
}

void Patches::close_chunk() {
  Blob blob;
  for (const auto* words : {&chunk_.spans, &chunk_.colors, &chunk_.depths}) blob.append_by_planes(*words);
  blob.append(chunk_.marks);
  const Json sizes = Json::array().add(chunk_.spans.size()).add(chunk_.colors.size()).add(chunk_.depths.size());
  chunks_.add(Json::object().set("patches", chunk_.patches).set("sizes", sizes).set("data", blob.packed()));
  chunk_ = {};
}

const Json& Patches::finish() {
  if (!chunk_.marks.empty()) close_chunk();
  return chunks_;
}

}  // namespace pinhole::inspect
