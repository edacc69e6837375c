// The little languages of glutInitDisplayString, glutGameModeString and -geometry.
#pragma once

#include <GL/pinhole.h>

#include <climits>
#include <optional>
#include <string_view>

namespace pinhole::glut {

// The numbers that meet every criterion given for one capability.
struct Range {
  int least = 0, most = INT_MAX, except = -1;

  bool has(int value) const { return value >= least && value <= most && value != except; }
};

struct DisplayMode {
  PinholeConfig config = {};
  bool mentions_depth = false;
  bool borderless = false;
  const char* lacking = nullptr;  // a capability that was asked for and can't be had
};

struct GameModeWish {
  Range width, height, bits, hertz;
};

// X's WIDTHxHEIGHT+X+Y, of which either half may be missing. A minus sign measures from the far edge of the screen.
struct Geometry {
  struct Offset {
    int distance;
    bool from_far_edge;
  };
  std::optional<int> width, height;
  std::optional<Offset> x, y;
};

DisplayMode display_mode_from_bits(unsigned bits);

// Warns of each word that it does not know, and goes on.
DisplayMode parse_display_string(std::string_view text);

// Either WIDTHxHEIGHT:BITS@HERTZ, with any parts left out, or criteria such as "width>=640 bpp=32".
std::optional<GameModeWish> parse_game_mode(std::string_view text);

std::optional<Geometry> parse_geometry(std::string_view text);

}  // namespace pinhole::glut
