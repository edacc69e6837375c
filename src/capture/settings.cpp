#include "capture/settings.h"

#include "capture/numbered_name.h"
#include "files/names.h"
#include "files/whole_file.h"
#include "os/settings.h"

namespace pinhole::capture {
namespace {

using files::Format;

constexpr int kUsualFilmFrames = 3 * kFramesPerSecond;

[[noreturn]] void refuse_value(const char* variable, const char* allowed) {
  throw Mistake(variable + (" is " + in_quotes(Setting::named(variable).text())) + "; it must be " + allowed);
}

bool holds_png(const std::string& path) {
  std::string start;
  files::read_file(path, start, 0);
  return files::format_of_content(start) == Format::kPng;
}

}  // namespace

FileSetting::FileSetting(const char* variable, const std::string& folder)
    : variable(variable), name(Setting::named(variable).text()) {
  if (name.empty()) return;
  path = files::path_from(folder, name);
  is_numbered = numbered_name(path, 1).has_value();
  is_film = files::format_of(path) == Format::kGif;
}

std::string FileSetting::path_of_frame(int64_t number) const { return numbered_name(path, number).value_or(path); }

Settings::Settings(const std::string& folder)
    : saved("PINHOLE_CAPTURE", folder),
      expected("PINHOLE_EXPECT", folder),
      inspected("PINHOLE_INSPECT", folder),
      script_file("PINHOLE_SCRIPT", folder),
      report("PINHOLE_REPORT", folder),
      out("PINHOLE_OUT", folder) {}

void Settings::check() {
  const std::optional<bool> update = Setting::named("PINHOLE_UPDATE").as_switch(false);
  if (!update) refuse_value("PINHOLE_UPDATE", Setting::kSwitchValues);
  updates = *update;
  if (const Setting timeout = Setting::named("PINHOLE_TIMEOUT"); !timeout.is_auto() && !timeout.is_off()) {
    std::string seconds = timeout.text();
    if (seconds.ends_with('s')) seconds.pop_back();
    timeout_microseconds = parse_millionths(seconds);
    if (timeout_microseconds.value_or(0) == 0) refuse_value("PINHOLE_TIMEOUT", "a number of seconds, above 0");
  }
  // A stored PNG is expected as a PNG, whatever its name.
  if (expected.is_film && !updates && holds_png(expected.path_of_frame(1))) expected.is_film = false;
  check_names();
  read_count();
  if (script_file) script = Script::read(script_file.path);
}

void Settings::check_names() const {
  for (const FileSetting* file : {&saved, &expected}) {
    const bool is_written = file == &saved || updates || file->is_film;
    if (const char* obstacle = is_written ? obstacle_to_saving(file->path) : nullptr)
      throw Mistake(file->label() + ": " + obstacle);
    if (file->is_film && file->is_numbered)
      throw Mistake(file->label() + ": a GIF holds all the frames, so its name takes no number");
  }
  for (const auto& [file, own] : {std::pair{&inspected, ".html"}, {&report, ".json"}}) {
    const std::string ending = files::ending_of(file->path);
    if (files::format_of(file->path) == Format::kUnnamed || std::string_view(own).starts_with(ending)) continue;
    throw Mistake(file->label() + ": that name is for another format; end it in " + own);
  }
}

void Settings::read_count() {
  const Setting frames = Setting::named("PINHOLE_FRAMES");
  has_count = !frames.is_auto() && !frames.is_off();
  if (has_count) {
    if (!frames.as_count()) refuse_value("PINHOLE_FRAMES", "a whole number, 1 or more");
    if (script_file)
      throw Mistake("a script decides how long the run is, so PINHOLE_FRAMES (--frames) can't go with it");
    last_frame = *frames.as_count();
  } else if (script_file || (!inspected && (saved.is_numbered || expected.is_numbered))) {
    last_frame = kNoLimit;
  } else if (saved || expected || inspected) {
    last_frame = saved.is_film || expected.is_film ? kUsualFilmFrames : 1;
  } else if (report) {
    throw Mistake(report.label() + ": there is nothing to report on; give a script, a count of frames or a picture");
  }
}

std::string Settings::failure_stem(const std::string& path) const {
  std::string stem = files::format_of(path) == Format::kUnnamed ? path : files::without_ending(path);
  if (!out) return stem;
  // A script's pictures keep their subfolders, since two may have the same name.
  const std::string folder = files::folder_of(script_file.path);
  const bool is_within = script_file && stem.starts_with(folder) && stem.find("..", folder.size()) == std::string::npos;
  return files::path_from(out.path,
                          is_within ? stem.substr(stem.find_first_not_of('/', folder.size())) : files::name_of(stem));
}

std::string Settings::last_frame_path() const {
  if (saved && !saved.is_film && !saved.is_numbered) return saved.path;
  if (script_file) return failure_stem(files::without_ending(script_file.path) + ".png") + ".last.png";
  for (const FileSetting* file : {&expected, &saved}) {
    if (*file && !file->is_numbered) return failure_stem(file->path) + ".last.png";
  }
  return out ? files::path_from(out.path, "last.png") : "";
}

}  // namespace pinhole::capture
