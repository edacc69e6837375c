// Holds pictures to those in files, and saves them. These functions throw std::bad_alloc.
#pragma once

#include <map>
#include <set>
#include <string>

#include "capture/result.h"
#include "capture/settings.h"
#include "files/picture.h"

namespace pinhole::capture {

// In the format that the name promises.
Result save_picture(const files::Picture& picture, const std::string& path);
Result save_bytes(std::string_view bytes, const std::string& path);

// A check that fails leaves the actual picture and one of the difference, and one that passes removes those. Under
// PINHOLE_UPDATE the expected file is written in their place.
class Expectations {
 public:
  explicit Expectations(const Settings& settings) : settings_(settings) {}

  // A picture that the run has saved itself is never updated.
  void note_saved(const std::string& path) { saved_.insert(path); }

  Result check_picture(const files::Picture& frame, const std::string& path, Tolerance tolerance = {});
  Result check_film(std::string_view film, const std::string& path);

 private:
  std::string begin_check(const std::string& path);
  bool may_update(const std::string& path);

  const Settings& settings_;
  std::map<std::string, int> checks_;  // of each file so far
  std::set<std::string> saved_;
};

}  // namespace pinhole::capture
