// The same calls with some shortcuts and with none. The first four bytes pick the shortcuts; zeros pick them all.
#include <cstdlib>
#include <cstring>

#include "support/shortcut_stream.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  uint32_t disabled = 0;
  if (size < sizeof disabled) return 0;
  std::memcpy(&disabled, data, sizeof disabled);
  const std::span calls(data + sizeof disabled, size - sizeof disabled);
  const Readings expected = play_for_shortcuts(calls, Manners::Wild, "all");
  if (play_for_shortcuts(calls, Manners::Wild, "") != expected) std::abort();
  if (disabled && play_for_shortcuts(calls, Manners::Wild, names_of_shortcuts(disabled)) != expected) std::abort();
  return 0;
}
