// The imaging subset. No peer has it, so the values are worked from OpenGL 1.5 section 3.6.5.
#include <functional>

#include "images/bench.h"

namespace {

using Floats = std::vector<float>;

// Red takes green, green takes blue, and blue takes red.
void rotate_channels() {
  constexpr float kColumns[] = {0, 0, 1, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1};
  glMatrixMode(GL_COLOR);
  glLoadMatrixf(kColumns);
  glMatrixMode(GL_MODELVIEW);
}

void give_table(GLenum target, GLenum internal_format, const Words& entries) {
  glColorTable(target, internal_format, static_cast<GLsizei>(entries.size()), GL_RGBA, kRgbaWords, entries.data());
  glEnable(target);
}

void give_filter(int width, const Floats& weights, GLenum internal_format = GL_LUMINANCE) {
  glConvolutionFilter2D(GL_CONVOLUTION_2D, internal_format, width, static_cast<GLsizei>(weights.size()) / width,
                        GL_LUMINANCE, GL_FLOAT, weights.data());
  glEnable(GL_CONVOLUTION_2D);
}

// What `action` leaves in the window, read with no stage in use.
Words result_of(int width, int height, const std::function<void()>& action) {
  action();
  glPushAttrib(GL_PIXEL_MODE_BIT | GL_TRANSFORM_BIT);
  for (const GLenum stage : {GL_COLOR_TABLE, GL_POST_CONVOLUTION_COLOR_TABLE, GL_POST_COLOR_MATRIX_COLOR_TABLE,
                             GL_CONVOLUTION_2D, GL_SEPARABLE_2D, GL_HISTOGRAM, GL_MINMAX}) {
    glDisable(stage);
  }
  for (GLenum i = 0; i < 8; ++i) {
    for (const GLenum first : {GL_POST_CONVOLUTION_RED_SCALE, GL_POST_COLOR_MATRIX_RED_SCALE})
      glPixelTransferi(first + i, i < 4);
  }
  glPixelTransferf(GL_RED_SCALE, 1);
  glMatrixMode(GL_COLOR);
  glPushMatrix();
  glLoadIdentity();
  Words words = colors_at(0, 0, width, height);
  glPopMatrix();
  glPopAttrib();
  return words;
}

Words drawn(int width, const Words& words) {
  return result_of(width, static_cast<int>(words.size()) / width, [&] { draw_colors(0, 0, width, words); });
}

Words greys(std::initializer_list<Rgba> levels) {
  Words words;
  for (const Rgba level : levels) words.push_back(level * 0x01010100 | 0xFF);
  return words;
}

template <class Query>
GLint parameter(Query query, GLenum target, GLenum pname) {
  GLint value = -1;
  query(target, pname, &value);
  return value;
}

}  // namespace

TEST_CASE("The colour matrix has a stack of its own") {
  const Bench bench;
  glMatrixMode(GL_COLOR);
  glPushMatrix();
  glScalef(2, 3, 4);
  CHECK(integer(GL_MATRIX_MODE) == GL_COLOR);
  CHECK(integer(GL_COLOR_MATRIX_STACK_DEPTH) == 2);
  CHECK(floats(GL_COLOR_MATRIX, 16)[5] == 3);
  CHECK(floats(GL_TEXTURE_MATRIX, 16)[5] == 1);
  for (int depth = 2; depth < integer(GL_MAX_COLOR_MATRIX_STACK_DEPTH); ++depth) glPushMatrix();
  CHECK_ERROR(GL_STACK_OVERFLOW, glPushMatrix());
  while (integer(GL_COLOR_MATRIX_STACK_DEPTH) > 1) glPopMatrix();
  CHECK_ERROR(GL_STACK_UNDERFLOW, glPopMatrix());
  CHECK(floats(GL_COLOR_MATRIX, 16)[5] == 1);
}

