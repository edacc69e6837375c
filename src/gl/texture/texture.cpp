#include "gl/texture/texture.h"

#include <utility>

#include "base/bits.h"
#include "format/mipmap.h"
#include "gl/context.h"

namespace pinhole::gl {
namespace {

bool uses_mipmaps(const TextureParameters& parameters) {
  return !one_of(parameters.min_filter, {GL_NEAREST, GL_LINEAR});
}

raster::Filter filter_within_level(GLenum filter) {
  const bool linear = one_of(filter, {GL_LINEAR, GL_LINEAR_MIPMAP_NEAREST, GL_LINEAR_MIPMAP_LINEAR});
  return linear ? raster::Filter::Linear : raster::Filter::Nearest;
}

raster::MipFilter filter_between_levels(GLenum filter) {
  if (one_of(filter, {GL_NEAREST_MIPMAP_LINEAR, GL_LINEAR_MIPMAP_LINEAR})) return raster::MipFilter::Linear;
  return one_of(filter, {GL_NEAREST, GL_LINEAR}) ? raster::MipFilter::None : raster::MipFilter::Nearest;
}

raster::Wrap wrap_of(GLenum mode) {
  return static_cast<raster::Wrap>(
      index_of(mode, {GL_REPEAT, GL_MIRRORED_REPEAT, GL_CLAMP_TO_EDGE, GL_CLAMP, GL_CLAMP_TO_BORDER}));
}

format::Channels channels_of_depth(GLenum mode) {
  using enum format::Channels;
  return mode == GL_ALPHA ? Alpha : mode == GL_INTENSITY ? Intensity : Luminance;
}

}  // namespace

format::Extent next_level_size(format::Extent size, int border, int dimensions) {
  return {format::halved(size.width, border), format::halved(size.height, dimensions > 1 ? border : 0),
          format::halved(size.depth, dimensions > 2 ? border : 0)};
}

Texture::Texture(TextureTarget target, const Context* creator) : target(target), creator(creator) {
  if (target != kTextureRectangle) return;
  parameters_.min_filter = GL_LINEAR;
  std::fill_n(parameters_.wrap, 3, GL_CLAMP_TO_EDGE);
}

Texture::~Texture() {
  drop_snapshot();
  for (const StoredImage& image : images_) give_up(image);
}

// Scenes reach a texture only through its snapshots, so these two see all that a scene can come to keep alive.
void Texture::drop_snapshot() {
  if (snapshot_.use_count() > 1) *bytes_given_up_ += snapshot_bytes_;
  snapshot_ = nullptr;
}

void Texture::give_up(const StoredImage& image) const {
  if (bytes_given_up_ && image.pixels.owner.use_count() > 1) *bytes_given_up_ += image.byte_count();
}

TextureParameters Texture::parameters() const {
  const std::lock_guard lock(mutex_);
  return parameters_;
}

void Texture::set_parameters(const TextureParameters& parameters) {
  const std::lock_guard lock(mutex_);
  if (parameters != parameters_) drop_snapshot();
  if (parameters.base_level != parameters_.base_level || parameters.max_level != parameters_.max_level)
    std::ranges::fill(outdated_, std::nullopt);
  parameters_ = parameters;
}

const StoredImage& Texture::at(int face, int level) const {
  static const StoredImage kUndefined;
  const size_t place = static_cast<size_t>(level) * face_count(target) + face;
  return place < images_.size() ? images_[place] : kUndefined;
}

StoredImage Texture::image(int face, int level) const {
  const std::lock_guard lock(mutex_);
  return at(face, level);
}

void Texture::set_images(int face, int level, std::span<const StoredImage> images, Outdated outdated) {
  const std::lock_guard lock(mutex_);
  const size_t faces = face_count(target);
  images_.resize(std::max(images_.size(), (level + images.size()) * faces));
  drop_snapshot();
  for (const StoredImage& image : images) {
    StoredImage& stored = images_[level * faces + face];
    if (stored.pixels.owner != image.pixels.owner) give_up(stored), dirty_padding_ |= 1u << level;
    stored = image;
    ++level;
  }
  outdated_[face] = outdated;
}

Outdated Texture::outdated_part(int face) const {
  const std::lock_guard lock(mutex_);
  return drawn_into_ ? std::nullopt : outdated_[face];
}

void Texture::expect_drawing() {
  const std::lock_guard lock(mutex_);
  if (!std::exchange(drawn_into_, true)) drop_snapshot();
}

void Texture::refresh_padding() {
  for (const int level : EachBit(std::exchange(dirty_padding_, 0))) {
    for (int face = 0; face < face_count(target); ++face) {
      const StoredImage& image = at(face, level);
      if (image.pixels && !image.tiles) image.pixels.refresh_padding(image.pixels.whole());
    }
  }
}

bool Texture::take_back(int face, int level) {
  const std::lock_guard lock(mutex_);
  drop_snapshot();
  return at(face, level).pixels.owner.use_count() == 1;
}

int Texture::last_level(const StoredImage& base) const {
  const std::lock_guard lock(mutex_);
  const unsigned longest = std::max({base.size.width, base.size.height, base.size.depth}) - 2 * base.border;
  const int smallest = parameters_.base_level + std::bit_width(longest) - 1;
  return std::min({smallest, parameters_.max_level, level_count(target) - 1});
}

const char* Texture::find_fault(bool with_mipmaps) const {
  const int first = parameters_.base_level;
  const StoredImage& base = at(0, first);
  const int border = base.border, dimensions = dimensions_of(target);
  if (!base.has_texels(dimensions)) return "its base level has no image";
  if (with_mipmaps && first > parameters_.max_level) return "GL_TEXTURE_BASE_LEVEL is above GL_TEXTURE_MAX_LEVEL";

  format::Extent size = base.size;
  for (int level = first, last = with_mipmaps ? last_level(base) : first; level <= last; ++level) {
    for (int face = 0; face < face_count(target); ++face) {
      const StoredImage& image = at(face, level);
      if (image.size == size && image.border == border && image.format.name == base.format.name) continue;
      if (level == first) return "the six faces of a cube map need images of one size, format and border";
      if (!image.is_defined()) return "GL_TEXTURE_MIN_FILTER asks for mipmaps, and a level is missing";
      if (image.size != size) return "each level of a mipmap must be half the size of the one before";
      return "all levels of a mipmap need the same internal format and border";
    }
    size = next_level_size(size, border, dimensions);
  }
  return nullptr;
}

bool Texture::base_is_complete() const {
  const std::lock_guard lock(mutex_);
  return !find_fault(false);
}

const char* Texture::why_incomplete(const Context& context) const {
  const std::lock_guard lock(mutex_);
  if (const char* fault = find_fault(uses_mipmaps(parameters_))) return fault;
  return is_paletted() && !palette_in(context) ? "it holds indices, and glColorTable has given it no palette" : nullptr;
}

std::shared_ptr<const ColorTable> Texture::palette() const {
  const std::lock_guard lock(mutex_);
  return palette_;
}

std::shared_ptr<const ColorTable> Texture::palette_in(const Context& context) const {
  auto table = context.state.enables[kSharedTexturePalette] ? context.imaging.color_tables.shared_palette : palette();
  return table && table->width ? table : nullptr;
}

void Texture::set_palette(std::shared_ptr<const ColorTable> palette) {
  const std::lock_guard lock(mutex_);
  palette_ = std::move(palette);
}

// Games load the shared palette again for each texture that they bind, so one with the same colours keeps the snapshot.
void Texture::follow_palette(const Context& context) {
  auto table = palette_in(context);
  if (table == snapshot_palette_) return;
  if (!table || Palette(*table) != Palette(*snapshot_palette_)) drop_snapshot();
  snapshot_palette_ = std::move(table);
}

raster::Texture Texture::make_snapshot(const Palette* palette) const {
  const TextureParameters& p = parameters_;
  const StoredImage& base = at(0, p.base_level);
  const bool depth = holds_depth(base.format.content);
  const format::Channels channels = palette ? palette->channels() : base.format.channels;
  raster::Texture texture = {
      .shape = static_cast<raster::TextureShape>(target),
      .channels = depth ? channels_of_depth(p.depth_mode) : channels,
      .wrap = {wrap_of(p.wrap[0]), wrap_of(target == kTexture1d ? GL_CLAMP_TO_EDGE : p.wrap[1]), wrap_of(p.wrap[2])},
      .magnify = filter_within_level(p.mag_filter),
      .minify = filter_within_level(p.min_filter),
      .mip = filter_between_levels(p.min_filter),
      .min_lod = p.min_lod,
      .max_lod = p.max_lod,
      .lod_bias = p.lod_bias,
      .max_anisotropy = rounded(std::min(p.max_anisotropy, float{kMaxAnisotropy})),
      .border_color = depth ? base.format.depth_format().encode(p.border_color.x)
                            : with_channels(format::pack_color(p.border_color), channels),
      .srgb = base.format.srgb,
      .holds_depth = depth,
      .compares = depth && p.compare_mode != GL_NONE,
      .compare = static_cast<raster::Compare>(p.compare_function - GL_NEVER),
      .level_count = uses_mipmaps(p) ? last_level(base) - p.base_level + 1 : 1,
      .border = base.border,
      .padding_is_current = !drawn_into_,
  };
  texture.images.reserve(face_count(target) * texture.level_count);
  for (int face = 0; face < face_count(target); ++face) {
    for (int i = 0; i < texture.level_count; ++i) {
      const StoredImage& image = at(face, p.base_level + i);
      texture.images.push_back(palette ? palette->expand(image).buffer() : image.buffer());
    }
  }
  texture.list_levels();
  return texture;
}

std::shared_ptr<const raster::Texture> Texture::snapshot(Context& context) {
  const std::lock_guard lock(mutex_);
  if (snapshot_palette_) follow_palette(context);
  if (snapshot_ || why_incomplete(context)) return snapshot_;
  if (!drawn_into_) refresh_padding();
  std::optional<Palette> palette;
  snapshot_palette_ = is_paletted() ? palette_in(context) : nullptr;
  if (snapshot_palette_) palette.emplace(*snapshot_palette_);
  snapshot_ = std::make_shared<const raster::Texture>(make_snapshot(palette ? &*palette : nullptr));
  snapshot_bytes_ = snapshot_->byte_count();
  for (const StoredImage& image : images_) snapshot_bytes_ += palette ? image.byte_count() : 0;  // its expansion
  bytes_given_up_ = context.shared->bytes_given_up;
  return snapshot_;
}

ContextTextures::ContextTextures() {
  for (int target = 0; target < kTextureTargetCount; ++target) {
    defaults[target] = std::make_shared<Texture>(static_cast<TextureTarget>(target));
    proxies[target] = std::make_shared<Texture>(static_cast<TextureTarget>(target));
  }
}

}  // namespace pinhole::gl
