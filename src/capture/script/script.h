// A script, read and checked. docs/scripts.md describes the format.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "capture/script/input.h"
#include "capture/ticks.h"

namespace pinhole::capture {

// How far a frame may be from its expected picture.
struct Tolerance {
  int per_channel = 0;            // a pixel that is this near counts as the same
  int64_t percent_of_pixels = 0;  // that may differ by more, in millionths
};

struct Step {
  enum class Kind { kSeed, kWait, kInput, kMenu, kWindow, kExpect, kSave, kFilm };

  Kind kind = Kind::kInput;
  int line = 0;
  std::string text;
  std::string name;    // of a file, a window or a menu's entry; empty to end a film
  int64_t number = 0;  // of frames, of a window, or a seed
  Ticks duration = 0;
  Tolerance tolerance;
  std::vector<std::vector<Input>> batches;  // the program has a frame to answer each
};

struct Script {
  // Throws a Mistake, which names the file and the line.
  static Script read(const std::string& path);

  std::vector<Step> steps;
  std::optional<uint32_t> seed;
  int64_t frames = 0;  // that the steps take, in a program that draws 60 a second
};

// Null if a picture or a film can be saved under this name, and otherwise the reason why not.
const char* obstacle_to_saving(const std::string& path);

}  // namespace pinhole::capture
