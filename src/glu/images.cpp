// gluScaleImage and the mipmap builders (GLU 1.3 section 3).
#include <GL/glu.h>

#include <algorithm>
#include <array>
#include <bit>
#include <new>
#include <optional>
#include <vector>

#include "glu/resample.h"

using namespace pinhole::format;
using namespace pinhole::glu;

namespace {

// glPixelStore's names, in the order of Packing's fields.
using StoreNames = std::array<GLenum, 8>;
using StoreValues = std::array<GLint, 8>;
constexpr StoreNames kUnpack{GL_UNPACK_SWAP_BYTES,  GL_UNPACK_LSB_FIRST, GL_UNPACK_ROW_LENGTH,  GL_UNPACK_IMAGE_HEIGHT,
                             GL_UNPACK_SKIP_PIXELS, GL_UNPACK_SKIP_ROWS, GL_UNPACK_SKIP_IMAGES, GL_UNPACK_ALIGNMENT};
constexpr StoreNames kPack{GL_PACK_SWAP_BYTES,  GL_PACK_LSB_FIRST, GL_PACK_ROW_LENGTH,  GL_PACK_IMAGE_HEIGHT,
                           GL_PACK_SKIP_PIXELS, GL_PACK_SKIP_ROWS, GL_PACK_SKIP_IMAGES, GL_PACK_ALIGNMENT};
constexpr StoreValues kDefaultStore{0, 0, 0, 0, 0, 0, 0, 4};

// With no context, the defaults.
StoreValues get_store(const StoreNames& names) {
  StoreValues values = kDefaultStore;
  for (size_t i = 0; i < names.size(); ++i) glGetIntegerv(names[i], &values[i]);
  return values;
}

void set_unpack_store(const StoreValues& values) {
  for (size_t i = 0; i < kUnpack.size(); ++i) glPixelStorei(kUnpack[i], values[i]);
}

Packing packing(const StoreValues& v) { return {v[0] != 0, v[1] != 0, v[2], v[3], v[4], v[5], v[6], v[7]}; }

GLint get_integer(GLenum name) {
  GLint value = 0;
  glGetIntegerv(name, &value);
  return value;
}

GLint check(const ClientFormat& format) {
  if (format.error == GL_INVALID_OPERATION) return GLU_INVALID_OPERATION;
  return format.error || format.content == Content::DepthStencil ? GLU_INVALID_ENUM : 0;
}

// Half-way goes up.
int nearest_power_of_two(int size) {
  const auto limited = static_cast<unsigned>(std::min(size, 1 << 30));
  return static_cast<int>(std::bit_floor(limited + limited / 3));
}

int longest_side(Extent size) { return std::max({size.width, size.height, size.depth}); }

Extent halved(Extent size) {
  return {std::max(size.width / 2, 1), std::max(size.height / 2, 1), std::max(size.depth / 2, 1)};
}

struct Texture {
  int dimensions;
  GLenum target;
  GLint internal_format;

  int size_limit() const {
    if (dimensions == 3) return get_integer(GL_MAX_3D_TEXTURE_SIZE);
    const bool is_face = target >= GL_TEXTURE_CUBE_MAP_POSITIVE_X && target <= GL_TEXTURE_CUBE_MAP_NEGATIVE_Z;
    return get_integer(is_face ? GL_MAX_CUBE_MAP_TEXTURE_SIZE : GL_MAX_TEXTURE_SIZE);
  }

