// Keeps a scene's depth-only pass as its binned triangles, and draws what is left of such a pass.
#pragma once

#include "raster/binned_depth.h"
#include "render/job.h"

namespace pinhole::render {

// Brings all the buffer's tiles up to date, if it has a pass that is still binned.
void draw_binned(const raster::Buffer& buffer, Workers& workers) noexcept;

// Follows one scene from its first command, to see whether its pass can stay binned.
class BinnedPass {
 public:
  // For a scene that begins with this clear. If it leaves nothing of the last pass into the depth buffer, the jobs take
  // over that pass's memory.
  void begin(const raster::Target& target, const raster::Clear& clear, std::span<Job> all_jobs) noexcept;
  // For each later command.
  void follow(bool draws_only_depth) { qualifies_ &= draws_only_depth; }

  // Hands the lists of the first `count` jobs, which are done, to the depth buffer. Returns false if the pass must be
  // drawn now.
  bool hand_over(const raster::Target& target, std::span<Job> all_jobs, size_t count) noexcept;
  // Gives the jobs their own memory back, if `hand_over` has not.
  void end(std::span<Job> all_jobs) noexcept;

 private:
  void swap_lists(std::span<Job> all_jobs) const;

  bool qualifies_ = false;
  std::shared_ptr<raster::BinnedDepth> pass_;  // while this is set, its lists and the jobs' are swapped
};

}  // namespace pinhole::render
