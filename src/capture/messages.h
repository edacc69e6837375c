// What a program tells the pinhole-run that watches it. Each message is a connection of its own to a Unix socket, so
// the program holds no descriptor that it could close or hand to a child. Both ends are of one build.
#pragma once

#include <cstring>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "capture/result.h"

namespace pinhole::capture {

struct Message {
  enum Kind : int64_t { kFrame, kResult, kWarning, kEnd };

  // It comes first, as it is in memory. The texts follow, each after its length.
  struct Header {
    Kind kind;
    int64_t frame = 0, milliseconds = 0;
    int64_t width = 0, height = 0;                        // of a frame, whose pixels are the one text
    int64_t outcome = 0, step = 0, differing_pixels = 0;  // of a result, whose texts are its message and its files
    int64_t text_count = 0;
  } header;
  std::vector<std::string_view> texts;

  std::string bytes() {
    header.text_count = std::ssize(texts);
    std::string all(reinterpret_cast<const char*>(&header), sizeof header);
    for (const std::string_view text : texts) {
      const uint64_t length = text.size();
      all.append(reinterpret_cast<const char*>(&length), sizeof length).append(text);
    }
    return all;
  }

  // Nothing if it is cut short, as when the program was killed while it wrote. The texts point into `bytes`.
  static std::optional<Message> parse(std::string_view bytes) {
    const auto take = [&](auto& value) {
      if (bytes.size() < sizeof value) return false;
      std::memcpy(&value, bytes.data(), sizeof value);
      bytes.remove_prefix(sizeof value);
      return true;
    };
    Message message = {};
    if (!take(message.header)) return std::nullopt;
    for (uint64_t length = 0; take(length) && length <= bytes.size(); bytes.remove_prefix(length)) {
      message.texts.push_back(bytes.substr(0, length));
    }
    return std::ssize(message.texts) == message.header.text_count ? std::optional(message) : std::nullopt;
  }
};

}  // namespace pinhole::capture
