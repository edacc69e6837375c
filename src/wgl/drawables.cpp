#include "wgl/drawables.h"

#include "wgl/formats.h"
#include "wgl/gdi_drawable.h"

namespace pinhole::wgl {
namespace {

using platform::Drawable;
using DrawablesByWindow = Handles<HWND, GdiDrawable>;

// A property goes with its window, so a later window with the same handle is not mistaken for it.
constexpr const wchar_t* kHasFormat = L"PinholePixelFormat";

std::shared_ptr<Drawable> find_drawable(HDC dc) {
  const HWND window = WindowFromDC(dc);
  if (!window) return DrawablesByDc::only().find(dc);
  const auto drawable = GetPropW(window, kHasFormat) ? DrawablesByWindow::only().find(window) : nullptr;
  if (drawable) drawable->use(dc);
  return drawable;
}

// Nothing says when a window or a device context ends.
void forget_those_that_are_gone() {
  DrawablesByWindow::only().remove_if(
      [](HWND window, const Drawable& /*drawable*/) { return !GetPropW(window, kHasFormat); });
  DrawablesByDc::only().remove_if([](HDC dc, const Drawable& /*drawable*/) { return !GetObjectType(dc); });
}

}  // namespace

std::shared_ptr<Drawable> drawable_of(HDC dc) {
  require(GetObjectType(dc), ERROR_INVALID_HANDLE);
  std::shared_ptr<Drawable> drawable = find_drawable(dc);
  return require(drawable != nullptr, ERROR_INVALID_PIXEL_FORMAT), drawable;
}

}  // namespace pinhole::wgl

using namespace pinhole::wgl;

PINHOLE_WGL(int) wglGetPixelFormat(HDC dc) {
  return guarded([&] { return drawable_of(dc)->config_id(); });
}

PINHOLE_WGL(BOOL) wglSetPixelFormat(HDC dc, int format, const PIXELFORMATDESCRIPTOR* /*descriptor*/) {
  return guarded([&]() -> BOOL {
    const HWND window = WindowFromDC(dc);
    require(window || GetObjectType(dc) == OBJ_MEMDC, ERROR_INVALID_HANDLE);
    forget_those_that_are_gone();
    const auto present = find_drawable(dc);
    if (present && present->config_id() == format) return TRUE;
    // A window's format is set for good. A memory device context may be a new one with an old handle.
    require(!present || present->kind() == Drawable::Kind::kPixmap, ERROR_INVALID_PIXEL_FORMAT);
    const auto drawable = std::make_shared<GdiDrawable>(window, dc, format, buffers_of(format));
    if (!window) return DrawablesByDc::only().set(dc, drawable), TRUE;
    DrawablesByWindow::only().set(window, drawable);
    return SetPropW(window, kHasFormat, window);
  });
}
