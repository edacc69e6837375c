// Text as people type it: its words, its numbers, and the word that was probably meant.
#pragma once

#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "base/letter_case.h"

namespace pinhole::capture {

// In a setting or a script. It is found before the program draws, and gives exit status 2.
struct Mistake : std::runtime_error {
  using runtime_error::runtime_error;
};

struct Line {
  std::vector<std::string> words;  // without their quotes
  std::string text;                // as it was typed, without its comment and stray spaces
  std::string comment;
  bool ends_in_quote = false;
};

// Throws a Mistake if a quote is not closed.
Line split_into_words(std::string_view line);

std::string in_quotes(std::string_view text);
std::string joined(const std::vector<std::string>& words, std::string_view separator);

// A million times a decimal such as 2, 0.25 or .5, whatever the locale. Nothing if it is none, or is above 10^9.
std::optional<int64_t> parse_millionths(std::string_view text);

// The choice that is the fewest slips of the finger away, if that is few. Letter case does not count.
std::optional<std::string> likely_word(std::string_view typed, const std::vector<std::string>& choices);

}  // namespace pinhole::capture