  void load(int level, const ClientImage& image, const void* pixels) const {
    const auto [width, height, depth] = image.size();
    const GLenum format = image.format().format, type = image.format().type;
    switch (dimensions) {
      case 1: return glTexImage1D(target, level, internal_format, width, 0, format, type, pixels);
      case 2: return glTexImage2D(target, level, internal_format, width, height, 0, format, type, pixels);
      default: return glTexImage3D(target, level, internal_format, width, height, depth, 0, format, type, pixels);
    }
  }
};

// The image is level `given`; those from `base` to `max` are loaded.
struct Levels {
  int given, base, max;
};

// Each level is made from the one before, in the program's own format and type. The program's image goes to OpenGL as
// it is, if it has the right size.
void load_levels(const Texture& texture, ClientImage image, const void* pixels, Extent size, Levels levels) {
  std::vector<uint8_t> memory;
  for (int step = 0; step <= levels.max - levels.given; ++step, size = halved(size)) {
    if (size != image.size()) {
      ClientImage next(image.format(), packing(kDefaultStore), size, true);
      std::vector<uint8_t> next_memory(next.byte_count());
      next.place_at(pixels = next_memory.data());
      resample(image, next, Enlarging::kByArea);
      image = next;
      memory = std::move(next_memory);
      set_unpack_store(kDefaultStore);
    }
    if (levels.given + step >= levels.base) texture.load(levels.given + step, image, pixels);
  }
}

// With no `levels`, all of them, starting from the largest that the texture can hold.
GLint build(const Texture& texture, Extent given, const ClientFormat& format, const void* pixels,
            std::optional<Levels> levels = std::nullopt) {
  if (const GLint error = check(format)) return error;
  if (format.content == Content::Stencil) return GLU_INVALID_ENUM;
  const int limit = texture.size_limit();
  if (limit == 0 || get_integer(GL_PIXEL_UNPACK_BUFFER_BINDING) != 0) return GLU_INVALID_OPERATION;
  if (given.empty() || !pixels) return GLU_INVALID_VALUE;

  Extent size{nearest_power_of_two(given.width), nearest_power_of_two(given.height), nearest_power_of_two(given.depth)};
  while (!levels && longest_side(size) > limit) size = halved(size);
  const int halvings = std::countr_zero(static_cast<unsigned>(longest_side(size)));
  const auto [first, base, max] = levels.value_or(Levels{0, 0, halvings});
  if (first < 0 || base < first || max < base || max - first > halvings) return GLU_INVALID_VALUE;

  const StoreValues store = get_store(kUnpack);
  ClientImage image(format, packing(store), given, texture.dimensions == 3);
  if (image.byte_count() == ClientImage::kTooLarge) return GLU_INVALID_VALUE;
  image.place_at(pixels);
  GLint error = 0;
  try {
    load_levels(texture, image, pixels, size, {first, base, max});
  } catch (const std::bad_alloc&) {
    error = GLU_OUT_OF_MEMORY;
  }
  set_unpack_store(store);
  return error;
}

}  // namespace

GLint gluScaleImage(GLenum format, GLsizei width_in, GLsizei height_in, GLenum type_in, const void* in,
                    GLsizei width_out, GLsizei height_out, GLenum type_out, GLvoid* out) {
  if (std::min({width_in, height_in, width_out, height_out}) < 0) return GLU_INVALID_VALUE;
  const ClientFormat format_in(format, type_in), format_out(format, type_out);
  if (const GLint error = check(format_in) ? check(format_in) : check(format_out)) return error;
  ClientImage from(format_in, packing(get_store(kUnpack)), {width_in, height_in});
  ClientImage to(format_out, packing(get_store(kPack)), {width_out, height_out});
  if (from.size().empty() || to.size().empty()) return 0;
  if (!in || !out || std::max(from.byte_count(), to.byte_count()) == ClientImage::kTooLarge) return GLU_INVALID_VALUE;
  try {
    // Programs scale images in place.
    const auto source = reinterpret_cast<uintptr_t>(in), target = reinterpret_cast<uintptr_t>(out);
    const bool overlap = source < target + to.byte_count() && target < source + from.byte_count();
    const auto* bytes = static_cast<const uint8_t*>(in);
    const std::vector<uint8_t> copy(bytes, bytes + (overlap ? from.byte_count() : 0));
    from.place_at(overlap ? copy.data() : in);
    to.place_at(out);
    resample(from, to, Enlarging::kLinearly);
  } catch (const std::bad_alloc&) {
    return GLU_OUT_OF_MEMORY;
  }
  return 0;
}

GLint gluBuild1DMipmaps(GLenum target, GLint internal_format, GLsizei width, GLenum format, GLenum type,
                        const void* pixels) {
  return build({1, target, internal_format}, {width}, {format, type}, pixels);
}

GLint gluBuild2DMipmaps(GLenum target, GLint internal_format, GLsizei width, GLsizei height, GLenum format, GLenum type,
                        const void* pixels) {
  return build({2, target, internal_format}, {width, height}, {format, type}, pixels);
}

GLint gluBuild3DMipmaps(GLenum target, GLint internal_format, GLsizei width, GLsizei height, GLsizei depth,
                        GLenum format, GLenum type, const void* pixels) {
  return build({3, target, internal_format}, {width, height, depth}, {format, type}, pixels);
}

GLint gluBuild1DMipmapLevels(GLenum target, GLint internal_format, GLsizei width, GLenum format, GLenum type,
                             GLint level, GLint base, GLint max, const void* pixels) {
  return build({1, target, internal_format}, {width}, {format, type}, pixels, Levels{level, base, max});
}

GLint gluBuild2DMipmapLevels(GLenum target, GLint internal_format, GLsizei width, GLsizei height, GLenum format,
                             GLenum type, GLint level, GLint base, GLint max, const void* pixels) {
  return build({2, target, internal_format}, {width, height}, {format, type}, pixels, Levels{level, base, max});
}

GLint gluBuild3DMipmapLevels(GLenum target, GLint internal_format, GLsizei width, GLsizei height, GLsizei depth,
                             GLenum format, GLenum type, GLint level, GLint base, GLint max, const void* pixels) {
  return build({3, target, internal_format}, {width, height, depth}, {format, type}, pixels, Levels{level, base, max});
}
