// GLX's version, extensions and function addresses (GLX 1.4, sections 3.3.1, 3.3.2 and 3.3.12).
#include "platform/glx/server.h"
#include "platform/glx_and_egl/functions.h"

namespace pinhole::platform::glx {
namespace {

// Some loaders look for a space after each name, the last included.
constexpr const char* kExtensions =
    "GLX_ARB_create_context GLX_ARB_create_context_profile GLX_ARB_get_proc_address GLX_ARB_multisample "
    "GLX_EXT_create_context_es2_profile GLX_EXT_create_context_es_profile "
    "GLX_EXT_swap_control GLX_EXT_visual_info GLX_EXT_visual_rating GLX_MESA_swap_control GLX_SGIS_multisample "
    "GLX_SGIX_fbconfig GLX_SGIX_pbuffer GLX_SGI_make_current_read GLX_SGI_swap_control ";

const char* text(int name) {
  switch (name) {
    case GLX_VENDOR: return "Pinhole";
    case GLX_VERSION: return "1.4";
    case GLX_EXTENSIONS: return kExtensions;
    default: return nullptr;
  }
}

}  // namespace

extern "C" {

Bool glXQueryExtension(Display* display, int* error_base, int* event_base) {
  return serve(display, X_GLXQueryVersion, [&](Server& server) {
    if (error_base) *error_base = server.codes().first_error;
    if (event_base) *event_base = server.codes().first_event;
    return True;
  });
}

Bool glXQueryVersion(Display*, int* major, int* minor) {
  if (major) *major = 1;
  if (minor) *minor = 4;
  return True;
}

const char* glXQueryExtensionsString(Display*, int) { return kExtensions; }
const char* glXQueryServerString(Display*, int, int name) { return text(name); }
const char* glXGetClientString(Display*, int name) { return text(name); }

__GLXextFuncPtr glXGetProcAddress(const GLubyte* name) { return find_function(reinterpret_cast<const char*>(name)); }

}  // extern "C"
}  // namespace pinhole::platform::glx
