// The one window of Emscripten's SDL or GLFW. They keep its size and its input, and Pinhole draws in it.
#pragma once

#include <GL/pinhole.h>

#include <string>

namespace pinhole::platform::toolkit_canvas {

// The buffers that a window has unless the program asks for others. Those that it does not use take no memory.
constexpr PinholeConfig kUsualConfig = {
    .depth = GL_TRUE, .stencil = GL_TRUE, .accumulation = GL_TRUE, .double_buffer = GL_TRUE};

// Call once the toolkit has given the canvas its size. Makes a new context current, or returns why it can't.
std::string open(const PinholeConfig& config, int major_version);
bool is_open();
void close();

// Takes the canvas's present size.
void fit();

void make_current(bool current);
void swap_buffers();
void set_swap_interval(int refreshes);

}  // namespace pinhole::platform::toolkit_canvas
