// Turns bytes into the kinds of drawing that the renderer has shortcuts for, and reads back all that it does.
#pragma once

#include <string>

#include "support/call_stream.h"

// A hash of each buffer or query that was read, in order.
using Readings = std::vector<uint64_t>;

// Makes a context with PINHOLE_DISABLE set to `disabled`, on a surface that the first bytes pick.
Readings play_for_shortcuts(std::span<const uint8_t> bytes, Manners manners, const std::string& disabled);

// A value for PINHOLE_DISABLE, from a bit for each shortcut.
std::string names_of_shortcuts(uint32_t bits);
// For each shortcut, a value that leaves only that one on, and a value that turns only that one off.
std::vector<std::string> settings_for_each_shortcut();

// Of the colours, depths and stencil values that can be read in this corner of the framebuffer.
uint64_t hash_of_buffers(int width, int height);
