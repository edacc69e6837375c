#include "support/call_stream.h"

#define GL_GLEXT_PROTOTYPES
#include <GL/gl.h>

#include <array>
#include <cmath>
#include <random>

#include "support/stream_reader.h"

namespace {

class Player : StreamReader {
 public:
  Player(std::span<const uint8_t> bytes, Manners manners) : StreamReader(bytes, manners) {
    for (size_t i = 0; i < numbers_.size(); ++i) numbers_[i] = static_cast<float>(i * 37 % 101) / 50 - 1;
  }

  void play() {
    while (!bytes_.empty()) {
      switch (below(12)) {
        case 0: transform(); break;
        case 1: light(); break;
        case 2: rasterization(); break;
        case 3: fragments(); break;
        case 4: texture_image(); break;
        case 5: texture_state(); break;
        case 6: toggle(); break;
        case 7: arrays(); break;
        case 8: others(); break;
        default: primitive();
      }
    }
    glEnd();
    glEndList();
    glEnd();
    glRenderMode(GL_RENDER);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
  }

 private:
  const float* reals(float low = -1.2f, float high = 1.2f) {
    for (int i = 0; i < 16; ++i) numbers_[i] = i < 4 ? real(low, high) : numbers_[i];
    return numbers_.data();
  }

  GLenum face() { return pick({GL_FRONT, GL_BACK, GL_FRONT_AND_BACK}); }
  GLenum comparison() { return pick({GL_LESS, GL_LEQUAL, GL_GEQUAL, GL_NOTEQUAL, GL_ALWAYS, GL_GREATER, GL_EQUAL}); }
  GLenum target() {
    return pick(
        {GL_TEXTURE_2D, GL_TEXTURE_2D, GL_TEXTURE_1D, GL_TEXTURE_3D, GL_TEXTURE_CUBE_MAP, GL_TEXTURE_RECTANGLE});
  }
  GLenum stencil_op() {
    return pick({GL_KEEP, GL_ZERO, GL_REPLACE, GL_INCR, GL_DECR, GL_INVERT, GL_INCR_WRAP, GL_DECR_WRAP});
  }
  GLenum factor() {
    return below(3) ? GL_SRC_COLOR + below(8) : pick({GL_ONE, GL_ZERO, GL_CONSTANT_COLOR, GL_SRC_ALPHA_SATURATE});
  }

  void primitive() {
    Call{glBegin, whole(10)};
    for (int count = below(14); count > 0; --count) {
      const int extras = below(256);
      if (extras & 1) Call{glColor4f, real(0, 1), real(0, 1), real(0, 1), real(0.2f, 1)};
      if (extras & 2) Call{glNormal3f, real(), real(), real()};
      if (extras & 4) Call{glMultiTexCoord4f, GL_TEXTURE0 + below(2), real(-2, 3), real(-2, 3), real(), real(0.5f, 2)};
      if (extras == 8)
        Call{glMaterialfv, face(), pick({GL_SPECULAR, GL_DIFFUSE, GL_EMISSION, GL_SHININESS}), reals(0, 1)};
      if (extras == 16) Call{glSecondaryColor3fv, reals(0, 1)};
      if (extras == 32) Call{glEdgeFlag, below(2)};
      if (extras == 64) Call{glFogCoordf, real(0, 2)};
      if (extras == 128) Call{glEvalCoord2f, real(), real()};
      Call{glVertex4f, real(), real(), real(), extras < 200 ? 1 : real(-0.3f, 2)};
    }
    if (!goes_wild()) glEnd();
  }

