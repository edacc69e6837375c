// Part of the core. A program that has neither GLUT nor a window system's library shows no frame, and a run that wants
// one has to fail. So the core loads the library that has capture in it.
#include <dlfcn.h>

#include <string>

#include "capture/variables.h"
#include "files/names.h"
#include "os/output.h"

namespace pinhole::capture {
namespace {

[[gnu::constructor]] void load_capture() {
  Dl_info core = {};
  if (!is_judged_or_timed() || !dladdr(&os::message_listener, &core)) return;
  const std::string path = files::folder_of(core.dli_fname) + "libpinhole-present.so." PINHOLE_VERSION;
  if (!dlopen(path.c_str(), RTLD_LAZY)) os::say("nothing can be captured: %s", dlerror());
}

}  // namespace
}  // namespace pinhole::capture