TEST_CASE("Every pixel path goes through the imaging operations once") {
  constexpr Rgba kGiven = 0x102030FF, kRotated = 0x203010FF;
  const Bench bench;
  draw_colors(5, 5, 1, {kGiven});
  give_texels(1, {0});
  glTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA, 1, 0, GL_RGBA, kRgbaWords, nullptr);
  glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA, 1, 1, 1, 0, GL_RGBA, kRgbaWords, nullptr);
  rotate_channels();
  glWindowPos2i(0, 0);

  SECTION("rectangles") {
    CHECK(color_at(5, 5) == kRotated);
    CHECK(result_of(1, 1, [] { glCopyPixels(5, 5, 1, 1, GL_COLOR); }) == Words{kRotated});
    CHECK(drawn(1, {kRotated}) == Words{0x301020FF});
  }
  SECTION("textures, but not their reading back") {
    using Upload = void (*)();
    const auto [target, upload] = GENERATE(table<GLenum, Upload>({
        {GL_TEXTURE_1D,
         [] { glTexImage1D(GL_TEXTURE_1D, 0, GL_RGB, 1, 0, GL_RGBA, kRgbaWords, Words{kGiven}.data()); }},
        {GL_TEXTURE_1D, [] { glCopyTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA, 5, 5, 1, 0); }},
        {GL_TEXTURE_1D, [] { glCopyTexSubImage1D(GL_TEXTURE_1D, 0, 0, 5, 5, 1); }},
        {GL_TEXTURE_2D, [] { give_texels(1, {kGiven}); }},
        {GL_TEXTURE_2D,
         [] { glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, kRgbaWords, Words{kGiven}.data()); }},
        {GL_TEXTURE_2D, [] { glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 5, 5, 1, 1, 0); }},
        {GL_TEXTURE_2D, [] { glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 5, 5, 1, 1); }},
        {GL_TEXTURE_3D,
         [] { glTexSubImage3D(GL_TEXTURE_3D, 0, 0, 0, 0, 1, 1, 1, GL_RGBA, kRgbaWords, Words{kGiven}.data()); }},
        {GL_TEXTURE_3D, [] { glCopyTexSubImage3D(GL_TEXTURE_3D, 0, 0, 0, 0, 5, 5, 1, 1); }},
    }));
    upload();
    CHECK(texels(0, target) == Words{kRotated});
  }
  SECTION("indices, once they are colours") {
    const float red[] = {0, 1}, one = 1;
    glPixelMapfv(GL_PIXEL_MAP_I_TO_R, 2, red);
    glPixelMapfv(GL_PIXEL_MAP_I_TO_A, 1, &one);
    CHECK(result_of(1, 1, [] { glDrawPixels(1, 1, GL_COLOR_INDEX, GL_UNSIGNED_BYTE, "\1"); }) == Words{kBlue});
  }
  SECTION("but not depths, nor primitives") {
    glClearDepth(1);
    glClear(GL_DEPTH_BUFFER_BIT);
    CHECK(bench.depth(0, 0) == 1);
    color(kRed);
    CHECK(result_of(1, 1, [] { draw_square(0, 0, 4); }) == Words{kRed});
  }
}

TEST_CASE("A colour table replaces the channels that its format covers") {
  // Red and alpha look up the second entry, and green and blue the first.
  const auto [format, expected, read_back] = GENERATE(table<GLenum, Rgba, Rgba>({
      {GL_ALPHA, 0xF0102080, 0x00000080},
      {GL_LUMINANCE, 0x501010E0, 0x50000000},
      {GL_LUMINANCE_ALPHA, 0x50101080, 0x50000080},
      {GL_INTENSITY, 0x50101050, 0x50000000},
      {GL_RGB, 0x502030E0, 0x50607000},
      {GL_RGBA8, 0x50203080, 0x50607080},
  }));
  const Bench bench;
  give_table(GL_COLOR_TABLE, format, {0x10203040, 0x50607080});
  CHECK(drawn(1, {0xF01020E0}) == Words{expected});
  Words entries(2);
  glGetColorTable(GL_COLOR_TABLE, GL_RGBA, kRgbaWords, entries.data());
  CHECK(entries[1] == read_back);
  CHECK(parameter(glGetColorTableParameteriv, GL_COLOR_TABLE, GL_COLOR_TABLE_FORMAT) == static_cast<GLint>(format));
  CHECK((parameter(glGetColorTableParameteriv, GL_COLOR_TABLE, GL_COLOR_TABLE_INTENSITY_SIZE) > 0) ==
        (format == GL_INTENSITY));
}

