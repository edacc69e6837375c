#include "run/options.h"

#include <getopt.h>

#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <vector>

#include "os/version_setting.h"

namespace pinhole::run {
namespace {

bool is_switch(const Setting& value) { return *value.text() && value.as_switch(true).has_value(); }
bool is_count(const Setting& value) { return value.as_count() || value.is("auto") || value.is_off(); }
bool is_thread_count(const Setting& value) { return is_count(value) || value.is_on(); }
bool is_name(const Setting& value) { return *value.text() != '\0'; }
bool is_version(const Setting& value) { return *value.text() && GlVersion::of(value).has_value(); }
bool is_simd(const Setting& value) {
  const auto names = {"avx512", "avx2", "sse4", "neon", "baseline", "auto"};
  return value.is_on() || value.is_off() || std::ranges::any_of(names, [&](auto* name) { return value.is(name); });
}

// A flag that sets an environment variable. One that names no argument sets it to 1, unless it is given one.
struct Flag {
  const char *name, *argument, *variable, *help, *allowed;
  bool (*accepts)(const Setting&);
};

constexpr Flag kFlags[] = {
    {"threads", "N", "PINHOLE_THREADS", "draw on N threads", "a whole number, 1 or more, or auto", is_thread_count},
    {"simd", "NAME", "PINHOLE_SIMD", "use avx512, avx2, sse4, neon or baseline",
     "avx512, avx2, sse4, neon, baseline or auto", is_simd},
    {"debug", "", "PINHOLE_DEBUG", "explain GL errors and empty frames", Setting::kSwitchValues, is_switch},
    {"frames", "N", "PINHOLE_FRAMES", "exit after N frames", "a whole number, 1 or more", is_count},
    {"capture", "FILE", "PINHOLE_CAPTURE", "save the last frame; with %d or .gif, each one", "a file name", is_name},
    {"expect", "FILE", "PINHOLE_EXPECT", "fail unless the last frame is this picture", "a file name", is_name},
    {"script", "FILE", "PINHOLE_SCRIPT", "steer the program, and check its pictures", "a file name", is_name},
    {"update", "", "PINHOLE_UPDATE", "write the expected pictures", Setting::kSwitchValues, is_switch},
    {"timeout", "S", "PINHOLE_TIMEOUT", "end the program after S real seconds", "a number of seconds, above 0",
     is_name},
    {"out", "DIR", "PINHOLE_OUT", "put the files of a failure here", "a folder's name", is_name},
    {"report", "FILE", "PINHOLE_REPORT", "write how the run went, as JSON", "a file name", is_name},
    {"inspect", "FILE", "PINHOLE_INSPECT", "write a web page that explains the last frame", "a file name", is_name},
    {"vsync", "on|off", "PINHOLE_VSYNC", "if off, never wait for the display", Setting::kSwitchValues, is_switch},
    {"gl-version", "V", "PINHOLE_GL_VERSION", "claim OpenGL 2.0 or 2.1, with no shaders", GlVersion::kValues,
     is_version},
};

void print_help() {
  std::puts(
      "Usage: pinhole-run [OPTION...] PROGRAM [ARGUMENT...]\n"
      "Runs an unmodified OpenGL 1.x program on Pinhole, which draws on the CPU.\n");
  for (const Flag& flag : kFlags) {
    const std::string usage = std::string(flag.name) + " " + flag.argument;
    std::printf("  --%-13s %-46s %s\n", usage.c_str(), flag.help, flag.variable);
  }
  std::puts(
      "  --build         PROGRAM is make, cc, cmake or ./configure: link what it builds to Pinhole\n"
      "  --portable      with --build: stand in for <windows.h>, <GLUT/glut.h> and the like\n"
      "  --help          show this text\n"
      "  --version       show the version\n\n"
      "An option sets the variable beside it. The exit status is the program's.");
}

void apply(const Flag& flag, const char* value) {
  if (!flag.accepts(Setting(value))) {
    fail(kMisuse, std::string("--") + flag.name + " is \"" + value + "\"; it must be " + flag.allowed);
  }
  // A test that has been dropped in silence would pass.
  const std::string_view name = flag.name;
  if (const Setting old = Setting::named(flag.variable);
      (name == "expect" || name == "script") && *old.text() && std::strcmp(old.text(), value) != 0) {
    fail(kMisuse, std::string("--") + flag.name + " " + value + " would replace " + flag.variable + "=" + old.text() +
                      "; a run takes one, and a script can expect several pictures");
  }
  setenv(flag.variable, value, true);
}

}  // namespace

void fail(int status, const std::string& message) {
  std::fprintf(stderr, "pinhole-run: %s\n", message.c_str());
  std::exit(status);
}

Command apply_options(int argc, char** argv) {
  std::vector<option> options;
  for (const Flag& flag : kFlags) {
    options.push_back({flag.name, *flag.argument ? required_argument : optional_argument, nullptr, 's'});
  }
  for (const char* name : {"build", "portable", "help", "version"})
    options.push_back({name, no_argument, nullptr, name[0]});
  options.push_back({});

  bool builds = false, portable = false;
  for (int found = 0, index = 0; (found = getopt_long(argc, argv, "+h", options.data(), &index)) != -1;) {
    switch (found) {
      case 's': apply(kFlags[index], optarg ? optarg : "1"); break;
      case 'b': builds = true; break;
      case 'p': portable = true; break;
      case 'h': print_help(), std::exit(EXIT_SUCCESS);
      case 'v': std::puts("pinhole-run " PINHOLE_VERSION), std::exit(EXIT_SUCCESS);
      default: fail(kMisuse, "try pinhole-run --help");
    }
  }
  if (optind >= argc) fail(kMisuse, "no program given; try pinhole-run --help");
  if (portable && !builds) fail(kMisuse, "--portable adds headers, so it goes with --build");
  if (builds && Setting::is_set("PINHOLE_SCRIPT")) fail(kMisuse, "--script is for a program, not for its build");
  return {argv + optind, builds, portable};
}

}  // namespace pinhole::run
