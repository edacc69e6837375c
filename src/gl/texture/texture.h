// Texture objects (OpenGL 1.5 section 3.8.12).
#pragma once

#include <atomic>
#include <bit>
#include <optional>

#include "gl/name_table.h"
#include "gl/state/state.h"
#include "gl/texture/palette.h"
#include "raster/sampler.h"

namespace pinhole::gl {

struct Context;

constexpr int kCubeFaces = 6;

constexpr int dimensions_of(TextureTarget target) { return target == kTexture1d ? 1 : target == kTexture3d ? 3 : 2; }
constexpr int face_count(TextureTarget target) { return target == kTextureCube ? kCubeFaces : 1; }
constexpr int largest_size(TextureTarget target) { return target == kTexture3d ? kTexture3dSize : kMaxImageSize; }
constexpr int level_count(TextureTarget target) {
  return target == kTextureRectangle ? 1 : std::bit_width<unsigned>(largest_size(target));
}

// The size of the level after one of this size.
format::Extent next_level_size(format::Extent size, int border, int dimensions);

// What glTexParameter sets, and glPushAttrib saves.
struct TextureParameters {
  GLenum min_filter = GL_NEAREST_MIPMAP_LINEAR, mag_filter = GL_LINEAR;
  GLenum wrap[3] = {GL_REPEAT, GL_REPEAT, GL_REPEAT};
  Vec4 border_color = {0, 0, 0, 0};
  float priority = 1, min_lod = -1000, max_lod = 1000, lod_bias = 0, max_anisotropy = 1;
  GLint base_level = 0, max_level = 1000;
  GLenum depth_mode = GL_LUMINANCE, compare_mode = GL_NONE, compare_function = GL_LEQUAL;
  bool generate_mipmap = false;
  Box crop;  // OES_draw_texture

  bool operator==(const TextureParameters&) const = default;
};

// If a face's mipmap was generated, and nothing but its base level has changed since, the region that has changed.
using Outdated = std::optional<format::Region>;

// Contexts on several threads may share a texture, so its state is given out as copies.
struct Texture : Object {
  explicit Texture(TextureTarget target, const Context* creator = nullptr);
  ~Texture();

  // What draws sample: null if the texture is incomplete. Kept until the texture changes.
  std::shared_ptr<const raster::Texture> snapshot(Context& context);
  // Why `snapshot` is null, for the user.
  const char* why_incomplete(const Context& context) const;

  // Its own palette, and the one that it has in this context: null if that has no entries.
  std::shared_ptr<const ColorTable> palette() const;
  std::shared_ptr<const ColorTable> palette_in(const Context& context) const;
  void set_palette(std::shared_ptr<const ColorTable> palette);

  TextureParameters parameters() const;
  void set_parameters(const TextureParameters& parameters);

  StoredImage image(int face, int level) const;
  // Stores `images` from this level on. One that is there already must have had its padding refreshed.
  void set_images(int face, int level, std::span<const StoredImage> images, Outdated outdated = std::nullopt);
  Outdated outdated_part(int face) const;
  // Drops the snapshot, and says whether nothing else, such as a waiting draw, holds the image's pixels.
  bool take_back(int face, int level);
  // From now on its pixels may change with no word of it.
  void expect_drawing();

  // Whether the base levels of all faces are there, and alike (section 3.8.10).
  bool base_is_complete() const;
  // The last level that mipmapping would use, given the base level's image.
  int last_level(const StoredImage& base) const;

  const TextureTarget target;
  const Context* const creator;
  std::atomic<bool> seen_by_others = false;  // a context other than the creator has bound or deleted it

 private:
  const StoredImage& at(int face, int level) const;
  bool is_paletted() const { return at(0, parameters_.base_level).format.content == format::Content::ColorIndex; }
  const char* find_fault(bool with_mipmaps) const;
  raster::Texture make_snapshot(const Palette* palette) const;
  void follow_palette(const Context& context);
  void drop_snapshot();
  void give_up(const StoredImage& image) const;
  void refresh_padding();

  mutable std::recursive_mutex mutex_;
  TextureParameters parameters_;
  std::vector<StoredImage> images_;  // level after level, as many as have been given
  std::shared_ptr<const raster::Texture> snapshot_;
  size_t snapshot_bytes_ = 0;
  std::shared_ptr<std::atomic<size_t>> bytes_given_up_;           // of the share group, once there has been a snapshot
  std::shared_ptr<const ColorTable> palette_, snapshot_palette_;  // the second only if the texture is paletted
  uint32_t dirty_padding_ = 0;                                    // a bit for each level
  Outdated outdated_[kCubeFaces];
  bool drawn_into_ = false;
};

// Default and proxy textures, which each context has for itself.
struct ContextTextures {
  ContextTextures();

  std::shared_ptr<Texture> defaults[kTextureTargetCount], proxies[kTextureTargetCount];
};

}  // namespace pinhole::gl
