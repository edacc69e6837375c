#include "wgl/formats.h"

#include <algorithm>
#include <cstddef>

#include "base/limits.h"
#include "platform/attributes.h"

namespace pinhole::wgl {
namespace {

struct Format {
  bool double_buffer, alpha, multisample, color_index;
  int bitmap_bits;  // if it is only for bitmaps of this depth, which GDI converts to

  bool operator==(const Format&) const = default;
};

// The plainest first, since many programs take the first that will do.
constexpr Format kFormats[kFormatCount] = {{true, false},
                                           {false, false},
                                           {true, true},
                                           {false, true},
                                           {true, false, true},
                                           {false, false, true},
                                           {true, true, true},
                                           {false, true, true},
                                           {true, false, false, true},
                                           {false, false, false, true},
                                           {.bitmap_bits = 24},
                                           {.bitmap_bits = 16},
                                           {.bitmap_bits = 8}};

enum class Match : uint8_t { Ignored, Exact, AtLeast };

// How wglChoosePixelFormatARB compares an attribute.
Match match_for(int name) {
  const auto within = [name](int first, int last) { return name >= first && name <= last; };
  switch (name) {
    case WGL_NUMBER_PIXEL_FORMATS_ARB:
    case WGL_RED_SHIFT_ARB:
    case WGL_GREEN_SHIFT_ARB:
    case WGL_BLUE_SHIFT_ARB:
    case WGL_ALPHA_SHIFT_ARB:
    case WGL_FRAMEBUFFER_SRGB_CAPABLE_ARB:  // toolkits ask for it as a matter of course, and seldom turn it on
    case WGL_COLORSPACE_EXT:
    case WGL_SWAP_METHOD_ARB: return Match::Ignored;  // the back buffer keeps its picture, which suits every method
    case WGL_SAMPLE_BUFFERS_ARB:
    case WGL_SAMPLES_ARB: return Match::AtLeast;
    default: return within(WGL_COLOR_BITS_ARB, WGL_AUX_BUFFERS_ARB) ? Match::AtLeast : Match::Exact;
  }
}

bool matches(int format, int name, int wanted) {
  const std::optional<int> has = attribute_of(format, name);
  // A program may turn down an extension that it never asked about.
  require(has || !wanted, ERROR_INVALID_DATA);
  if (name == WGL_DEPTH_BITS_ARB && wanted <= 32) return true;
  const Match match = has ? match_for(name) : Match::Ignored;
  return match == Match::Ignored || (match == Match::Exact ? *has == wanted : *has >= wanted);
}

template <class Value>
BOOL get_attributes(int format, int layer, UINT count, const int* names, Value* values) {
  return guarded([&]() -> BOOL {
    require(layer == 0 && (count == 0 || (names && values)), ERROR_INVALID_PARAMETER);
    for (UINT i = 0; i < count; ++i) {
      const std::optional<int> value = attribute_of(names[i] == WGL_NUMBER_PIXEL_FORMATS_ARB ? 1 : format, names[i]);
      require(value.has_value(), ERROR_INVALID_DATA);
      values[i] = static_cast<Value>(*value);
    }
    return TRUE;
  });
}

PIXELFORMATDESCRIPTOR descriptor_of(int format) {
  const auto has = [format](int name) { return static_cast<BYTE>(*attribute_of(format, name)); };
  const DWORD by_buffers =
      has(WGL_DOUBLE_BUFFER_ARB) ? PFD_DOUBLEBUFFER | PFD_SWAP_COPY : PFD_DRAW_TO_BITMAP | PFD_SUPPORT_GDI;
  PIXELFORMATDESCRIPTOR descriptor = {sizeof descriptor, 1, PFD_SUPPORT_OPENGL | by_buffers};
  if (has(WGL_DRAW_TO_WINDOW_ARB)) descriptor.dwFlags |= PFD_DRAW_TO_WINDOW;
  descriptor.iPixelType = buffers_of(format).color_index ? PFD_TYPE_COLORINDEX : PFD_TYPE_RGBA;
  // The extension's names are in the order of the descriptor's fields.
  static_assert(offsetof(PIXELFORMATDESCRIPTOR, cAuxBuffers) - offsetof(PIXELFORMATDESCRIPTOR, cColorBits) ==
                WGL_AUX_BUFFERS_ARB - WGL_COLOR_BITS_ARB);
  BYTE* field = reinterpret_cast<BYTE*>(&descriptor) + offsetof(PIXELFORMATDESCRIPTOR, cColorBits);
  for (int name = WGL_COLOR_BITS_ARB; name <= WGL_AUX_BUFFERS_ARB; ++name) *field++ = has(name);
  return descriptor;
}

}  // namespace

PinholeConfig buffers_of(int format) {
  require(format >= 1 && format <= kFormatCount, ERROR_INVALID_PIXEL_FORMAT);
  const auto [double_buffer, alpha, multisample, color_index, bitmap_bits] = kFormats[format - 1];
  return {alpha, GL_TRUE, GL_TRUE, !color_index, multisample, double_buffer, color_index};
}

std::optional<int> attribute_of(int format, int name) {
  const PinholeConfig buffers = buffers_of(format);
  const int colors = !buffers.color_index, bitmap_bits = kFormats[format - 1].bitmap_bits;
  switch (name) {
    case WGL_NUMBER_PIXEL_FORMATS_ARB: return kFormatCount;
    case WGL_DRAW_TO_WINDOW_ARB:
    case WGL_DRAW_TO_PBUFFER_ARB: return !bitmap_bits;
    case WGL_SUPPORT_OPENGL_ARB:
    case WGL_SHARE_DEPTH_ARB:
    case WGL_SHARE_STENCIL_ARB:
    case WGL_SHARE_ACCUM_ARB: return TRUE;
    case WGL_DRAW_TO_BITMAP_ARB:
    case WGL_SUPPORT_GDI_ARB: return !buffers.double_buffer;
    case WGL_DOUBLE_BUFFER_ARB: return buffers.double_buffer;
    // Toolkits pass over any format that does not say so.
    case WGL_ACCELERATION_ARB: return WGL_FULL_ACCELERATION_ARB;
    case WGL_SWAP_METHOD_ARB: return buffers.double_buffer ? WGL_SWAP_COPY_ARB : WGL_SWAP_UNDEFINED_ARB;
    case WGL_PIXEL_TYPE_ARB: return colors ? WGL_TYPE_RGBA_ARB : WGL_TYPE_COLORINDEX_ARB;
    case WGL_COLOR_BITS_ARB: return bitmap_bits ? bitmap_bits : colors ? 32 : 8;
    case WGL_COLORSPACE_EXT: return WGL_COLORSPACE_LINEAR_EXT;
    case WGL_RED_BITS_ARB:
    case WGL_GREEN_BITS_ARB:
    case WGL_BLUE_BITS_ARB:
    case WGL_GREEN_SHIFT_ARB: return 8 * colors;
    case WGL_RED_SHIFT_ARB: return 16 * colors;
    case WGL_ALPHA_BITS_ARB: return 8 * buffers.alpha;
    case WGL_ALPHA_SHIFT_ARB: return 24 * buffers.alpha;
    case WGL_ACCUM_BITS_ARB: return 64 * colors;
    case WGL_ACCUM_RED_BITS_ARB:
    case WGL_ACCUM_GREEN_BITS_ARB:
    case WGL_ACCUM_BLUE_BITS_ARB:
    case WGL_ACCUM_ALPHA_BITS_ARB: return 16 * colors;
    case WGL_DEPTH_BITS_ARB: return 24;
    case WGL_STENCIL_BITS_ARB: return 8;
    case WGL_SAMPLE_BUFFERS_ARB: return buffers.multisample;
    case WGL_SAMPLES_ARB: return kMultisamples * buffers.multisample;
    case WGL_MAX_PBUFFER_WIDTH_ARB:
    case WGL_MAX_PBUFFER_HEIGHT_ARB: return PINHOLE_MAX_SIZE;
    case WGL_MAX_PBUFFER_PIXELS_ARB: return PINHOLE_MAX_SIZE * PINHOLE_MAX_SIZE;
    case WGL_BLUE_SHIFT_ARB:
    case WGL_AUX_BUFFERS_ARB:
    case WGL_STEREO_ARB:
    case WGL_FRAMEBUFFER_SRGB_CAPABLE_ARB:
    case WGL_NEED_PALETTE_ARB:
    case WGL_NEED_SYSTEM_PALETTE_ARB:
    case WGL_SWAP_LAYER_BUFFERS_ARB:
    case WGL_NUMBER_OVERLAYS_ARB:
    case WGL_NUMBER_UNDERLAYS_ARB:
    case WGL_TRANSPARENT_ARB: return 0;
    default:
      return name >= WGL_TRANSPARENT_RED_VALUE_ARB && name <= WGL_TRANSPARENT_INDEX_VALUE_ARB ? std::optional(0)
                                                                                              : std::nullopt;
  }
}

}  // namespace pinhole::wgl

