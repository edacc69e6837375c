// Fixed point, bytes and single precision, in commands, arrays and answers.
#include <bit>

#include "es/stage.h"

namespace {

using Fixed = std::vector<GLfixed>;

template <class Query, class... Names>
Fixed answer_of(size_t count, Query query, Names... names) {
  Fixed values(16);
  query(names..., values.data());
  values.resize(count);
  return values;
}

std::vector<GLfloat> floats_of(GLenum pname) {
  std::vector<GLfloat> values(16);
  glGetFloatv(pname, values.data());
  return values;
}

}  // namespace

TEST_CASE("Fixed-point matrix commands do as those for floats") {
  const Stage stage;
  GLfloat reals[16];
  GLfixed scaled[16];
  for (int i = 0; i < 16; ++i) scaled[i] = fixed(reals[i] = static_cast<float>(i * i % 7) / 4 - 0.5f);
  glLoadMatrixf(reals);
  glFrustumf(-1, 2, -0.5f, 0.25f, 1, 9);
  glOrthof(-3, 1, 0, 2, -1, 4);
  glTranslatef(1.5f, -2, 0.125f);
  glRotatef(33.5f, 1, 2, -3);
  glScalef(2, 0.5f, -1);
  glMultMatrixf(reals);
  const auto expected = floats_of(GL_MODELVIEW_MATRIX);

  glLoadMatrixx(scaled);
  glFrustumx(fixed(-1), fixed(2), fixed(-0.5), fixed(0.25), fixed(1), fixed(9));
  glOrthoxOES(fixed(-3), fixed(1), 0, fixed(2), fixed(-1), fixed(4));
  glTranslatex(fixed(1.5), fixed(-2), fixed(0.125));
  glRotatex(fixed(33.5), fixed(1), fixed(2), fixed(-3));
  glScalex(fixed(2), fixed(0.5), fixed(-1));
  glMultMatrixx(scaled);
  CHECK(floats_of(GL_MODELVIEW_MATRIX) == expected);
  const Fixed bits = answer_of(16, glGetIntegerv, GL_MODELVIEW_MATRIX_FLOAT_AS_INT_BITS_OES);
  for (int i = 0; i < 16; ++i) CHECK(std::bit_cast<GLfloat>(bits[i]) == expected[i]);
}

TEST_CASE("Each fixed-point setter scales its numbers") {
  const Stage stage;
  const GLfixed half = fixed(0.5);
  glPointSizex(half);
  glLineWidthx(half);
  glPolygonOffsetx(half, half);
  glSampleCoveragex(half, GL_TRUE);
  glAlphaFuncx(GL_LESS, half);
  glClearColorx(half, 0, 0, 0);
  glClearDepthx(half);
  glDepthRangex(half, 0);
  glColor4x(half, 0, 0, 0);
  glNormal3x(half, 0, 0);
  glMultiTexCoord4x(GL_TEXTURE0, half, 0, 0, 0);
  glFogx(GL_FOG_END, half);
  glPointParameterx(GL_POINT_SIZE_MIN, half);
  glLightModelxv(GL_LIGHT_MODEL_AMBIENT, Fixed(4, half).data());
  for (const GLenum pname :
       {GL_POINT_SIZE, GL_LINE_WIDTH, GL_POLYGON_OFFSET_UNITS, GL_SAMPLE_COVERAGE_VALUE, GL_ALPHA_TEST_REF,
        GL_COLOR_CLEAR_VALUE, GL_DEPTH_CLEAR_VALUE, GL_DEPTH_RANGE, GL_CURRENT_COLOR, GL_CURRENT_NORMAL,
        GL_CURRENT_TEXTURE_COORDS, GL_FOG_END, GL_POINT_SIZE_MIN, GL_LIGHT_MODEL_AMBIENT}) {
    CAPTURE(pname);
    CHECK(floats_of(pname)[0] == 0.5f);
    CHECK(answer_of(1, glGetFixedv, pname) == Fixed{half});
  }
  CHECK(integer(GL_SAMPLE_COVERAGE_INVERT) == 1);
}