TEST_CASE("A table's entries are scaled, biased and clamped when they are given") {
  const Bench bench;
  draw_colors(0, 0, 2, {0x112233FF, 0x8040C0FF});
  const float scale[] = {2, 1, 1, 1}, bias[] = {0, 0.2f, -1, 0};
  glColorTableParameterfv(GL_COLOR_TABLE, GL_COLOR_TABLE_SCALE, scale);
  glColorTableParameterfv(GL_COLOR_TABLE, GL_COLOR_TABLE_BIAS, bias);
  glPixelTransferf(GL_RED_SCALE, 0);  // which tables do not heed
  glCopyColorTable(GL_COLOR_TABLE, GL_RGBA, 0, 0, 4);
  glCopyColorSubTable(GL_COLOR_TABLE, 2, 0, 0, 1);
  glColorSubTable(GL_COLOR_TABLE, 3, 1, GL_RGB, GL_UNSIGNED_BYTE, "\x01\x02\x03");
  Words entries(4);
  glGetColorTable(GL_COLOR_TABLE, GL_RGBA, kRgbaWords, entries.data());
  CHECK(entries == Words{0x225500FF, 0xFF7300FF, 0x225500FF, 0x023500FF});
}

TEST_CASE("The stages run in the specification's order, with no clamping between them") {
  const Bench bench;
  glPixelTransferf(GL_RED_SCALE, 4);                         // 0x40 to 1
  give_table(GL_COLOR_TABLE, GL_RGB, {kBlack, 0x660000FF});  // to 0.4
  give_filter(1, {5});                                       // to 2
  glPixelTransferf(GL_POST_CONVOLUTION_RED_SCALE, 0.5f);
  glPixelTransferf(GL_POST_CONVOLUTION_RED_BIAS, -0.3f);  // to 0.7, which is entry 2 of 4
  give_table(GL_POST_CONVOLUTION_COLOR_TABLE, GL_RGB, {kBlack, kBlack, 0x330000FF, kBlack});
  rotate_channels();                                     // 0.2 in blue
  glPixelTransferf(GL_POST_COLOR_MATRIX_BLUE_SCALE, 3);  // to 0.6
  CHECK(drawn(1, {0x400000FF}) == Words{0x000099FF});
  give_table(GL_POST_COLOR_MATRIX_COLOR_TABLE, GL_RGB, {0x010203FF, 0x040506FF});
  CHECK(drawn(1, {0x400000FF}) == Words{0x010206FF});
}

TEST_CASE("Each border mode of a convolution") {
  const Bench bench;
  give_filter(3, {1, 0, 0.5f});
  const Words given = greys({10, 20, 40, 80});
  CHECK(drawn(4, given) == Words{greys({30})[0], greys({60})[0], kNothing, kNothing});
  glConvolutionParameteri(GL_CONVOLUTION_2D, GL_CONVOLUTION_BORDER_MODE, GL_REPLICATE_BORDER);
  CHECK(drawn(4, given) == greys({20, 30, 60, 80}));
  const float border[] = {0.4f, 0.4f, 0.4f, 0};
  glConvolutionParameterfv(GL_CONVOLUTION_2D, GL_CONVOLUTION_BORDER_COLOR, border);
  glConvolutionParameteri(GL_CONVOLUTION_2D, GL_CONVOLUTION_BORDER_MODE, GL_CONSTANT_BORDER);
  CHECK(drawn(4, given) == greys({112, 30, 60, 91}));
}

