// Turns a paletted texture's indices into colours (EXT_paletted_texture, EXT_shared_texture_palette).
#pragma once

#include <vector>

#include "gl/texture/stored_image.h"

namespace pinhole::gl {

struct ColorTable;

// A colour table as texels. The rasterizer knows nothing of indices: it samples images that this has expanded.
class Palette {
 public:
  // `table` has entries.
  explicit Palette(const ColorTable& table);

  format::Channels channels() const { return channels_; }
  StoredImage expand(const StoredImage& indices) const;

  bool operator==(const Palette&) const = default;

 private:
  format::Channels channels_;
  std::vector<format::Pixel> texels_;
};

}  // namespace pinhole::gl
