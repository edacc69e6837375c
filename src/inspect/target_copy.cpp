#include "inspect/target_copy.h"

#include "inspect/page_limits.h"

namespace pinhole::inspect {
namespace {

// With no fragment.
constexpr uint8_t kMarkOfWrite = raster::mark_of(raster::kPassed);

void read_or_zero(const raster::Buffer& buffer, math::Rect area, int layer, Pixel* to) {
  if (buffer) return core->read(buffer, area, layer, to);
  std::fill_n(to, static_cast<size_t>(area.width()) * area.height(), 0);
}

}  // namespace

void read_colors(const raster::Target& target, math::Rect area, Pixel* to) {
  if (target.resolved[0]) return core->read({target.resolved[0]}, area, 0, to);
  const bool has_samples = target.samples > 1 && target.color[0].tiles;
  read_or_zero(target.color[0], area, has_samples ? raster::Buffer::kMeanOfSamples : 0, to);
}

TargetCopy::TargetCopy(int place, std::string name, bool is_window, const raster::Target& target)
    : place_(place),
      name_(std::move(name)),
      is_window_(is_window),
      bounds_(target.bounds()),
      samples_(target.samples),
      row_colors_(target.width),
      row_depths_(target.width),
      row_stencils_(target.width) {
  const auto kept = [this](int pixels) { return static_cast<size_t>((pixels + stride_ - 1) / stride_); };
  while (kept(target.width) * kept(target.height) > kLargestPicture) ++stride_;
  columns_ = static_cast<int>(kept(target.width));
  depths_ = colors_ = std::vector<Pixel>(columns_ * kept(target.height));
}

Json TargetCopy::json() const {
  Json entry = Json::object();
  entry.set("name", name_).set("window", is_window_).set("width", bounds_.x1).set("height", bounds_.y1);
  entry.set("stride", stride_).set("samples", samples_);
  return entry.set("color", has_color_).set("depth", has_depth_).set("stencil", has_stencil_);
}

// `mark_at(x, index, color, depth_stencil)` gives 0 for a pixel to pass over, and may change the values.
template <class Mark>
void TargetCopy::take_row(const raster::Target& target, int y, int x0, int x1, Patches* patches, Mark mark_at) {
  const math::Rect row = math::Rect{x0, y, x1, y + 1} & bounds_ & target.bounds();
  if (row.empty() || y % stride_) return;
  read_colors(target, row, row_colors_.data());
  read_or_zero(target.depth, row, 0, row_depths_.data());
  read_or_zero(target.stencil, row, 0, row_stencils_.data());
  for (int column = (row.x0 + stride_ - 1) / stride_; column * stride_ < row.x1; ++column) {
    const int x = column * stride_, i = x - row.x0;
    const auto index = static_cast<uint32_t>(y / stride_ * columns_ + column);
    Pixel color = row_colors_[i];
    Pixel depth_stencil = format::DepthFormat().converted(row_depths_[i], target.depth.depth_format()) |
                          (row_stencils_[i] & format::kStencilBits);
    const uint8_t mark = mark_at(x, index, color, depth_stencil);
    if (!mark) continue;
    if (target.color_count) colors_[index] = color;
    depths_[index] = depth_stencil;
    if (patches) patches->add(index, mark, color, depth_stencil);
  }
}

void TargetCopy::take_marked(const raster::Target& target, raster::Outcomes& outcomes, Patches* patches) {
  const int across = raster::tiles_across(outcomes.width);
  for (int band = 0; band < raster::tiles_across(outcomes.height); ++band) {
    uint8_t* const tiles = outcomes.marked_tiles + band * across;
    int left = outcomes.width, right = 0;
    for (int column = 0; column < across; ++column) {
      if (!std::exchange(tiles[column], 0)) continue;
      left = std::min(left, column * raster::kTileSize);
      right = std::min(outcomes.width, (column + 1) * raster::kTileSize);
    }
    for (int y = band * raster::kTileSize; y < std::min(outcomes.height, (band + 1) * raster::kTileSize); ++y) {
      uint8_t* const marks = outcomes.marks + static_cast<size_t>(y) * outcomes.width;
      int x0 = left, x1 = right;
      while (x0 < x1 && !marks[x0]) ++x0;
      while (x0 < x1 && !marks[x1 - 1]) --x1;
      if (x0 >= x1) continue;
      take_row(target, y, x0, x1, patches, [marks](int x, auto&&...) { return marks[x]; });
      std::fill(marks + x0, marks + x1, 0);
    }
  }
}

void TargetCopy::take_area(const raster::Target& target, math::Rect area, Patches* patches) {
  for (int y = area.y0; y < area.y1; ++y)
    take_row(target, y, area.x0, area.x1, patches, [](auto&&...) { return kMarkOfWrite; });
}

bool TargetCopy::take_changes(const raster::Target& target, Pixel color_bits, Pixel depth_stencil_bits,
                              Patches* patches) {
  has_color_ |= target.color_count > 0;
  has_depth_ |= static_cast<bool>(target.depth);
  has_stencil_ |= static_cast<bool>(target.stencil);
  if (target.color_count == 0) color_bits = 0;
  bool changed = false;
  const auto mark_at = [&](int /*x*/, uint32_t index, Pixel& color, Pixel& depth_stencil) -> uint8_t {
    color = (color & color_bits) | (colors_[index] & ~color_bits);
    depth_stencil = (depth_stencil & depth_stencil_bits) | (depths_[index] & ~depth_stencil_bits);
    if (color == colors_[index] && depth_stencil == depths_[index]) return 0;
    return changed = true, kMarkOfWrite;
  };
  for (int y = 0; y < bounds_.y1; ++y) take_row(target, y, 0, bounds_.x1, patches, mark_at);
  return changed;
}

void TargetCopy::add_all_to(Patches& patches) const {
  for (uint32_t index = 0; index < colors_.size(); ++index)
    patches.add(index, kMarkOfWrite, colors_[index], depths_[index]);
}

}  // namespace pinhole::inspect
