// A link holds the state, and a bad one opens the nearest.
#include <random>

#include "explorer/screen.h"

using namespace pinhole::explorer;

TEST_CASE("a link names only what has been changed") {
  Screen screen(3, 2);
  CHECK(screen.explorer.link() == "page=3&example=2");
  screen.drag(argument(screen, "glFrustum", 4), {164, 0});
  CHECK(screen.explorer.link() == "page=3&example=2&near=7.1");
  screen.click(screen.find("Reset"));
  CHECK(screen.explorer.link() == "page=3&example=2");
}

TEST_CASE("after any dragging, clicking and playing, the link opens the same picture") {
  std::mt19937 random(25);
  const auto up_to = [&](unsigned limit) { return static_cast<double>(random() % limit); };
  Screen screen(1);
  for (size_t page = 0; screen.explorer.open_page(page); ++page) {
    for (size_t example = 0; screen.explorer.open_example(example); ++example) {
      screen.draw();
      screen.explorer.toggle_play();
      screen.explorer.advance(up_to(10000) / 1000);
      screen.explorer.toggle_play();
      for (int i = 0; i < 4; ++i) {
        std::vector<Point> numbers;
        for (const auto& [text, box, size] : screen.lettering()) {
          if (box.x > 840 && box.y > 120 && box.y < 515 && std::isdigit(text.back())) numbers.push_back(box.centre());
        }
        screen.drag(numbers.at(random() % numbers.size()), {up_to(80) - 40, 0});
      }
      const Point in_view = {20 + up_to(800), 130 + up_to(220)};
      screen.drag(in_view, {up_to(200) - 100, up_to(200) - 100});
      screen.explorer.wheel(static_cast<int>(in_view.x), static_cast<int>(in_view.y), 1);
      screen.click(screen.picture().centre() + Point{up_to(100) - 50, up_to(100) - 50});
      screen.point({1, 1});
      screen.explorer.example().complaint.clear();
      screen.draw();
      const std::vector<GLuint> picture = screen.all_pixels();
      const std::string link = screen.explorer.link();
      CAPTURE(link);

      Explorer other;
      CHECK(other.open_link("explorer.html?hd#" + link) == Words{});
      CHECK(other.link() == link);
      other.draw(1280, 720);
      CHECK(bool(screen.all_pixels() == picture));
    }
  }
}

TEST_CASE("a link that has been retyped, or encoded by a mail program, is the same link") {
  const std::string clean = "page=3&example=2&near=12&far=20&vertex=7,1,0,1";
  for (const char* link : {"#page=3&example=2&far=20&near=12&vertex=7%2C1%2c0%2C1",
                           "  Page=3&EXAMPLE=2&&near = 12.0&far=2e1&"
                           "vertex=7, 1, 0, 1&\r\n"}) {
    Explorer explorer;
    CHECK(explorer.open_link(link) == Words{});
    CHECK(explorer.link() == clean);
  }
}

TEST_CASE("a bad link opens the nearest sensible state, and says so until the user goes on") {
  const struct {
    std::string link, opened, said;
  } cases[] = {{"page=9", "page=7&example=1", "page can't be 9, so it is 7"},
               {"page=3&example=0", "page=3&example=1", "example can't be 0, so it is 1"},
               {"page=3&near=-1", "page=3&example=2&near=0.1", "near can't be -1, so it is 0.1"},
               {"page=3&near=15&top=1", "page=3&example=2&top=1", "near can't be 15, so it is 3"},
               {"page=3&far=1e30", "page=3&example=2&far=40", "far can't be 1.00000e+30, so it is 40"},
               {"page=3&near=nan", "page=3&example=2", "near needs a number"},
               {"page=3&near=7,1", "page=3&example=2", "near needs a number"},
               {"page=5&width=188.6", "page=5&example=1&width=189", "width can't be 188.6, so it is 189"},
               {"page=3&fovy=20", "page=3&example=2", "\"fovy\" means nothing to this example"},
               {"page=3&matrix3=1,2,3", "page=3&example=2", "matrix3 needs 16 numbers"},
               {"page=3&vertex=7,1.1,0,1", "page=3&example=2&vertex=7,1,0,1",
                "there is no such vertex, so the nearest is followed"},
               {"page=3&world=0,0,0", "page=3&example=2&world=0,0,0.2", "world's zoom can't be 0, so it is 0.2"},
               {std::string(20000, 'x'), "page=1&example=1", "there is too much to read"}};
  Screen screen(1);
  for (const auto& [link, opened, said] : cases) {
    CAPTURE(link);
    screen.explorer.give_notice(screen.explorer.open_link(link));
    screen.draw();
    CHECK(screen.explorer.link() == opened);
    CHECK(screen.shows("In the link, " + said));
  }
  screen.type("2");
  CHECK_FALSE(screen.shows("In the link"));
}

TEST_CASE("any scramble of a link's words opens a state that can be drawn, and whose own link is good") {
  const Words names = {"page", "example", "near",   "far",   "x",   "eye-x",   "width",   "t", "step",
                       "call", "enlarge", "vertex", "world", "ndc", "matrix3", "matrix5", "%", "\xFF"};
  const Words values = {"0", "1", "2", "3", "5", "-1", "0.5", "1e308", "-1e308", "1e-320", "inf", "", "%0"};
  std::mt19937 random(25);
  Screen screen(1, 1, 320, 180);
  for (int trial = 0; trial < 200; ++trial) {
    std::string link;
    for (int i = 0; i < 8; ++i) {
      const std::string& name = names[random() % names.size()];
      const int count = name.starts_with("matrix")         ? 16
                        : name == "vertex"                 ? 4
                        : name == "world" || name == "ndc" ? 3
                                                           : 1;
      link += "&" + name + "=";
      for (int j = 0; j < count; ++j) link += (j ? "," : "") + values[random() % (count > 1 ? 10 : values.size())];
    }
    CAPTURE(link);
    screen.explorer.open_link(link);
    screen.draw();
    CHECK(Explorer().open_link(screen.explorer.link()) == Words{});
  }
}
