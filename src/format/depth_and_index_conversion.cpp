// The half of format/conversion.h for pixels that are one number: depths, indices and bits.
#include <array>

#include "format/conversion.h"
#include "format/elements.h"

namespace pinhole::format {
namespace {

size_t elements_per_pixel(const ClientRow& row) { return row.format.pixel_bits == 64 ? 2 : 1; }

// With GL_DEPTH_STENCIL, the stencil value is the low byte of a pixel's last word.
constexpr GLuint kStencilField = 0xFF;
size_t stencil_place(const ClientRow& row, size_t pixel) { return (pixel + 1) * elements_per_pixel(row) - 1; }

constexpr auto kMirrored = [] {
  std::array<uint8_t, 256> table = {};
  for (int i = 0; i < 8 * 256; ++i) table[i / 8] |= (i / 8 >> i % 8 & 1) << (7 - i % 8);
  return table;
}();

struct Bit {
  Bit(const ClientRow& row, size_t pixel) : byte(row.bytes[(row.first_bit + pixel) / 8]) {
    const int place = (row.first_bit + pixel) % 8;
    mask = row.lsb_first ? 1 << place : 0x80 >> place;
  }

  uint8_t& byte;
  uint8_t mask;
};

// An index keeps no bits to the right of the binary point.
template <class T>
uint32_t index_of(T element) {
  if constexpr (std::is_floating_point_v<T>) return static_cast<int64_t>(math::clamp(element, -0x1p62f, 0x1p62f));
  return static_cast<int64_t>(element);
}

}  // namespace

void unpack_depths(const ClientRow& from, int count, double* to) {
  if (from.format.type == GL_UNSIGNED_INT_24_8) {
    const Elements<GLuint> elements(from);
    for (int i = 0; i < count; ++i) to[i] = DepthFormat().depth_of(elements.get(i) >> 8);
    return;
  }
  with_elements(from, [=, step = elements_per_pixel(from)](auto elements) {
    for (int i = 0; i < count; ++i) to[i] = fraction_of(elements.get(i * step));
  });
}

void pack_depths(const double* from, int count, const ClientRow& to) {
  if (to.format.type == GL_UNSIGNED_INT_24_8) {
    const Elements<GLuint> elements(to);
    for (int i = 0; i < count; ++i)
      elements.set(i, DepthFormat().word_of(from[i]) << 8 | (elements.get(i) & kStencilField));
    return;
  }
  with_elements(to, [=, step = elements_per_pixel(to)]<class T>(Elements<T> elements) {
    for (int i = 0; i < count; ++i) elements.set(i * step, element_of<T>(from[i]));
  });
}

void unpack_indices(const ClientRow& from, int count, uint32_t* to) {
  if (from.format.is_bitmap()) {
    for (int i = 0; i < count; ++i) {
      const Bit bit(from, i);
      to[i] = (bit.byte & bit.mask) != 0;
    }
  } else if (from.format.packed) {
    const Elements<GLuint> elements(from);
    for (int i = 0; i < count; ++i) to[i] = elements.get(stencil_place(from, i)) & kStencilField;
  } else {
    with_elements(from, [=](auto elements) {
      for (int i = 0; i < count; ++i) to[i] = index_of(elements.get(i));
    });
  }
}

// Masked as in table 4.6.
void pack_indices(const uint32_t* from, int count, const ClientRow& to) {
  if (to.format.is_bitmap()) {
    for (int i = 0; i < count; ++i) {
      const Bit bit(to, i);
      bit.byte = from[i] & 1 ? bit.byte | bit.mask : bit.byte & ~bit.mask;
    }
  } else if (to.format.packed) {
    const Elements<GLuint> elements(to);
    for (int i = 0; i < count; ++i) {
      const size_t place = stencil_place(to, i);
      const GLuint depth = to.format.type == GL_UNSIGNED_INT_24_8 ? elements.get(place) & ~kStencilField : 0;
      elements.set(place, depth | (from[i] & kStencilField));
    }
  } else {
    with_elements(to, [=]<class T>(Elements<T> elements) {
      for (int i = 0; i < count; ++i) {
        if constexpr (std::is_floating_point_v<T>) {
          elements.set(i, static_cast<T>(static_cast<int32_t>(from[i])));
        } else {
          elements.set(i, from[i] & std::numeric_limits<T>::max());
        }
      }
    });
  }
}

void unpack_bits(const ClientImage& image, uint8_t* to) {
  if (image.size().empty()) return;
  const auto [width, height, depth] = image.size();
  for (int z = 0; z < depth; ++z) {
    const ClientRow first = image.row(0, z);
    for (int y = 0; y < height; ++y) {
      const uint8_t* const row = first.bytes + y * image.row_stride();
      const auto byte = [&](size_t i) -> unsigned { return first.lsb_first ? row[i] : kMirrored[row[i]]; };
      for (int i = 0, left = width; left > 0; ++i, left -= 8) {
        const int wanted = std::min(left, 8);
        const unsigned pair = first.first_bit + wanted > 8 ? byte(i) | byte(i + 1) << 8 : byte(i);
        *to++ = pair >> first.first_bit & ((1u << wanted) - 1);
      }
    }
  }
}

}  // namespace pinhole::format
