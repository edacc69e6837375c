// Swapping, with WGL_EXT_swap_control; and the layer planes, of which there is only the main one.
#include <algorithm>

#include "platform/present/binding.h"
#include "wgl/drawables.h"

using namespace pinhole::wgl;
using namespace pinhole::platform;

namespace {

Drawable& current_drawable() {
  const Binding& binding = current_binding(Api::kWgl);
  return require(binding.draw != nullptr, ERROR_DC_NOT_FOUND), *binding.draw;
}

int no_such_layer() { return SetLastError(ERROR_INVALID_PARAMETER), 0; }

}  // namespace

PINHOLE_WGL(BOOL) wglSwapBuffers(HDC dc) {
  return guarded([&]() -> BOOL {
    const auto drawable = drawable_of(dc);
    return end_frame(*drawable, drawable == current_binding(Api::kWgl).draw), TRUE;
  });
}

PINHOLE_WGL(BOOL) wglSwapLayerBuffers(HDC dc, UINT planes) {
  return planes & WGL_SWAP_MAIN_PLANE ? wglSwapBuffers(dc) : no_such_layer();
}

// A bit for each that was swapped.
PINHOLE_WGL(DWORD) wglSwapMultipleBuffers(UINT count, const WGLSWAP* swaps) {
  DWORD swapped = 0;
  for (UINT i = 0; swaps && i < std::min<UINT>(count, WGL_SWAPMULTIPLE_MAX); ++i)
    swapped |= wglSwapBuffers(swaps[i].hdc) << i;
  return swapped;
}

BOOL WINAPI wglSwapIntervalEXT(int interval) {
  return guarded([&]() -> BOOL {
    require(interval >= 0, ERROR_INVALID_DATA);
    return current_drawable().swap_interval = std::min(interval, Drawable::kMaxInterval), TRUE;
  });
}

int WINAPI wglGetSwapIntervalEXT() {
  return guarded([] { return current_drawable().reported_interval(); });
}

PINHOLE_WGL(BOOL) wglDescribeLayerPlane(HDC, int, int, UINT, LAYERPLANEDESCRIPTOR*) { return no_such_layer(); }
PINHOLE_WGL(BOOL) wglRealizeLayerPalette(HDC, int, BOOL) { return no_such_layer(); }
PINHOLE_WGL(int) wglGetLayerPaletteEntries(HDC, int, int, int, COLORREF*) { return no_such_layer(); }
PINHOLE_WGL(int) wglSetLayerPaletteEntries(HDC, int, int, int, const COLORREF*) { return no_such_layer(); }
