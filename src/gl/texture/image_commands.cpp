#include "gl/texture/image_commands.h"

#include <cstring>

#include "gl/context.h"
#include "gl/framebuffer/buffer_access.h"
#include "gl/texture/level.h"
#include "gl/texture/texels.h"

namespace pinhole::gl {
namespace {

using format::Content;
using format::Extent;

void require_not_negative(Extent size) {
  require_value(size.width >= 0 && size.height >= 0 && size.depth >= 0, "a size must not be negative");
}

void require_suitable(TextureTarget kind, const InternalFormat& format, GLint border) {
  if (format.s3tc) {
    require_enum(kind == kTexture2d || kind == kTextureCube, "only 2D textures and cube maps can be S3TC");
    require_operation(border == 0, "a compressed image can't have a border");
  }
  require_enum(format.content != Content::ColorIndex || kind != kTextureRectangle, "a rectangle can't be paletted");
  require_value(border == 0 || (border == 1 && kind != kTextureRectangle),
                "border must be 0 or 1, and 0 for a rectangle");
  require_operation(!holds_depth(format.content) || kind != kTexture3d, "a 3D texture can't hold depth");
}

const char* fault_of_size(const TextureLevel& level, Extent size, GLint border) {
  const int sizes[] = {size.width, size.height, size.depth};
  const auto [least, most] = std::minmax_element(sizes, sizes + dimensions_of(level.kind()));
  if (*least < 2 * border) return "a size must include the border";
  if (*most - 2 * border > largest_size(level.kind()) >> level.level()) return "the image is too large for this level";
  if (level.kind() == kTextureCube && size.width != size.height) return "the faces of a cube map must be square";
  return nullptr;
}

// A box of texels in an image that exists, counted from the corner of its border.
struct Part {
  Part(TextureTarget kind, StoredImage description, TexelOffset offset, Extent size)
      : image(std::move(description)), size(size) {
    require_not_negative(size);
    require_operation(image.is_defined(), "this level has no image yet");
    const int dimensions = dimensions_of(kind);
    const auto place = [&](int axis, GLint from, int count, int whole) {
      const int64_t first = int64_t{from} + (axis < dimensions ? image.border : 0);
      require_value(first >= 0 && first + count <= whole, "the region must lie within the image");
      return static_cast<int>(first);
    };
    at = {place(0, offset.x, size.width, image.size.width), place(1, offset.y, size.height, image.size.height),
          place(2, offset.z, size.depth, image.size.depth)};

    const auto in_blocks = [](int first, int count, int whole) {
      return first % format::kS3tcBlockSize == 0 && (count % format::kS3tcBlockSize == 0 || first + count == whole);
    };
    require_operation(!image.format.s3tc || (in_blocks(at.x, size.width, image.size.width) &&
                                             in_blocks(at.y, size.height, image.size.height)),
                      "a region of a compressed image must be made of whole blocks");
  }

  math::Rect area() const { return math::Rect::from_size(at.x, at.y, size.width, size.height); }
  format::Region region() const { return {area(), at.z, at.z + size.depth}; }
  bool is_whole() const { return size == image.size; }

