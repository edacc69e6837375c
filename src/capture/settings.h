// What the PINHOLE_* variables ask of a run. The program and pinhole-run both read them here.
#pragma once

#include <optional>
#include <string>

#include "capture/script/script.h"
#include "capture/script/words.h"

namespace pinhole::capture {

// A variable that names a file.
struct FileSetting {
  FileSetting(const char* variable, const std::string& folder);

  explicit operator bool() const { return !name.empty(); }

  // The way that a message about it begins.
  std::string label() const { return variable + ("=" + name); }

  std::string path_of_frame(int64_t number) const;

  const char* variable;
  std::string name, path;
  bool is_numbered = false, is_film = false;
};

struct Settings {
  static constexpr int kMistakeStatus = 2;
  static constexpr int64_t kNoLimit = INT64_MAX;

  // Names are taken from `folder`. Nothing is checked yet.
  explicit Settings(const std::string& folder);

  // Reads the rest, the script too. Throws a Mistake.
  void check();

  bool is_capture() const { return last_frame != kNoLimit || needs_frame(); }
  bool needs_frame() const { return saved || expected || inspected || script_file || report; }

  // Whether the program has to reach the end of the run.
  bool is_test() const { return expected || script_file || report; }

  // The start of the names of the files that a failure leaves about this one: in `out`, or else beside it.
  std::string failure_stem(const std::string& path) const;

  // Where pinhole-run saves the last frame of a program that did not reach the end; empty if nowhere.
  std::string last_frame_path() const;

  FileSetting saved, expected, inspected, script_file, report, out;
  int64_t last_frame = kNoLimit;
  bool has_count = false;  // of frames, from the user
  bool updates = false;
  std::optional<int64_t> timeout_microseconds;
  std::optional<Script> script;

 private:
  void check_names() const;
  void read_count();
};

}  // namespace pinhole::capture
