// pinhole-run: starts a program with Pinhole's libraries ahead of the system's.
#include <getopt.h>
#include <unistd.h>

#include <cerrno>
#include <charconv>
#include <climits>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <string>
#include <string_view>
#include <vector>

namespace pinhole::run {
namespace {

// The last two are the shell's.
constexpr int kMisuse = 2, kCannotRun = 126, kNotFound = 127;

bool is_count(std::string_view text) {
  int count = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), count);
  return error == std::errc() && *end == '\0' && count >= 1;
}
bool is_simd(std::string_view text) {
  return text == "avx512" || text == "avx2" || text == "sse4" || text == "neon" || text == "baseline";
}
bool is_bit(std::string_view text) { return text == "0" || text == "1"; }
bool is_name(std::string_view text) { return !text.empty(); }

// A flag that sets an environment variable. One with no argument sets it to 1.
struct Setting {
  const char *flag, *argument, *variable, *help, *allowed;
  bool (*accepts)(std::string_view);
};

constexpr Setting kSettings[] = {
    {"threads", "N", "PINHOLE_THREADS", "draw on N threads", "a whole number, 1 or more", is_count},
    {"simd", "NAME", "PINHOLE_SIMD", "use avx512, avx2, sse4, neon or baseline", "avx512, avx2, sse4, neon or baseline",
     is_simd},
    {"debug", "", "PINHOLE_DEBUG", "explain GL errors and empty frames", "", is_bit},
    {"frames", "N", "PINHOLE_FRAMES", "exit after N frames", "a whole number, 1 or more", is_count},
    {"capture", "FILE", "PINHOLE_CAPTURE", "save the last frame as a PNG; with %d, each", "a file name", is_name},
    {"vsync", "0|1", "PINHOLE_VSYNC", "with 0, never wait for the display", "0 or 1", is_bit},
};

[[noreturn]] void fail(int status, const std::string& message) {
  std::fprintf(stderr, "pinhole-run: %s\n", message.c_str());
  std::exit(status);
}

void print_help() {
  std::puts(
      "Usage: pinhole-run [OPTION...] PROGRAM [ARGUMENT...]\n"
      "Runs an unmodified OpenGL 1.x program on Pinhole, which draws on the CPU.\n");
  for (const Setting& setting : kSettings) {
    const std::string usage = std::string(setting.flag) + " " + setting.argument;
    std::printf("  --%-13s %-44s %s\n", usage.c_str(), setting.help, setting.variable);
  }
  std::puts(
      "  --help          show this text\n"
      "  --version       show the version\n\n"
      "An option sets the variable beside it. The exit status is the program's.");
}

// Leaves `optind` at the program's name.
void apply_options(int argc, char** argv) {
  std::vector<option> options;
  for (const Setting& setting : kSettings) options.push_back({setting.flag, *setting.argument != '\0', nullptr, 's'});
  options.insert(options.end(), {{"help", no_argument, nullptr, 'h'}, {"version", no_argument, nullptr, 'v'}, {}});

  int index = 0;
  for (int found = 0; (found = getopt_long(argc, argv, "+h", options.data(), &index)) != -1;) {
    if (found == 'h') print_help();
    if (found == 'v') std::puts("pinhole-run " PINHOLE_VERSION);
    if (found == 'h' || found == 'v') std::exit(EXIT_SUCCESS);
    if (found != 's') fail(kMisuse, "try pinhole-run --help");
    const Setting& setting = kSettings[index];
    const char* value = optarg ? optarg : "1";
    if (!setting.accepts(value)) {
      fail(kMisuse, std::string("--") + setting.flag + " is \"" + value + "\"; it must be " + setting.allowed);
    }
    setenv(setting.variable, value, true);
  }
}

// Empty if there is no such file.
std::string real_path(const std::string& path) {
  char resolved[PATH_MAX];
  return realpath(path.c_str(), resolved) ? resolved : "";
}

// Found from this program's own place, so that a prefix can be moved.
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

void put_first_on_library_path(const std::string& folder) {
  const char* old = std::getenv("LD_LIBRARY_PATH");
  setenv("LD_LIBRARY_PATH", (old && *old ? folder + ":" + old : folder).c_str(), true);
}

// Games often change to their own folder, but the user means the one that they are in now.
void anchor_capture_path() {
  const char* path = std::getenv("PINHOLE_CAPTURE");
  const std::string here = real_path(".");
  if (!path || !*path || *path == '/' || here.empty() || here.find('%') != std::string::npos) return;
  setenv("PINHOLE_CAPTURE", (here + "/" + path).c_str(), true);
}

}  // namespace
}  // namespace pinhole::run

int main(int argc, char** argv) {
  using namespace pinhole::run;
  apply_options(argc, argv);
  if (optind >= argc) fail(kMisuse, "no program given; try pinhole-run --help");
  put_first_on_library_path(library_folder());
  anchor_capture_path();
  execvp(argv[optind], argv + optind);
  const int error = errno;
  fail(error == ENOENT ? kNotFound : kCannotRun, std::string(argv[optind]) + ": " + std::strerror(error));
}
