#include "wgl/gdi_drawable.h"

#include <cstdlib>
#include <cstring>

#include "platform/pixels.h"
#include "platform/present/capture.h"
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

void put(const Pixels& pixels, HDC dc) {
  const InPixels in_pixels(dc);
  SetDIBitsToDevice(dc, 0, 0, pixels.width, pixels.height, 0, 0, 0, pixels.height, pixels.image.pixels,
                    info_for(dc, pixels).get(), DIB_RGB_COLORS);
}

}  // namespace

GdiDrawable::GdiDrawable(HWND window, HDC dc, int format, const PinholeConfig& buffers)
    : Drawable(window ? Kind::kWindow : Kind::kPixmap, format, buffers, {}), window_(window), dc_(dc) {
  const PinholeCallback flushed = [](void* self) {
    auto& drawable = *static_cast<GdiDrawable*>(self);
    drawable.show_front();
    if (!drawable.double_buffered()) platform::count_frame(drawable.surface());
  };
  pinholeSetSurfaceCallbacks(
      surface(), flushed, [](void* self) { static_cast<GdiDrawable*>(self)->check_size(); }, this);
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
  if (!window_) check_size();
  const Pixels front = window_ ? Pixels() : Pixels::of(surface(), GL_FRONT);
  if (front.empty()) return;
  const BitmapInfo info = info_for(dc_, front);
  const MemoryBitmap copy(info);
  const InPixels in_pixels(dc_);
  if (BitBlt(copy.dc(), 0, 0, front.width, front.height, dc_, 0, 0, SRCCOPY))
    std::memcpy(front.image.pixels, copy.bits(), size_t{1} * info.stride() * front.height);
}

void GdiDrawable::show_front() {
  const std::lock_guard lock(mutex_);
  const Pixels front = Pixels::of(surface(), GL_FRONT);
  if (front.empty()) return;
  if (const HDC dc = dc_; WindowFromDC(dc) == window_) {
    put(front, dc);
  } else if (const HDC own = GetDC(window_)) {
    put(front, own);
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
  platform::count_frame(surface());
}

}  // namespace pinhole::wgl
