// How a step of a script went, or a check of the last frame.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace pinhole::capture {

enum class Outcome { kPassed, kDiffers, kNoFrame, kMissingPicture, kCrashed, kTimedOut, kError };

struct Result {
  static constexpr int kNoStep = -1;

  Outcome outcome = Outcome::kPassed;
  std::string message;
  std::vector<std::string> files;  // that were written
  int64_t differing_pixels = 0;
  int step = kNoStep;

  bool passed() const { return outcome == Outcome::kPassed; }
};

}  // namespace pinhole::capture
