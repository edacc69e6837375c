#include "capture/script/words.h"

#include <algorithm>
#include <numeric>

namespace pinhole::capture {
namespace {

// Text that is copied from a slide or a web page has no-break spaces, zero-width ones and curly quotes.
constexpr std::string_view kSpaces[] = {" ", "\t", "\f", "\xC2\xA0", "\xE2\x80\x8B", "\xEF\xBB\xBF"};
constexpr std::pair<std::string_view, std::string_view> kQuotes[] = {
    {"\"", "\""}, {"'", "'"}, {"\xE2\x80\x9C", "\xE2\x80\x9D"}, {"\xE2\x80\x98", "\xE2\x80\x99"}};

size_t length_of_space(std::string_view text) {
  const auto* space = std::ranges::find_if(kSpaces, [&](std::string_view kind) { return text.starts_with(kind); });
  return space == std::end(kSpaces) ? 0 : space->size();
}

// The number of letters to insert, delete, replace or exchange (Damerau and Levenshtein).
size_t edit_distance(std::string_view from, std::string_view to) {
  std::vector<size_t> before, last(to.size() + 1), row(to.size() + 1);
  std::iota(last.begin(), last.end(), 0);
  for (size_t i = 1; i <= from.size(); ++i) {
    row[0] = i;
    for (size_t k = 1; k <= to.size(); ++k) {
      row[k] = std::min({last[k] + 1, row[k - 1] + 1, last[k - 1] + (from[i - 1] != to[k - 1])});
      const bool are_exchanged = i > 1 && k > 1 && from[i - 1] == to[k - 2] && from[i - 2] == to[k - 1];
      if (are_exchanged) row[k] = std::min(row[k], before[k - 2] + 1);
    }
    before = last;
    last = row;
  }
  return last.back();
}

}  // namespace

Line split_into_words(std::string_view rest) {
  Line line;
  for (;;) {
    while (const size_t space = length_of_space(rest)) rest.remove_prefix(space);
    size_t length = 0;
    while (length < rest.size() && !length_of_space(rest.substr(length))) ++length;
    std::string_view word = rest.substr(0, length);

    // A # or a quote that is the whole first argument names that key.
    const bool is_key = line.words.size() == 1 && length == 1 &&
                        std::ranges::count(std::vector<std::string>{"key", "down", "up"}, lower_case(line.words[0]));
    if (rest.empty() || (rest[0] == '#' && !is_key)) return line.comment = rest, line;

    line.ends_in_quote = false;
    for (const auto& [opening, closing] : kQuotes) {
      if (is_key || !rest.starts_with(opening)) continue;
      const size_t end = rest.find(closing, opening.size());
      if (end == std::string_view::npos) throw Mistake("a quote is not closed");
      word = rest.substr(opening.size(), end - opening.size());
      length = end + closing.size();
      line.ends_in_quote = true;
    }
    line.text.append(line.words.empty() ? "" : " ").append(rest.substr(0, length));
    line.words.emplace_back(word);
    rest.remove_prefix(length);
  }
}

std::string in_quotes(std::string_view text) {
  constexpr size_t kLongest = 80;
  std::string shown(text.substr(0, kLongest));
  std::replace_if(
      shown.begin(), shown.end(), [](unsigned char letter) { return letter < ' '; }, '?');
  return std::string("\"").append(shown).append(text.size() > kLongest ? "...\"" : "\"");
}

std::string joined(const std::vector<std::string>& words, std::string_view separator) {
  std::string text;
  for (const std::string& word : words) text.append(&word == words.data() ? "" : separator).append(word);
  return text;
}

std::optional<int64_t> parse_millionths(std::string_view text) {
  constexpr int64_t kOne = 1'000'000, kMost = kOne * 1'000'000'000;
  int64_t value = 0, place = 0;  // of the next digit, once the point has passed
  if (text.find_first_not_of('.') == std::string_view::npos || std::ranges::count(text, '.') > 1) return std::nullopt;
  bool is_fraction = false;
  for (const char letter : text) {
    if (letter == '.') {
      is_fraction = true, place = kOne;
    } else if (letter < '0' || letter > '9' || value > kMost) {
      return std::nullopt;
    } else {
      value = is_fraction ? value + (letter - '0') * (place /= 10) : 10 * value + (letter - '0') * kOne;
    }
  }
  return value <= kMost ? std::optional(value) : std::nullopt;
}

std::optional<std::string> likely_word(std::string_view typed, const std::vector<std::string>& choices) {
  constexpr size_t kLongest = 100;
  const std::string word = lower_case(typed.substr(0, kLongest));
  std::optional<std::string> best;
  size_t least = 2 + word.size() / 4;
  for (const std::string& choice : choices) {
    const size_t distance = edit_distance(word, lower_case(choice));
    if (distance < least) least = distance, best = choice;
  }
  return best;
}

}  // namespace pinhole::capture
