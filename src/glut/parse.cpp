// Reads display strings, game-mode strings and window geometry.
#include "glut/parse.h"

#include <GL/freeglut.h>

#include <algorithm>
#include <charconv>

#include "glut/report.h"

namespace pinhole::glut {
namespace {

using std::string_view;

constexpr int kGreatestNumber = 1'000'000;

bool take(string_view& text, string_view prefix) {
  if (!text.starts_with(prefix)) return false;
  text.remove_prefix(prefix.size());
  return true;
}

std::optional<int> take_number(string_view& text) {
  unsigned value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc() || value > kGreatestNumber) return std::nullopt;
  text.remove_prefix(end - text.data());
  return value;
}

string_view take_until(string_view& text, string_view stops) {
  const string_view part = text.substr(0, text.find_first_of(stops));
  text.remove_prefix(part.size());
  return part;
}

// Empty when there are no more.
string_view take_word(string_view& text) {
  text.remove_prefix(std::min(text.find_first_not_of(" \t"), text.size()));
  return take_until(text, " \t");
}

string_view take_name(string_view& word) { return take_until(word, "=!<>~"); }

// Narrows `range` by a comparison such as ">=16". With `more_will_do`, "=16" is met by 24 as well.
bool narrow(Range& range, string_view comparison, bool more_will_do = false) {
  const string_view sign = take_until(comparison, "0123456789");
  const std::optional<int> number = take_number(comparison);
  if (!number || !comparison.empty()) return false;
  int least = 0, most = INT_MAX;
  if (sign == "=") {
    least = *number;
    if (!more_will_do || *number == 0) most = *number;
  } else if (sign == ">=" || sign == "~" || sign == ">") {
    least = *number + (sign == ">");
  } else if (sign == "<=" || sign == "<") {
    most = *number - (sign == "<");
  } else if (sign == "!=") {
    range.except = *number;
  } else {
    return false;
  }
  range.least = std::max(range.least, least);
  range.most = std::min(range.most, most);
  return true;
}

// A word of a display string. Its value is `on` if the window has the buffer that `option` names, and `off` if not.
struct Capability {
  const char* name;
  const char* bare;  // the comparison that the name alone stands for
  int off, on = 0;
  GLboolean PinholeConfig::*option = nullptr;
};

constexpr Capability kCapabilities[] = {
    {"alpha", ">=1", 0, 8, &PinholeConfig::alpha},
    {"acc", ">=1", 0, 16, &PinholeConfig::accumulation},
    {"acca", ">=1", 0, 16, &PinholeConfig::accumulation},
    {"depth", ">=12", 0, 24, &PinholeConfig::depth},
    {"stencil", ">=1", 0, 8, &PinholeConfig::stencil},
    {"samples", "<=4", 0, 4, &PinholeConfig::multisample},
    {"double", "=1", 0, 1, &PinholeConfig::double_buffer},
    {"single", "=1", 1, 0, &PinholeConfig::double_buffer},
    {"index", ">=1", 0, 8, &PinholeConfig::color_index},
    {"rgb", ">=1", 8, 0, &PinholeConfig::color_index},
    {"rgba", ">=1", 0, 8, &PinholeConfig::alpha},
    {"red", ">=1", 8},
    {"green", ">=1", 8},
    {"blue", ">=1", 8},
    {"buffer", ">=1", 32},
    {"conformant", "=1", 1},
    {"slow", ">=0", 0},
    {"num", "=1", 1},
    {"aux", ">=0", 0},
    {"stereo", "=1", 0},
    {"luminance", ">=1", 0},
    {"xtruecolor", "=1", 1},
    {"xdirectcolor", "=1", 0},
    {"xpseudocolor", "=1", 0},
    {"xstaticcolor", "=1", 0},
    {"xgrayscale", "=1", 0},
    {"xstaticgray", "=1", 0},
};

bool apply_word(DisplayMode& mode, string_view word) {
  if (word == "borderless") return mode.borderless = true;
  const string_view name = take_name(word);
  const auto* capability = std::find_if(std::begin(kCapabilities), std::end(kCapabilities),
                                        [&](const Capability& known) { return known.name == name; });
  Range range;
  if (capability == std::end(kCapabilities) || !narrow(range, word.empty() ? capability->bare : word, true)) {
    return false;
  }
  const bool can_be_off = range.has(capability->off), can_be_on = capability->option && range.has(capability->on);
  const bool less_is_better = word.starts_with('~') || (word.starts_with('<') && !word.starts_with("<="));
  if (!can_be_on && !can_be_off) mode.lacking = capability->name;
  mode.mentions_depth |= capability->option == &PinholeConfig::depth;
  if (capability->option) mode.config.*capability->option = can_be_on && !(can_be_off && less_is_better);
  return true;
}

std::optional<GameModeWish> parse_game_mode_criteria(string_view text) {
  GameModeWish wish;
  for (string_view word; !(word = take_word(text)).empty();) {
    const string_view name = take_name(word);
    Range* range = name == "width"    ? &wish.width
                   : name == "height" ? &wish.height
                   : name == "bpp"    ? &wish.bits
                   : name == "hertz"  ? &wish.hertz
                                      : nullptr;
    if (!range || !narrow(*range, word, range == &wish.bits)) return std::nullopt;
  }
  return wish;
}

std::optional<Geometry::Offset> take_offset(string_view& text) {
  string_view rest = text;
  const bool from_far_edge = take(rest, "-");
  if (!from_far_edge && !take(rest, "+")) return std::nullopt;
  const std::optional<int> distance = take_number(rest);
  if (!distance) return std::nullopt;
  text = rest;
  return {{*distance, from_far_edge}};
}

}  // namespace

