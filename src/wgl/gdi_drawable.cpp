#include "wgl/gdi_drawable.h"

#include <cstdlib>
#include <cstring>
#include <utility>

#include "capture/capture.h"
#include "platform/pixels.h"
#include "wgl/memory_bitmap.h"

namespace pinhole::wgl {
namespace {

using platform::Pixels;
using platform::Size;

// An index shows its colour in the bitmap's table, or else in the device context's palette.
BitmapInfo info_for(HDC dc, const Pixels& pixels) {
  BitmapInfo info(pixels.width, pixels.height, 8 * platform::bytes_per_pixel(pixels.image.format));
  if (pixels.image.format != PINHOLE_INDEX || GetDIBColorTable(dc, 0, std::size(info.colors), info.colors)) return info;
  PALETTEENTRY entries[std::size(info.colors)] = {};
  GetPaletteEntries(static_cast<HPALETTE>(GetCurrentObject(dc, OBJ_PAL)), 0, std::size(entries), entries);
  for (size_t i = 0; i < std::size(entries); ++i)
    info.colors[i] = {entries[i].peBlue, entries[i].peGreen, entries[i].peRed};
  return info;
}

// While it lasts, the device context counts in pixels from its corner, whatever the program has set.
class InPixels {
 public:
  explicit InPixels(HDC dc) : dc_(dc) {
    SaveDC(dc);
    ModifyWorldTransform(dc, nullptr, MWT_IDENTITY);
    SetMapMode(dc, MM_TEXT);
    SetWindowOrgEx(dc, 0, 0, nullptr);
    SetViewportOrgEx(dc, 0, 0, nullptr);
  }
  ~InPixels() { RestoreDC(dc_, -1); }

