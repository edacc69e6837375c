// Commands that read a rectangle which reaches outside the framebuffer. Each clips the rectangle, and must then put
// what is left at the right place in its destination, with and without the imaging operations.
#include "images/bench.h"

namespace {

constexpr int kSide = 16;

struct Place {
  int x, y;
};

// The rectangle hangs over each side and corner of the framebuffer, by amounts that are not whole S3TC blocks.
std::vector<Place> overhanging_places() {
  std::vector<Place> places;
  for (const int x : {-kSide, -kSide + 1, -5, -1, 3, Bench::kSize - 7, Bench::kSize - 1}) {
    for (const int y : {-kSide + 2, -6, -1, 2, Bench::kSize - 3, Bench::kSize}) places.push_back({x, y});
  }
  return places;
}

void draw_noise() {
  std::mt19937 random(1);
  draw_colors(0, 0, Bench::kSize, random_values<Words>(random, size_t{Bench::kSize} * Bench::kSize));
}

Words copied_to_new_texture(GLenum format, Place from) {
  glCopyTexImage2D(GL_TEXTURE_2D, 0, format, from.x, from.y, kSide, kSide, 0);
  return texels();
}

Words copied_into_texture(GLenum format, Place from) {
  give_texels(kSide + 4, Words(size_t{kSide + 4} * (kSide + 4), kGreen), format);
  glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 4, 4, from.x, from.y, kSide, kSide);
  return texels();
}

Words read_to_memory(GLenum /*format*/, Place from) { return colors_at(from.x, from.y, kSide, kSide); }

Words copied_within_framebuffer(GLenum /*format*/, Place from) {
  glWindowPos2i(5, 6);
  glCopyPixels(from.x, from.y, kSide, kSide, GL_COLOR);
  return colors_at(0, 0, Bench::kSize, Bench::kSize);
}

}  // namespace

TEST_CASE("An imaging operation that changes no pixel does not change a clipped copy") {
  const Bench bench;
  const auto copy = GENERATE(copied_to_new_texture, copied_into_texture, read_to_memory, copied_within_framebuffer);
  const GLenum format = GENERATE(GL_RGBA8, GL_COMPRESSED_RGB_S3TC_DXT1_EXT, GL_COMPRESSED_RGBA_S3TC_DXT5_EXT);
  for (const Place from : overhanging_places()) {
    CAPTURE(format, from.x, from.y);
    draw_noise();
    const Words plain = copy(format, from);
    draw_noise();
    glEnable(GL_MINMAX);
    CHECK(copy(format, from) == plain);
    glDisable(GL_MINMAX);
  }
}

TEST_CASE("A clipped copy that a convolution shrinks stays within its region of a compressed texture") {
  const Bench bench;
  clear_to(1, 0, 0);
  constexpr int kFilter = 5, kWhole = kSide + 8;
  const std::vector<float> mean(size_t{kFilter} * kFilter, 1.0f / (kFilter * kFilter));
  glConvolutionFilter2D(GL_CONVOLUTION_2D, GL_LUMINANCE, kFilter, kFilter, GL_LUMINANCE, GL_FLOAT, mean.data());
  for (const Place from : overhanging_places()) {
    CAPTURE(from.x, from.y);
    give_texels(kWhole, Words(size_t{kWhole} * kWhole, kGreen), GL_COMPRESSED_RGB_S3TC_DXT1_EXT);
    glEnable(GL_CONVOLUTION_2D);
    glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 4, 4, from.x, from.y, kSide, kSide);
    glDisable(GL_CONVOLUTION_2D);

    Words expected(size_t{kWhole} * kWhole, kGreen);
    const auto filter_fits = [](int first) { return first >= 0 && first + kFilter <= Bench::kSize; };
    for (int y = 0; y <= kSide - kFilter; ++y) {
      for (int x = 0; x <= kSide - kFilter; ++x) {
        if (filter_fits(from.x + x) && filter_fits(from.y + y)) expected[(4 + y) * kWhole + 4 + x] = kRed;
      }
    }
    CHECK(texels() == expected);
  }
}
