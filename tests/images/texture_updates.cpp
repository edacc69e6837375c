// An update of part of a texture redoes only part of its padding and its mipmap. That must give what making the whole
// texture afresh does.
#include "images/bench.h"

namespace {

struct Volume {
  GLenum target, format;
  int width, height, depth, border = 0;

  GLenum given() const { return format == GL_DEPTH_COMPONENT24 ? GL_DEPTH_COMPONENT : GL_RGBA; }
  GLenum type() const { return format == GL_DEPTH_COMPONENT24 ? GL_UNSIGNED_INT : GL_UNSIGNED_BYTE; }
  bool is_compressed() const { return format == GL_COMPRESSED_RGBA_S3TC_DXT5_EXT; }

  void give(const Words& words) const {
    const auto internal = static_cast<GLint>(format);
    target == GL_TEXTURE_3D
        ? glTexImage3D(target, 0, internal, width, height, depth, border, given(), type(), words.data())
        : glTexImage2D(target, 0, internal, width, height, border, given(), type(), words.data());
  }

  // Changes a random box, in `words` and in the texture.
  void change(std::mt19937& random, Words& words) const {
    const int step = is_compressed() ? 4 : 1;
    const auto range = [&](int size) {
      const int first = static_cast<int>(random() % 3 ? random() % size : random() % 2 * (size - 1)) / step * step;
      return std::pair(first, std::min(size - first, step * static_cast<int>(1 + random() % 5)));
    };
    const auto [x, across] = range(width);
    const auto [y, up] = range(height);
    const auto [z, through] = range(depth);
    const auto part = random_values<Words>(random, static_cast<size_t>(across) * up * through);
    for (int i = 0; i < across * up * through; ++i)
      words[((z + i / across / up) * height + y + i / across % up) * width + x + i % across] = part[i];
    target == GL_TEXTURE_3D
        ? glTexSubImage3D(target, 0, x - border, y - border, z - border, across, up, through, given(), type(),
                          part.data())
        : glTexSubImage2D(target, 0, x - border, y - border, across, up, given(), type(), part.data());
  }

  // Every level as it is read back, and then as it is filtered across the edges, where the padding shows.
  Words contents() const {
    Words all;
    for (int level = 0; level_parameter(GL_TEXTURE_WIDTH, level, target); ++level) {
      Words stored(static_cast<size_t>(width) * height * depth);
      glGetTexImage(target, level, given(), type(), stored.data());
      all.insert(all.end(), stored.begin(), stored.end());
      for (const GLenum limit : {GL_TEXTURE_MIN_LOD, GL_TEXTURE_MAX_LOD}) glTexParameteri(target, limit, level);
      glBegin(GL_QUADS);
      for (const auto& [s, t] : {std::pair(0, 0), {1, 0}, {1, 1}, {0, 1}})
        glTexCoord3d(s - 0.5 + 1.0 / 64, t - 0.5 + 1.0 / 64, s + t), glVertex2i(s * Bench::kSize, t * Bench::kSize);
      glEnd();
      const Words drawn = colors_at(0, 0, Bench::kSize, Bench::kSize);
      all.insert(all.end(), drawn.begin(), drawn.end());
    }
    return all;
  }
};

}  // namespace

TEST_CASE("Updates of parts of a texture give the levels of a texture that is made afresh") {
  const Volume volume =
      GENERATE(Volume{GL_TEXTURE_2D, GL_RGBA8, 64, 32, 1}, Volume{GL_TEXTURE_2D, GL_RGB8, 45, 23, 1},
               Volume{GL_TEXTURE_2D, GL_RGBA8, 256, 256, 1}, Volume{GL_TEXTURE_2D, GL_RGBA8, 18, 7, 1, 1},
               Volume{GL_TEXTURE_2D, GL_SRGB8, 30, 1, 1}, Volume{GL_TEXTURE_2D, GL_DEPTH_COMPONENT24, 70, 20, 1},
               Volume{GL_TEXTURE_2D, GL_COMPRESSED_RGBA_S3TC_DXT5_EXT, 64, 42, 1},
               Volume{GL_TEXTURE_3D, GL_RGBA8, 16, 11, 20}, Volume{GL_TEXTURE_3D, GL_RGBA8, 10, 3, 9, 1});
  const bool automatic = GENERATE(true, false);
  const Bench bench;
  std::mt19937 random(volume.width);
  auto words = random_values<Words>(random, static_cast<size_t>(volume.width) * volume.height * volume.depth);
  const auto make = [&](GLuint name, bool generates) {
    glBindTexture(volume.target, name);
    glTexParameteri(volume.target, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_NEAREST);
    glTexParameteri(volume.target, GL_GENERATE_MIPMAP, generates);
    volume.give(words);
  };
  glEnable(volume.target);
  make(1, automatic);
  for (int round = 0; round < 25; ++round) {
    CAPTURE(volume.target, volume.format, volume.width, automatic, round);
    glBindTexture(volume.target, 1);
    // A level that the program has changed is generated again in full.
    if (round % 8 == 7 && volume.target == GL_TEXTURE_2D && !volume.is_compressed())
      glTexSubImage2D(GL_TEXTURE_2D, 1, 0, 0, 1, 1, volume.given(), volume.type(), words.data());
    for (int i = 0; i <= round % 3; ++i) {
      if (round % 2) draw_square(0, 0, 4);  // so that the images are in use
      volume.change(random, words);
    }
    if (!automatic) glGenerateMipmap(volume.target);
    const Words updated = volume.contents();
    make(2, true);
    REQUIRE((updated == volume.contents()));
  }
}
