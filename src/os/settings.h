// The spelling of the PINHOLE_* settings, which the libraries and pinhole-run share.
#pragma once

#include <algorithm>
#include <charconv>
#include <cstdint>
#include <cstdlib>
#include <optional>
#include <string>
#include <string_view>

#ifdef _WIN32
// All of windows.h would spoil the names of the files that include this one. Some include it too, and clang-tidy lets
// a declaration be repeated only if it comes from a macro.
#define PINHOLE_FROM_KERNEL32(name) extern "C" __declspec(dllimport) unsigned long __stdcall name
PINHOLE_FROM_KERNEL32(GetEnvironmentVariableA)(const char*, char*, unsigned long);
#endif

namespace pinhole {

class Setting {
 public:
  explicit Setting(const char* text) : text_(text ? text : "") {}

  static Setting named(const char* variable) {
#ifdef _WIN32
    // getenv has a copy from when the process began, which misses what a program with another C runtime has set.
    std::string text(GetEnvironmentVariableA(variable, nullptr, 0), '\0');
    GetEnvironmentVariableA(variable, text.data(), text.size());
    return Setting(text.c_str());
#else
    return Setting(std::getenv(variable));
#endif
  }

  static bool is_set(const char* variable) { return !named(variable).text_.empty(); }

  const char* text() const { return text_.data(); }

  // In any letter case. `word` is in lower case.
  bool is(std::string_view word) const {
    return std::ranges::equal(text_, word, {}, [](char c) { return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c; });
  }

  bool is_auto() const { return is("") || is("auto"); }
  bool is_on() const { return is("on") || is("true") || is("yes"); }
  bool is_off() const { return is("off") || is("false") || is("no"); }

  // Nothing if it is not a switch.
  std::optional<bool> as_switch(bool usual) const {
    if (is_auto()) return usual;
    if (is_on() || is("1")) return true;
    return is_off() || is("0") ? std::optional(false) : std::nullopt;
  }

  // Nothing if it is not a whole number, 1 or more.
  std::optional<int64_t> as_count() const {
    int64_t count = 0;
    const auto [end, error] = std::from_chars(text_.data(), text_.data() + text_.size(), count);
    return error == std::errc() && *end == '\0' && count >= 1 ? std::optional(count) : std::nullopt;
  }

  static constexpr const char* kSwitchValues = "on or off (also 1 or 0, true or false, yes or no, or auto)";

 private:
  std::string text_;
};

}  // namespace pinhole
