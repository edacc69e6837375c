#include "gl/es/fixed_point.h"

#include <algorithm>

#include "gl/es/enums.h"
#include "gl/state/types.h"

namespace pinhole::gl {
namespace {

// clang-format off
constexpr GLenum kEnumValued[] = {
    GL_TEXTURE_MIN_FILTER, GL_TEXTURE_MAG_FILTER, GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_GENERATE_MIPMAP,
    GL_TEXTURE_ENV_MODE, GL_COMBINE_RGB, GL_COMBINE_ALPHA, GL_COORD_REPLACE, GL_TEXTURE_GEN_MODE,
    GL_SRC0_RGB, GL_SRC1_RGB, GL_SRC2_RGB, GL_SRC0_ALPHA, GL_SRC1_ALPHA, GL_SRC2_ALPHA,
    GL_OPERAND0_RGB, GL_OPERAND1_RGB, GL_OPERAND2_RGB, GL_OPERAND0_ALPHA, GL_OPERAND1_ALPHA, GL_OPERAND2_ALPHA,
    GL_FOG_MODE, GL_MATRIX_MODE, GL_SHADE_MODEL, GL_CULL_FACE_MODE, GL_FRONT_FACE,
    GL_ACTIVE_TEXTURE, GL_CLIENT_ACTIVE_TEXTURE,
    GL_VERTEX_ARRAY_TYPE, GL_NORMAL_ARRAY_TYPE, GL_COLOR_ARRAY_TYPE, GL_TEXTURE_COORD_ARRAY_TYPE,
    GL_POINT_SIZE_ARRAY_TYPE_OES,
    GL_ALPHA_TEST_FUNC, GL_DEPTH_FUNC, GL_LOGIC_OP_MODE,
    GL_STENCIL_FUNC, GL_STENCIL_FAIL, GL_STENCIL_PASS_DEPTH_FAIL, GL_STENCIL_PASS_DEPTH_PASS,
    GL_BLEND_SRC, GL_BLEND_SRC_RGB, GL_BLEND_SRC_ALPHA, GL_BLEND_DST, GL_BLEND_DST_RGB, GL_BLEND_DST_ALPHA,
    GL_BLEND_EQUATION_RGB, GL_BLEND_EQUATION_ALPHA,
    GL_COMPRESSED_TEXTURE_FORMATS, GL_IMPLEMENTATION_COLOR_READ_FORMAT_OES, GL_IMPLEMENTATION_COLOR_READ_TYPE_OES};
// clang-format on

}  // namespace

bool has_enum_values(GLenum pname) {
  return std::ranges::find(kEnumValued, pname) != std::end(kEnumValued) || std::ranges::count(kHintTargets, pname) > 0;
}

Params fixed_params(GLenum pname, GLfixed value) {
  return has_enum_values(pname) ? Params(pname, value) : Params(pname, from_fixed(value));
}

Params fixed_params(GLenum pname, const GLfixed* values) {
  if (!values || has_enum_values(pname)) return {pname, values};
  double numbers[4] = {};
  std::transform(values, values + component_count(pname), numbers, from_fixed);
  return {pname, static_cast<const double*>(numbers)};
}

Answer fixed_answer(GLenum pname, GLfixed* to) { return has_enum_values(pname) ? Answer(to) : Answer::fixed(to); }

}  // namespace pinhole::gl
