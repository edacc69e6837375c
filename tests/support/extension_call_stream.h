// Turns bytes into calls of the imaging subset and of the extensions that go beyond OpenGL 1.5.
#pragma once

#include "support/call_stream.h"

// As play_calls, stretches of which it mixes in. Returns a hash of all that its queries read.
uint64_t play_extension_calls(std::span<const uint8_t> bytes, Manners manners);
