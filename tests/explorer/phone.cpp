// The compact layout can be read, and worked with a finger.
#include "explorer/screen.h"

using namespace pinhole::explorer;

namespace {

// The screen's units must be CSS pixels. What scrolling has cut off is not held to a finger's height.
void check_layout(const Screen& screen) {
  const Canvas& canvas = screen.explorer.canvas();
  Words faults = screen.misplaced_lettering();
  for (const auto& [text, box, size] : screen.lettering()) {
    if (size < 12) faults.push_back(text + " is small");
    const Hotspot* hotspot = canvas.hotspot_at(box.centre());
    if (!hotspot || !hotspot->click) continue;
    const bool is_cut =
        hotspot->wheel && screen.shows("Calls") &&
        (hotspot->area.bottom() > canvas.bounds().h - 5 || hotspot->area.y < screen.find("Calls").y + 28);
    if (hotspot->area.w < 43.9 || (hotspot->area.h < 43.9 && !is_cut)) faults.push_back(text + " is hard to touch");
  }
  CHECK(faults == Words{});
}

}  // namespace

TEST_CASE("on a phone, every view and sheet of every example has legible text and targets for a finger") {
  for (const auto& [width, height] : {std::pair{390, 676}, {360, 600}, {720, 346}}) {
    Screen screen(1, 1, width, height, 1);
    REQUIRE(screen.explorer.canvas().bounds().w == width);
    for (size_t page = 0; screen.explorer.open_page(page); ++page) {
      for (size_t example = 0; screen.explorer.open_example(example); ++example) {
        screen.draw();
        for (const auto& [view, sheet] : {std::pair{"NDC", "Matrix"}, {"Picture", "Vertex"}, {"More", "Calls"}}) {
          CAPTURE(width, page, example, view);
          screen.click(screen.find(view));
          screen.click(screen.find(sheet));
          check_layout(screen);
        }
        CAPTURE(width, page, example);
        screen.click(screen.find("World"));
        for (int i = 0; i < 5; ++i) {
          screen.drag({width - 12.0, height - 20.0}, {0, -140});
          check_layout(screen);
        }
      }
      screen.click(screen.find(std::to_string(page + 1) + "  "));
      REQUIRE(screen.shows("Its examples"));
      check_layout(screen);
      screen.type("\x1B\r");
      REQUIRE(screen.shows("Cancel"));
      check_layout(screen);
    }
  }
}

TEST_CASE("on a phone, a finger chooses an example, scrolls to a number, drags it and types it") {
  Screen screen(1, 1, 780, 1352, 2);
  const auto touch = [&](std::initializer_list<const char*> names) {
    for (const char* name : names) screen.click(screen.find(name));
  };
  touch({"1  Model", "3  Projection", "gluPerspective"});
  CHECK(screen.explorer.link() == "page=3&example=3");
  screen.drag(argument(screen, "glViewport", 2), {3, -88});
  CHECK(screen.explorer.link() == "page=3&example=3");
  screen.drag(argument(screen, "gluPerspective", 0), {40, 9});
  CHECK(screen.explorer.link() == "page=3&example=3&fovy=40");
  screen.click(argument(screen, "gluPerspective", 2));
  touch({"7", ".", "2", "Del", "1", "Next", "Up", "OK"});
  CHECK(screen.explorer.link() == "page=3&example=3&fovy=40&near=7.1&far=10.1");
  CHECK(screen.shows("Clipped by near: z < -w"));
  touch({"Play"});
  CHECK(screen.shows("Into the NDC cube"));
}

TEST_CASE("a press that ends outside the window, as a pinch's does, clicks nothing") {
  Screen screen(1, 1, 390, 676, 1);
  screen.explorer.open_link("angle=10");
  screen.draw();
  const Point reset = screen.find("Reset");
  screen.explorer.press(static_cast<int>(reset.x), static_cast<int>(reset.y));
  screen.explorer.release(-1, -1);
  CHECK(screen.explorer.link() == "page=1&example=1&angle=10");
}
