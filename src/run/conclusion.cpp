#include "run/conclusion.h"

#include <algorithm>
#include <cstdio>
#include <cstring>
#include <tuple>

#include "files/encode.h"
#include "files/whole_file.h"
#include "run/options.h"

namespace pinhole::run {
namespace {

using capture::Outcome;
using capture::Settings;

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

}  // namespace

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

}  // namespace pinhole::run
