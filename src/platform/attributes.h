// The lists of names and values that OSMesa, GLX and EGL take.
#pragma once

#include <algorithm>
#include <initializer_list>
#include <map>
#include <utility>

#include "os/version_setting.h"

namespace pinhole::platform {

class Attributes {
 public:
  Attributes() = default;

  // Reads pairs up to the name `end`. A null list is an empty one.
  template <typename Word>
  Attributes(const Word* list, int end) {
    for (; list && list[0] != end; list += 2) set(static_cast<int>(list[0]), static_cast<int>(list[1]));
  }

  void set(int name, int value) { values_[name] = value; }
  bool has(int name) const { return values_.contains(name); }
  int get(int name, int fallback = 0) const { return has(name) ? values_.at(name) : fallback; }

  bool only(std::initializer_list<int> names) const {
    return std::all_of(begin(), end(), [&](const auto& pair) {
      return std::find(names.begin(), names.end(), pair.first) != names.end();
    });
  }

  std::map<int, int>::const_iterator begin() const { return values_.begin(); }
  std::map<int, int>::const_iterator end() const { return values_.end(); }

 private:
  std::map<int, int> values_;
};

// Whether there is such a version of OpenGL at all. GLX and EGL have different errors for the two cases.
constexpr bool version_exists(int major, int minor) {
  constexpr int kLastMinor[] = {5, 1, 3, 6};
  return major >= 1 && major <= 4 && minor >= 0 && minor <= kLastMinor[major - 1];
}
constexpr bool es_version_exists(int major, int minor) {
  return major >= 1 && major <= 3 && minor >= 0 && minor <= (major == 1 ? 1 : major == 2 ? 0 : 2);
}

// Whether Pinhole can stand for this version of OpenGL, or of OpenGL ES.
inline bool version_offered(int major, int minor) {
  const GlVersion claimed = GlVersion::claimed();
  return version_exists(major, minor) &&
         (major == 1 || (major == claimed.major_number && minor <= claimed.minor_number));
}
constexpr bool es_version_offered(int major, int minor) { return major == 1 && es_version_exists(major, minor); }

}  // namespace pinhole::platform
