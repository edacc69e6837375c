// How the primitives of one state are drawn. The plan alone decides which stages run and which shortcuts are allowed.
// The code of a shortcut asks the plan, and then looks only at the primitive and the tile in front of it.
#pragma once

#include "base/arena.h"
#include "raster/render_target.h"
#include "raster/shortcuts.h"

namespace pinhole::raster {

struct Batch;
struct State;

// A step of the fragment pipeline, which runs on a batch of fragments.
using StageFunction = void (*)(Batch& batch, int argument);
struct Stage {
  StageFunction run;
  int argument;
};

constexpr int kMaxStages = 20 + 2 * kTextureUnits;  // if kernel/stages.cpp took every branch

struct Plan {
  Shortcuts shortcuts = 0;
  const Stage* stages = nullptr;  // the last has no function

  bool allows(Shortcut shortcut) const { return shortcuts & shortcut; }
};

// Gives the state its plan, with those of the `enabled` shortcuts whose preconditions hold. A state that counts
// outcomes must see every fragment, so it may have none enabled.
void make_plan(State& state, const Target& target, Shortcuts enabled, Arena& arena);

}  // namespace pinhole::raster
