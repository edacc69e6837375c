// Lights and materials (OpenGL 1.5 section 2.14).
#pragma once

#include "gl/state/state.h"

namespace pinhole::gl {

void light(Context& context, GLenum light, GLenum pname, const Params& value);
void light_model(Context& context, GLenum pname, const Params& value);
void material(Context& context, GLenum face, GLenum pname, const Params& value);
void color_material(Context& context, GLenum face, GLenum pname);
void shade_model(Context& context, GLenum model);
void get_light(Context& context, GLenum light, GLenum pname, Answer answer);
void get_material(Context& context, GLenum face, GLenum pname, Answer answer);

geometry::AttributeSet materials_following_color(const State& state);

// Lighting reads the colour in place of the materials that follow it. Call this before anything else reads them, and
// before they stop following.
void catch_up_with_color(Context& context);

}  // namespace pinhole::gl
