// WGL_ARB_pbuffer. A pbuffer's handle is a memory device context of its own, which also stands for it in GDI's calls.
#include "platform/attributes.h"
#include "wgl/drawables.h"
#include "wgl/formats.h"

using namespace pinhole::wgl;
using namespace pinhole::platform;

namespace {

HDC dc_of(HPBUFFERARB pbuffer) { return reinterpret_cast<HDC>(pbuffer); }

std::shared_ptr<Drawable> find(HPBUFFERARB pbuffer) {
  auto drawable = DrawablesByDc::only().at(dc_of(pbuffer));
  return require(drawable->kind() == Drawable::Kind::kPbuffer, ERROR_INVALID_HANDLE), drawable;
}

}  // namespace

HPBUFFERARB WINAPI wglCreatePbufferARB(HDC /*dc*/, int format, int width, int height, const int* list) {
  return guarded([&] {
    const Attributes asked(list, 0);
    const Size size = {width, height};
    require(width > 0 && height > 0 && asked.only({WGL_PBUFFER_LARGEST_ARB}), ERROR_INVALID_DATA);
    require(size == size.fitted() || asked.get(WGL_PBUFFER_LARGEST_ARB), ERROR_NO_SYSTEM_RESOURCES);
    const auto drawable =
        std::make_shared<Drawable>(Drawable::Kind::kPbuffer, format, buffers_of(format), size.fitted());
    const HDC own = CreateCompatibleDC(nullptr);
    require(own, ERROR_NO_SYSTEM_RESOURCES);
    DrawablesByDc::only().set(own, drawable);
    return reinterpret_cast<HPBUFFERARB>(own);
  });
}

HDC WINAPI wglGetPbufferDCARB(HPBUFFERARB pbuffer) {
  return guarded([&] { return find(pbuffer), dc_of(pbuffer); });
}

int WINAPI wglReleasePbufferDCARB(HPBUFFERARB pbuffer, HDC dc) {
  return guarded([&]() -> int { return find(pbuffer), dc == dc_of(pbuffer); });
}

BOOL WINAPI wglDestroyPbufferARB(HPBUFFERARB pbuffer) {
  return guarded([&] { return find(pbuffer), DrawablesByDc::only().remove(dc_of(pbuffer)), DeleteDC(dc_of(pbuffer)); });
}

BOOL WINAPI wglQueryPbufferARB(HPBUFFERARB pbuffer, int name, int* value) {
  return guarded([&]() -> BOOL {
    const Size size = find(pbuffer)->size();
    require(value && name >= WGL_PBUFFER_WIDTH_ARB && name <= WGL_PBUFFER_LOST_ARB, ERROR_INVALID_DATA);
    *value = name == WGL_PBUFFER_WIDTH_ARB ? size.width : name == WGL_PBUFFER_HEIGHT_ARB ? size.height : FALSE;
    return TRUE;
  });
}
