#include "gl/texture/mipmap_generation.h"

#include "format/mipmap.h"
#include "gl/context.h"
#include "gl/texture/level.h"
#include "gl/texture/names_and_binding.h"
#include "rows/kernels.h"

namespace pinhole::gl {
namespace {

using format::Image;
using format::Region;

format::Texels texels_of(const InternalFormat& format) {
  using enum format::Texels;
  if (format.content == format::Content::Color) return format.srgb ? SrgbColors : Colors;
  if (format.depth_format().is_float()) return FloatDepths;
  return holds_depth(format.content) ? Depths : Indices;
}

void reduce(Context& context, const StoredImage& base, const Image& from, const Image& to, Region region,
            int dimensions) {
  const format::Texels kind = texels_of(base.format);
  if (kind != format::Texels::Colors || base.border || from.layers > 1 || from.width % 2 || from.height % 2)
    return reduce(from, to, region, dimensions, base.border, kind);
  const math::Rect area = region.area;
  context.pipeline.workers.share_rows(area.height(), size_t{4} * area.width() * area.height(), [&](int first, int end) {
    const ptrdiff_t x = area.x0;
    for (int y = area.y0 + first; y < area.y0 + end; ++y)
      rows::kernels().halve(from.words(2 * y) + 2 * x, from.words(2 * y + 1) + 2 * x, area.width(), to.words(y) + x);
  });
}

// Returns the area that has changed, which is made of whole blocks.
math::Rect compress_level(const StoredImage& level, math::Rect area) {
  constexpr int kSpare = format::kS3tcBlockSize - 1;
  area = math::Rect{area.x0 & ~kSpare, area.y0 & ~kSpare, (area.x1 + kSpare) & ~kSpare, (area.y1 + kSpare) & ~kSpare} &
         level.pixels.bounds();
  for (int y = area.y0; y < area.y1; ++y)
    std::copy_n(level.uncompressed.words(y) + area.x0, area.width(), level.pixels.words(y) + area.x0);
  level.compress(area);
  return area;
}

}  // namespace

MipmapUpdate::MipmapUpdate(Context& context, Texture& texture, int face, const StoredImage& base, Outdated outdated)
    : context_(context), texture_(texture), face_(face), base_level_(texture.parameters().base_level), levels_{base} {
  // This shortcut needs the other levels to be what was generated from the base, before the outdated region changed.
  const bool is_partial = outdated && context.shortcuts() & raster::kPartialMipmaps;
  region_ = is_partial ? *outdated : base.pixels.whole();
  for (int level = base_level_ + 1, last = texture.last_level(base); level <= last && !region_.empty(); ++level) {
    const format::Extent size = next_level_size(levels_.back().size, base.border, dimensions_of(texture.target));
    StoredImage& next = levels_.emplace_back(is_partial ? writable_image(context, texture, face, level, false)
                                                        : StoredImage{base.format, size, base.border}.blank());
    if (next.blocks && !is_partial) next.uncompressed = Image::allocate(size.width, size.height);
  }
}

// Each level is made from the one before, as that was before it was compressed.
void MipmapUpdate::finish() {
  Region region = region_;
  const Image* from = &levels_[0].detiled(region.area);
  for (const StoredImage& level : std::span(levels_).subspan(1)) {
    const Image& to = level.blocks ? level.uncompressed : level.pixels;
    region = reduced(region, to);
    reduce(context_, levels_[0], *from, to, region, dimensions_of(texture_.target));
    if (level.plane_count() > 1) {
      reduce((&level - 1)->stencil().image, level.stencil().image, region, dimensions_of(texture_.target), level.border,
             format::Texels::Indices);
    }
    level.pixels.refresh_padding(
        {level.blocks ? compress_level(level, region.area) : region.area, region.z0, region.z1});
    from = &to;
  }
  texture_.set_images(face_, base_level_, levels_, Region());
}

void generate_mipmap(Context& context, GLenum target) {
  require_enum(target != GL_TEXTURE_RECTANGLE, "a rectangle has no mipmap");
  Texture& texture = bound_texture(context, target);
  if (!texture.base_is_complete()) {
    return require_operation(target != GL_TEXTURE_CUBE_MAP, "the six faces need images of one size, format and border");
  }
  announce_change(context, texture);
  std::vector<MipmapUpdate> faces;
  for (int face = 0; face < face_count(texture.target); ++face) {
    const StoredImage base = texture.image(face, texture.parameters().base_level);
    wait_for(context, base.buffer());
    faces.emplace_back(context, texture, face, base, texture.outdated_part(face));
  }
  for (MipmapUpdate& face : faces) face.finish();
}

}  // namespace pinhole::gl
