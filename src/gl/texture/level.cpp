#include "gl/texture/level.h"

#include "gl/context.h"
#include "gl/texture/mipmap_generation.h"

namespace pinhole::gl {
namespace {

// To change a larger image that waiting draws need, it is quicker to draw them than to copy it.
constexpr size_t kWorthCopying = 128 << 10;

}  // namespace

void announce_change(Context& context, const Texture& texture) {
  const Framebuffer* const framebuffer = context.framebuffers.draw.get();
  context.will_change(framebuffer && framebuffer->uses(texture) ? kDirtyFragment | kDirtyTarget : kDirtyFragment);
}

StoredImage writable_image(Context& context, Texture& texture, int face, int level, bool overwritten) {
  wait_for(context, texture.image(face, level).buffer());
  const auto take_back = [&] {
    if (texture.take_back(face, level)) return true;
    if (texture.image(face, level).pixel_bytes() <= kWorthCopying) return false;
    draw_scene(context);
    return texture.take_back(face, level);
  };
  const bool is_target = is_drawn_into(texture.image(face, level).buffer(), context.pipeline.scene.target());
  const bool in_place = is_target || take_back();
  const StoredImage image = texture.image(face, level);
  return in_place ? image : overwritten ? image.blank() : image.clone();
}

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

void TextureLevel::store(const StoredImage& image) const {
  if (!is_proxy()) announce_change(context_, *texture_);
  if (is_proxy() || !image.has_texels(dimensions_of(kind())) || !generates_mipmap())
    return texture_->set_images(target_.face, level_, {&image, 1});
  MipmapUpdate(context_, *texture_, target_.face, image, std::nullopt).finish();
}

void TextureLevel::update(format::Region region, bool overwritten,
                          const std::function<void(const StoredImage&)>& write) const {
  announce_change(context_, *texture_);
  const StoredImage image = writable_image(context_, *texture_, target_.face, level_, overwritten);
  const bool is_base = texture_->parameters().base_level == level_;
  Outdated outdated = is_base ? texture_->outdated_part(target_.face) : std::nullopt;
  if (outdated) outdated = *outdated | region;
  std::optional<MipmapUpdate> mipmap;
  if (image.has_texels(dimensions_of(kind())) && generates_mipmap())
    mipmap.emplace(context_, *texture_, target_.face, image, outdated);

  image.detiled(region.area);
  write(image);
  if (!region.empty()) image.pixels.refresh_padding(region);
  mipmap ? mipmap->finish() : texture_->set_images(target_.face, level_, {&image, 1}, outdated);
}

}  // namespace pinhole::gl