using namespace pinhole::wgl;

// As drivers do, it always finds one: sizes that can't be had, stereo and auxiliary buffers are only wishes.
PINHOLE_WGL(int) wglChoosePixelFormat(HDC dc, const PIXELFORMATDESCRIPTOR* wanted) {
  return guarded([&] {
    require(dc && wanted, ERROR_INVALID_PARAMETER);
    const bool color_index = wanted->iPixelType == PFD_TYPE_COLORINDEX, alpha = wanted->cAlphaBits && !color_index;
    const bool is_bitmap = GetObjectType(dc) == OBJ_MEMDC,
               double_buffer = wanted->dwFlags & PFD_DOUBLEBUFFER && !is_bitmap;
    BITMAP bitmap = {};
    if (is_bitmap) GetObjectW(GetCurrentObject(dc, OBJ_BITMAP), sizeof bitmap, &bitmap);
    const auto find = [&](int bitmap_bits) {
      return std::ranges::find(kFormats, Format{double_buffer, alpha, false, color_index, bitmap_bits});
    };
    const Format* const of_its_depth = find(bitmap.bmBitsPixel);
    return static_cast<int>((of_its_depth == std::end(kFormats) ? find(0) : of_its_depth) - kFormats) + 1;
  });
}

PINHOLE_WGL(int) wglDescribePixelFormat(HDC /*dc*/, int format, UINT bytes, PIXELFORMATDESCRIPTOR* descriptor) {
  return guarded([&] {
    require(!descriptor || bytes >= sizeof *descriptor, ERROR_INSUFFICIENT_BUFFER);
    if (descriptor) *descriptor = descriptor_of(format);
    return kFormatCount;
  });
}

BOOL WINAPI wglGetPixelFormatAttribivARB(HDC /*dc*/, int format, int layer, UINT count, const int* names, int* values) {
  return get_attributes(format, layer, count, names, values);
}

BOOL WINAPI wglGetPixelFormatAttribfvARB(HDC /*dc*/, int format, int layer, UINT count, const int* names,
                                         FLOAT* values) {
  return get_attributes(format, layer, count, names, values);
}

BOOL WINAPI wglChoosePixelFormatARB(HDC /*dc*/, const int* integers, const FLOAT* floats, UINT most, int* formats,
                                    UINT* count) {
  return guarded([&]() -> BOOL {
    require(count && (formats || !most), ERROR_INVALID_PARAMETER);
    pinhole::platform::Attributes wanted(floats, 0);
    for (const auto& [name, value] : pinhole::platform::Attributes(integers, 0)) wanted.set(name, value);
    *count = 0;
    for (int format = 1; format <= kFormatCount && (*count < most || !most); ++format) {
      if (!std::ranges::all_of(wanted, [&](const auto& pair) { return matches(format, pair.first, pair.second); }))
        continue;
      if (most) formats[*count] = format;
      ++*count;
    }
    return TRUE;
  });
}
