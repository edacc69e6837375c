// The colour half of format/conversion.h.
#include "format/conversion.h"
#include "format/elements.h"

namespace pinhole::format {
namespace {

using math::Vec4;

constexpr uint32_t most_of(ClientFormat::Component field) { return (1u << field.bits) - 1; }

bool holds_bytes(const ClientRow& row) {
  const GLenum in_order = row.swap_bytes ? GL_UNSIGNED_INT_8_8_8_8 : GL_UNSIGNED_INT_8_8_8_8_REV;
  return row.format.type == GL_UNSIGNED_BYTE || row.format.type == in_order;
}

// Fills `to` a component at a time, which keeps each loop simple enough to vectorize. `add(component, shift)` is to
// merge one component into all the words.
template <class Add>
void build_words(const ClientFormat& format, int count, Pixel* to, Add add) {
  Pixel missing = kAlphaBits;
  for (int c = 0; c < format.component_count; ++c) missing &= ~(0xFFu << 8 * format.components[c].channel);
  std::fill_n(to, count, missing);
  for (int c = 0; c < format.component_count; ++c) add(c, 8 * format.components[c].channel);
  if (!format.is_luminance()) return;
  for (int i = 0; i < count; ++i) to[i] = with_channels(to[i], Channels::LuminanceAlpha);
}

void unpack_bytes(const ClientRow& from, int count, Pixel* to) {
  const size_t step = from.format.component_count;
  build_words(from.format, count, to, [=](int component, int shift) {
    const uint8_t* const bytes = from.bytes + component;
    if (step == 1) {
      for (int i = 0; i < count; ++i) to[i] |= Pixel{bytes[i]} << shift;
    } else {
      for (int i = 0; i < count; ++i) to[i] |= Pixel{bytes[i * step]} << shift;
    }
  });
}

void unpack_fields(const ClientRow& from, int count, Pixel* to) {
  constexpr int kPrecision = 22;  // enough to round a field of ten bits as a division would
  with_unsigned_elements(from, [&](auto elements) {
    build_words(from.format, count, to, [=](int component, int shift) {
      const ClientFormat::Component field = from.format.components[component];
      const uint32_t most = most_of(field), scale = ((255u << kPrecision) + most / 2) / most;
      for (int i = 0; i < count; ++i) {
        to[i] |= ((elements.get(i) >> field.shift & most) * scale + (1u << (kPrecision - 1))) >> kPrecision << shift;
      }
    });
  });
}

}  // namespace

std::optional<Image> as_image(const ClientRow& row) {
  if (!holds_bytes(row)) return std::nullopt;
  switch (row.format.format) {
    case GL_RGBA: return Image{.origin = row.bytes, .layout = Layout::Words};
    case GL_BGRA: return Image{.origin = row.bytes, .layout = Layout::Bgra};
    case GL_RGB: return Image{.origin = row.bytes, .layout = Layout::Rgb};
    case GL_BGR: return Image{.origin = row.bytes, .layout = Layout::Bgr};
    default: return std::nullopt;
  }
}

void unpack_colors(const ClientRow& from, int count, Vec4* to) {
  const ClientFormat& format = from.format;
  const size_t step = format.component_count;
  std::fill_n(to, count, Vec4{0, 0, 0, 1});
  for (size_t c = 0; c < step; ++c) {
    const ClientFormat::Component part = format.components[c];
    if (format.packed) {
      with_unsigned_elements(from, [=](auto elements) {
        const auto most = static_cast<float>(most_of(part));
        for (int i = 0; i < count; ++i) to[i][part.channel] = (elements.get(i) >> part.shift & most_of(part)) / most;
      });
    } else {
      with_elements(from, [=](auto elements) {
        for (int i = 0; i < count; ++i) to[i][part.channel] = fraction_of(elements.get(i * step + c));
      });
    }
  }
  if (!format.is_luminance()) return;
  for (int i = 0; i < count; ++i) to[i].y = to[i].z = to[i].x;
}

void pack_colors(const Vec4* from, int count, const ClientRow& to) {
  const ClientFormat format = to.format;
  const size_t step = format.component_count;
  if (format.packed) {
    return with_unsigned_elements(to, [&](auto elements) {
      for (int i = 0; i < count; ++i) {
        uint32_t element = 0;
        for (size_t c = 0; c < step; ++c) {
          const ClientFormat::Component part = format.components[c];
          element |= nearest(math::saturate(from[i][part.channel]) * most_of(part)) << part.shift;
        }
        elements.set(i, element);
      }
    });
  }
  with_elements(to, [&]<class T>(Elements<T> elements) {
    for (size_t c = 0; c < step; ++c) {
      const int channel = format.components[c].channel;
      for (int i = 0; i < count; ++i) elements.set(i * step + c, element_of<T>(from[i][channel]));
    }
  });
}

void pack_numbers(const math::Vec4d& numbers, const ClientRow& to) {
  with_elements(to, [&]<class T>(Elements<T> elements) {
    uint32_t fields = 0;
    for (int c = 0; c < to.format.component_count; ++c) {
      const ClientFormat::Component part = to.format.components[c];
      // A NaN's bits differ from one processor to another.
      const double number = std::isnan(numbers[part.channel]) ? 0 : numbers[part.channel];
      if (to.format.packed) {
        fields |= static_cast<uint32_t>(math::clamp<double>(number, 0, most_of(part))) << part.shift;
      } else {
        using Limits = std::numeric_limits<T>;
        elements.set(c, static_cast<T>(math::clamp<double>(number, Limits::lowest(), Limits::max())));
      }
    }
    if (to.format.packed) elements.set(0, static_cast<T>(fields));
  });
}

void unpack_colors(const ClientRow& from, int count, Pixel* to) {
  if (const auto image = as_image(from)) return image->read(0, 0, 0, count, to);
  if (from.format.packed) return unpack_fields(from, count, to);
  if (holds_bytes(from)) return unpack_bytes(from, count, to);
  in_pieces(count, [&](int first, int piece) {
    Vec4 colors[kPiece];
    unpack_colors(from.from(first), piece, colors);
    std::transform(colors, colors + piece, to + first, pack_color);
  });
}

void pack_colors(const Pixel* from, int count, const ClientRow& to) {
  if (const auto image = as_image(to)) return image->write(0, 0, 0, count, from);
  if (holds_bytes(to)) {
    const size_t step = to.format.component_count;
    for (size_t c = 0; c < step; ++c) {
      uint8_t* const bytes = to.bytes + c;
      const int shift = 8 * to.format.components[c].channel;
      for (int i = 0; i < count; ++i) bytes[i * step] = from[i] >> shift;
    }
    return;
  }
  in_pieces(count, [&](int first, int piece) {
    Vec4 colors[kPiece];
    std::transform(from + first, from + first + piece, colors, color_of);
    pack_colors(colors, piece, to.from(first));
  });
}

}  // namespace pinhole::format