TEST_CASE("Vectors come back in fixed point as they went in") {
  const Stage stage;
  const Fixed values = {fixed(0.25), 1, fixed(1), fixed(0.75)};
  glLightxv(GL_LIGHT1, GL_POSITION, values.data());
  CHECK(answer_of(4, glGetLightxv, GL_LIGHT1, GL_POSITION) == values);
  glMaterialxv(GL_FRONT_AND_BACK, GL_EMISSION, values.data());
  CHECK(answer_of(4, glGetMaterialxv, GL_BACK, GL_EMISSION) == values);
  glTexEnvxv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, values.data());
  CHECK(answer_of(4, glGetTexEnvxv, GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR) == values);
  glClipPlanex(GL_CLIP_PLANE0, values.data());
  CHECK(answer_of(4, glGetClipPlanex, GL_CLIP_PLANE0) == values);
  const Fixed crop = {fixed(1), fixed(2), fixed(-3), fixed(4)};
  glTexParameterxv(GL_TEXTURE_2D, GL_TEXTURE_CROP_RECT_OES, crop.data());
  CHECK(answer_of(4, glGetTexParameteriv, GL_TEXTURE_2D, GL_TEXTURE_CROP_RECT_OES) == Fixed{1, 2, -3, 4});
  CHECK(answer_of(4, glGetTexParameterxv, GL_TEXTURE_2D, GL_TEXTURE_CROP_RECT_OES) == crop);

  CHECK_ERROR(glLightxv(GL_LIGHT1, GL_POSITION, nullptr), GL_INVALID_VALUE);
  CHECK_ERROR(glLoadMatrixx(nullptr), GL_INVALID_VALUE);
  CHECK_ERROR(glLightx(GL_LIGHT1, GL_POSITION, 0), GL_INVALID_ENUM);
}

TEST_CASE("As fixed point, an enum is not scaled, an integer is, and what is too large saturates") {
  const Stage stage;
  glFogx(GL_FOG_MODE, GL_LINEAR);
  CHECK(integer(GL_FOG_MODE) == GL_LINEAR);
  CHECK(answer_of(1, glGetFixedv, GL_FOG_MODE) == Fixed{GL_LINEAR});
  glTexEnvx(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_COMBINE);
  CHECK(answer_of(1, glGetTexEnvxv, GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE) == Fixed{GL_COMBINE});
  glTexEnvx(GL_TEXTURE_ENV, GL_RGB_SCALE, fixed(2));
  CHECK(answer_of(1, glGetTexEnviv, GL_TEXTURE_ENV, GL_RGB_SCALE) == Fixed{2});
  CHECK(answer_of(1, glGetFixedv, GL_MAX_LIGHTS) == Fixed{fixed(8)});
  CHECK(answer_of(1, glGetFixedv, GL_DITHER) == Fixed{fixed(1)});
  glFogf(GL_FOG_END, 1e6f);
  CHECK(answer_of(1, glGetFixedv, GL_FOG_END) == Fixed{INT32_MAX});
}

TEST_CASE("Arrays may hold fixed point") {
  const Stage stage;
  const GLfixed corners[] = {fixed(-1), fixed(-1), fixed(0.5), fixed(-1), fixed(-1), 0, fixed(0.5), 0};
  Fixed colors;
  for (int i = 0; i < 4; ++i) colors.insert(colors.end(), {fixed(1), fixed(0.2), 0, fixed(1)});
  glEnableClientState(GL_VERTEX_ARRAY);
  glEnableClientState(GL_COLOR_ARRAY);
  glVertexPointer(2, GL_FIXED, 0, corners);
  glColorPointer(4, GL_FIXED, 0, colors.data());
  glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
  CHECK(count(0xFF3300FF) == 12 * 8);
}

TEST_CASE("Each point takes its size from the array, and a sprite its texels") {
  const Stage stage;
  const GLfloat places[] = {-0.5f, -0.5f, 0.5f, 0.5f};
  const GLfixed sizes[] = {fixed(2), fixed(6)};
  glEnableClientState(GL_VERTEX_ARRAY);
  glVertexPointer(2, GL_FLOAT, 0, places);
  glEnableClientState(GL_POINT_SIZE_ARRAY_OES);
  glPointSizePointerOES(GL_FIXED, 0, sizes);
  glDrawArrays(GL_POINTS, 0, 2);
  CHECK(count(kWhite) == 4 + 36);

  texture(2, 2, {kRed, kGreen, kBlue, kWhite});
  glEnable(GL_POINT_SPRITE_OES);
  glTexEnvx(GL_POINT_SPRITE_OES, GL_COORD_REPLACE_OES, GL_TRUE);
  glDrawArrays(GL_POINTS, 0, 2);
  CHECK(picture(3, 3, 2, 2) == Picture{kBlue, kWhite, kRed, kGreen});
  CHECK(count(kRed) == 1 + 9);
  CHECK_ERROR(glPointSizePointerOES(GL_SHORT, 0, sizes), GL_INVALID_ENUM);
}
