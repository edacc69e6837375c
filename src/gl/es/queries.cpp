#include "gl/es/queries.h"

#include <bit>

#include "gl/es/compressed_texture.h"
#include "gl/state/get.h"

namespace pinhole::gl {
namespace {

// GL_MODELVIEW_MATRIX_FLOAT_AS_INT_BITS_OES. Those of the projection and the texture matrix follow.
constexpr GLenum kModelviewAsBits = 0x898D;

void get_matrix_as_bits(Context& context, GLenum matrix, Answer answer) {
  GLfloat elements[16];
  get(context, matrix, elements);
  for (const GLfloat element : elements) answer.put(std::bit_cast<GLint>(element));
}

}  // namespace

void es_get(Context& context, GLenum pname, Answer answer) {
  if (const GLenum matrix = pname - kModelviewAsBits; matrix < 3) {
    return get_matrix_as_bits(context, GL_MODELVIEW_MATRIX + matrix, answer);
  }
  switch (pname) {
    case GL_IMPLEMENTATION_COLOR_READ_FORMAT_OES: return answer.put(kEsReadFormat);
    case GL_IMPLEMENTATION_COLOR_READ_TYPE_OES: return answer.put(kEsReadType);
    case GL_NUM_COMPRESSED_TEXTURE_FORMATS: return answer.put(kPalettedFormatCount + 1);
    case GL_COMPRESSED_TEXTURE_FORMATS:
      for (GLenum i = 0; i < kPalettedFormatCount; ++i) answer.put(GL_PALETTE4_RGB8_OES + i);
      return answer.put(GLenum{GL_ETC1_RGB8_OES});
    default: return get(context, pname, answer);
  }
}

const GLubyte* es_get_string(Context& context, GLenum name) {
  if (name != GL_VERSION && name != GL_EXTENSIONS) return get_string(context, name);
  return reinterpret_cast<const GLubyte*>(name == GL_VERSION ? "OpenGL ES-CM 1.1 Pinhole " PINHOLE_VERSION
                                                             : kEsExtensionString);
}

}  // namespace pinhole::gl