TEST_CASE("Convolution agrees with its formula, for whole and for separable filters") {
  std::mt19937 random(GENERATE(range(0, 24)));
  const auto below = [&](int limit) { return static_cast<int>(random() % limit); };
  const int width = 1 + below(20), height = 1 + below(20), across = 1 + below(6), up = 1 + below(6);
  const GLenum mode = std::array<GLenum, 3>{GL_REDUCE, GL_CONSTANT_BORDER, GL_REPLICATE_BORDER}[below(3)];
  const GLenum target = below(2) ? GL_CONVOLUTION_2D : GL_SEPARABLE_2D;
  Floats row(across), column(up), weights;
  for (Floats* axis : {&row, &column}) {
    for (float& weight : *axis) weight = static_cast<float>(below(100) - 20) / 30 / static_cast<float>(axis->size());
  }
  for (const float y : column) {
    for (const float x : row) weights.push_back(x * y);
  }

  const Bench bench;
  if (target == GL_CONVOLUTION_2D) {
    give_filter(across, weights);
  } else {
    glSeparableFilter2D(target, GL_LUMINANCE, across, up, GL_LUMINANCE, GL_FLOAT, row.data(), column.data());
    glEnable(target);
  }
  glConvolutionParameteri(target, GL_CONVOLUTION_BORDER_MODE, static_cast<GLint>(mode));
  const auto given = random_values<Words>(random, static_cast<size_t>(width) * height);
  const Words got = drawn(width, given);

  const auto source = [&](int x, int y) {
    const int near_x = std::clamp(x, 0, width - 1), near_y = std::clamp(y, 0, height - 1);
    return mode == GL_CONSTANT_BORDER && (near_x != x || near_y != y) ? 0 : given[near_y * width + near_x];
  };
  int worst = 0;
  for (int i = 0; i < width * height; ++i) {
    const int x = i % width - (mode == GL_REDUCE ? 0 : across / 2), y = i / width - (mode == GL_REDUCE ? 0 : up / 2);
    Rgba expected = source(x + across / 2, y + up / 2) & 0xFF;  // luminance leaves alpha alone
    for (const int shift : {8, 16, 24}) {
      double sum = 0;
      for (int k = 0; k < across * up; ++k) sum += weights[k] * (source(x + k % across, y + k / across) >> shift & 255);
      expected |= static_cast<Rgba>(std::clamp(sum + 0.5, 0.0, 255.0)) << shift;
    }
    if (mode == GL_REDUCE && (x + across > width || y + up > height)) expected = kNothing;
    worst = std::max(worst, distance(got[i], expected));
  }
  CHECK(worst <= 1);
}

TEST_CASE("A reducing filter decides the size of a texture and of what is read") {
  const Bench bench;
  draw_colors(0, 0, 3, greys({1, 2, 3, 4, 5, 6, 7, 8, 9}));
  give_filter(2, {1, 1, 1, 1});
  Words read(5, kRed);
  glReadPixels(0, 0, 3, 3, GL_RGBA, kRgbaWords, read.data());
  const Words sums = greys({12, 16, 24, 28});
  CHECK(Words(read.begin(), read.end() - 1) == sums);
  CHECK(read[4] == kRed);
  glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 0, 0, 3, 3, 0);
  CHECK(texels() == sums);
  glTexSubImage2D(GL_TEXTURE_2D, 0, 1, 1, 2, 2, GL_RGBA, kRgbaWords, greys({1, 1, 1, 2}).data());
  CHECK(texels() == greys({12, 16, 24, 5}));
  glTexImage2D(GL_PROXY_TEXTURE_2D, 0, GL_RGB, 9, 5, 0, GL_RGBA, kRgbaWords, nullptr);
  CHECK(level_parameter(GL_TEXTURE_WIDTH, 0, GL_PROXY_TEXTURE_2D) == 8);

  // A 1D texture has its own filter, and a 3D one none.
  const float pair[] = {1, -1};
  glConvolutionFilter1D(GL_CONVOLUTION_1D, GL_LUMINANCE, 2, GL_LUMINANCE, GL_FLOAT, pair);
  glEnable(GL_CONVOLUTION_1D);
  glTexImage1D(GL_TEXTURE_1D, 0, GL_RGB, 3, 0, GL_RGBA, kRgbaWords, greys({9, 5, 4}).data());
  CHECK(texels(0, GL_TEXTURE_1D) == greys({4, 1}));
  glTexImage3D(GL_TEXTURE_3D, 0, GL_RGB, 2, 2, 1, 0, GL_RGBA, kRgbaWords, sums.data());
  CHECK(texels(0, GL_TEXTURE_3D) == sums);
}