  void transform() {
    switch (below(12)) {
      case 0: Call{glMatrixMode, pick({GL_MODELVIEW, GL_MODELVIEW, GL_TEXTURE, GL_PROJECTION})}; break;
      case 1: Call{glRotatef, real(-180, 180), real(), real(), real()}; break;
      case 2: Call{glTranslatef, real(-0.3f, 0.3f), real(-0.3f, 0.3f), real(-0.3f, 0.3f)}; break;
      case 3: Call{glScalef, real(0.2f, 3), real(0.2f, 3), real(0.2f, 1)}; break;
      case 4: Call{glFrustum, -1, 1, -1, 1, real(0.1f, 1), real(2, 9)}, glTranslatef(0, 0, -1.5f); break;
      case 5: below(2) ? glPushMatrix() : glPopMatrix(); break;
      case 6: Call{glViewport, whole(40), whole(40), 60 | whole(256), 60 | whole(256)}; break;
      case 7: Call{glDepthRange, real(0, 1), real(0, 1)}; break;
      case 8: {
        const GLdouble plane[] = {real(), real(), real(), real(0, 2)};
        Call{glClipPlane, GL_CLIP_PLANE0 + below(2), plane};
        break;
      }
      default: glLoadIdentity();
    }
  }

  void light() {
    switch (below(6)) {
      case 0:
        Call{glLightfv, GL_LIGHT0 + below(2),
             pick({GL_POSITION, GL_SPOT_DIRECTION, GL_DIFFUSE, GL_SPECULAR, GL_AMBIENT}), reals()};
        break;
      case 1:
        Call{glLightf, GL_LIGHT0 + below(2), pick({GL_SPOT_CUTOFF, GL_SPOT_EXPONENT, GL_LINEAR_ATTENUATION}),
             real(0, 90)};
        break;
      case 2: Call{glLightModeli, pick({GL_LIGHT_MODEL_TWO_SIDE, GL_LIGHT_MODEL_LOCAL_VIEWER}), below(2)}; break;
      case 3:
        Call{glLightModeli, GL_LIGHT_MODEL_COLOR_CONTROL, pick({GL_SINGLE_COLOR, GL_SEPARATE_SPECULAR_COLOR})};
        break;
      case 4: Call{glColorMaterial, face(), pick({GL_AMBIENT_AND_DIFFUSE, GL_SPECULAR, GL_EMISSION})}; break;
      default: Call{glShadeModel, pick({GL_FLAT, GL_SMOOTH})};
    }
  }

  void rasterization() {
    switch (below(9)) {
      case 0: Call{glPointSize, real(0.3f, 20)}; break;
      case 1: Call{glLineWidth, real(0.3f, 9)}; break;
      case 2: Call{glLineStipple, whole(4), below(256) * 259}; break;
      case 3: Call{glPolygonMode, face(), pick({GL_FILL, GL_FILL, GL_LINE, GL_POINT})}; break;
      case 4: Call{glPolygonOffset, real(), real(-50, 50)}; break;
      case 5:
        Call{glPointParameterfv, pick({GL_POINT_DISTANCE_ATTENUATION, GL_POINT_FADE_THRESHOLD_SIZE}), reals(0, 2)};
        break;
      case 6: Call{glFogi, GL_FOG_MODE, pick({GL_LINEAR, GL_EXP, GL_EXP2})}; break;
      case 7: Call{glFogfv, pick({GL_FOG_COLOR, GL_FOG_DENSITY, GL_FOG_END}), reals(0, 2)}; break;
      default: glPolygonStipple(texels_.data() + below(256));
    }
  }

  void fragments() {
    switch (below(11)) {
      case 0: Call{glBlendFuncSeparate, factor(), factor(), factor(), factor()}; break;
      case 1: Call{glBlendFunc, GL_SRC_ALPHA, pick({GL_ONE, GL_ONE_MINUS_SRC_ALPHA})}; break;
      case 2:
        Call{glBlendEquation,
             pick({GL_FUNC_ADD, GL_FUNC_ADD, GL_FUNC_SUBTRACT, GL_FUNC_REVERSE_SUBTRACT, GL_MIN, GL_MAX})};
        break;
      case 3: Call{glDepthFunc, comparison()}; break;
      case 4: Call{glAlphaFunc, comparison(), real(0, 1)}; break;
      case 5: Call{glStencilFunc, comparison(), whole(4), below(256)}; break;
      case 6: Call{glStencilOp, stencil_op(), stencil_op(), stencil_op()}; break;
      case 7: Call{glScissor, whole(70), whole(70), whole(256), whole(256)}; break;
      case 8: Call{glColorMask, below(8) > 0, below(8) > 0, below(8) > 0, below(8) > 0}; break;
      case 9: Call{glLogicOp, GL_CLEAR + below(16)}; break;
      default: Call{glSampleCoverage, real(0, 1), below(2)};
    }
  }

