#define GL_GLEXT_PROTOTYPES
#include "support/es_call_stream.h"

#include <algorithm>
#include <array>

#include "support/stream_reader.h"

// Not every system that prints the digests has GLES/glext.h, and GL/glext.h has all but these.
extern "C" {
void GLAPIENTRY glDrawTexfOES(GLfloat x, GLfloat y, GLfloat z, GLfloat width, GLfloat height);
void GLAPIENTRY glDrawTexxvOES(const GLfixed* coordinates);
void GLAPIENTRY glPointSizePointerOES(GLenum type, GLsizei stride, const void* pointer);
void GLAPIENTRY glTexGeniOES(GLenum coordinate, GLenum pname, GLint value);
void GLAPIENTRY glSampleCoveragex(GLfixed value, GLboolean invert);
void GLAPIENTRY glGetLightxv(GLenum light, GLenum pname, GLfixed* values);
void GLAPIENTRY glGetMaterialxv(GLenum face, GLenum pname, GLfixed* values);
}

namespace {

constexpr GLenum kPointSizeArray = 0x8B9C, kCropRectangle = 0x8B9D, kModelviewAsBits = 0x898D, kTexGenStr = 0x8D60,
                 kEtc1 = 0x8D64;

class EsPlayer : StreamReader {
 public:
  EsPlayer(std::span<const uint8_t> bytes, Manners manners) : StreamReader(bytes, manners) {
    for (size_t i = 0; i < fixed_.size(); ++i) fixed_[i] = static_cast<GLfixed>(i * 37 % 101) * 1311 - 65536;
    for (size_t i = 0; i < sizes_.size(); ++i) sizes_[i] = static_cast<GLfixed>(i % 9 + 1) * 70000;
  }

  void play() {
    while (!bytes_.empty()) {
      switch (below(12)) {
        case 0: transform(); break;
        case 1: light(); break;
        case 2: fragments(); break;
        case 3: texture_image(); break;
        case 4: texture_state(); break;
        case 5: toggle(); break;
        case 6: draw_texture(); break;
        case 7: below(2) ? query() : framebuffer(); break;
        default: arrays();
      }
    }
  }

 private:
  static constexpr int kVertices = 16;

  GLfixed fixed(float low = -1.2f, float high = 1.2f) {
    return goes_wild() ? whole(2) ^ INT32_MIN
                       : static_cast<GLfixed>((low + (high - low) * static_cast<float>(below(256)) / 255) * 65536);
  }

  const GLfixed* fixed_values(int count, float low = -1.2f, float high = 1.2f) {
    for (int i = 0; i < count; ++i) values_[i] = fixed(low, high);
    return values_.data();
  }

  const GLfixed* matrix() {
    for (int i = 0; i < 16; ++i) values_[i] = i % 5 ? fixed(-0.2f, 0.2f) : fixed(0.8f, 1.2f);
    return values_.data();
  }

  void transform() {
    switch (below(12)) {
      case 0: Call{glMatrixMode, pick({GL_MODELVIEW, GL_MODELVIEW, GL_TEXTURE, GL_PROJECTION})}; break;
      case 1: Call{glRotatexOES, fixed(-180, 180), fixed(), fixed(), fixed()}; break;
      case 2: Call{glTranslatexOES, fixed(-0.3f, 0.3f), fixed(-0.3f, 0.3f), fixed(-0.3f, 0.3f)}; break;
      case 3: Call{glScalexOES, fixed(0.2f, 3), fixed(0.2f, 3), fixed(0.2f, 1)}; break;
      case 4:
        Call{glFrustumxOES, -65536, 65536, -65536, 65536, fixed(0.1f, 1), fixed(2, 9)};
        glTranslatef(0, 0, -1.5f);
        break;
      case 5: Call{glOrthofOES, real(-2, -1), 1, real(-2, -1), 1, 2, -2}; break;
      case 6: (below(2) ? glLoadMatrixxOES : glMultMatrixxOES)(matrix()); break;
      case 7: Call{glDepthRangexOES, fixed(0, 1), fixed(0, 1)}; break;
      case 8: Call{glClipPlanexOES, GL_CLIP_PLANE0 + below(2), fixed_values(4)}; break;
      default: glLoadIdentity();
    }
  }

