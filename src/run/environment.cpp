#include "run/environment.h"

#include <unistd.h>

#include <climits>
#include <cstdlib>

#include "capture/posix/clock_hooks.h"
#include "capture/variables.h"
#include "files/names.h"
#include "run/keep_path.h"
#include "run/options.h"

namespace pinhole::run {
namespace {

// Empty if there is no such file.
std::string real_path(const std::string& path) {
  char resolved[PATH_MAX];
  return realpath(path.c_str(), resolved) ? resolved : "";
}

void put_first(const char* variable, const std::string& item, char separator = ':') {
  const char* old = std::getenv(variable);
  setenv(variable, (old && *old ? item + separator + old : item).c_str(), true);
}

void put_last(const char* variable, const std::string& item) {
  const char* old = std::getenv(variable);
  setenv(variable, (old && *old ? old + (":" + item) : item).c_str(), true);
}

// LD_PRELOAD has no way to quote a space, but a bare name is looked for along the path.
void preload(const std::string& folder, const char* library) {
  put_last("LD_PRELOAD", (folder.find(' ') == std::string::npos ? folder + "/" : "") + library);
}

bool configures(std::string_view tool) {
  tool = tool.substr(tool.rfind('/') + 1);
  return tool == "cmake" || tool == "meson" || tool == "configure" || tool == "autogen.sh";
}

}  // namespace

std::string library_folder() {
  const std::string self = real_path("/proc/self/exe");
  const std::string beside = self.substr(0, self.rfind('/') + 1);
  for (const char* relative : {PINHOLE_INSTALLED_FOLDER, PINHOLE_BUILT_FOLDER}) {
    std::string folder = real_path(beside + relative);
    if (folder.empty() || access((folder + "/libOpenGL.so.0").c_str(), R_OK) != 0) continue;
    if (folder.find_first_of(":;") == std::string::npos) return folder;
    fail(kCannotRun, "the loader can't search " + folder + ", which has a colon or semicolon in its name");
  }
  fail(kCannotRun, "Pinhole's libraries are not in " + beside + PINHOLE_INSTALLED_FOLDER);
}

void prepare_to_run(const std::string& folder) {
  put_first("LD_LIBRARY_PATH", folder);
  setenv(PINHOLE_KEPT_FOLDER, folder.c_str(), true);
  preload(folder, PINHOLE_KEEPER);
  put_first("ASAN_OPTIONS", PINHOLE_ASAN_OPTION);
}

void prepare_for_script(const std::string& folder, std::optional<uint32_t> seed, const std::string& display) {
  preload(folder, PINHOLE_CLOCK_LIBRARY);
  setenv(PINHOLE_SEED_VARIABLE, seed ? std::to_string(*seed).c_str() : "", true);
  setenv("TZ", "UTC0", true);
  // Nothing may lead a toolkit to the user's own session, or to its input method.
  for (const char* variable : {"DISPLAY", capture::kDisplayVariable}) setenv(variable, display.c_str(), true);
  for (const char* variable : {"WAYLAND_DISPLAY", "WAYLAND_SOCKET"}) unsetenv(variable);
  for (const char* variable : {"XDG_SESSION_TYPE", "SDL_VIDEODRIVER"}) setenv(variable, "x11", true);
  setenv("DBUS_SESSION_BUS_ADDRESS", "disabled:", true);  // if it were unset, D-Bus would start a session of its own
  setenv("XMODIFIERS", "@im=none", true);
}

void prepare_to_build(const std::string& folder, std::string_view tool, bool portable) {
  const std::string tools = folder + "/build";
  put_first("COMPILER_PATH", tools);  // where compilers look for the linker
  put_first("PKG_CONFIG_PATH", tools);
  for (const char* variable : {"LIBRARY_PATH", "CMAKE_LIBRARY_PATH"}) put_first(variable, folder);
  // What configures a project keeps these flags, so that it can then be built without the launcher. To make they would
  // be a change, since a Makefile may set its own with ?=.
  const bool keeps_flags = configures(tool) && folder.find(' ') == std::string::npos;
  if (keeps_flags) put_first("LDFLAGS", "-L" + folder + " -Wl,--disable-new-dtags,-rpath," + folder, ' ');
  for (const std::string link :
       {"/include/portable", "/generated-include/portable", "/include", "/generated-include"}) {
    const std::string headers = real_path(tools + link);
    if (headers.empty() || (link.ends_with("portable") && !portable)) continue;
    for (const char* variable : {"CPATH", "CMAKE_INCLUDE_PATH"}) put_first(variable, headers);
    if (keeps_flags) put_first("CPPFLAGS", "-I" + headers, ' ');
  }
}

void anchor_paths() {
  const std::string here = real_path(".");
  for (const char* variable :
       {"PINHOLE_CAPTURE", "PINHOLE_EXPECT", "PINHOLE_INSPECT", "PINHOLE_SCRIPT", "PINHOLE_OUT"}) {
    const char* path = std::getenv(variable);
    if (path && *path) setenv(variable, files::path_from(here, path).c_str(), true);
  }
}

}  // namespace pinhole::run
