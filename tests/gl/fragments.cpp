// Texturing, fog, the tests and blending.
#include <cmath>
#include <numeric>
#include <random>

#include "support/canvas.h"
#include "support/catch.h"

namespace {

// The texture coordinates run from 0 to `repeats` across the window.
void cover_textured(float repeats = 1) {
  glBegin(GL_QUADS);
  for (const Vertex& corner : {Vertex{0, 0}, Vertex{1, 0}, Vertex{1, 1}, Vertex{0, 1}}) {
    glTexCoord2f(corner.x * repeats, corner.y * repeats);
    glVertex2f(2 * corner.x - 1, 2 * corner.y - 1);
  }
  glEnd();
}

void clear_to(Rgba rgba) {
  glClearColor(float(rgba >> 24) / 255, float(rgba >> 16 & 255) / 255, float(rgba >> 8 & 255) / 255,
               float(rgba & 255) / 255);
  glClear(GL_COLOR_BUFFER_BIT);
}

bool holds(GLenum comparison, int a, int b) { return (comparison - GL_NEVER) >> (a < b ? 0 : a == b ? 1 : 2) & 1; }

}  // namespace

TEST_CASE("The six minifying filters choose and mix their levels") {
  const Canvas canvas;
  texture(32, 32, std::vector<Rgba>(1024, kRed));
  for (int level = 1; level <= 5; ++level) {
    const std::vector<Rgba> texels(1024, level == 1 ? kGreen : kBlue);
    glTexImage2D(GL_TEXTURE_2D, level, GL_RGBA, 32 >> level, 32 >> level, 0, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8,
                 texels.data());
  }
  glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_LOD_BIAS, 0.25f);
  const auto with = [&](GLint filter) {
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, filter);
    cover_textured(2);
    return canvas.middle();
  };
  for (const GLint filter : {GL_NEAREST, GL_LINEAR}) CHECK(with(filter) == kRed);
  for (const GLint filter : {GL_NEAREST_MIPMAP_NEAREST, GL_LINEAR_MIPMAP_NEAREST}) CHECK(with(filter) == kGreen);
  for (const GLint filter : {GL_NEAREST_MIPMAP_LINEAR, GL_LINEAR_MIPMAP_LINEAR}) CHECK(with(filter) == 0x00BF40FF);
}

TEST_CASE("Linear filtering and wrapping agree with the specification's formulas") {
  const Canvas canvas(4, 4);
  const int values[] = {10, 250, 90};
  texture(3, 1, {10u << 24, 250u << 24, 90u << 24}, GL_LINEAR);
  const GLint wrap = GENERATE(GL_REPEAT, GL_CLAMP, GL_CLAMP_TO_EDGE, GL_CLAMP_TO_BORDER, GL_MIRRORED_REPEAT);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, wrap);
  const auto texel = [&](int i) {
    if (wrap == GL_REPEAT) return values[(i + 30) % 3];
    if (wrap == GL_MIRRORED_REPEAT) return values[std::min((i + 30) % 6, 5 - (i + 30) % 6)];
    return wrap == GL_CLAMP_TO_EDGE || (i >= 0 && i < 3) ? values[std::clamp(i, 0, 2)] : 0;
  };
  for (int step = -60; step < 60; ++step) {
    const double s = step * 0.043, u = (wrap == GL_CLAMP ? std::clamp(s, 0.0, 1.0) : s) * 3 - 0.5,
                 first = std::floor(u);
    glTexCoord2d(s, 0.5);
    cover();
    CHECK(canvas.red(1, 1) == Approx(std::lerp(texel(int(first)), texel(int(first) + 1), u - first)).margin(1));
  }
}

TEST_CASE("The quick way of sampling gives the same bits as the general one") {
  const Canvas canvas(96, 96);
  const GLint filter = GENERATE(GL_NEAREST, GL_LINEAR);
  std::mt19937 random(4);
  for (int round = 0; round < 40; ++round) {
    const int width = 1 + static_cast<int>(random() % 70), height = 1 + static_cast<int>(random() % 70);
    std::vector<Rgba> texels(static_cast<size_t>(width) * height);
    std::ranges::generate(texels, std::ref(random));
    texture(width, height, texels, filter);
    glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA, width, height, 1, 0, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, texels.data());
    for (const GLenum pname : {GL_TEXTURE_MIN_FILTER, GL_TEXTURE_MAG_FILTER})
      glTexParameteri(GL_TEXTURE_3D, pname, filter);
    for (const GLenum pname : {GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T}) {
      const GLint wraps[] = {GL_REPEAT, GL_CLAMP_TO_EDGE, GL_MIRRORED_REPEAT, GL_CLAMP}, wrap = wraps[random() % 4];
      for (const GLenum target : {GL_TEXTURE_2D, GL_TEXTURE_3D}) glTexParameteri(target, pname, wrap);
    }
    glMatrixMode(GL_TEXTURE);
    glRotatef(float(random() % 360), 0, 0, 1);
    const float repeats = 0.3f + float(random() % 100) / 20;
    cover_textured(repeats);
    const auto flat = canvas.picture();
    glEnable(GL_TEXTURE_3D);
    cover_textured(repeats);
    glDisable(GL_TEXTURE_3D);
    CHECK(canvas.picture() == flat);
  }
}