// Many programs forget to ask for a depth buffer, so every window gets one. Unused, it costs nothing.
DisplayMode display_mode_from_bits(unsigned bits) {
  const auto has = [&](unsigned bit) { return (bits & bit) != 0; };
  return {.config = {.alpha = has(GLUT_ALPHA),
                     .depth = GL_TRUE,
                     .stencil = has(GLUT_STENCIL),
                     .accumulation = has(GLUT_ACCUM),
                     .multisample = has(GLUT_MULTISAMPLE),
                     .double_buffer = has(GLUT_DOUBLE),
                     .color_index = has(GLUT_INDEX)},
          .mentions_depth = has(GLUT_DEPTH),
          .borderless = has(GLUT_BORDERLESS | GLUT_CAPTIONLESS),
          .lacking = has(GLUT_STEREO)      ? "stereo"
                     : has(GLUT_LUMINANCE) ? "luminance"
                                           : nullptr};
}

DisplayMode parse_display_string(string_view text) {
  DisplayMode mode = display_mode_from_bits(0);
  for (string_view word; !(word = take_word(text)).empty();) {
    if (apply_word(mode, word)) continue;
    warn("glutInitDisplayString", "\"%.*s\" is not understood, and is ignored", static_cast<int>(word.size()),
         word.data());
  }
  return mode;
}

std::optional<GameModeWish> parse_game_mode(string_view text) {
  if (const auto wish = parse_game_mode_criteria(text)) return wish;
  GameModeWish wish;
  const auto exactly = [&](Range& range) {
    const std::optional<int> number = take_number(text);
    if (number) range = {*number, *number};
    return number.has_value();
  };
  if (exactly(wish.width) && !(take(text, "x") && exactly(wish.height))) return std::nullopt;
  if (take(text, ":") && !exactly(wish.bits)) return std::nullopt;
  if (take(text, "@") && !exactly(wish.hertz)) return std::nullopt;
  wish.bits.most = INT_MAX;  // a deeper screen shows the same
  return text.empty() ? std::optional(wish) : std::nullopt;
}

std::optional<Geometry> parse_geometry(string_view text) {
  Geometry geometry;
  take(text, "=");
  geometry.width = take_number(text);
  if (take(text, "x") || take(text, "X")) {
    geometry.height = take_number(text);
    if (!geometry.height) return std::nullopt;
  }
  geometry.x = take_offset(text);
  geometry.y = take_offset(text);
  if (!text.empty() || geometry.width == 0 || geometry.height == 0) return std::nullopt;
  return geometry;
}

}  // namespace pinhole::glut
