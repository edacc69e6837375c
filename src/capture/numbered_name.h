// A file name with a place for a frame's number, as PINHOLE_CAPTURE takes.
#pragma once

#include <cstdint>
#include <cstdio>
#include <optional>
#include <string>
#include <string_view>

#include "files/names.h"

namespace pinhole::capture {

// The path, with the number for each of printf's integer conversions in its last part and a % for each %%; or nothing
// if there is no such conversion. Any other % stands for itself, as in "50% done" or in a folder's name.
inline std::optional<std::string> numbered_name(const std::string& path, int64_t number) {
  std::string name = files::folder_of(path);
  const std::string_view pattern = std::string_view(path).substr(name.size());
  bool numbered = false;
  for (size_t at = 0; at < pattern.size();) {
    const size_t start = at++;
    const auto skip = [&](std::string_view any_of, size_t most) {
      const size_t from = at;
      while (at < pattern.size() && at - from < most && any_of.find(pattern[at]) != std::string_view::npos) ++at;
      return at > from;
    };
    if (pattern[start] != '%' || skip("%", 1)) {
      name += pattern[start];
      continue;
    }
    skip("-+ #0", 5);
    skip("0123456789", 2);
    if (skip(".", 1)) skip("0123456789", 2);
    const std::string layout(pattern.substr(start, at - start));
    skip("hljzt", 2);
    if (layout == "% " || !skip("diouxX", 1)) {
      name += '%';
      at = start + 1;
      continue;
    }
    char digits[128];
    std::snprintf(digits, sizeof digits, (layout + "ll" + pattern[at - 1]).c_str(), static_cast<long long>(number));
    name += digits;
    numbered = true;
  }
  return numbered ? std::optional(name) : std::nullopt;
}

}  // namespace pinhole::capture
