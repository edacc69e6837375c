// The state of the per-fragment operations and write masks (OpenGL 1.5 sections 4.1 and 4.2.2).
#pragma once

#include "gl/state/state.h"
#include "raster/state.h"

namespace pinhole::gl {

void scissor(Context& context, Box box);
void sample_coverage(Context& context, float value, bool invert);
void alpha_func(Context& context, GLenum function, float reference);
void active_stencil_face(Context& context, GLenum face);
void stencil_func(Context& context, GLenum function, GLint reference, GLuint mask);
void stencil_op(Context& context, GLenum fail, GLenum depth_fail, GLenum depth_pass);
void depth_func(Context& context, GLenum function);
void blend_func(Context& context, BlendFactors factors);
void blend_equation(Context& context, GLenum rgb, GLenum alpha);
void blend_color(Context& context, Vec4 color);
void logic_op(Context& context, GLenum operation);
void color_mask(Context& context, bool red, bool green, bool blue, bool alpha);
void index_mask(Context& context, GLuint mask);
void depth_mask(Context& context, bool write);
void stencil_mask(Context& context, GLuint mask);

// What the stencil commands set and queries report (EXT_stencil_two_side).
StencilFace& active_stencil(Context& context);

// The rasterizer's names for these. Each refuses what is not one.
raster::StencilOp stencil_operation(GLenum operation);
raster::BlendFactor blend_factor(GLenum factor);
raster::BlendEquation blend_equation_of(GLenum equation);

}  // namespace pinhole::gl