 private:
  HDC dc_;
};

void put(const Pixels& pixels, HDC dc, HDC with_colors) {
  const InPixels in_pixels(dc);
  SetDIBitsToDevice(dc, 0, 0, pixels.width, pixels.height, 0, 0, 0, pixels.height, pixels.image.pixels,
                    info_for(with_colors, pixels).get(), DIB_RGB_COLORS);
}

// The program's own device context may be clipped to what WM_PAINT has invalidated, or take in the window's frame.
HDC get_client_dc(HWND window) {
  const LONG style = GetWindowLongW(window, GWL_STYLE);
  return GetDCEx(
      window, nullptr,
      DCX_CACHE | (style & WS_CLIPCHILDREN ? DCX_CLIPCHILDREN : 0) | (style & WS_CLIPSIBLINGS ? DCX_CLIPSIBLINGS : 0));
}

// The bitmap's pixels in the layout of `like`. Empty if it can't be read.
std::vector<uint8_t> read_bitmap(HDC dc, const Pixels& like) try {
  const BitmapInfo info = info_for(dc, like);
  const MemoryBitmap copy(info);
  const InPixels in_pixels(dc);
  if (!BitBlt(copy.dc(), 0, 0, like.width, like.height, dc, 0, 0, SRCCOPY)) return {};
  return {copy.bits(), copy.bits() + size_t{1} * info.stride() * like.height};
} catch (const std::bad_alloc&) {
  return {};
}

}  // namespace

GdiDrawable::GdiDrawable(HWND window, HDC dc, int format, const PinholeConfig& buffers)
    : Drawable(window ? Kind::kWindow : Kind::kPixmap, format, buffers, {}), window_(window), dc_(dc) {
  const PinholeCallback flushed = [](void* self) {
    auto& drawable = *static_cast<GdiDrawable*>(self);
    drawable.show_front();
    if (!drawable.double_buffered()) capture::count_frame(drawable.surface());
  };
  pinholeSetSurfaceCallbacks(
      surface(), flushed, [](void* self) { static_cast<GdiDrawable*>(self)->follow_native(); }, this);
  check_size();
}

GdiDrawable::~GdiDrawable() { pinholeSetSurfaceCallbacks(surface(), nullptr, nullptr, nullptr); }

std::optional<Size> GdiDrawable::native_size() {
  RECT client;
  BITMAP bitmap;
  if (window_ && GetClientRect(window_, &client)) return Size{client.right, client.bottom}.fitted();
  if (window_ || !GetObjectW(GetCurrentObject(dc_, OBJ_BITMAP), sizeof bitmap, &bitmap)) return std::nullopt;
  return Size{bitmap.bmWidth, bitmap.bmHeight}.fitted();
}

// If memory is short, it is left with no pixels.
void GdiDrawable::check_size() {
  const std::lock_guard lock(mutex_);
  const Size wanted = native_size().value_or(size());
  // A window that is minimised has no size, and keeps its picture.
  if (wanted == size() || wanted.width <= 0 || wanted.height <= 0) return;
  bitmap_as_last_seen_.clear();
  if (!pinholeResizeSurface(surface(), wanted.width, wanted.height) || !attach(GL_FRONT, wanted) ||
      (double_buffered() && !attach(GL_BACK, wanted))) {
    pinholeResizeSurface(surface(), 0, 0);
  }
}

// As a device-independent bitmap: from the bottom row, each a whole number of words.
bool GdiDrawable::attach(GLenum buffer, Size size) {
  const PinholeFormat format = buffers().color_index ? PINHOLE_INDEX : PINHOLE_BGRA;
  const int stride = BitmapInfo(size.width, size.height, 8 * platform::bytes_per_pixel(format)).stride();
  const PinholeImage image = {std::calloc(size.height, stride), stride, format, GL_FALSE};
  if (image.pixels && pinholeAttachImage(surface(), buffer, &image, std::free, image.pixels)) return true;
  std::free(image.pixels);
  return false;
}

void GdiDrawable::wait_for_native() {
  const std::lock_guard lock(mutex_);
  bitmap_as_last_seen_.clear();
  if (!window_) follow_native();
}

// Only the pixels that GDI has changed are taken in, since the frame may have begun with a clear.
void GdiDrawable::follow_native() {
  const std::lock_guard lock(mutex_);
  check_size();
  const Pixels front = window_ ? Pixels() : Pixels::of(surface(), GL_FRONT);
  if (front.empty()) return;
  const std::vector<uint8_t> before = std::exchange(bitmap_as_last_seen_, read_bitmap(dc_, front));
  const std::vector<uint8_t>& now = bitmap_as_last_seen_;
  if (now == before) return;
  const size_t step = platform::bytes_per_pixel(front.image.format);
  for (size_t at = 0; at < now.size(); at += step) {
    if (before.size() != now.size() || std::memcmp(&before[at], &now[at], step) != 0)
      std::memcpy(front.row(0) + at, &now[at], step);
  }
}

void GdiDrawable::show_front() {
  const std::lock_guard lock(mutex_);
  const Pixels front = Pixels::of(surface(), GL_FRONT);
  if (front.empty()) return;
  const HDC programs = dc_;
  if (!window_) {
    put(front, programs, programs);
    bitmap_as_last_seen_ = read_bitmap(programs, front);
  } else if (const HDC own = get_client_dc(window_)) {
    put(front, own, WindowFromDC(programs) == window_ ? programs : own);
    ReleaseDC(window_, own);
  }
  GdiFlush();
}

void GdiDrawable::swap() {
  if (!double_buffered()) return;
  {
    const std::lock_guard lock(mutex_);
    pinholeSwapBuffers(surface());
    const int hertz = GetDeviceCaps(dc_, VREFRESH);  // 0 and 1 mean that it is not known
    if (window_ && (hertz > 1 || swap_interval != kUnsetInterval))
      pacer_.wait(reported_interval(), hertz > 1 ? hertz : 0);
    show_front();
  }
  capture::count_frame(surface());
}

}  // namespace pinhole::wgl
