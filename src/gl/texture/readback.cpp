#include "gl/texture/readback.h"

#include <cstring>

#include "gl/context.h"
#include "gl/pixel/transfer.h"
#include "gl/texture/level.h"

namespace pinhole::gl {

using format::Content;

void get_tex_level_parameter(Context& context, GLenum target, GLint level_number, GLenum pname, Answer answer) {
  const TextureLevel level(context, target, level_number, TextureLevel::kAnyDimensions, TextureLevel::kProxiesToo);
  const StoredImage image = level.description();
  const ComponentBits bits = image.format.bits();
  switch (pname) {
    case GL_TEXTURE_WIDTH: return answer.put(image.size.width);
    case GL_TEXTURE_HEIGHT: return answer.put(image.size.height);
    case GL_TEXTURE_DEPTH: return answer.put(image.size.depth);
    case GL_TEXTURE_BORDER: return answer.put(image.border);
    case GL_TEXTURE_INTERNAL_FORMAT: return answer.put(image.format.name);
    case GL_TEXTURE_RED_SIZE: return answer.put(bits.red);
    case GL_TEXTURE_GREEN_SIZE: return answer.put(bits.green);
    case GL_TEXTURE_BLUE_SIZE: return answer.put(bits.blue);
    case GL_TEXTURE_ALPHA_SIZE: return answer.put(bits.alpha);
    case GL_TEXTURE_LUMINANCE_SIZE: return answer.put(bits.luminance);
    case GL_TEXTURE_INTENSITY_SIZE: return answer.put(bits.intensity);
    case GL_TEXTURE_DEPTH_SIZE: return answer.put(bits.depth);
    case GL_TEXTURE_STENCIL_SIZE: return answer.put(bits.stencil);
    case GL_TEXTURE_INDEX_SIZE_EXT: return answer.put(bits.index);
    case GL_TEXTURE_COMPRESSED: return answer.put(image.format.s3tc.has_value());
    case GL_TEXTURE_COMPRESSED_IMAGE_SIZE:
      require_operation(image.format.s3tc && !level.is_proxy(), "the image must be compressed, and not a proxy");
      return answer.put(image.block_bytes());
    default: bad_enum("pname is not a parameter of a texture's image");
  }
}

void get_tex_image(Context& context, GLenum target, GLint level_number, GLenum format, GLenum type, void* pixels) {
  const TextureLevel level(context, target, level_number, TextureLevel::kAnyDimensions, TextureLevel::kNoProxies);
  StoredImage image = level.readable();
  const ClientPixels memory(context.client.pack, image.size, level.kind() == kTexture3d, format, type, pixels);
  const Content wanted = memory.format().content;
  require_enum(wanted != Content::Stencil && !memory.format().is_bitmap(),
               "a texture holds no stencil indices or bitmap");
  if (!image.is_defined()) return;
  if (wanted == Content::Color && image.format.content == Content::ColorIndex) {
    const auto table = context.state.texture.unit().bound[level.kind()]->palette_in(context);
    require_operation(table != nullptr, "the texture has no palette to give its indices colours");
    image = Palette(*table).expand(image);
  }
  const Content stored = image.format.content;
  require_operation(wanted == stored || (wanted == Content::Depth && holds_depth(stored)),
                    "the texture does not hold what the format asks for");
  const format::ClientImage to = memory.image();
  if (!to.is_placed()) return;

  const PixelTransfer transfer;
  for_each_part(wanted, [&](Content part) {
    const raster::Buffer buffer = image.part(part);
    for (int z = 0; z < image.size.depth; ++z) {
      for (int y = 0; y < image.size.height; ++y) {
        format::in_pieces(image.size.width, [&](int first, int count) {
          format::Pixel words[format::kPiece];
          buffer.read({first, y, first + count, y + 1}, z, words);
          if (stored == Content::ColorIndex) return pack_indices(words, count, to.row(y, z).from(first));
          keep_own_channels(words, count, image.format.channels);
          transfer.pack(words, {part, buffer.depth_format()}, count, to.row(y, z).from(first));
        });
      }
    }
  });
}

void get_compressed_tex_image(Context& context, GLenum target, GLint level_number, void* blocks) {
  const TextureLevel level(context, target, level_number, TextureLevel::kAnyDimensions, TextureLevel::kNoProxies);
  const StoredImage image = level.readable();
  require_operation(image.format.s3tc.has_value(), "the image must be compressed");
  uint8_t* const to = ClientBytes(context.client.pack, blocks, image.block_bytes()).checked();
  if (to) std::memcpy(to, image.blocks->data(), image.block_bytes());
}

}  // namespace pinhole::gl
