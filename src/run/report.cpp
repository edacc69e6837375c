#include "run/report.h"

#include <sys/stat.h>

#include <algorithm>
#include <cstdio>
#include <cstring>

#include "base/json.h"
#include "files/whole_file.h"

namespace pinhole::run {
namespace {

// It goes up when a member is removed or changes its meaning, and not when one is added.
constexpr int kReportVersion = 1;

const char* name_of(capture::Outcome outcome) {
  constexpr const char* kNames[] = {"passed",  "differs",   "no frame", "missing picture",
                                    "crashed", "timed out", "error"};
  return kNames[static_cast<int>(outcome)];
}

Json& add_result(Json& object, const Record::Entry& entry) {
  const capture::Result& result = entry.result;
  return object.set("result", name_of(result.outcome))
      .set("frame", entry.frame)
      .set("message", result.message)
      .set("differing_pixels", result.differing_pixels)
      .set("files", std::span(result.files));
}

// If several programs have played the script, a failure stands.
Json steps_of(const capture::Script& script, const Record& record) {
  std::vector<const Record::Entry*> entries(script.steps.size());
  for (const Record::Entry& entry : record.results) {
    const size_t place = entry.result.step;
    if (place < entries.size() && (!entries[place] || entries[place]->result.passed())) entries[place] = &entry;
  }
  Json steps = Json::array();
  for (size_t place = 0; place < entries.size(); ++place) {
    Json step = Json::object().set("line", script.steps[place].line).set("text", script.steps[place].text);
    steps.add(entries[place] ? add_result(step, *entries[place]) : step.set("result", "not reached"));
  }
  return steps;
}

}  // namespace

void remove_old_report(const capture::Settings& settings) {
  const char* const path = settings.report.path.c_str();
  if (struct stat about = {}; lstat(path, &about) == 0 && S_ISREG(about.st_mode)) std::remove(path);
}

bool write_report(const capture::Settings& settings, const Report& report) {
  if (!settings.report) return true;
  Json command = Json::array(), others = Json::array();
  for (char** word = report.command; *word; ++word) command.add(*word);
  for (const Record::Entry& entry : report.record.results) {
    if (Json other = Json::object(); entry.result.step == capture::Result::kNoStep)
      others.add(add_result(other, entry));
  }
  Json json = Json::object();
  json.set("version", kReportVersion).set("outcome", name_of(report.outcome)).set("message", report.message);
  json.set("status", report.status).set("signal", report.signal).set("command", command);
  json.set("frames", report.record.frames)
      .set("milliseconds", report.record.milliseconds)
      .set("last_frame", report.last_frame);
  json.set("steps", settings.script ? steps_of(*settings.script, report.record) : Json::array()).set("checks", others);
  json.set("warnings", std::span(report.record.warnings));

  files::make_folders_for(settings.report.path);
  const int error = files::replace_file(settings.report.path, json.text() + "\n");
  if (error) std::fprintf(stderr, "pinhole-run: %s: %s\n", settings.report.name.c_str(), std::strerror(error));
  return !error;
}

}  // namespace pinhole::run
