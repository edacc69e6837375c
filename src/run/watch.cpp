#include "run/watch.h"

#include <sys/stat.h>

#include <tuple>

#include "capture/variables.h"
#include "files/names.h"
#include "files/whole_file.h"
#include "run/child.h"
#include "run/conclusion.h"
#include "run/environment.h"
#include "run/options.h"
#include "run/report.h"
#include "run/x_server.h"

namespace pinhole::run {
namespace {

using capture::Outcome;
using capture::Settings;

// Changes when the first file that a plain capture saves is written. That is evidence too, for a program in a sandbox
// from which it can't reach the launcher.
std::optional<std::tuple<ino_t, time_t, long>> stamp_of_first_file(const Settings& settings) {
  struct stat about = {};
  const std::string path = settings.inspected ? settings.inspected.path : settings.saved.path_of_frame(1);
  if (settings.is_test() || stat(path.c_str(), &about) != 0) return std::nullopt;
  return std::tuple(about.st_ino, about.st_ctim.tv_sec, about.st_ctim.tv_nsec);
}

[[noreturn]] void refuse(const Settings& settings, Report& report, int status, const std::string& message) {
  report.outcome = Outcome::kError, report.status = status, report.message = message;
  const std::string& path = settings.report.path;  // the mistake may be its name
  if (files::format_of(path) == files::Format::kUnnamed || files::ending_of(path) == ".json")
    write_report(settings, report);
  fail(status, message);
}

}  // namespace

void watch_run(char** command) {
  Settings settings("");
  anchor_paths();
  // A launcher that is started by another's program leaves the run to that one.
  if (!capture::is_judged_or_timed() || (!capture::launchers_socket().empty() && !Setting::is_set("PINHOLE_TIMEOUT")))
    return;
  Report report = {command};
  if (settings.out) files::make_folders_for(settings.out.path + "/");
  try {
    settings.check();
  } catch (const capture::Mistake& mistake) {
    refuse(settings, report, kMisuse, mistake.what());
  }
  remove_old_report(settings);
  const auto stamp_before = stamp_of_first_file(settings);

  Child child;
  Listener listener;
  if (!listener.is_open() && settings.is_test())
    refuse(settings, report, kCannotRun, "no temporary folder can be made; set TMPDIR");
  setenv(capture::kWatcherVariable, listener.socket_path().c_str(), true);
  setenv(capture::kWatchedVariable, capture::judged_settings().c_str(), true);
  unsetenv("PINHOLE_TIMEOUT");
  XServer server;
  if (settings.script) {
    server.start(listener.folder());
    prepare_for_script(library_folder(), settings.script->seed, server.display());
  }
  if (child.fork(settings.timeout_microseconds.has_value())) return;

  const Ending ending = child.wait(listener, settings.timeout_microseconds);
  server.stop();
  report.record = listener.close();
  const auto stamp_after = stamp_of_first_file(settings);
  conclude(settings, ending, stamp_after && stamp_after != stamp_before, server.lack(), report);
  if (!write_report(settings, report) && report.status == 0) report.status = EXIT_FAILURE;
  if (report.signal) die_of(report.signal);
  std::exit(report.status);
}

}  // namespace pinhole::run
