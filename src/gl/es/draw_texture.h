// Draws the enabled textures' crop rectangles straight into the window (OES_draw_texture).
#pragma once

namespace pinhole::gl {

struct Context;

void draw_texture(Context& context, double x, double y, double z, double width, double height);

}  // namespace pinhole::gl