TEST_CASE("Texture functions") {
  const Canvas canvas;
  texture(1, 1, {0x80402080});
  color(0x40FF80C0);
  const auto with = [&](GLenum pname, GLint value) {
    glTexEnvi(GL_TEXTURE_ENV, pname, value);
    cover();
    return canvas.middle();
  };
  CHECK(with(GL_TEXTURE_ENV_MODE, GL_REPLACE) == 0x80402080);
  CHECK(with(GL_TEXTURE_ENV_MODE, GL_MODULATE) == 0x20401060);
  CHECK(with(GL_TEXTURE_ENV_MODE, GL_REPLACE_EXT) == 0x80402080);
  CHECK(with(GL_TEXTURE_ENV_MODE, GL_DECAL) == 0x609F50C0);
  CHECK(with(GL_TEXTURE_ENV_MODE, GL_BLEND) == 0x20BF7060);
  CHECK(with(GL_TEXTURE_ENV_MODE, GL_ADD) == 0xC0FFA060);
  CHECK(with(GL_TEXTURE_ENV_MODE, GL_COMBINE) == 0x20401060);
  with(GL_SRC0_ALPHA, GL_PREVIOUS);
  CHECK(with(GL_COMBINE_ALPHA, GL_REPLACE) == 0x204010C0);
  with(GL_SRC0_ALPHA, GL_TEXTURE);
  with(GL_COMBINE_ALPHA, GL_MODULATE);
  CHECK(with(GL_COMBINE_RGB, GL_SUBTRACT) == 0x40000060);
  CHECK(with(GL_RGB_SCALE, 2) == 0x80000060);

  glActiveTexture(GL_TEXTURE7);
  texture(1, 1, {0x10101000});
  with(GL_TEXTURE_ENV_MODE, GL_COMBINE);
  with(GL_COMBINE_RGB, GL_ADD);
  CHECK(with(GL_SRC1_RGB, GL_TEXTURE0) == 0x90503000);
}

TEST_CASE("A cube map is looked up by direction") {
  const Canvas canvas;
  for (Rgba face = 0; face < 6; ++face) {
    const Rgba texel = (face + 1) << 24;
    glTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, &texel);
  }
  glEnable(GL_TEXTURE_CUBE_MAP);
  for (int face = 0; face < 6; ++face) {
    float direction[] = {0.3f, -0.2f, 0.1f};
    direction[face / 2] = face % 2 ? -1 : 1;
    glTexCoord3fv(direction);
    cover();
    CHECK(canvas.red(3, 3) == face + 1);
  }
}

TEST_CASE("Anisotropic filtering keeps the detail across a footprint's short side") {
  const Canvas canvas;
  std::vector<Rgba> stripes(1024);
  for (size_t i = 0; i < stripes.size(); ++i) stripes[i] = i % 2 ? kWhite : kNothing;
  texture(32, 32, stripes, GL_LINEAR);
  glGenerateMipmap(GL_TEXTURE_2D);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
  glMatrixMode(GL_TEXTURE);
  glScalef(1, 8, 1);
  cover_textured();
  CHECK(canvas.red(5, 5) == Approx(127.5).margin(1));
  glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MAX_ANISOTROPY, 8);
  cover_textured();
  CHECK(canvas.count(kWhite) == 512);
}

TEST_CASE("Fog") {
  const Canvas canvas;
  glEnable(GL_FOG);
  glFogf(GL_FOG_DENSITY, 1.5f);
  glFogf(GL_FOG_END, 2);
  const auto with = [&](GLint mode) {
    glFogi(GL_FOG_MODE, mode);
    cover(-0.5f);
    return canvas.red(3, 3);
  };
  CHECK(with(GL_LINEAR) == std::lround(255 * 0.75));
  CHECK(with(GL_EXP) == std::lround(255 * std::exp(-0.75)));
  CHECK(with(GL_EXP2) == std::lround(255 * std::exp(-0.75 * 0.75)));
  glFogi(GL_FOG_COORD_SRC, GL_FOG_COORD);
  glFogCoordf(1.5f);
  CHECK(with(GL_LINEAR) == std::lround(255 * 0.25));
}

