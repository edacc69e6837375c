#include "run/watch.h"

#include <sys/stat.h>

#include <cstdio>
#include <cstring>
#include <tuple>

#include "capture/variables.h"
#include "files/encode.h"
#include "files/whole_file.h"
#include "run/child.h"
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

std::string what_was_not_done(const Settings& settings) {
  if (settings.script_file) return settings.script_file.name + " was not played to its end";
  if (settings.expected) return "no frame matched " + settings.expected.name;
  if (settings.inspected || settings.saved)
    return "nothing was saved to " + (settings.inspected ? settings.inspected : settings.saved).name;
  return "the run did not reach its end";
}

// The first failure that the program told of, unless it came to a worse end.
void judge(const Ending& ending, bool is_done, Report& report) {
  const std::string when = report.record.frames ? " after frame " + std::to_string(report.record.frames) : "";
  const std::string exited = "the program exited with status " + std::to_string(ending.status);
  const auto& results = report.record.results;
  const auto failed = std::ranges::find_if(results, [](const auto& entry) { return !entry.result.passed(); });
  std::tie(report.outcome, report.message) = [&]() -> std::pair<Outcome, std::string> {
    if (ending.timed_out) return {Outcome::kTimedOut, "the program timed out" + when};
    if (ending.signal)
      return {Outcome::kCrashed, "the program was killed by signal " + std::to_string(ending.signal) + " (" +
                                     strsignal(ending.signal) + ")" + when};
    if (failed != results.end()) return {failed->result.outcome, failed->result.message};
    if (ending.status != 0 && (report.record.frames || ending.status > kNotFound))
      return {Outcome::kCrashed, exited + when};
    if (!is_done || ending.status != 0)
      return {Outcome::kNoFrame, exited + (when.empty() ? " and showed no frame" : when)};
    return {Outcome::kPassed, ""};
  }();
}

// Returns a clause that says where it went, or nothing.
std::string save_last_frame(const Settings& settings, Report& report) {
  const std::string path = settings.last_frame_path();
  const bool is_cut_short = report.outcome == Outcome::kCrashed || report.outcome == Outcome::kTimedOut ||
                            report.outcome == Outcome::kNoFrame;
  const bool is_saved = report.record.has_ended && path == settings.saved.path;
  if (!is_cut_short || is_saved || !report.record.last_frame || path.empty()) return "";
  const int error = files::replace_file(path, files::encode(*report.record.last_frame, files::format_of(path)));
  if (error) return "its last frame can't be saved to " + path + ": " + std::strerror(error);
  report.last_frame = path;
  return "its last frame is in " + path;
}

void say(const std::vector<std::string>& clauses) {
  std::vector<std::string> said;
  std::ranges::copy_if(clauses, std::back_inserter(said), [](const std::string& clause) { return !clause.empty(); });
  if (!said.empty()) std::fprintf(stderr, "pinhole-run: %s\n", capture::joined(said, "; ").c_str());
}

// The program has printed its own failures. This says what it could not.
void conclude(const Settings& settings, const Ending& ending, bool has_written, const std::string& lack,
              Report& report) {
  const bool is_done = !settings.needs_frame() || report.record.has_ended || (has_written && !report.record.frames);
  const bool has_told =
      std::ranges::any_of(report.record.results, [](const auto& entry) { return !entry.result.passed(); });
  judge(ending, is_done, report);
  const std::string last_frame = save_last_frame(settings, report);
  // A program may leave by _exit, which gives capture no chance to save.
  const bool is_captured = !settings.is_test() && !settings.inspected && report.record.frames && !has_told &&
                           (settings.saved.is_numbered || report.last_frame == settings.saved.path);
  if (is_captured && report.outcome == Outcome::kNoFrame) report.outcome = Outcome::kPassed;

  const bool is_untold = !is_done && !has_told;
  if (is_untold && !report.record.frames && !lack.empty()) report.message += "; " + lack;
  say({is_untold || ending.timed_out ? report.message : "",
       is_untold && !is_captured ? what_was_not_done(settings) : "", last_frame});
  report.signal = ending.timed_out ? 0 : ending.signal;
  report.status = ending.timed_out ? kTimedOut : ending.signal ? 128 + ending.signal : ending.status;
  if (report.status == 0 && report.outcome != Outcome::kPassed) report.status = EXIT_FAILURE;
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
