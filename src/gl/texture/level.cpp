#include "gl/texture/level.h"

#include "format/mipmap.h"
#include "gl/context.h"
#include "gl/texture/names_and_binding.h"
#include "rows/kernels.h"

namespace pinhole::gl {
namespace {

// To change a larger image that waiting draws need, it is quicker to draw them than to copy it.
constexpr size_t kWorthCopying = 128 << 10;

void announce_change(Context& context, const Texture& texture) {
  const Framebuffer* const framebuffer = context.framebuffers.draw.get();
  context.will_change(framebuffer && framebuffer->uses(texture) ? kDirtyFragment | kDirtyTarget : kDirtyFragment);
}

format::Texels texels_of(const InternalFormat& format) {
  using enum format::Texels;
  if (format.content == format::Content::Color) return format.srgb ? SrgbColors : Colors;
  return holds_depth(format.content) ? Depths : Indices;
}

void reduce(Context& context, const StoredImage& last, const StoredImage& next, int dimensions) {
  const format::Image from = last.detiled(), &to = next.pixels;
  const format::Texels kind = texels_of(last.format);
  if (kind != format::Texels::Colors || last.border || from.layers > 1 || from.width % 2 || from.height % 2)
    return reduce(from, to, dimensions, last.border, kind);
  context.pipeline.workers.share_rows(to.height, last.pixel_bytes() / sizeof(format::Pixel), [&](int first, int end) {
    for (int y = first; y < end; ++y)
      rows::kernels().halve(from.words(2 * y), from.words(2 * y + 1), to.width, to.words(y));
  });
}

// `base`, and the levels after it. Each is made from the one before, and compressed only after that.
std::vector<StoredImage> mipmap_from(Context& context, const Texture& texture, const StoredImage& base) {
  const int dimensions = dimensions_of(texture.target);
  std::vector<StoredImage> levels = {base};
  for (int more = texture.last_level(base) - texture.parameters().base_level; more > 0; --more) {
    const StoredImage& last = levels.back();
    StoredImage next =
        StoredImage{base.format, next_level_size(last.size, base.border, dimensions), base.border}.blank();
    reduce(context, last, next, dimensions);
    levels.push_back(std::move(next));
  }
  for (size_t i = 1; i < levels.size(); ++i) levels[i].compress(levels[i].pixels.bounds());
  return levels;
}

}  // namespace

std::optional<ImageTarget> find_image_target(GLenum target) {
  switch (target) {
    case GL_TEXTURE_1D: return ImageTarget{kTexture1d};
    case GL_TEXTURE_2D: return ImageTarget{kTexture2d};
    case GL_TEXTURE_RECTANGLE: return ImageTarget{kTextureRectangle};
    case GL_TEXTURE_3D: return ImageTarget{kTexture3d};
    default: break;
  }
  if (const GLenum face = target - GL_TEXTURE_CUBE_MAP_POSITIVE_X; face < kCubeFaces) {
    return ImageTarget{kTextureCube, static_cast<int>(face)};
  }
  const int proxy = index_of(target, {GL_PROXY_TEXTURE_1D, GL_PROXY_TEXTURE_2D, GL_PROXY_TEXTURE_RECTANGLE,
                                      GL_PROXY_TEXTURE_3D, GL_PROXY_TEXTURE_CUBE_MAP});
  if (proxy < 0) return std::nullopt;
  return ImageTarget{static_cast<TextureTarget>(proxy), 0, true};
}

bool is_proxy_target(GLenum target) {
  const auto found = find_image_target(target);
  return (found && found->proxy) || target - GL_PROXY_COLOR_TABLE < kColorTableStages || target == GL_PROXY_HISTOGRAM;
}

TextureLevel::TextureLevel(Context& context, GLenum target, GLint level, int dimensions, Proxies proxies)
    : context_(context), level_(level) {
  const auto found = find_image_target(target);
  require_enum(found && (dimensions == kAnyDimensions || dimensions == dimensions_of(found->kind)) &&
                   (proxies == kProxiesToo || !found->proxy),
               "target is not one that this command takes");
  target_ = *found;
  require_value(level >= 0 && level < level_count(kind()), "no texture of this target has such a level");
  texture_ = (is_proxy() ? context.textures.proxies : context.state.texture.unit().bound)[kind()].get();
}

StoredImage TextureLevel::description() const {
  const StoredImage image = texture_->image(target_.face, level_);
  return {image.format, image.size, image.border};
}

StoredImage TextureLevel::readable() const {
  StoredImage image = texture_->image(target_.face, level_);
  wait_for(context_, image.buffer());
  return image;
}

bool TextureLevel::generates_mipmap() const {
  const TextureParameters parameters = texture_->parameters();
  return parameters.generate_mipmap && parameters.base_level == level_;
}

StoredImage TextureLevel::writable(bool overwritten) const {
  announce_change(context_, *texture_);
  wait_for(context_, texture_->image(target_.face, level_).buffer());
  const bool finished = is_drawn_into(texture_->image(target_.face, level_).buffer(), context_.pipeline.scene.target());
  const auto take_back = [&] {
    if (texture_->take_back(target_.face, level_)) return true;
    if (texture_->image(target_.face, level_).pixel_bytes() <= kWorthCopying) return false;
    draw_scene(context_);
    return texture_->take_back(target_.face, level_);
  };
  // Making a mipmap can fail, and must then leave the base as it was.
  const bool in_place = !generates_mipmap() && (finished || take_back());
  const StoredImage image = texture_->image(target_.face, level_);
  if (in_place) image.detiled();
  return in_place ? image : overwritten ? image.blank() : image.clone();
}

void TextureLevel::store(StoredImage image) const {
  if (is_proxy()) return texture_->swap_images(0, level_, {&image, 1});
  std::vector<StoredImage> levels;
  if (image.has_texels(dimensions_of(kind())) && generates_mipmap()) levels = mipmap_from(context_, *texture_, image);
  announce_change(context_, *texture_);
  const std::span images = levels.empty() ? std::span(&image, 1) : levels;
  texture_->swap_images(target_.face, level_, images);
}

void generate_mipmap(Context& context, GLenum target) {
  require_enum(target != GL_TEXTURE_RECTANGLE, "a rectangle has no mipmap");
  Texture& texture = bound_texture(context, target);
  if (!texture.base_is_complete()) {
    return require_operation(target != GL_TEXTURE_CUBE_MAP, "the six faces need images of one size, format and border");
  }
  const int base_level = texture.parameters().base_level, faces = face_count(texture.target);
  std::vector<StoredImage> mipmaps[kCubeFaces];
  for (int face = 0; face < faces; ++face) {
    const StoredImage base = texture.image(face, base_level);
    wait_for(context, base.buffer());
    mipmaps[face] = mipmap_from(context, texture, base);
  }
  announce_change(context, texture);
  for (int face = 0; face < faces; ++face) texture.swap_images(face, base_level, mipmaps[face]);
}

}  // namespace pinhole::gl