  StoredImage image;  // its description
  TexelOffset at;
  Extent size;
};

void require_alike(const InternalFormat& stored, const format::ClientFormat& given) {
  require_operation(holds_depth(stored.content) == holds_depth(given.content),
                    "either both or neither of the format and the internal format must hold depth");
  require_enum(given.content != Content::Stencil, "a texture can't be given stencil indices");
  require_operation(stored.content != Content::ColorIndex || given.content == Content::ColorIndex,
                    "a paletted texture must be given colour indices");
}

void require_no_indices(const InternalFormat& format) {
  require_operation(format.content != Content::ColorIndex, "the framebuffer can't be copied to a paletted texture");
}

InternalFormat checked_compressed_format(GLenum name, int dimensions) {
  const auto format = find_texture_format(name);
  require_enum(format && format->s3tc, "the format must be a specific compressed one");
  require_enum(dimensions == 2, "only two-dimensional images can be S3TC");
  return *format;
}

const uint8_t* checked_blocks(const ClientBytes& blocks, const InternalFormat& format, Extent size) {
  require_value(blocks.size() == StoredImage{format, size}.block_bytes(),
                "imageSize must be that of the image's blocks");
  return blocks.checked();
}

void copy_blocks(const uint8_t* from, const StoredImage& to, math::Rect area) {
  const auto bytes_of = [&](int width, int height) { return compressed_size(*to.format.s3tc, width, height); };
  for (int y = area.y0; y < area.y1; y += format::kS3tcBlockSize, from += bytes_of(area.width(), 1)) {
    std::memcpy(to.blocks->data() + bytes_of(to.size.width, y) + bytes_of(area.x0, 1), from, bytes_of(area.width(), 1));
  }
  decode_s3tc(*to.format.s3tc, to.blocks->data(), to.pixels, area);
}

}  // namespace

std::optional<StoredImage> describe_image(const TextureLevel& level, const InternalFormat& format, Extent size,
                                          GLint border) {
  require_not_negative(size);
  require_suitable(level.kind(), format, border);
  const StoredImage image = {format, size, border};
  const char* const fault = fault_of_size(level, size, border);
  if (!level.is_proxy()) {
    require_value(!fault, fault);
    return image;
  }
  level.store(!fault && image.fits_in_memory() ? image : StoredImage{.format = {.name = 0}});
  return std::nullopt;
}

void tex_image(Context& context, int dimensions, GLenum target, GLint level_number, GLenum internal_format,
               GLint border, const ClientPixels& pixels) {
  const TextureLevel level(context, target, level_number, dimensions, TextureLevel::kProxiesToo);
  const format::ClientFormat& given = pixels.format();
  const auto format = find_texture_format(internal_format);
  require_value(format.has_value(), "internalformat is not a texture format");
  require_alike(*format, given);
  const Imaging imaging(context, format->content, dimensions);
  const auto description = describe_image(level, *format, imaging.size_after(pixels.size()), border);
  if (!description) return;

  const format::ClientImage from = pixels.image();
  const StoredImage image = description->blank();
  if (!from.is_placed() || imaging) image.clear();
  if (from.is_placed()) unpack_texels(context, imaging, from, image, {});
  level.store(image);
}

void tex_sub_image(Context& context, int dimensions, GLenum target, GLint level_number, TexelOffset offset,
                   const ClientPixels& pixels) {
  const TextureLevel level(context, target, level_number, dimensions, TextureLevel::kNoProxies);
  const format::ClientFormat& given = pixels.format();
  const StoredImage description = level.description();
  const Imaging imaging(context, description.format.content, dimensions);
  const Part part(level.kind(), description, offset, imaging.size_after(pixels.size()));
  require_alike(part.image.format, given);
  const format::ClientImage from = pixels.image();
  if (!from.is_placed() || part.size.empty()) return;

  const bool keeps_stencil = holds_stencil(part.image.format.content) && !holds_stencil(given.content);
  level.update(part.region(), part.is_whole() && !keeps_stencil && !imaging,
               [&](const StoredImage& image) { unpack_texels(context, imaging, from, image, part.at); });
}

void copy_tex_image(Context& context, int dimensions, GLenum target, GLint level_number, GLenum internal_format,
                    Box box, GLint border) {
  const TextureLevel level(context, target, level_number, dimensions, TextureLevel::kNoProxies);
  const auto format = find_texture_format(internal_format);
  require_enum(format && internal_format > 4, "internalformat is not the name of a texture format");
  require_no_indices(*format);
  const Imaging imaging(context, format->content, dimensions);
  const StoredImage description = *describe_image(level, *format, imaging.size_after({box.width, box.height}), border);
  const ReadSource source(context, format->content);

  const StoredImage image = description.blank();
  if ((box.rect() & source.bounds()) != box.rect() || imaging) image.clear();
  copy_texels(context, imaging, source, box, image, {});
  level.store(image);
}

void copy_tex_sub_image(Context& context, int dimensions, GLenum target, GLint level_number, TexelOffset offset,
                        Box box) {
  const TextureLevel level(context, target, level_number, dimensions, TextureLevel::kNoProxies);
  const StoredImage description = level.description();
  const Imaging imaging(context, description.format.content, std::min(dimensions, 2));
  const Part part(level.kind(), description, offset, imaging.size_after({box.width, box.height}));
  require_no_indices(part.image.format);
  const ReadSource source(context, part.image.format.content);
  if (part.size.empty()) return;

  level.update(part.region(), part.is_whole() && (box.rect() & source.bounds()) == box.rect() && !imaging,
               [&](const StoredImage& image) { copy_texels(context, imaging, source, box, image, part.at); });
}

void compressed_tex_image(Context& context, int dimensions, GLenum target, GLint level_number, GLenum internal_format,
                          Extent size, GLint border, const ClientBytes& blocks) {
  const TextureLevel level(context, target, level_number, dimensions, TextureLevel::kProxiesToo);
  const InternalFormat format = checked_compressed_format(internal_format, dimensions);
  const auto description = describe_image(level, format, size, border);
  if (!description) return;

  const uint8_t* const from = checked_blocks(blocks, format, size);
  const StoredImage image = description->blank();
  if (from) {
    copy_blocks(from, image, image.pixels.bounds());
  } else {
    image.clear();
  }
  level.store(image);
}

void compressed_tex_sub_image(Context& context, int dimensions, GLenum target, GLint level_number, TexelOffset offset,
                              Extent size, GLenum internal_format, const ClientBytes& blocks) {
  const TextureLevel level(context, target, level_number, dimensions, TextureLevel::kNoProxies);
  const InternalFormat format = checked_compressed_format(internal_format, dimensions);
  const StoredImage description = level.description();
  require_operation(description.format.name == format.name, "format must be the image's internal format");
  const Part part(level.kind(), description, offset, size);
  const uint8_t* const from = checked_blocks(blocks, format, size);
  if (!from) return;

  level.update(part.region(), part.is_whole(),
               [&](const StoredImage& image) { copy_blocks(from, image, part.area()); });
}

}  // namespace pinhole::gl