  void light() {
    switch (below(6)) {
      case 0:
        Call{glLightxvOES, GL_LIGHT0, pick({GL_POSITION, GL_SPOT_DIRECTION, GL_DIFFUSE, GL_SPECULAR}), fixed_values(4)};
        break;
      case 1: Call{glLightxOES, GL_LIGHT0, pick({GL_SPOT_EXPONENT, GL_LINEAR_ATTENUATION}), fixed(0, 2)}; break;
      case 2: Call{glLightModelxOES, pick({GL_LIGHT_MODEL_TWO_SIDE}), below(2)}; break;
      case 3:
        Call{glMaterialxvOES, pick({GL_FRONT_AND_BACK}), pick({GL_DIFFUSE, GL_EMISSION, GL_SHININESS}),
             fixed_values(4, 0, 1)};
        break;
      case 4: Call{glNormal3xOES, fixed(), fixed(), fixed()}; break;
      default: Call{glColor4xOES, fixed(0, 1), fixed(0, 1), fixed(0, 1), fixed(0.2f, 1)};
    }
  }

  void fragments() {
    switch (below(10)) {
      case 0: Call{glPointSizexOES, fixed(0.5f, 20)}; break;
      case 1:
        Call{glPointParameterxvOES, pick({GL_POINT_DISTANCE_ATTENUATION, GL_POINT_SIZE_MIN}), fixed_values(3, 0, 2)};
        break;
      case 2: Call{glLineWidthxOES, fixed(0.5f, 6)}; break;
      case 3: Call{glPolygonOffsetxOES, fixed(), fixed(-99, 99)}; break;
      case 4: Call{glFogxOES, GL_FOG_MODE, pick({GL_LINEAR, GL_EXP, GL_EXP2})}; break;
      case 5: Call{glFogxvOES, pick({GL_FOG_COLOR, GL_FOG_START, GL_FOG_DENSITY}), fixed_values(4, 0, 1)}; break;
      case 6: Call{glAlphaFuncxOES, pick({GL_GREATER, GL_NOTEQUAL}), fixed(0, 0.5f)}; break;
      case 7: Call{glSampleCoveragex, fixed(0, 1), below(2)}; break;
      case 8:
        Call{glBlendFunc, pick({GL_SRC_ALPHA, GL_DST_COLOR, GL_ONE}), pick({GL_ONE_MINUS_SRC_ALPHA, GL_SRC_COLOR})};
        break;
      default:
        Call{glClearColorxOES, fixed(0, 1), fixed(0, 1), fixed(0, 1), fixed(0, 1)};
        Call{glClearDepthxOES, fixed(0.7f, 1)};
        glClear(below(8) ? GL_DEPTH_BUFFER_BIT : GL_COLOR_BUFFER_BIT);
    }
  }

  void paletted_image() {
    constexpr int kEntryBytes[] = {3, 4, 2, 2, 2};
    const int kind = below(10), bits = kind < 5 ? 4 : 8, width = 1 + below(32), height = 1 + below(32);
    const bool has_mipmap = below(2);
    int bytes = kEntryBytes[kind % 5] << bits, level = 0;
    for (;; ++level) {
      const int w = std::max(width >> level, 1), h = std::max(height >> level, 1);
      bytes += (w * h * bits + 7) / 8;
      if (!has_mipmap || w * h == 1) break;
    }
    // Whatever else is wrong, it is never told that there are more bytes than there are.
    const auto or_wild = [&](int value) { return goes_wild() ? whole(4) : value; };
    Call{glCompressedTexImage2D,
         pick({GL_TEXTURE_2D}),
         or_wild(-level),
         pick({static_cast<GLenum>(GL_PALETTE4_RGB8_OES + kind)}),
         or_wild(width),
         or_wild(height),
         or_wild(0),
         bytes,
         texels_.data() + below(256)};
  }