TEST_CASE("Every comparison, in each test") {
  const Canvas canvas(4, 4);
  glClearDepth(0.5);
  glClearStencil(2);
  for (const GLenum test : {GL_DEPTH_TEST, GL_STENCIL_TEST, GL_ALPHA_TEST}) {
    glEnable(test);
    for (GLenum comparison = GL_NEVER; comparison <= GL_ALWAYS; ++comparison) {
      for (const int incoming : {1, 2, 3}) {
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
        glDepthFunc(comparison);
        glStencilFunc(comparison, incoming, 0xFF);
        glAlphaFunc(comparison, 2 / 255.f);
        glColor4ub(255, 0, 0, incoming);
        cover(float(incoming - 2));
        CHECK((canvas.drawn() > 0) == holds(comparison, incoming, 2));
      }
    }
    glDisable(test);
  }
}

TEST_CASE("Each stencil function compares every reference with every value") {
  const Canvas canvas(256, 1);
  std::vector<GLubyte> values(256);
  std::iota(values.begin(), values.end(), 0);
  glWindowPos2i(0, 0);
  glDrawPixels(256, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, values.data());
  glEnable(GL_STENCIL_TEST);
  const GLenum function = GENERATE(range(GL_NEVER, GL_ALWAYS + 1));
  const int mask = GENERATE(0xFF, 0x5A, 0);
  int wrong = 0;
  for (int reference = 0; reference < 256; ++reference) {
    glStencilFunc(function, reference, mask);
    glClear(GL_COLOR_BUFFER_BIT);
    cover();
    const std::vector<Rgba> picture = canvas.picture();
    for (const int value : values) {
      const int a = reference & mask, b = value & mask;
      const bool passes[] = {false, (a < b), a == b, a <= b, (a > b), a != b, a >= b, true};
      wrong += passes[function - GL_NEVER] != (picture[value] == kWhite);
    }
  }
  CAPTURE(function, mask);
  CHECK(wrong == 0);
}

TEST_CASE("Stencil operations heed the write mask") {
  const Canvas canvas(4, 4);
  glEnable(GL_STENCIL_TEST);
  glStencilFunc(GL_ALWAYS, 0x5A, 0xFF);
  const auto after = [&](int start, GLenum operation, GLuint mask = 0xFF) {
    glStencilMask(0xFF);
    glClearStencil(start);
    glClear(GL_STENCIL_BUFFER_BIT);
    glStencilMask(mask);
    glStencilOp(GL_KEEP, GL_KEEP, operation);
    cover();
    return canvas.stencil(1, 1);
  };
  CHECK(after(255, GL_INCR) == 255);
  CHECK(after(255, GL_INCR_WRAP) == 0);
  CHECK(after(0, GL_DECR) == 0);
  CHECK(after(0, GL_DECR_WRAP) == 255);
  CHECK(after(0x0F, GL_INVERT) == 0xF0);
  CHECK(after(0xFF, GL_REPLACE, 0x0F) == 0xFA);
}

TEST_CASE("Blending agrees with the specification for every pair of factors") {
  const Canvas canvas(4, 4);
  glEnable(GL_BLEND);
  glBlendColor(0.2f, 0.2f, 0.2f, 0.8f);
  const double source = 200 / 255.0, source_alpha = 90 / 255.0, target = 70 / 255.0, target_alpha = 180 / 255.0;
  const std::pair<GLenum, double> bases[] = {{GL_ZERO, 0},
                                             {GL_SRC_COLOR, source},
                                             {GL_SRC_ALPHA, source_alpha},
                                             {GL_DST_COLOR, target},
                                             {GL_DST_ALPHA, target_alpha},
                                             {GL_CONSTANT_COLOR, 0.2},
                                             {GL_CONSTANT_ALPHA, 0.8}};
  const auto name = [&](int i) { return bases[i / 2].first + i % 2; };
  const auto value = [&](int i) { return i % 2 ? 1 - bases[i / 2].second : bases[i / 2].second; };
  const GLenum equation = GENERATE(GL_FUNC_ADD, GL_FUNC_SUBTRACT, GL_FUNC_REVERSE_SUBTRACT);
  glBlendEquation(equation);
  for (int i = 0; i < 14; ++i) {
    for (int j = 0; j < 14; ++j) {
      clear_to(0x460000B4);
      glBlendFunc(name(i), name(j));
      color(0xC800005A);
      cover();
      const double sum = source * value(i) * (equation == GL_FUNC_REVERSE_SUBTRACT ? -1 : 1) +
                         target * value(j) * (equation == GL_FUNC_SUBTRACT ? -1 : 1);
      CHECK(canvas.red(1, 1) == Approx(255 * std::clamp(sum, 0.0, 1.0)).margin(1));
    }
  }
}

