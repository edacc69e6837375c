#include "inspect/textures.h"

#include "inspect/blob.h"
#include "inspect/page_limits.h"

namespace pinhole::inspect {
namespace {

// Of its first layer, by the nearest texels, bottom row first. Depth is grey.
Json thumbnail_of(const gl::StoredImage& image) {
  const int width = std::min(image.size.width, kThumbnailSize), height = std::min(image.size.height, kThumbnailSize);
  const raster::Buffer buffer = image.buffer();
  std::vector<Pixel> row(image.size.width), pixels;
  for (int y = 0; y < height; ++y) {
    const int from = (2 * y + 1) * image.size.height / (2 * height);
    core->read(buffer, {0, from, image.size.width, from + 1}, 0, row.data());
    for (int x = 0; x < width; ++x) {
      const Pixel texel = row[(2 * x + 1) * image.size.width / (2 * width)];
      const bool is_color = image.format.content == format::Content::Color;
      pixels.push_back(is_color ? texel : format::with_channels(texel >> 16, format::Channels::Luminance));
    }
  }
  Blob blob;
  blob.append_by_planes(pixels);
  return Json::object().set("width", width).set("height", height).set("data", blob.packed());
}

}  // namespace

int Textures::place_of(gl::Context& context, gl::Texture& texture) {
  const auto [parameters, base, snapshot, why_incomplete] = core->view_texture(context, texture);
  if (const auto found = known_.find(snapshot); found != known_.end()) return found->second;

  Json entry = Json::object();
  entry.set("name", texture.name).set("label", texture.label);
  entry.set("target", name_of_enum(gl::kTextureTargets[texture.target]));
  entry.set("size", Json::array().add(base.size.width).add(base.size.height).add(base.size.depth));
  entry.set("format", base.is_defined() ? name_of_enum(base.format.base) : "");
  entry.set("filters", name_of_enum(parameters.min_filter) + ", " + name_of_enum(parameters.mag_filter));
  entry.set("wraps", name_of_enum(parameters.wrap[0]) + ", " + name_of_enum(parameters.wrap[1]));
  if (why_incomplete) entry.set("incomplete", why_incomplete);
  const bool has_room = table_.json().text().size() < kMostTextureText;
  if (base.pixels && has_room) entry.set("thumbnail", thumbnail_of(base));
  left_out_pictures_ |= base.pixels && !has_room;

  const int place = table_.place_of(entry);
  if (snapshot) known_[snapshot] = place;
  return place;
}

}  // namespace pinhole::inspect