TEST_CASE("A filter is scaled and biased, and comes back unclamped") {
  const Bench bench;
  const float scale[] = {2, 1, 1, 1}, bias[] = {-1, 0, 0, 0};
  for (const GLenum target : {GL_CONVOLUTION_2D, GL_SEPARABLE_2D}) {
    glConvolutionParameterfv(target, GL_CONVOLUTION_FILTER_SCALE, scale);
    glConvolutionParameterfv(target, GL_CONVOLUTION_FILTER_BIAS, bias);
  }
  give_filter(1, {3, 0.25f});
  Floats row(2), column(1);
  glGetConvolutionFilter(GL_CONVOLUTION_2D, GL_LUMINANCE, GL_FLOAT, row.data());
  CHECK(row == Floats{5, -0.5f});
  CHECK(parameter(glGetConvolutionParameteriv, GL_CONVOLUTION_2D, GL_CONVOLUTION_HEIGHT) == 2);
  glSeparableFilter2D(GL_SEPARABLE_2D, GL_RGB, 2, 1, GL_RED, GL_FLOAT, row.data(), scale);
  glGetSeparableFilter(GL_SEPARABLE_2D, GL_RED, GL_FLOAT, row.data(), column.data(), nullptr);
  CHECK(row == Floats{9, -2});
  CHECK(column == Floats{3});
  clear_to(1, 1, 1);
  glCopyConvolutionFilter2D(GL_CONVOLUTION_2D, GL_INTENSITY, Bench::kSize - 1, 0, 2, 1);
  glGetConvolutionFilter(GL_CONVOLUTION_2D, GL_RED, GL_FLOAT, row.data());
  CHECK(row[0] == 1);
}

TEST_CASE("The histogram counts each channel, and minmax keeps the extremes") {
  const Bench bench;
  glHistogram(GL_HISTOGRAM, 4, GL_RGB, GL_FALSE);
  glMinmax(GL_MINMAX, GL_LUMINANCE_ALPHA, GL_FALSE);
  glEnable(GL_HISTOGRAM), glEnable(GL_MINMAX);
  const Words given = {0x1055FF20, 0x2AAAFF40, 0x2B00FF30};  // red's first bin ends at 42.5
  CHECK(drawn(3, given) == given);

  std::vector<GLuint> counts(16, 9);
  glGetHistogram(GL_HISTOGRAM, GL_FALSE, GL_RGBA, GL_UNSIGNED_INT, counts.data());
  CHECK(counts == std::vector<GLuint>{2, 1, 0, 0, 1, 1, 0, 0, 0, 1, 0, 0, 0, 0, 3, 0});
  Words extremes(2);
  glGetMinmax(GL_MINMAX, GL_TRUE, GL_RGBA, kRgbaWords, extremes.data());
  CHECK(extremes == Words{0x10000020, 0x2B000040});
  Floats reset(2);
  glGetMinmax(GL_MINMAX, GL_FALSE, GL_RED, GL_FLOAT, reset.data());
  CHECK((reset[0] > 1e30f && reset[1] < -1e30f));

  // Counts are clamped to the type, not scaled.
  draw_colors(0, 0, 20, Words(400, kBlue));
  Bytes blues(4);
  glGetHistogram(GL_HISTOGRAM, GL_TRUE, GL_BLUE, GL_UNSIGNED_BYTE, blues.data());
  CHECK(blues == Bytes{0, 0, 0, 255});
  glGetHistogram(GL_HISTOGRAM, GL_FALSE, GL_BLUE, GL_UNSIGNED_BYTE, blues.data());
  CHECK(blues == Bytes(4));
}

