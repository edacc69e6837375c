// Making, sharing and binding contexts, with WGL_ARB_create_context and WGL_ARB_make_current_read.
#include <algorithm>
#include <atomic>

#include "embedding/sharing.h"
#include "os/threads.h"
#include "platform/attributes.h"
#include "platform/present/binding.h"
#include "wgl/drawables.h"
#include "wgl/formats.h"

using namespace pinhole::wgl;
using namespace pinhole::platform;

namespace {

struct NamedContext : Context {
  using Context::Context;
  HGLRC handle = nullptr;
};
using Contexts = Handles<HGLRC, NamedContext>;

const Binding& current() { return current_binding(Api::kWgl); }

// A thread that was stopped may hold a context or a window for good, so nothing is bound or freed any more.
bool process_is_ending() { return pinhole::os::other_threads_are_stopped(); }

HGLRC create(HDC dc, HGLRC share, bool debug) {
  static std::atomic<uintptr_t> next_handle = 0x10000;
  const int format = drawable_of(dc)->config_id();
  PinholeConfig buffers = buffers_of(format);
  buffers.debug = debug;
  const auto context =
      std::make_shared<NamedContext>(format, buffers, share ? Contexts::only().at(share).get() : nullptr);
  context->handle = reinterpret_cast<HGLRC>(next_handle++);  // NOLINT(performance-no-int-to-ptr)
  Contexts::only().set(context->handle, context);
  return context->handle;
}

// Whatever happens, the context that was current is so no longer.
BOOL make_current(HDC draw, HDC read, HGLRC handle) {
  if (process_is_ending()) return TRUE;
  const BOOL bound = handle && guarded([&]() -> BOOL {
                       const Binding binding = {Api::kWgl,
                                                nullptr,
                                                Contexts::only().at(handle),
                                                drawable_of(draw),
                                                drawable_of(read),
                                                reinterpret_cast<uintptr_t>(draw),
                                                reinterpret_cast<uintptr_t>(read)};
                       const bool is_new = binding.draw != current().draw;
                       require(binding.context->buffers().color_index == binding.draw->buffers().color_index,
                               ERROR_INVALID_PIXEL_FORMAT);
                       require(bind(binding), ERROR_BUSY);
                       if (is_new) binding.draw->wait_for_native();
                       return TRUE;
                     });
  if (bound) return TRUE;
  const DWORD error = GetLastError();
  if (current().context) guarded([] { return bind({Api::kWgl}); });
  SetLastError(error);
  return !handle;
}

HDC as_dc(uintptr_t handle) { return reinterpret_cast<HDC>(handle); }  // NOLINT(performance-no-int-to-ptr)

}  // namespace

PINHOLE_WGL(HGLRC) wglCreateContext(HDC dc) {
  return guarded([&] { return create(dc, nullptr, false); });
}

PINHOLE_WGL(HGLRC) wglCreateLayerContext(HDC dc, int layer) {
  return guarded([&] { return require(layer == 0, ERROR_INVALID_PARAMETER), create(dc, nullptr, false); });
}

HGLRC WINAPI wglCreateContextAttribsARB(HDC dc, HGLRC share, const int* list) {
  return guarded([&] {
    const Attributes asked(list, 0);
    const int flags = asked.get(WGL_CONTEXT_FLAGS_ARB);
    const int profile = asked.get(WGL_CONTEXT_PROFILE_MASK_ARB, WGL_CONTEXT_CORE_PROFILE_BIT_ARB);
    require(asked.only({WGL_CONTEXT_MAJOR_VERSION_ARB, WGL_CONTEXT_MINOR_VERSION_ARB, WGL_CONTEXT_LAYER_PLANE_ARB,
                        WGL_CONTEXT_FLAGS_ARB, WGL_CONTEXT_PROFILE_MASK_ARB}) &&
                !asked.get(WGL_CONTEXT_LAYER_PLANE_ARB) &&
                !(flags & ~(WGL_CONTEXT_DEBUG_BIT_ARB | WGL_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB)),
            extension_error(ERROR_INVALID_PARAMETER));
    require(profile == WGL_CONTEXT_CORE_PROFILE_BIT_ARB || profile == WGL_CONTEXT_COMPATIBILITY_PROFILE_BIT_ARB,
            extension_error(ERROR_INVALID_PROFILE_ARB));
    require(version_offered(asked.get(WGL_CONTEXT_MAJOR_VERSION_ARB, 1), asked.get(WGL_CONTEXT_MINOR_VERSION_ARB)) &&
                !(flags & WGL_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB),
            extension_error(ERROR_INVALID_VERSION_ARB));
    return create(dc, share, flags & WGL_CONTEXT_DEBUG_BIT_ARB);
  });
}

PINHOLE_WGL(BOOL) wglDeleteContext(HGLRC handle) {
  return process_is_ending() || guarded([&]() -> BOOL {
           const auto context = Contexts::only().at(handle);
           require(!pinhole::embedding::is_current_elsewhere(*context->core()), ERROR_BUSY);
           if (current().context == context) bind({Api::kWgl});
           return Contexts::only().remove(handle), TRUE;
         });
}

PINHOLE_WGL(BOOL) wglMakeCurrent(HDC dc, HGLRC context) { return make_current(dc, dc, context); }
BOOL WINAPI wglMakeContextCurrentARB(HDC draw, HDC read, HGLRC context) { return make_current(draw, read, context); }

PINHOLE_WGL(HGLRC) wglGetCurrentContext() {
  return current().context ? static_cast<const NamedContext&>(*current().context).handle : nullptr;
}
PINHOLE_WGL(HDC) wglGetCurrentDC() { return as_dc(current().draw_handle); }
HDC WINAPI wglGetCurrentReadDCARB() { return as_dc(current().read_handle); }

// Programs give the two in either order, so whichever group has no objects yet takes the other's.
PINHOLE_WGL(BOOL) wglShareLists(HGLRC from, HGLRC to) {
  return guarded([&]() -> BOOL {
    using pinhole::embedding::share_objects;
    const auto first = Contexts::only().at(from), second = Contexts::only().at(to);
    const auto all = Contexts::only().all();
    std::vector<PinholeContext*> cores(all.size());
    std::ranges::transform(all, cores.begin(), [](const auto& context) { return context->core(); });
    require(
        share_objects(*first->core(), *second->core(), cores) || share_objects(*second->core(), *first->core(), cores),
        ERROR_INVALID_OPERATION);
    return TRUE;
  });
}

PINHOLE_WGL(BOOL) wglCopyContext(HGLRC from, HGLRC to, UINT mask) {
  return guarded([&]() -> BOOL {
    require(pinholeCopyContext(Contexts::only().at(from)->core(), Contexts::only().at(to)->core(), mask),
            ERROR_INVALID_OPERATION);
    return TRUE;
  });
}
