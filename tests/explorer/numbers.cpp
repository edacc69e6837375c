// Numbers can be typed and reached by the keyboard, and what is printed is what is used.
#include "explorer/screen.h"

using namespace pinhole::explorer;

TEST_CASE("a number is typed after a click, and a mistake is refused with its reason") {
  Screen screen(3, 3);
  const auto type_near = [&](std::string_view keys) {
    screen.click(argument(screen, "gluPerspective", 2));
    screen.type(keys);
    return screen.explorer.example().number("near").value;
  };
  CHECK(type_near("7.125\r") == 7.125);
  CHECK(screen.after("gluPerspective(", 5).back() == "7.125");
  CHECK(type_near("4,59\b\r") == 4.5);
  CHECK(type_near("6\x1B") == 4.5);
  CHECK(type_near("1.2.3\r") == 4.5);
  CHECK(screen.shows("1.2.3 is not a number."));
  CHECK(type_near("12\r") == 4.5);
  CHECK(screen.shows("The near plane must"));
  CHECK(type_near("-5\r") == 0.1);
  CHECK(screen.shows("Here near runs from"));
  CHECK(type_near("2qr ") == 0.1);
  CHECK(screen.shows("2_"));
  screen.click(screen.find("drawHouse"));
  CHECK(screen.explorer.link() == "page=3&example=3&near=2&call=7");
}

TEST_CASE("the keyboard alone reaches every number of every example, and a matrix") {
  Screen screen(1);
  for (size_t page = 0; screen.explorer.open_page(page); ++page) {
    for (size_t index = 0; screen.explorer.open_example(index); ++index) {
      CAPTURE(page, index);
      Example& example = screen.explorer.example();
      example.selected = 0;
      screen.explorer.type('\r');
      for (size_t call = 0; call <= example.calls.size(); ++call) {
        for (const Number& number : example.numbers_of(call)) {
          const double before = number.value;
          screen.explorer.arrow(0, before < number.high ? 1 : -1);
          CHECK(number.value != before);
          screen.explorer.type('\t');
        }
      }
      CHECK_FALSE(screen.explorer.is_typing());
    }
  }
  screen.explorer.open_link("page=1");
  screen.type("M\t\t\t\t\v0.5\r");
  CHECK(screen.explorer.link() == "page=1&example=1&matrix8=0.5,0,0.87,0.5,0,1,0,0,-0.87,0,0.5,0,0,0,0,1");
}

TEST_CASE("the near and far planes follow a drag in the world, and a drag beside them turns it") {
  Screen screen(3, 1);
  Example& example = screen.explorer.example();
  for (const char* name : {"near", "far"}) {
    const Point label = screen.find(name);
    const double before = example.number(name).value;
    // Each label is beside its plane's lowest corner.
    const Point on_plane = label + (*name == 'n' ? Point{16, -32} : Point{-20, -20});
    screen.drag(on_plane, {20, 0});
    CHECK(example.number(name).value > before + 0.5);
    CHECK(screen.find(name).x - label.x == Approx(20).margin(4));
  }
  CHECK(example.world.dragged.x == 0);
  screen.drag({20, 340}, {20, 0});
  CHECK(example.world.dragged.x == 20);
}

TEST_CASE("a clipped vertex shows each comparison that fails, with digits enough to see why") {
  Screen screen(1);
  const auto verdict_of = [&](const char* link) {
    screen.explorer.open_link(link);
    screen.draw();
    return screen.lettering().at(screen.index_of("Clipped")).text;
  };
  // From the front, the vertex is at (0, 1, 1) in eye coordinates.
  CHECK(verdict_of("page=4&example=1&top=0") == "Clipped by top: y > w, as 2.00 > 1.00");
  CHECK(verdict_of("page=4&example=1&top=0.999") == "Clipped by top: y > w, as 1.001 > 1.000");
  CHECK(verdict_of("page=4&example=1&left=1.6&near=1") ==
        "Clipped by near: z < -w, as -3.00 < -1.00; by left: x < -w, as -3.00 < -1.00");
}

TEST_CASE("all through Play, every example uses the number that it prints") {
  Screen screen(1);
  for (size_t page = 0; screen.explorer.open_page(page); ++page) {
    for (size_t index = 0; screen.explorer.open_example(index); ++index) {
      Example& example = screen.explorer.example();
      screen.explorer.toggle_play();
      for (int step = 0; step < 20; ++step) {
        screen.explorer.advance(0.617);
        const Number& played = example.number(example.played);
        CHECK(std::stod(literal(played.value)) == played.value);
        CHECK(Pipeline(example.calls).viewport[2] == example.number("width").value);
      }
    }
  }
}

TEST_CASE("Play takes a call back from its edited matrix") {
  Screen screen(1);
  screen.type("m2\r");
  REQUIRE(screen.shows("glMultMatrixd, instead"));
  screen.type(" ");
  screen.explorer.advance(1);
  screen.draw();
  const Words before = screen.after("model", 3);
  screen.explorer.advance(1);
  screen.draw();
  CHECK(screen.after("model", 3) != before);

  screen.explorer.open_link("page=3&matrix3=1,0,0,0,0,1,0,0,0,0,0,0,0,0,0,1");
  screen.type(" ");
  CHECK(screen.shows("These matrices leave no"));
  screen.explorer.advance(1);
  CHECK(screen.explorer.link() == "page=3&example=2&step=0.5");
}

TEST_CASE("two aspects match just when they are printed alike") {
  Screen screen(5);
  const auto aspects_match = [&](const std::string& link) {
    CAPTURE(link);
    screen.explorer.open_link("page=5&" + link);
    screen.draw();
    CHECK(screen.shows("They match") ==
          (screen.after("view volume", 1) == Words{screen.after("view volume", 5).back()}));
    CHECK_FALSE(screen.shows("A circle is 1.00 "));
    return screen.shows("They match");
  };
  for (int width = 100; width <= 640; width += 10) {
    for (const char* example : {"2", "3"})
      CHECK(aspects_match("example=" + std::string(example) + "&width=" + std::to_string(width)));
  }
  CHECK(aspects_match("width=630&aspect=1.575"));
  CHECK_FALSE(aspects_match("width=630&aspect=1.58"));
  CHECK_FALSE(aspects_match("aspect=1.601"));
}
