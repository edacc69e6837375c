#include "gl/state/fragment_operations.h"

#include "gl/context.h"

namespace pinhole::gl {
namespace {

template <class Enum>
Enum place_among(GLenum value, std::initializer_list<GLenum> choices, const char* rule) {
  const int place = index_of(value, choices);
  require_enum(place >= 0, rule);
  return static_cast<Enum>(place);
}

template <class T>
void set(Context& context, T& field, const std::type_identity_t<T>& value) {
  context.change(field, value, kDirtyFragment);
}

}  // namespace

raster::StencilOp stencil_operation(GLenum operation) {
  return place_among<raster::StencilOp>(
      operation, {GL_KEEP, GL_ZERO, GL_REPLACE, GL_INCR, GL_DECR, GL_INVERT, GL_INCR_WRAP, GL_DECR_WRAP},
      "each argument must be a stencil operation, such as GL_KEEP");
}

raster::BlendFactor blend_factor(GLenum factor) {
  return place_among<raster::BlendFactor>(
      factor,
      {GL_ZERO, GL_ONE, GL_SRC_COLOR, GL_ONE_MINUS_SRC_COLOR, GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_DST_COLOR,
       GL_ONE_MINUS_DST_COLOR, GL_DST_ALPHA, GL_ONE_MINUS_DST_ALPHA, GL_CONSTANT_COLOR, GL_ONE_MINUS_CONSTANT_COLOR,
       GL_CONSTANT_ALPHA, GL_ONE_MINUS_CONSTANT_ALPHA, GL_SRC_ALPHA_SATURATE},
      "each argument must be a blend factor, such as GL_SRC_ALPHA");
}

raster::BlendEquation blend_equation_of(GLenum equation) {
  return place_among<raster::BlendEquation>(equation,
                                            {GL_FUNC_ADD, GL_FUNC_SUBTRACT, GL_FUNC_REVERSE_SUBTRACT, GL_MIN, GL_MAX},
                                            "mode must be a blend equation, such as GL_FUNC_ADD");
}

void scissor(Context& context, Box box) {
  require_value(box.width >= 0 && box.height >= 0, "width and height must not be negative");
  set(context, context.state.scissor, box);
}

void sample_coverage(Context& context, float value, bool invert) {
  set(context, context.state.multisample.coverage, math::saturate(value));
  set(context, context.state.multisample.invert, invert);
}

void alpha_func(Context& context, GLenum function, float reference) {
  set(context, context.state.color.alpha_function, checked_comparison(function));
  set(context, context.state.color.alpha_reference, math::saturate(reference));
}

StencilFace& active_stencil(Context& context) {
  StencilState& stencil = context.state.stencil;
  return stencil.active_face == GL_BACK ? stencil.back : stencil.front;
}

void active_stencil_face(Context& context, GLenum face) {
  context.state.stencil.active_face = checked(face, {GL_FRONT, GL_BACK}, "face must be GL_FRONT or GL_BACK");
}

void stencil_func(Context& context, GLenum function, GLint reference, GLuint mask) {
  StencilFace& stencil = active_stencil(context);
  set(context, stencil.function, checked_comparison(function));
  set(context, stencil.reference, reference);
  set(context, stencil.value_mask, mask);
}

void stencil_op(Context& context, GLenum fail, GLenum depth_fail, GLenum depth_pass) {
  for (const GLenum operation : {fail, depth_fail, depth_pass}) stencil_operation(operation);
  StencilFace& stencil = active_stencil(context);
  set(context, stencil.fail, fail);
  set(context, stencil.depth_fail, depth_fail);
  set(context, stencil.depth_pass, depth_pass);
}

void depth_func(Context& context, GLenum function) {
  set(context, context.state.depth.function, checked_comparison(function));
}

void blend_func(Context& context, BlendFactors factors) {
  if (factors == context.state.color.blend) return;
  for (const GLenum factor :
       {factors.source_rgb, factors.destination_rgb, factors.source_alpha, factors.destination_alpha}) {
    blend_factor(factor);
  }
  require_enum(!one_of(GL_SRC_ALPHA_SATURATE, {factors.destination_rgb, factors.destination_alpha}),
               "GL_SRC_ALPHA_SATURATE can only be a source factor");
  set(context, context.state.color.blend, factors);
}

void blend_equation(Context& context, GLenum rgb, GLenum alpha) {
  for (const GLenum equation : {rgb, alpha}) blend_equation_of(equation);
  set(context, context.state.color.blend_equation_rgb, rgb);
  set(context, context.state.color.blend_equation_alpha, alpha);
}

void blend_color(Context& context, Vec4 color) { set(context, context.state.color.blend_color, saturate(color)); }

void logic_op(Context& context, GLenum operation) {
  require_enum(operation >= GL_CLEAR && operation <= GL_SET, "opcode must be one of GL_CLEAR to GL_SET");
  set(context, context.state.color.logic_op, operation);
}

void color_mask(Context& context, bool red, bool green, bool blue, bool alpha) {
  set(context, context.state.color.write_mask, red * 0xFFu | green * 0xFF00u | blue * 0xFF0000u | alpha * 0xFF000000u);
}

void index_mask(Context& context, GLuint mask) { set(context, context.state.color.index_mask, mask); }
void depth_mask(Context& context, bool write) { set(context, context.state.depth.write, write); }
void stencil_mask(Context& context, GLuint mask) { set(context, active_stencil(context).write_mask, mask); }

}  // namespace pinhole::gl
