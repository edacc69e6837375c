// Turns bytes into OpenGL ES calls, for seeded tests and for fuzzing.
#pragma once

#include <GL/pinhole.h>

#include "support/call_stream.h"

// As `play_calls`, but in an OpenGL ES context of its own. Afterwards no context is current.
void play_es_calls(PinholeSurface* surface, std::span<const uint8_t> bytes, Manners manners);
