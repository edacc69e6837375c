// Writes JSON that can stand inside a page's script element, whatever its strings hold.
#pragma once

#include <charconv>
#include <cmath>
#include <span>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "math/vector.h"

namespace pinhole::inspect {

// An object or an array, which is whole after each addition. NaN is written as null.
class Json {
 public:
  static Json object() { return Json("{}"); }
  static Json array() { return Json("[]"); }

  template <class T>
  Json& add(const T& value) {
    const char closing = reopen();
    write(value);
    text_ += closing;
    return *this;
  }

  template <class T>
  Json& set(std::string_view key, const T& value) {
    const char closing = reopen();
    write(key);
    text_ += ':';
    write(value);
    text_ += closing;
    return *this;
  }

  int size() const { return size_; }
  const std::string& text() const { return text_; }

 private:
  explicit Json(const char* text) : text_(text) {}

  char reopen() {
    const char closing = text_.back();
    text_.pop_back();
    if (size_++) text_ += ',';
    return closing;
  }

  void write(const Json& json) { text_ += json.text_; }
  void write(const math::Vec3& v) { write(array().add(v.x).add(v.y).add(v.z)); }
  void write(const math::Vec4& v) { write(std::span(v.data(), 4)); }
  void write(std::string_view text);

  template <class T, size_t kExtent>
  void write(std::span<T, kExtent> values) {
    Json list = array();
    for (const T& value : values) list.add(value);
    write(list);
  }

  template <class T>
  requires std::is_arithmetic_v<T>
  void write(T number) {
    if constexpr (std::is_same_v<T, bool>) {
      text_ += number ? "true" : "false";
    } else if (std::isfinite(number)) {
      char digits[32];
      text_.append(digits, std::to_chars(digits, std::end(digits), number).ptr);
    } else {
      text_ += std::isnan(number) ? "null" : number > 0 ? "1e999" : "-1e999";
    }
  }

  std::string text_;
  int size_ = 0;
};

inline void Json::write(std::string_view text) {
  text_ += '"';
  for (const char letter : text) {
    if (static_cast<unsigned char>(letter) >= ' ' && letter != '"' && letter != '\\' && letter != '<') {
      text_ += letter;
      continue;
    }
    text_ += "\\u00";
    for (const int digit : {letter >> 4, letter & 15}) text_ += "0123456789abcdef"[digit];
  }
  text_ += '"';
}

// An array in which equal values share a place.
class JsonTable {
 public:
  int place_of(const Json& value) {
    const auto [entry, is_new] = places_.try_emplace(value.text(), values_.size());
    if (is_new) values_.add(value);
    return entry->second;
  }

  const Json& json() const { return values_; }

 private:
  Json values_ = Json::array();
  std::unordered_map<std::string, int> places_;
};

}  // namespace pinhole::inspect
