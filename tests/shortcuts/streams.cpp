// Seeded streams of calls must read back the same with any of the shortcuts as with none.
#include <fstream>
#include <set>

#include "gl/debug/shortcut_setting.h"
#include "support/canvas.h"
#include "support/catch.h"
#include "support/shortcut_stream.h"

TEST_CASE("All the shortcuts together change nothing that can be read") {
  constexpr uint32_t kSeeds = 400;
  std::set<Readings> different;
  for (uint32_t seed = 0; seed < kSeeds; ++seed) {
    CAPTURE(seed);
    const auto bytes = seeded_bytes(seed, 100 + seed % 5 * 200);
    const Manners manners = seed % 2 ? Manners::Wild : Manners::Sensible;
    const Readings expected = play_for_shortcuts(bytes, manners, "all");
    CHECK(play_for_shortcuts(bytes, manners, "") == expected);
    different.insert(expected);
  }
  CHECK(different.size() == kSeeds);  // or too little is drawn for this to prove anything
}

TEST_CASE("No shortcut changes anything by itself, or by being the only one off") {
  for (uint32_t seed = 1000; seed < 1030; ++seed) {
    const auto bytes = seeded_bytes(seed, 600);
    const Readings expected = play_for_shortcuts(bytes, Manners::Sensible, "all");
    for (const std::string& disabled : settings_for_each_shortcut()) {
      CAPTURE(seed, disabled);
      CHECK(play_for_shortcuts(bytes, Manners::Sensible, disabled) == expected);
    }
  }
}

TEST_CASE("Triangles of about the size of the sample pattern keep every sample") {
  const GLboolean multisample = GENERATE(GL_FALSE, GL_TRUE);
  const auto picture = [&](const char* disabled) {
    setenv("PINHOLE_DISABLE", disabled, 1);
    const Canvas canvas(256, 256, {.multisample = multisample});
    canvas.measure_in_pixels();
    const auto bytes = seeded_bytes(1, size_t{6} * 64 * 64);
    const uint8_t* next = bytes.data();
    glBegin(GL_TRIANGLES);
    for (int i = 0; i < 3 * 64 * 64; ++i) {
      const int column = i / 3 % 64, row = i / 3 / 64;
      const float unit = static_cast<float>(1 + column % 8) / 512;
      const auto within = [&](int cell) { return static_cast<float>(4 * cell) + unit * static_cast<float>(*next++); };
      const float x = within(column), y = within(row);
      glVertex2f(x, y);
    }
    glEnd();
    return canvas.picture();
  };
  const bool is_same = picture("") == picture("all");
  CHECK(is_same);
}

// A clear after a swap can skip copying the old picture back. With that shortcut off, the copy shows in the memory.
TEST_CASE("PINHOLE_DISABLE takes names in any case, with commas or spaces, and counting turns every shortcut off") {
  const auto copies_back = [](const char* disabled, GLboolean counts) {
    setenv("PINHOLE_DISABLE", disabled, 1);
    const Canvas canvas(1, 1, {.alpha = true, .double_buffer = true});
    pinholeSetCounting(counts);
    PinholeImage next_back = {};
    pinholeGetImage(canvas.surface, GL_FRONT, &next_back);
    cover();
    pinholeSwapBuffers(canvas.surface);
    glClear(GL_COLOR_BUFFER_BIT);
    return *static_cast<const Rgba*>(next_back.pixels) == kWhite;
  };
  for (const char* disabled : {"", "off", "hi-z", "lazy", ",", "lazy-back-buffers"})
    CHECK(!copies_back(disabled, GL_FALSE));
  for (const char* disabled :
       {"all", "ALL", "lazy-back-buffer", "hi-z, Lazy-Back-Buffer", "nonsense lazy-back-buffer\r"})
    CHECK(copies_back(disabled, GL_FALSE));
  CHECK(copies_back("", GL_TRUE));
}

TEST_CASE("Each shortcut has a row in the architecture's table") {
  std::string page;
  std::getline(std::ifstream(PINHOLE_ARCHITECTURE_PAGE), page, '\0');
  for (const auto& [name, shortcuts] : std::span(pinhole::gl::kShortcutNames).subspan(1)) {
    CAPTURE(name);
    CHECK(page.find("\n| `" + std::string(name) + "` |") != page.npos);
  }
}
