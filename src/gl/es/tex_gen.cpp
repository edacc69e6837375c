#include "gl/es/tex_gen.h"

#include "gl/context.h"
#include "gl/es/enums.h"
#include "gl/texture/unit.h"

namespace pinhole::gl {
namespace {

void check_names(GLenum coordinate, GLenum pname) {
  require_enum(coordinate == GL_TEXTURE_GEN_STR_OES, "coord must be GL_TEXTURE_GEN_STR_OES");
  require_enum(pname == GL_TEXTURE_GEN_MODE, "pname must be GL_TEXTURE_GEN_MODE_OES");
}

}  // namespace

void reset_es_tex_gen(Context& context) {
  for (TextureUnit& unit : context.state.texture.units) {
    for (int i = 0; i < 3; ++i) unit.generate[i].mode = GL_REFLECTION_MAP;
  }
}

void es_tex_gen(Context& context, GLenum coordinate, GLenum pname, const Params& value) {
  check_names(coordinate, pname);
  checked(value.as_enum(), {GL_REFLECTION_MAP, GL_NORMAL_MAP},
          "the mode must be GL_REFLECTION_MAP_OES or GL_NORMAL_MAP_OES");
  for (const GLenum each : {GL_S, GL_T, GL_R}) tex_gen(context, each, pname, value);
}

void es_get_tex_gen(Context& context, GLenum coordinate, GLenum pname, Answer answer) {
  check_names(coordinate, pname);
  get_tex_gen(context, GL_S, pname, answer);
}

}  // namespace pinhole::gl
