#include "gl/es/compressed_texture.h"

#include "format/conversion.h"
#include "format/etc1.h"
#include "gl/texture/image_commands.h"
#include "gl/texture/level.h"

namespace pinhole::gl {
namespace {

constexpr const char* kNotEsCompressed = "the format must be GL_ETC1_RGB8_OES or one of the GL_PALETTE formats";

struct PaletteLayout {
  GLenum format, type;
  int entry_bytes;
  int index_bits;

  static PaletteLayout of(GLenum internal_format) {
    // With four bits to an index, and then the same with eight.
    static constexpr PaletteLayout kEntries[] = {{GL_RGB, GL_UNSIGNED_BYTE, 3, 4},
                                                 {GL_RGBA, GL_UNSIGNED_BYTE, 4, 4},
                                                 {GL_RGB, GL_UNSIGNED_SHORT_5_6_5, 2, 4},
                                                 {GL_RGBA, GL_UNSIGNED_SHORT_4_4_4_4, 2, 4},
                                                 {GL_RGBA, GL_UNSIGNED_SHORT_5_5_5_1, 2, 4}};
    const GLenum place = internal_format - GL_PALETTE4_RGB8_OES;
    PaletteLayout layout = kEntries[place % std::size(kEntries)];
    if (place >= std::size(kEntries)) layout.index_bits = 8;
    return layout;
  }

  int entry_count() const { return 1 << index_bits; }
  int64_t palette_bytes() const { return int64_t{entry_count()} * entry_bytes; }
  // A level starts on a byte, but a row need not.
  int64_t level_bytes(format::Extent size) const { return (int64_t{size.width} * size.height * index_bits + 7) / 8; }
};

void expand_indices(const uint8_t* indices, int bits, const format::Pixel* palette, const format::Image& to) {
  size_t i = 0;
  for (int y = 0; y < to.height; ++y) {
    format::Pixel* const row = to.words(y);
    for (int x = 0; x < to.width; ++x, ++i) {
      row[x] = palette[bits == 8 ? indices[i] : indices[i / 2] >> (i % 2 ? 0 : 4) & 15];
    }
  }
}

InternalFormat kept_as(GLenum base, GLenum name) {
  InternalFormat format = *find_texture_format(base);
  format.name = name;
  return format;
}

void etc1_tex_image(const TextureLevel& level, format::Extent size, GLsizei byte_count, const void* data) {
  const StoredImage description = *describe_image(level, kept_as(GL_RGB, GL_ETC1_RGB8_OES), size, 0);
  require_value(byte_count == format::etc1_size(size.width, size.height),
                "imageSize must be that of the image's blocks");
  const StoredImage image = description.blank();
  data ? format::decode_etc1(static_cast<const uint8_t*>(data), image.pixels) : image.clear();
  level.store(image);
}

void paletted_tex_image(Context& context, GLenum target, GLint level, GLenum internal_format, format::Extent size,
                        GLsizei byte_count, const void* data) {
  const PaletteLayout layout = PaletteLayout::of(internal_format);
  const InternalFormat stored = kept_as(layout.format, internal_format);
  describe_image(TextureLevel(context, target, 0, 2, TextureLevel::kNoProxies), stored, size, 0);
  const int longer = std::max(size.width, size.height);
  require_value(level == 0 || (level < 0 && level > -static_cast<int>(std::bit_width<unsigned>(longer))),
                "level must be 0, or minus the number of a level that an image of this size has");

  std::vector<StoredImage> levels;
  int64_t needed = layout.palette_bytes();
  for (int i = 0; i <= -level; ++i, size = next_level_size(size, 0, 2)) {
    levels.push_back({stored, size});
    needed += layout.level_bytes(size);
  }
  require_value(byte_count == needed, "imageSize must be that of the palette and the levels' indices");

  for (StoredImage& image : levels) image = image.blank();
  if (data) {
    format::Pixel palette[256];
    const ClientPixels entries({}, {layout.entry_count(), 1}, false, layout.format, layout.type, data);
    format::unpack_colors(entries.image().row(0), layout.entry_count(), palette);
    const uint8_t* indices = static_cast<const uint8_t*>(data) + layout.palette_bytes();
    for (const StoredImage& image : levels) {
      expand_indices(indices, layout.index_bits, palette, image.pixels);
      indices += layout.level_bytes(image.size);
    }
  } else {
    for (const StoredImage& image : levels) image.clear();
  }
  for (int i = 0; i <= -level; ++i) {
    TextureLevel(context, target, i, 2, TextureLevel::kNoProxies).store(levels[i]);
  }
}

}  // namespace

void es_compressed_tex_image(Context& context, GLenum target, GLint level, GLenum internal_format, format::Extent size,
                             GLint border, GLsizei byte_count, const void* data) {
  require_enum(is_es_compressed(internal_format), kNotEsCompressed);
  require_value(border == 0, "border must be 0");
  if (internal_format == GL_ETC1_RGB8_OES) {
    etc1_tex_image(TextureLevel(context, target, level, 2, TextureLevel::kNoProxies), size, byte_count, data);
  } else {
    paletted_tex_image(context, target, level, internal_format, size, byte_count, data);
  }
}

void es_compressed_tex_sub_image(Context& /*context*/, GLenum internal_format) {
  require_enum(is_es_compressed(internal_format), kNotEsCompressed);
  fail(GL_INVALID_OPERATION, "a compressed image can only be replaced whole");
}

}  // namespace pinhole::gl
