// Compressed images, BGRA, cube maps, glDrawTexOES, and framebuffer objects.
#include "es/stage.h"

namespace {

using Bytes = std::vector<GLubyte>;

void give_compressed(GLenum format, GLint level, GLsizei width, GLsizei height, const Bytes& data) {
  glCompressedTexImage2D(GL_TEXTURE_2D, level, format, width, height, 0, static_cast<GLsizei>(data.size()),
                         data.data());
}

// `entries` and then zeros, up to this size; and then `indices`.
Bytes paletted_data(Bytes entries, size_t palette_bytes, const Bytes& indices) {
  entries.resize(palette_bytes);
  for (const GLubyte index : indices) entries.push_back(index);
  return entries;
}

void attach_renderbuffer(GLuint name, GLenum format, GLsizei size, std::initializer_list<GLenum> attachments) {
  glBindRenderbufferOES(GL_RENDERBUFFER_OES, name);
  glRenderbufferStorageOES(GL_RENDERBUFFER_OES, format, size, size);
  for (const GLenum attachment : attachments) {
    glFramebufferRenderbufferOES(GL_FRAMEBUFFER_OES, attachment, GL_RENDERBUFFER_OES, name);
  }
}

}  // namespace

TEST_CASE("Each paletted format gives its entries' colours") {
  struct Kind {
    Bytes entries;  // the first is red
    Rgba second;
  };
  const Kind kinds[] = {{{255, 0, 0, 1, 2, 3}, 0x010203FF},
                        {{255, 0, 0, 255, 1, 2, 3, 4}, 0x01020304},
                        {{0x00, 0xF8, 0xE0, 0x07}, kGreen},
                        {{0x0F, 0xF0, 0x34, 0x12}, 0x11223344},
                        {{0x01, 0xF8, 0x3E, 0x00}, 0x0000FF00}};
  const Stage stage;
  std::vector<GLint> formats(integer(GL_NUM_COMPRESSED_TEXTURE_FORMATS));
  REQUIRE(formats.size() == 11);
  glGetIntegerv(GL_COMPRESSED_TEXTURE_FORMATS, formats.data());
  REQUIRE(std::erase(formats, GL_ETC1_RGB8_OES) == 1);
  new_texture(3, 2);
  for (const GLint format : formats) {
    const auto& [entries, second] = kinds[(format - GL_PALETTE4_RGB8_OES) % 5];
    const bool is_wide = format >= GL_PALETTE8_RGB8_OES;
    // With four bits, the second row starts in the middle of a byte.
    const Bytes indices = is_wide ? Bytes{0, 1, 0, 1, 1, 0} : Bytes{0x01, 0x01, 0x10};
    give_compressed(format, 0, 3, 2, paletted_data(entries, entries.size() / 2 * (is_wide ? 256 : 16), indices));
    glDrawTexiOES(0, 0, 0, 3, 2);
    CHECK(picture(0, 0, 3, 2) == Picture{kRed, second, kRed, second, second, kRed});
  }
}

TEST_CASE("A paletted image brings its mipmap, and can't be changed in part") {
  const Stage stage;
  const GLuint name = new_texture(4, 2);
  glTexParameterx(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST);
  const Bytes data = paletted_data({255, 0, 0, 0, 255, 0, 0, 0, 255}, 48, {0, 0, 0, 0, 0x11, 0x20});
  give_compressed(GL_PALETTE4_RGB8_OES, -2, 4, 2, data);
  glDrawTexiOES(0, 0, 0, 4, 2);
  glDrawTexiOES(1, 0, 0, 2, 1);
  glDrawTexiOES(2, 0, 0, 1, 1);
  CHECK(picture(0, 0, 3, 1) == Picture{kRed, kGreen, kBlue});

  for (const GLint level : {1, -1, -3, INT32_MIN}) {
    CHECK_ERROR(give_compressed(GL_PALETTE4_RGB8_OES, level, 4, 2, data), GL_INVALID_VALUE);
  }
  CHECK_ERROR(give_compressed(GL_RGB, 0, 4, 2, data), GL_INVALID_ENUM);
  CHECK_ERROR(glCompressedTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 4, 2, GL_PALETTE4_RGB8_OES, 52, data.data()),
              GL_INVALID_OPERATION);
  CHECK_ERROR(glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 1, 1), GL_INVALID_OPERATION);
  glBindFramebufferOES(GL_FRAMEBUFFER_OES, 1);
  glFramebufferTexture2DOES(GL_FRAMEBUFFER_OES, GL_COLOR_ATTACHMENT0_OES, GL_TEXTURE_2D, name, 0);
  CHECK(glCheckFramebufferStatusOES(GL_FRAMEBUFFER_OES) == GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT_OES);
}