TEST_CASE("Logic operations, masks and the scissor box") {
  const Canvas canvas(70, 70);
  clear_to(0x0F0F0F0F);
  glScissor(60, 3, 7, 2);
  glEnable(GL_SCISSOR_TEST);
  glColorMask(GL_TRUE, GL_FALSE, GL_TRUE, GL_TRUE);
  clear_to(0x33333333);
  CHECK(canvas.count(0x330F3333) == 14);
  glEnable(GL_COLOR_LOGIC_OP);
  glLogicOp(GL_AND_REVERSE);
  color(0x55555555);
  cover();
  CHECK(canvas.count(0x440F4444) == 14);
}

TEST_CASE("An occlusion query counts the samples that pass") {
  const Canvas canvas(100, 100);
  glEnable(GL_DEPTH_TEST);
  glClear(GL_DEPTH_BUFFER_BIT);
  glRectf(-1, -1, 0, 1);
  glBeginQuery(GL_SAMPLES_PASSED, 9);
  cover(0.5f);
  glEndQuery(GL_SAMPLES_PASSED);
  cover(-0.5f);
  GLuint samples = 0;
  glGetQueryObjectuiv(9, GL_QUERY_RESULT, &samples);
  CHECK(samples == 5000);
}

TEST_CASE("A colour-index context draws, lights and masks indices") {
  const Canvas canvas(8, 8, {.color_index = true});
  const auto index = [] {
    GLint value = 0;
    glReadPixels(2, 2, 1, 1, GL_COLOR_INDEX, GL_INT, &value);
    return value;
  };
  glIndexi(256 + 77);
  cover();
  CHECK(index() == 77);
  glIndexMask(0x0F);
  glClear(GL_COLOR_BUFFER_BIT);
  CHECK(index() == 64);
  glIndexMask(0xFF);
  const GLint ramp[] = {16, 48, 60};
  glMaterialiv(GL_FRONT, GL_COLOR_INDEXES, ramp);
  glMaterialf(GL_FRONT, GL_SHININESS, 128);
  glEnable(GL_LIGHTING);
  glEnable(GL_LIGHT0);
  glNormal3f(0.866f, 0, 0.5f);
  cover();
  CHECK(index() == 32);
}

TEST_CASE("Depth and stencil that wait in tiles behave as those in an image that was lent") {
  PinholeConfig config = pinholeDefaultConfig();
  config.multisample = GENERATE(false, true);
  const auto all_that_is_read = [&](unsigned seed, int lent_at) {
    const Canvas canvas(150, 131, config);
    std::mt19937 random(seed);
    const auto below = [&](int end) { return int(random() % end); };
    const auto any = [&] { return float(below(200)) / 100 - 1; };
    std::vector<GLuint> seen;
    const auto read = [&](int x, int y, int width, int height) {
      seen.resize(seen.size() + size_t(width) * height);
      glReadPixels(x, y, width, height, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8,
                   &seen[seen.size() - size_t(width) * height]);
    };
    glEnable(GL_DEPTH_TEST);
    glStencilOp(GL_KEEP, GL_INVERT, GL_INCR);
    for (int step = 0; step < 40; ++step) {
      PinholeImage image;
      if (step == lent_at) REQUIRE(pinholeGetImage(canvas.surface, GL_DEPTH, &image));
      const int x = below(140), y = below(120);
      glScissor(x / 2, y / 2, x, y);
      (below(4) ? glDisable : glEnable)(GL_SCISSOR_TEST);
      (below(4) ? glDisable : glEnable)(GL_STENCIL_TEST);
      glDepthMask(below(4) > 0);
      glStencilMask(below(3) ? 255 : 15);
      glClearDepth(any() + 1);
      glClearStencil(below(256));
      glWindowPos2i(x, y);
      switch (below(8)) {
        case 0: glClear(GL_DEPTH_BUFFER_BIT); break;
        case 1: glClear(GL_STENCIL_BUFFER_BIT | (below(2) ? GL_DEPTH_BUFFER_BIT : 0)); break;
        case 2: read(x, y, 9, 9); break;
        case 3: glCopyPixels(60, 60, 9, 9, GL_STENCIL); break;
        case 4: glBlitFramebuffer(0, 0, 9, 9, x + 9, y, x + 18, y + 9, GL_DEPTH_BUFFER_BIT, GL_NEAREST); break;
        case 5: glFinish(); break;
        default: draw(GL_TRIANGLES, {{any(), any(), any()}, {any(), any(), any()}, {any(), any(), any()}});
      }
    }
    read(0, 0, canvas.width, canvas.height);
    CHECK(glGetError() == GL_NO_ERROR);
    return seen;
  };
  for (unsigned seed = 0; seed < 30; ++seed) {
    const auto expected = all_that_is_read(seed, 0);
    const bool same = all_that_is_read(seed, 20) == expected && all_that_is_read(seed, -1) == expected;
    CAPTURE(seed);
    CHECK(same);
  }
}
