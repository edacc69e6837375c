// Looks functions up in the library's own table of exports, and in the core's.
#include "platform/glx_and_egl/functions.h"

#include <dlfcn.h>

#include <cstdint>
#include <string_view>

namespace pinhole::platform {
namespace {

intptr_t unknown_function() {
  // No query has the name 0, and this call is never put in a display list: the error is its only effect.
  const auto get_query = reinterpret_cast<PFNGLGETQUERYOBJECTUIVPROC>(pinholeGetProcAddress("glGetQueryObjectuiv"));
  GLuint unused = 0;
  get_query(0, GL_QUERY_RESULT, &unused);
  return 0;
}

void* this_library() {
  Dl_info info;
  return dladdr(reinterpret_cast<void*>(this_library), &info) ? dlopen(info.dli_fname, RTLD_LAZY | RTLD_NOLOAD)
                                                              : nullptr;
}

}  // namespace

PinholeProc find_function(const char* name) {
  const std::string_view text = name ? name : "";
  if (text.starts_with("glX") || text.starts_with("egl")) {
    static void* const library = this_library();
    return library ? reinterpret_cast<PinholeProc>(dlsym(library, name)) : nullptr;
  }
  if (!text.starts_with("gl")) return nullptr;
  const PinholeProc known = pinholeGetProcAddress(name);
  return known ? known : reinterpret_cast<PinholeProc>(unknown_function);
}

}  // namespace pinhole::platform
