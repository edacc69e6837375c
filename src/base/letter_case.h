// Letter case in ASCII, whatever the program's locale.
#pragma once

#include <string>
#include <string_view>

namespace pinhole {

inline std::string lower_case(std::string_view text) {
  std::string lower(text);
  for (char& letter : lower) letter += letter >= 'A' && letter <= 'Z' ? 'a' - 'A' : 0;
  return lower;
}

}  // namespace pinhole
