// Part of the core: finds the inspector's module, in the folder `pinhole` beside the core's own file.
#include <dlfcn.h>

#include <string>

#include "gl/debug/inspector.h"
#include "os/output.h"

namespace pinhole::inspect {
namespace {

gl::MakeInspector open_module() {
  Dl_info core = {};
  if (!dladdr(&gl::load_inspector, &core)) return nullptr;
  const std::string file = core.dli_fname;
  const std::string path = file.substr(0, file.rfind('/') + 1) + "pinhole/libpinhole-inspect.so";
  void* const module = dlopen(path.c_str(), RTLD_NOW);
  void* const entry = module ? dlsym(module, "pinholeMakeInspector") : nullptr;
  if (!entry) os::say("PINHOLE_INSPECT: %s", dlerror());
  return reinterpret_cast<gl::MakeInspector>(entry);
}

[[gnu::constructor]] void offer_inspector() {
  gl::load_inspector = [](gl::Context& context, const gl::InspectorServices& services) {
    static const gl::MakeInspector make = open_module();
    return make ? make(context, services) : nullptr;
  };
}

}  // namespace
}  // namespace pinhole::inspect