  void texture_image() {
    const GLenum where = target();
    Call{glBindTexture, where, where % 16 * 4 + below(2)};
    const GLenum format = pick(
        {GL_RGBA, GL_RGB, GL_LUMINANCE, GL_ALPHA, GL_INTENSITY, GL_DEPTH_COMPONENT, GL_COMPRESSED_RGBA_S3TC_DXT5_EXT});
    const GLenum given = format == GL_DEPTH_COMPONENT ? format : GL_RGBA;
    const int border = below(8) == 0, width = 1 + below(24) + 2 * border, height = 1 + below(24) + 2 * border;
    const void* texels = texels_.data() + below(256);
    Call{glTexParameteri, where, GL_GENERATE_MIPMAP, below(4) > 0};
    if (where == GL_TEXTURE_1D) {
      glTexImage1D(where, 0, static_cast<GLint>(format), width, border, given, GL_UNSIGNED_BYTE, texels);
    } else if (where == GL_TEXTURE_3D) {
      glTexImage3D(where, 0, static_cast<GLint>(format), width, height, 5, border, given, GL_UNSIGNED_BYTE, texels);
    } else if (where == GL_TEXTURE_CUBE_MAP) {
      for (int i = 0; i < 6; ++i) {
        Call{glTexImage2D,
             GL_TEXTURE_CUBE_MAP_POSITIVE_X + i,
             0,
             format,
             width,
             width,
             border,
             given,
             GL_UNSIGNED_BYTE,
             texels_.data() + 99 * i};
      }
    } else if (below(4) == 0) {
      Call{glCopyTexImage2D, where, 0, format, whole(99), whole(99), width, height, border};
    } else {
      glTexImage2D(where, 0, static_cast<GLint>(format), width, height, border, given, GL_UNSIGNED_BYTE, texels);
    }
    below(3) ? glEnable(where) : glDisable(target());
  }

  void texture_state() {
    switch (below(11)) {
      case 0: Call{glActiveTexture, GLenum{GL_TEXTURE0} + whole(2)}; break;
      case 1:
        Call{glTexParameteri, target(), GL_TEXTURE_MIN_FILTER,
             below(3) ? GL_NEAREST_MIPMAP_NEAREST + below(4) : GL_NEAREST + below(2)};
        break;
      case 2: Call{glTexParameteri, target(), GL_TEXTURE_MAG_FILTER, GL_NEAREST + below(2)}; break;
      case 3:
        Call{glTexParameteri, target(), pick({GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R}),
             pick({GL_REPEAT, GL_CLAMP, GL_CLAMP_TO_EDGE, GL_CLAMP_TO_BORDER, GL_MIRRORED_REPEAT})};
        break;
      case 4:
        Call{glTexParameterfv, target(),
             pick({GL_TEXTURE_LOD_BIAS, GL_TEXTURE_MAX_LOD, GL_TEXTURE_MAX_ANISOTROPY, GL_TEXTURE_BORDER_COLOR}),
             reals(0, 5)};
        break;
      case 5: Call{glTexParameteri, target(), GL_TEXTURE_COMPARE_MODE, pick({GL_NONE, GL_COMPARE_R_TO_TEXTURE})}; break;
      case 6:
        Call{glTexEnvi, GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE,
             pick({GL_MODULATE, GL_REPLACE, GL_DECAL, GL_BLEND, GL_ADD, GL_COMBINE})};
        break;
      case 7:
        Call{glTexEnvi, GL_TEXTURE_ENV, pick({GL_COMBINE_RGB, GL_COMBINE_ALPHA}),
             pick({GL_ADD_SIGNED, GL_INTERPOLATE, GL_SUBTRACT, GL_DOT3_RGB, GL_MODULATE})};
        Call{glTexEnvi, GL_TEXTURE_ENV, GL_SRC0_RGB + below(3),
             pick({GL_TEXTURE0, GL_TEXTURE1, GL_PRIMARY_COLOR, GL_CONSTANT})};
        Call{glTexEnvi, GL_TEXTURE_ENV, GL_RGB_SCALE, 1 << below(3)};
        break;
      case 8: Call{glTexEnvi, GL_POINT_SPRITE, GL_COORD_REPLACE, below(2)}; break;
      case 9:
        Call{glTexSubImage2D, GL_TEXTURE_2D, whole(2), whole(4),         whole(4),
             below(8),        below(8),      GL_RGB,   GL_UNSIGNED_BYTE, texels_.data()};
        break;
      default:
        Call{glTexGeni, GL_S + below(3), GL_TEXTURE_GEN_MODE,
             pick({GL_OBJECT_LINEAR, GL_EYE_LINEAR, GL_SPHERE_MAP, GL_REFLECTION_MAP, GL_NORMAL_MAP})};
    }
  }

