// Writes JSON that can stand inside a page's script element, whatever its strings hold.
#pragma once

#include <charconv>
#include <cmath>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>

namespace pinhole {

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
  void write(std::string_view text);

  // Another type joins in by a function `to_json` in its own namespace.
  template <class T>
  requires requires(const T& value) { to_json(value); }
  void write(const T& value) { write(to_json(value)); }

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

// The length of the UTF-8 character that begins the text, or 0 if that is not well formed (Unicode, table 3-7).
inline size_t utf8_length(std::string_view text) {
  const auto byte = [&](size_t at) { return at < text.size() ? static_cast<uint8_t>(text[at]) : 0; };
  const int lead = byte(0);
  const size_t length = lead < 0x80 ? 1 : lead < 0xC2 ? 0 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : lead < 0xF5 ? 4 : 0;
  int least = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80, most = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
  for (size_t at = 1; at < length; ++at, least = 0x80, most = 0xBF) {
    if (byte(at) < least || byte(at) > most) return 0;
  }
  return length;
}

// JSON must be UTF-8, so a byte that is not is taken as Latin-1.
inline void Json::write(std::string_view text) {
  text_ += '"';
  while (!text.empty()) {
    const uint8_t lead = text[0];
    const size_t length = lead < ' ' || lead == '"' || lead == '\\' || lead == '<' ? 0 : utf8_length(text);
    text_ += length ? text.substr(0, length) : "\\u00";
    if (!length) text_.append({"0123456789abcdef"[lead >> 4], "0123456789abcdef"[lead & 15]});
    text.remove_prefix(length ? length : 1);
  }
  text_ += '"';
}

}  // namespace pinhole
