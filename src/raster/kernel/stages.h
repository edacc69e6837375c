// The fragment stages. A state picks a short list of them, and each loops over a whole batch, so that the choice is
// paid for once a batch and not once a pixel.
#pragma once

#include "raster/kernel/position.h"

PINHOLE_BEGIN_KERNEL(raster)

struct StageList {
  Stage* stages;
  int count = 0;
  // If the last stage can also blend and write, this gives the function that does so for a state with a common blend.
  StageFunction (*last_with_output)(const State& state) = nullptr;

  void add(StageFunction run, int argument = 0) {
    PINHOLE_ASSERT(count < kMaxStages);
    stages[count++] = {run, argument};
    last_with_output = nullptr;
  }
};

int choose_stages(const State& state, const Target& target, Stage* stages);

// Each adds what the state needs of its subject, which may be nothing.
void add_positions(const State& state, StageList& list);
// If the texture functions do not use the primary colour, it is white.
void add_primary_color(const State& state, bool is_used, StageList& list);
void add_primary_color_and_texturing(const State& state, StageList& list);
void add_color_sum_and_fog(const State& state, StageList& list);
void add_coverage_and_alpha_test(const State& state, StageList& list);
void add_output(const State& state, const Target& target, StageList& list);
void add_depth_stencil(const State& state, const Target& target, StageList& list);
// The preview drops the fragments that are certain to fail the depth test after shading, and writes nothing.
void add_depth_preview(const State& state, const Target& target, StageList& list);

// Counts these samples of a block in the state's `outcomes`, and marks their pixels if those have marks.
void note_outcome(Fragments& fragments, Block block, uint64_t samples, Outcome outcome);

// The words of the rectangle's image that these fragments show.
I32 image_words(const Fragments& fragments, const Block& block, int lane);

PINHOLE_END_KERNEL