  void toggle() {
    const GLenum capability = pick({GL_LIGHTING,
                                    GL_LIGHT0,
                                    GL_LIGHT1,
                                    GL_COLOR_MATERIAL,
                                    GL_NORMALIZE,
                                    GL_RESCALE_NORMAL,
                                    GL_FOG,
                                    GL_BLEND,
                                    GL_DEPTH_TEST,
                                    GL_STENCIL_TEST,
                                    GL_ALPHA_TEST,
                                    GL_SCISSOR_TEST,
                                    GL_CULL_FACE,
                                    GL_CLIP_PLANE0,
                                    GL_CLIP_PLANE1,
                                    GL_LINE_SMOOTH,
                                    GL_POINT_SMOOTH,
                                    GL_POLYGON_SMOOTH,
                                    GL_LINE_STIPPLE,
                                    GL_POLYGON_STIPPLE,
                                    GL_POINT_SPRITE,
                                    GL_POLYGON_OFFSET_FILL,
                                    GL_POLYGON_OFFSET_LINE,
                                    GL_COLOR_SUM,
                                    GL_COLOR_LOGIC_OP,
                                    GL_TEXTURE_GEN_S,
                                    GL_TEXTURE_GEN_T,
                                    GL_MULTISAMPLE,
                                    GL_SAMPLE_COVERAGE,
                                    GL_SAMPLE_ALPHA_TO_COVERAGE,
                                    GL_AUTO_NORMAL,
                                    GL_MAP2_VERTEX_3,
                                    GL_TEXTURE_2D});
    below(2) ? glEnable(capability) : glDisable(capability);
  }

  // From buffer objects alone, so that any index and offset is fair.
  void arrays() {
    const auto offset = [&] { return reinterpret_cast<const void*>(static_cast<intptr_t>(whole(64))); };
    glBindBuffer(GL_ARRAY_BUFFER, 1);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, 2);
    if (glGetError(); !glIsBuffer(2)) return;
    Call{glBufferData, GL_ARRAY_BUFFER, below(256) * sizeof(float), reals(), GL_STATIC_DRAW};
    Call{glBufferData, GL_ELEMENT_ARRAY_BUFFER, below(256), texels_.data() + below(256), GL_STATIC_DRAW};
    Call{glVertexPointer, 2 + below(3), wild_ ? pick({GL_FLOAT, GL_SHORT, GL_DOUBLE}) : GL_FLOAT, 4 * below(5),
         wild_ ? offset() : nullptr};
    Call{glColorPointer, 3 + below(2), GL_BYTE + below(6), whole(16), offset()};
    glEnableClientState(GL_VERTEX_ARRAY);
    below(2) ? glEnableClientState(GL_COLOR_ARRAY) : glDisableClientState(GL_COLOR_ARRAY);
    if (below(2)) {
      Call{glDrawArrays, whole(10), whole(99), below(40)};
    } else {
      Call{glDrawElements, whole(10), whole(40), pick({GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT, GL_UNSIGNED_INT}),
           offset()};
    }
  }