  void etc1_image(GLenum target, int width, int height) {
    const int bytes = (width + 3) / 4 * ((height + 3) / 4) * 8;
    Call{glCompressedTexImage2D,     target, 0, kEtc1, goes_wild() ? whole(4) : width, height, 0, bytes,
         texels_.data() + below(256)};
  }

  void cube_map() {
    const int side = 1 + below(16);
    for (int face = 0; face < 6; ++face) etc1_image(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, side, side);
    glTexParameterxOES(GL_TEXTURE_CUBE_MAP, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    Call{glTexGeniOES, pick({kTexGenStr}), GL_TEXTURE_GEN_MODE, pick({GL_NORMAL_MAP, GL_REFLECTION_MAP})};
  }

  void texture_image() {
    const GLenum format = pick({GL_RGBA, GL_RGB, GL_LUMINANCE_ALPHA, GL_ALPHA, GL_BGRA});
    switch (below(7)) {
      case 0:
        Call{glTexImage2D,     GL_TEXTURE_2D, 0, format, 1 + below(32), 1 + below(32), 0, format,
             GL_UNSIGNED_BYTE, texels_.data()};
        break;
      case 1: Call{glCopyTexImage2D, GL_TEXTURE_2D, 0, format, whole(40), whole(40), below(32), below(32), 0}; break;
      case 2:
        Call{glTexSubImage2D, GL_TEXTURE_2D, whole(2), whole(4),         whole(4),
             below(8),        below(8),      format,   GL_UNSIGNED_BYTE, texels_.data()};
        break;
      case 3: {
        const int width = 1 + below(32);
        etc1_image(GL_TEXTURE_2D, width, 1 + below(32));
        break;
      }
      case 4: cube_map(); break;
      default: paletted_image();
    }
    glTexParameterxOES(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glEnable(GL_TEXTURE_2D);
  }

  void texture_state() {
    switch (below(8)) {
      case 0: Call{glActiveTexture, GL_TEXTURE0 + below(2)}; break;
      case 1: Call{glBindTexture, GL_TEXTURE_2D, below(3)}; break;
      case 2:
        Call{glTexParameterxOES, GL_TEXTURE_2D, pick({GL_TEXTURE_MIN_FILTER, GL_TEXTURE_MAG_FILTER}),
             pick({GL_NEAREST, GL_LINEAR_MIPMAP_LINEAR})};
        break;
      case 3:
        Call{glTexEnvxOES, GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, pick({GL_REPLACE, GL_BLEND, GL_ADD, GL_COMBINE})};
        break;
      case 4: Call{glTexEnvxvOES, GL_TEXTURE_ENV, pick({GL_TEXTURE_ENV_COLOR}), fixed_values(4, 0, 1)}; break;
      case 5: Call{glTexEnvxOES, GL_POINT_SPRITE, GL_COORD_REPLACE, whole(2)}; break;
      case 6: Call{glTexParameterxvOES, GL_TEXTURE_2D, kCropRectangle, fixed_values(4, -20, 40)}; break;
      default: Call{glMultiTexCoord4xOES, GL_TEXTURE0 + below(2), fixed(), fixed(), 0, fixed(0.5f, 2)};
    }
  }

  void toggle() {
    const GLenum capability = pick({GL_BLEND, GL_DEPTH_TEST, GL_LIGHTING, GL_LIGHT0, GL_COLOR_MATERIAL, GL_FOG,
                                    GL_ALPHA_TEST, GL_TEXTURE_2D, GL_POINT_SPRITE, GL_POINT_SMOOTH, GL_CULL_FACE,
                                    GL_CLIP_PLANE0, GL_SAMPLE_COVERAGE, GL_TEXTURE_CUBE_MAP, kTexGenStr});
    below(2) ? glEnable(capability) : glDisable(capability);
  }

  void draw_texture() {
    if (below(2)) {
      const GLint crop[] = {whole(20), whole(20), whole(64), whole(64)};
      glTexParameteriv(GL_TEXTURE_2D, kCropRectangle, crop);
      Call{glDrawTexfOES, real(-20, 150), real(-20, 120), real(), real(1, 120), real(1, 120)};
    } else {
      glDrawTexxvOES(fixed_values(5, 0, 90));
    }
  }

  void query() {
    GLfixed answer[16];
    Call{glGetFixedvOES, pick({GL_MODELVIEW_MATRIX, kModelviewAsBits, GL_COMPRESSED_TEXTURE_FORMATS, GL_FOG_MODE}),
         answer};
    switch (below(5)) {
      case 0: Call{glGetLightxv, GL_LIGHT0, pick({GL_POSITION}), answer}; break;
      case 1: Call{glGetMaterialxv, GL_FRONT, pick({GL_DIFFUSE}), answer}; break;
      case 2: Call{glGetClipPlanexOES, pick({GL_CLIP_PLANE0}), answer}; break;
      case 3: Call{glGetTexEnvxvOES, GL_TEXTURE_ENV, pick({GL_TEXTURE_ENV_COLOR}), answer}; break;
      default: Call{glGetTexParameterxvOES, GL_TEXTURE_2D, pick({kCropRectangle}), answer};
    }
  }

  // Draws into a texture, and goes back to the window.
  void framebuffer() {
    glBindFramebuffer(GL_FRAMEBUFFER, 1);
    glBindRenderbuffer(GL_RENDERBUFFER, 1);
    Call{glRenderbufferStorage, GL_RENDERBUFFER, pick({GL_RGB565, GL_DEPTH24_STENCIL8}), below(33), below(33)};
    Call{glFramebufferRenderbuffer, GL_FRAMEBUFFER, pick({GL_DEPTH_ATTACHMENT}), GL_RENDERBUFFER, below(4) == 1};
    Call{glFramebufferTexture2D, GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, below(3), 0};
    // A texture that is drawn into and sampled at once has no defined picture.
    for (const GLenum unit : {GL_TEXTURE1, GL_TEXTURE0}) glActiveTexture(unit), glDisable(GL_TEXTURE_2D);
    below(2) ? arrays() : draw_texture();
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glEnable(GL_TEXTURE_2D);
  }

  void arrays() {
    const int wanted = below(256);
    const auto choose = [&](GLenum array, int bit) {
      (wanted & bit ? glEnableClientState : glDisableClientState)(array);
    };
    glEnableClientState(GL_VERTEX_ARRAY);
    Call{glVertexPointer, 2 + below(2), pick({GL_FIXED}), 0, &fixed_[below(128)]};
    choose(GL_COLOR_ARRAY, 1);
    Call{glColorPointer, 4, pick({GL_FIXED, GL_UNSIGNED_BYTE}), 0, &fixed_[below(128)]};
    choose(GL_TEXTURE_COORD_ARRAY, 2);
    Call{glTexCoordPointer, 2, pick({GL_FIXED, GL_BYTE}), 0, &fixed_[below(128)]};
    choose(GL_NORMAL_ARRAY, 4);
    glNormalPointer(GL_FIXED, 0, fixed_.data());
    choose(kPointSizeArray, 8);
    Call{glPointSizePointerOES, pick({GL_FIXED}), 0, sizes_.data()};
    Call{glDrawArrays, whole(7), 0, below(kVertices)};
  }

  std::array<GLfixed, 16> values_ = {};
  std::array<GLfixed, 256> fixed_ = {};
  std::array<GLfixed, kVertices> sizes_ = {};
  const std::vector<uint8_t> texels_ = seeded_bytes(2, 8192);
};

}  // namespace

void play_es_calls(PinholeSurface* surface, std::span<const uint8_t> bytes, Manners manners) {
  PinholeContext* const context = pinholeCreateEsContext(nullptr, nullptr);
  pinholeMakeCurrent(context, surface, surface);
  glClear(GL_DEPTH_BUFFER_BIT);
  EsPlayer(bytes, manners).play();
  pinholeDestroyContext(context);
}