TEST_CASE("A sink takes the pixels, and a texture still gets its size") {
  const Bench bench;
  const GLenum sink = GENERATE(GL_HISTOGRAM, GL_MINMAX);
  glHistogram(GL_HISTOGRAM, 2, GL_LUMINANCE, sink == GL_HISTOGRAM);
  glMinmax(GL_MINMAX, GL_RGB, GL_TRUE);
  glEnable(GL_HISTOGRAM), glEnable(GL_MINMAX);
  CHECK(drawn(1, {kRed}) == Words{kNothing});
  Rgba untouched = kGreen;
  glReadPixels(0, 0, 1, 1, GL_RGBA, kRgbaWords, &untouched);
  CHECK(untouched == kGreen);
  give_texels(2, {kRed, kRed});
  CHECK(level_parameter(GL_TEXTURE_WIDTH) == 2);
  Floats counts(2), extremes(2);
  glGetHistogram(GL_HISTOGRAM, GL_FALSE, GL_LUMINANCE, GL_FLOAT, counts.data());
  CHECK(counts == Floats{1, 3});
  glGetMinmax(GL_MINMAX, GL_FALSE, GL_RED, GL_FLOAT, extremes.data());
  CHECK((extremes == Floats{0, 1}) == (sink == GL_MINMAX));
}

TEST_CASE("Imaging commands go into lists with their pixels, but proxies are answered at once") {
  const Bench bench;
  Words entries = {kGreen, kBlue};
  glNewList(1, GL_COMPILE);
  give_table(GL_COLOR_TABLE, GL_RGB, entries);
  give_filter(1, {0.2f});
  glHistogram(GL_HISTOGRAM, 8, GL_RGB, GL_FALSE);
  glColorTable(GL_PROXY_COLOR_TABLE, GL_RGB, 16, GL_RGB, GL_FLOAT, nullptr);
  glHistogram(GL_PROXY_HISTOGRAM, 32, GL_RGB, GL_FALSE);
  glEndList();
  entries = {kRed, kRed};
  CHECK(parameter(glGetColorTableParameteriv, GL_COLOR_TABLE, GL_COLOR_TABLE_WIDTH) == 0);
  CHECK(parameter(glGetHistogramParameteriv, GL_HISTOGRAM, GL_HISTOGRAM_WIDTH) == 0);
  CHECK(parameter(glGetColorTableParameteriv, GL_PROXY_COLOR_TABLE, GL_COLOR_TABLE_WIDTH) == 16);
  CHECK(parameter(glGetHistogramParameteriv, GL_PROXY_HISTOGRAM, GL_HISTOGRAM_WIDTH) == 32);
  glCallList(1);
  CHECK(parameter(glGetHistogramParameteriv, GL_HISTOGRAM, GL_HISTOGRAM_WIDTH) == 8);
  CHECK(drawn(1, {kBlack}) == Words{0x003300FF});
}

TEST_CASE("GL_PIXEL_MODE_BIT saves the imaging modes and enables, but no table") {
  const Bench bench;
  glPushAttrib(GL_PIXEL_MODE_BIT);
  const float twos[] = {2, 2, 2, 2};
  give_table(GL_POST_COLOR_MATRIX_COLOR_TABLE, GL_RGB, {kRed});
  glColorTableParameterfv(GL_COLOR_TABLE, GL_COLOR_TABLE_SCALE, twos);
  glConvolutionParameteri(GL_SEPARABLE_2D, GL_CONVOLUTION_BORDER_MODE, GL_CONSTANT_BORDER);
  glPixelTransferf(GL_POST_COLOR_MATRIX_ALPHA_BIAS, 3);
  glEnable(GL_MINMAX), glEnable(GL_DEPTH_CLAMP);
  CHECK(integer(GL_POST_COLOR_MATRIX_ALPHA_BIAS) == 3);
  glPopAttrib();
  CHECK((!glIsEnabled(GL_POST_COLOR_MATRIX_COLOR_TABLE) && !glIsEnabled(GL_MINMAX) && glIsEnabled(GL_DEPTH_CLAMP)));
  CHECK(integer(GL_POST_COLOR_MATRIX_ALPHA_BIAS) == 0);
  CHECK(parameter(glGetConvolutionParameteriv, GL_SEPARABLE_2D, GL_CONVOLUTION_BORDER_MODE) == GL_REDUCE);
  Floats scale(4);
  glGetColorTableParameterfv(GL_COLOR_TABLE, GL_COLOR_TABLE_SCALE, scale.data());
  CHECK(scale == Floats(4, 1));
  CHECK(parameter(glGetColorTableParameteriv, GL_POST_COLOR_MATRIX_COLOR_TABLE, GL_COLOR_TABLE_WIDTH) == 1);
}

