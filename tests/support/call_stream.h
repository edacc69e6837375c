// Turns bytes into OpenGL calls, for seeded tests and for fuzzing.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

enum class Manners : uint8_t {
  Sensible,  // mostly valid calls that draw something
  Wild,      // also NaN, huge numbers and arbitrary enums
};

// Makes calls on the current context until the bytes run out. Every pointer that it passes is good for what the call
// may read. It leaves no primitive or list open, and the window bound and in GL_RENDER mode.
void play_calls(std::span<const uint8_t> bytes, Manners manners);

std::vector<uint8_t> seeded_bytes(uint32_t seed, size_t count);