  void others() {
    static GLfloat feedback[64];
    static GLuint hits[16];
    switch (below(wild_ ? 16 : 12)) {
      case 0:
        Call{glClear, pick({GL_DEPTH_BUFFER_BIT, GL_STENCIL_BUFFER_BIT, GL_DEPTH_BUFFER_BIT | GL_ACCUM_BUFFER_BIT})};
        break;
      case 1: Call{glRasterPos3f, real(), real(), real()}; break;
      case 2: Call{glBitmap, below(40), below(40), real(), real(), real(0, 9), real(), texels_.data()}; break;
      case 3:
        Call{glDrawPixels,     below(30),     below(30), pick({GL_RGBA, GL_DEPTH_COMPONENT, GL_STENCIL_INDEX}),
             GL_UNSIGNED_BYTE, texels_.data()};
        break;
      case 4: Call{glPixelZoom, real(-3, 3), real(-3, 3)}; break;
      case 5:
        Call{glCopyPixels, whole(99), whole(99), whole(50), whole(50), pick({GL_COLOR, GL_DEPTH, GL_STENCIL})};
        break;
      case 6: below(2) ? glPushAttrib(below(256) * 0x1011) : glPopAttrib(); break;
      case 7: Call{glNewList, 1 + below(3), pick({GL_COMPILE, GL_COMPILE_AND_EXECUTE})}; break;
      case 8:
      case 9: glEndList(); break;
      case 10: Call{glCallList, 1 + below(3)}; break;
      case 11:
        Call{glMap2f, GL_MAP2_VERTEX_3, 0, 1, 3, 1 + below(4), 0, 1, 12, 1 + below(4), reals()};
        Call{glMapGrid2f, 4, 0, 1, 3, 0, 1};
        Call{glEvalMesh2, GL_POINT + below(3), 0, 4, 0, 3};
        break;
      case 12:
        glFeedbackBuffer(std::size(feedback), GL_4D_COLOR_TEXTURE, feedback);
        glSelectBuffer(std::size(hits), hits);
        Call{glRenderMode, pick({GL_RENDER, GL_RENDER, GL_SELECT, GL_FEEDBACK})};
        glPushName(7);
        break;
      case 13:
        Call{glBindFramebuffer, pick({GL_FRAMEBUFFER, GL_READ_FRAMEBUFFER}), below(2)};
        Call{glFramebufferTexture2D,
             GL_FRAMEBUFFER,
             pick({GL_COLOR_ATTACHMENT0, GL_DEPTH_ATTACHMENT}),
             GL_TEXTURE_2D,
             GL_TEXTURE_2D % 16 * 4 + below(2),
             whole(2)};
        Call{glBlitFramebuffer,
             whole(99),
             whole(99),
             whole(99),
             whole(99),
             whole(99),
             whole(99),
             whole(99),
             whole(99),
             GL_COLOR_BUFFER_BIT,
             GL_NEAREST + below(2)};
        break;
      case 14: {
        const auto name = static_cast<GLuint>(below(64));
        glDeleteTextures(1, &name);
        Call{glDeleteLists, below(4), whole(2)};
        break;
      }
      default:
        below(2) ? glBeginQuery(GL_SAMPLES_PASSED, 1) : glEndQuery(GL_SAMPLES_PASSED),
            Call{glAccum, GL_ACCUM + below(5), real()};
    }
  }

  std::array<float, 256> numbers_ = {};
  static const std::vector<uint8_t> texels_;
};

const std::vector<uint8_t> Player::texels_ = seeded_bytes(1, 32768);

}  // namespace

void play_calls(std::span<const uint8_t> bytes, Manners manners) { Player(bytes, manners).play(); }

std::vector<uint8_t> seeded_bytes(uint32_t seed, size_t count) {
  std::mt19937 random(seed);
  std::vector<uint8_t> bytes(count);
  for (uint8_t& byte : bytes) byte = static_cast<uint8_t>(random() >> 8);
  return bytes;
}
