// All that is recorded of the inspected frame. page/frame.js describes the JSON that it becomes.
#pragma once

#include <deque>
#include <map>

#include "inspect/call_tree.h"
#include "inspect/meshes.h"
#include "inspect/target_copy.h"
#include "inspect/textures.h"

namespace pinhole::inspect {

// Something that could change pixels: a draw, a clear, a direct write, or what was there before.
struct Step {
  Json description;  // what is known when it begins
  TargetCopy* target;
  int calls = 1;
  MeshSummary mesh;
  uint64_t tallies[geometry::kTallyCount] = {}, outcomes[raster::kOutcomeCount] = {};
  bool has_all_pixels = true;
};

class Frame {
 public:
  CallTree tree;
  Json matrix_calls = Json::array();
  JsonTable settings, lightings;
  Textures textures;
  Meshes meshes;

  // The copy of what a context draws on now, brought up to date but for what `clear` is about to overwrite.
  TargetCopy& turn_to(const gl::Context& context, const raster::Clear* clear);

  // Past the limit, all draws share one last step.
  bool has_room_for_draws() const;
  int add_step(const Json& description, TargetCopy& target);
  int add_to_last_step(TargetCopy& target);
  Step& step(int index) { return steps_[index]; }

  // Calls `take(patches)`, with a patch open, or with null if the page has room for no more.
  template <class Take>
  void patch(int step, TargetCopy& target, int writes, Take take) {
    if (patches_.is_full()) {
      if (step < std::ssize(steps_)) steps_[step].has_all_pixels = false;
      unrecorded_ = &target;
      take(nullptr);
      return;
    }
    patches_.begin(step, target.place(), writes);
    take(&patches_);
    patches_.end();
  }

  bool empty() const { return steps_.empty(); }

  // Adds the frame to the page's JSON, after which nothing more may be recorded.
  void write_to(Json& page, Json notes);

 private:
  using TargetKey = std::tuple<const void*, GLuint, int, int, int>;

  void add_notes_to(Json& notes) const;

  std::deque<Step> steps_;
  Patches patches_;
  std::deque<TargetCopy> targets_;
  std::map<TargetKey, TargetCopy*> targets_by_key_;
  std::array<const void*, 4> latest_buffers_ = {};
  TargetCopy* unrecorded_ = nullptr;  // the last that was drawn on with no patch
  int surface_count_ = 0, last_step_ = -1;
};

// All of those that it has.
int writes_of(const raster::Target& target);

}  // namespace pinhole::inspect