TEST_CASE("A refused imaging command loses nothing") {
  const Bench bench;
  const Words some(4, kRed);
  give_table(GL_COLOR_TABLE, GL_RGB, {kGreen, kGreen});
  give_filter(1, {1});
  glHistogram(GL_HISTOGRAM, 2, GL_RGB, GL_FALSE);
  glEnable(GL_HISTOGRAM);
  const auto table_of = [&](GLenum target, GLenum internal_format, int width, GLenum format) {
    glColorTable(target, internal_format, width, format, GL_UNSIGNED_BYTE, some.data());
  };
  CHECK_ERROR(GL_INVALID_ENUM, table_of(GL_HISTOGRAM, GL_RGB, 2, GL_RGB));
  CHECK_ERROR(GL_INVALID_ENUM, table_of(GL_COLOR_TABLE, 3, 2, GL_RGB));
  CHECK_ERROR(GL_INVALID_ENUM, table_of(GL_COLOR_TABLE, GL_DEPTH_COMPONENT, 2, GL_RGB));
  CHECK_ERROR(GL_INVALID_ENUM, table_of(GL_COLOR_TABLE, GL_RGB, 2, GL_COLOR_INDEX));
  CHECK_ERROR(GL_INVALID_VALUE, table_of(GL_COLOR_TABLE, GL_RGB, 3, GL_RGB));
  CHECK_ERROR(GL_INVALID_VALUE, table_of(GL_COLOR_TABLE, GL_RGB, INT32_MIN, GL_RGB));
  CHECK_ERROR(GL_TABLE_TOO_LARGE, table_of(GL_COLOR_TABLE, GL_RGB, 1 << 20, GL_RGB));
  CHECK_ERROR(GL_NO_ERROR, table_of(GL_PROXY_COLOR_TABLE, GL_RGB, 1 << 20, GL_RGB));
  CHECK(parameter(glGetColorTableParameteriv, GL_PROXY_COLOR_TABLE, GL_COLOR_TABLE_FORMAT) == 0);
  CHECK_ERROR(GL_INVALID_VALUE, glColorSubTable(GL_COLOR_TABLE, 1, 2, GL_RGBA, kRgbaWords, some.data()));
  CHECK_ERROR(GL_INVALID_VALUE, glCopyColorSubTable(GL_COLOR_TABLE, INT32_MAX, 0, 0, 1));
  CHECK_ERROR(GL_INVALID_ENUM, glConvolutionFilter1D(GL_CONVOLUTION_2D, GL_RGB, 1, GL_RGB, GL_BYTE, some.data()));
  CHECK_ERROR(GL_INVALID_VALUE, glConvolutionFilter2D(GL_CONVOLUTION_2D, GL_RGB, 1, 999, GL_RGB, GL_BYTE, some.data()));
  CHECK_ERROR(GL_INVALID_ENUM, glConvolutionParameteri(GL_CONVOLUTION_2D, GL_CONVOLUTION_BORDER_MODE, GL_CLAMP));
  CHECK_ERROR(GL_INVALID_ENUM, glHistogram(GL_HISTOGRAM, 4, GL_INTENSITY, GL_TRUE));
  CHECK_ERROR(GL_TABLE_TOO_LARGE, glHistogram(GL_HISTOGRAM, 1 << 30, GL_RGB, GL_TRUE));
  CHECK_ERROR(GL_INVALID_ENUM, glMinmax(GL_HISTOGRAM, GL_RGB, GL_TRUE));
  CHECK_ERROR(GL_INVALID_OPERATION, glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, kRgbaWords, some.data()));
  CHECK(drawn(1, {kRed}) == Words{kGreen});
  Floats counts(2);
  CHECK_ERROR(GL_INVALID_ENUM, glGetHistogram(GL_HISTOGRAM, GL_TRUE, GL_DEPTH_COMPONENT, GL_FLOAT, counts.data()));
  glGetHistogram(GL_HISTOGRAM, GL_FALSE, GL_GREEN, GL_FLOAT, counts.data());
  CHECK(counts == Floats{0, 1});
}
