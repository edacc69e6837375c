// Counts what becomes of a frame's drawing and, under PINHOLE_DEBUG, says why a frame is empty or about to go wrong.
// docs/debugging.md lists the messages.
#pragma once

#include <GL/pinhole.h>

#include <atomic>
#include <set>
#include <string>

#include "geometry/state.h"
#include "gl/debug/debug_output.h"

namespace pinhole::gl {

struct Context;
struct Texture;

// Whether PINHOLE_DEBUG is on.
bool diagnosis_is_requested();

class Diagnosis {
 public:
  explicit Diagnosis(bool explains) : explains_(explains) {}

  // Of the frame that is being drawn. The pipeline's threads add to them.
  std::atomic<uint64_t> tallies[geometry::kTallyCount] = {};
  raster::Outcomes outcomes;

  bool explains() const { return explains_; }
  uint64_t count_of_last_frame(PinholeCounter counter) const;

  void note_draw(const Context& context);
  void note_pixels() { frame_.drew_pixels = true; }
  void note_clear(const raster::Clear& clear);
  void note_incomplete(const Texture& texture, int unit, const char* why);
  void note_load(const Context& context);
  void note_multiply(const Context& context, const math::Mat4& matrix);

  // All drawing must be finished.
  void end_frame(Context& context);

  // On stderr, unless something has been said under this key.
  void say_once(const std::string& key, const std::string& text);

 private:
  // The ids of the messages.
  enum Warning : GLuint { kEmptyFrame = 1, kNoLight, kIncompleteTexture, kGrowingStack, kProjectionCompounds };
  static constexpr int kWatchedStacks = 4;

  struct Counts {
    uint64_t tallies[geometry::kTallyCount] = {}, outcomes[raster::kOutcomeCount] = {};
  };

  struct Frame {
    int draws = 0, draws_with_empty_viewport = 0, draws_with_empty_scissor = 0, draws_with_color_masked = 0,
        draws_in_the_dark = 0;
    bool drew_pixels = false, cleared_depth = false;
    bool loaded_projection = false, compounded_projection = false;
  };

  void warn(Warning warning, const std::string& text);
  const char* why_nothing_was_drawn() const;
  void watch_stacks(const Context& context);

  const bool explains_;
  Frame frame_;
  Counts last_;
  bool ever_cleared_depth_ = false;
  int frames_compounding_ = 0;
  int stack_depths_[kWatchedStacks] = {}, frames_growing_[kWatchedStacks] = {};
  std::set<std::string> said_;
  std::vector<DebugMessage> unsent_;
};

}  // namespace pinhole::gl