TEST_CASE("glDrawTex gives each pixel its own texel, even when it filters") {
  const Stage stage;
  Picture texels(size_t{23} * 19);
  for (size_t i = 0; i < texels.size(); ++i) texels[i] = static_cast<Rgba>(i * 0x9E3779B9);
  texture(23, 19, texels);
  glTexParameterx(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
  glTexParameterx(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
  const GLshort place[] = {-5, -2, 0, 23, 19};
  glDrawTexsvOES(place);
  Picture expected;
  for (int i = 0; i < 256; ++i) expected.push_back(texels[(i / 16 + 2) * 23 + i % 16 + 5]);
  CHECK(picture() == expected);
}

TEST_CASE("glDrawTex stretches and mirrors each unit's crop rectangle") {
  const Stage stage;
  texture(4, 1, {kWhite, kRed, kGreen, kWhite});
  const GLint backwards[] = {3, 0, -2, 1};
  glTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_CROP_RECT_OES, backwards);
  glActiveTexture(GL_TEXTURE2);
  texture(1, 2, {kNothing, kBlue});
  glTexEnvx(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_DECAL);
  glDrawTexxOES(fixed(0.75), 0, 0, fixed(4), fixed(2));
  CHECK(picture(0, 0, 6, 1) == Picture{kNothing, kGreen, kGreen, kRed, kRed, kNothing});
  CHECK(count(kBlue) == 4);
  CHECK_ERROR(glDrawTexfOES(0, 0, 0, 0, 1), GL_INVALID_VALUE);
}

TEST_CASE("glDrawTex passes by the geometry stage, but not the fragment tests") {
  const Stage stage;
  glViewport(0, 0, 1, 1);
  glTranslatef(9, 9, 9);
  for (const GLenum capability : {GL_LIGHTING, GL_CULL_FACE, GL_FOG, GL_CLIP_PLANE0, GL_DEPTH_TEST})
    glEnable(capability);
  glCullFace(GL_FRONT_AND_BACK);
  glClearDepthf(0.5f);
  glClear(GL_DEPTH_BUFFER_BIT);
  glColor4ub(255, 0, 0, 255);
  glDrawTexfOES(0, 0, 0.6f, 16, 16);
  CHECK(count(kRed) == 0);
  glDepthRangef(0, 0.4f);
  glEnable(GL_SCISSOR_TEST);
  glScissor(0, 0, 16, 3);
  glDrawTexfOES(-1e9f, 0, 7, 1e30f, 16);
  CHECK(count(kRed) == 16 * 3);
}

TEST_CASE("A framebuffer object has packed depth and stencil, and attachments of one size") {
  const Stage stage;
  GLint value = 0;
  CHECK_ERROR(glGetFramebufferAttachmentParameterivOES(GL_FRAMEBUFFER_OES, GL_COLOR_ATTACHMENT0_OES,
                                                       GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME_OES, &value),
              GL_INVALID_OPERATION);
  glBindFramebufferOES(GL_FRAMEBUFFER_OES, 1);
  attach_renderbuffer(1, GL_RGB565_OES, 16, {GL_COLOR_ATTACHMENT0_OES});
  glGetRenderbufferParameterivOES(GL_RENDERBUFFER_OES, GL_RENDERBUFFER_INTERNAL_FORMAT_OES, &value);
  CHECK(value == GL_RGB565_OES);
  CHECK_ERROR(glRenderbufferStorageOES(GL_RENDERBUFFER_OES, GL_RGBA, 1, 1), GL_INVALID_ENUM);
  attach_renderbuffer(2, GL_DEPTH24_STENCIL8_OES, 8, {GL_DEPTH_ATTACHMENT_OES, GL_STENCIL_ATTACHMENT_OES});
  CHECK(glCheckFramebufferStatusOES(GL_FRAMEBUFFER_OES) == GL_FRAMEBUFFER_INCOMPLETE_DIMENSIONS_OES);
  CHECK_ERROR(glDrawTexiOES(0, 0, 0, 1, 1), GL_INVALID_FRAMEBUFFER_OPERATION_OES);

  attach_renderbuffer(2, GL_DEPTH24_STENCIL8_OES, 16, {});
  glClear(GL_COLOR_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
  glEnable(GL_STENCIL_TEST);
  glStencilOp(GL_KEEP, GL_KEEP, GL_INCR);
  glDrawTexiOES(0, 0, 0, 3, 5);
  glStencilFunc(GL_EQUAL, 1, 255);
  glColor4x(0, fixed(1), 0, 0);
  cover();
  CHECK(count(kGreen) == 15);
  glBindFramebufferOES(GL_FRAMEBUFFER_OES, 0);
  CHECK(count(kNothing) == 256);
}

TEST_CASE("Textures may be given, and pixels read, as BGRA") {
  const Stage stage;
  new_texture(2, 1);
  const GLubyte given[] = {1, 2, 3, 4, 0, 0, 0, 0}, part[] = {0x11, 0x22, 0x33, 0x44};
  const GLint internal_format = GENERATE(GL_BGRA_EXT, GL_RGBA);
  glTexImage2D(GL_TEXTURE_2D, 0, internal_format, 2, 1, 0, GL_BGRA_EXT, GL_UNSIGNED_BYTE, given);
  glTexSubImage2D(GL_TEXTURE_2D, 0, 1, 0, 1, 1, GL_BGRA_EXT, GL_UNSIGNED_BYTE, part);
  glDrawTexiOES(0, 0, 0, 2, 1);
  CHECK(picture(0, 0, 2, 1) == Picture{0x03020104, 0x33221144});

  Bytes bytes(4);
  glReadPixels(0, 0, 1, 1, GL_BGRA_EXT, GL_UNSIGNED_BYTE, bytes.data());
  CHECK(bytes == Bytes{1, 2, 3, 4});
  GLushort packed = 0;
  glReadPixels(1, 0, 1, 1, GL_BGRA_EXT, GL_UNSIGNED_SHORT_4_4_4_4_REV_EXT, &packed);
  CHECK(packed == 0x4321);
  CHECK_ERROR(glTexImage2D(GL_TEXTURE_2D, 0, GL_BGRA_EXT, 2, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, given),
              GL_INVALID_OPERATION);
}

TEST_CASE("ETC1 has two modes and two layouts, and its blocks may overhang the image") {
  const Stage stage;
  new_texture(7, 3);
  // Side by side, bases of (1, 2, 3) and (15, 8, 0) in four bits, with steps of 2 or 8 and of 47 or 183. Texel (0, 1)
  // takes the large step up, (1, 0) the small step down, and (3, 0) the large step down.
  Bytes data = {0x1F, 0x28, 0x30, 0b000'111'0'0, 0x10, 0x10, 0x10, 0x02};
  // One above the other, a base of (16, 8, 4) in five bits, and differences of (3, -4, 0); steps of 5 and of 9.
  for (const int byte : {0x83, 0x44, 0x20, 0b001'010'1'1, 0, 0, 0, 0}) data.push_back(byte);
  give_compressed(GL_ETC1_RGB8_OES, 0, 7, 3, data);
  glDrawTexiOES(0, 0, 0, 7, 3);
  CHECK(picture(0, 0, 5, 1) == Picture{0x132435FF, 0x0F2031FF, 0xFFB72FFF, 0x480000FF, 0x894726FF});
  CHECK(at(0, 1) == 0x192A3BFF);
  CHECK(at(6, 2) == 0xA52A2AFF);

  CHECK_ERROR(give_compressed(GL_ETC1_RGB8_OES, 0, 9, 3, data), GL_INVALID_VALUE);
  CHECK_ERROR(give_compressed(GL_ETC1_RGB8_OES, -1, 7, 3, data), GL_INVALID_VALUE);
  CHECK_ERROR(glCompressedTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 4, 3, GL_ETC1_RGB8_OES, 8, data.data()),
              GL_INVALID_OPERATION);
  CHECK_ERROR(glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGB, GL_UNSIGNED_BYTE, data.data()),
              GL_INVALID_OPERATION);
}

TEST_CASE("A cube map is sampled by the normal or by its reflection") {
  const Stage stage;
  glTexParameterx(GL_TEXTURE_CUBE_MAP_OES, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
  for (GLubyte face = 0; face < 6; ++face) {
    const Bytes data = paletted_data({face, 0, 0}, 48, {0});
    glCompressedTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X_OES + face, 0, GL_PALETTE4_RGB8_OES, 1, 1, 0, 49,
                           data.data());
  }
  glEnable(GL_TEXTURE_CUBE_MAP_OES);
  glEnable(GL_TEXTURE_GEN_STR_OES);
  CHECK(integer(GL_TEXTURE_GEN_STR_OES) == GL_TRUE);
  const auto face_seen = [] { return cover(), at(8, 8) >> 24; };
  glTranslatef(0, 0, -0.9f);
  glNormal3f(0, -1, 0);
  GLfixed mode = 0;
  glGetTexGenxvOES(GL_TEXTURE_GEN_STR_OES, GL_TEXTURE_GEN_MODE_OES, &mode);
  CHECK(mode == GL_REFLECTION_MAP_OES);
  CHECK(face_seen() == 5);  // the eye's ray grazes the surface, and goes on along -z
  glTexGeniOES(GL_TEXTURE_GEN_STR_OES, GL_TEXTURE_GEN_MODE_OES, GL_NORMAL_MAP_OES);
  CHECK(face_seen() == 3);
  glTexGenxOES(GL_TEXTURE_GEN_STR_OES, GL_TEXTURE_GEN_MODE_OES, GL_REFLECTION_MAP_OES);
  CHECK(face_seen() == 5);
  glDisable(GL_TEXTURE_GEN_STR_OES);
  glMultiTexCoord4f(GL_TEXTURE0, -1, 0, 0, 1);
  CHECK(face_seen() == 1);

  CHECK_ERROR(glTexGeniOES(GL_TEXTURE_GEN_STR_OES, GL_TEXTURE_GEN_MODE_OES, 0x2401),
              GL_INVALID_ENUM);  // GL_OBJECT_LINEAR
  CHECK_ERROR(glCompressedTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X_OES, 0, GL_ETC1_RGB8_OES, 4, 2, 0, 8, nullptr),
              GL_INVALID_VALUE);
}
