// Seeded frames of many passes, as simulators and tools draw them: crowds of shapes of every size under plain states,
// in framebuffers of every kind, which are copied, sampled and read. That is where the fast paths are.
#pragma once

#include <cstdint>

// In a fresh context with an accumulation buffer. Returns a hash of all that was read back on the way.
uint64_t play_passes(uint32_t seed, int width, int height);
