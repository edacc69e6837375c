// What each step did to pixels, as patches that the page replays. page/patches.js reads them.
#pragma once

#include "inspect/core.h"
#include "inspect/json.h"

namespace pinhole::inspect {

// The buffers that a patch writes.
enum Writes : uint8_t { kWritesColor = 1, kWritesDepth = 2, kWritesStencil = 4 };

class Patches {
 public:
  void begin(int step, int target, int writes);
  // In rising order of index, with the pixel's values after the step.
  void add(uint32_t index, uint8_t mark, Pixel color, Pixel depth_stencil);
  void end();

  bool is_full() const;
  const Json& finish();

 private:
  struct Patch {
    int step, target, writes;
    uint32_t spans, pixels, next_index;
  };

  // Patches that are deflated together.
  struct Chunk {
    Json patches = Json::array();
    std::vector<uint32_t> spans;  // for each run of pixels, the gap before it and its length
    std::vector<uint8_t> marks;
    std::vector<uint32_t> colors, depths;  // how each differs from what those before it predict
    Pixel color = 0, depth = 0, depth_slope = 0;
  };

  void close_chunk();

  Patch patch_ = {};
  Chunk chunk_;
  Json chunks_ = Json::array();
  size_t pixel_count_ = 0, patch_count_ = 0;
};

}  // namespace pinhole::inspect
