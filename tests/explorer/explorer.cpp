// The explorer, used as a person uses it: finding words and colours on the screen, then clicking and dragging there.
#include <GL/glut.h>
#include <sys/wait.h>
#include <unistd.h>

#include <fstream>
#include <random>
#include <set>

#include "explorer/screen.h"

using namespace pinhole::explorer;

namespace {

int run(const std::string& command) {
  const int status = std::system(command.c_str());
  return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}

std::string contents(const std::string& path) {
  std::ifstream file(path, std::ios::binary);
  return {std::istreambuf_iterator<char>(file), {}};
}

}  // namespace

TEST_CASE("in every example, at two shapes of window, all lettering is on the screen and clear of the rest") {
  for (const auto& [width, height] : {std::pair{1280, 720}, {800, 600}}) {
    Screen screen(1, 1, width, height);
    for (size_t page = 0; screen.explorer.open_page(page); ++page) {
      for (size_t example = 0; screen.explorer.open_example(example); ++example) {
        CAPTURE(width, page, example);
        screen.draw();
        CHECK(screen.shows("Inside the view"));
        CHECK(screen.misplaced_lettering() == Words{});
      }
    }
  }
}

TEST_CASE("page 1: order matters, and a dragged number moves the vertex and the picture") {
  Screen screen(1);
  CHECK(screen.after("model", 4) == Words{"2.61", "2.00", "0.35", "1.00"});
  screen.click(screen.find("Move, then turn"));
  CHECK(screen.after("model", 4) == Words{"1.61", "2.00", "-1.38", "1.00"});

  const auto before = screen.pixels(screen.picture());
  screen.drag(argument(screen, "glRotated", 0), {120, 0});
  CHECK(screen.after("glRotated(", 1) == Words{"90"});
  CHECK(screen.after("model", 4) == Words{"0.70", "2.00", "-2.00", "1.00"});
  CHECK_FALSE(bool(screen.pixels(screen.picture()) == before));
  screen.click(screen.find("Reset"));
  CHECK(bool(screen.pixels(screen.picture()) == before));
}

TEST_CASE("page 1: a dragged matrix takes its call's place") {
  Screen screen(1);
  screen.drag(screen.find("glRotated", 8), {0, -100});  // the second row's last entry
  CHECK(screen.shows("glMultMatrixd, instead"));
  CHECK(screen.after("model", 4) == Words{"2.61", "2.50", "0.35", "1.00"});
}

TEST_CASE("page 1: the stack grows and shrinks as the calls are stepped through") {
  Screen screen(1, 3);
  CHECK(screen.after("top: the current", 1) == Words{"View R(20) T R(-85) T R(30)"});
  screen.explorer.next_call(2);
  screen.draw();
  CHECK(screen.after("top: the current", 1) == Words{"View R(20) T R(-85) T"});
}

TEST_CASE("page 1: a reflection is as far behind the mirror, and reverses the winding") {
  Screen screen(1, 4);
  screen.drag(argument(screen, "double mirror[] = {", 2), {-12, 0});  // leaves the plane x = -1.7
  CHECK(screen.after("model", 3) == Words{"-3.40", "2.00", "1.00"});
  CHECK(screen.after("distance", 1) == Words{"distance -1.70"});
  CHECK(screen.shows("distance 1.70"));
  CHECK(screen.shows("Determinant -1.00"));
  screen.drag(argument(screen, "double mirror[] = {", 0), {-40, 0});
  CHECK(screen.shows("The toolkit finds"));
  CHECK(screen.after("model", 3) == Words{"-3.40", "2.00", "1.00"});
}

TEST_CASE("page 1: a change of frame gives new coordinates, and moves nothing") {
  Screen screen(1, 5);
  CHECK(screen.after("In the frame", 1) == Words{"(1.00, 2.00, -2.00)"});
  screen.drag(argument(screen, "double v[] = {", 1), {40, 0});
  CHECK(screen.after("In the frame", 1) == Words{"(1.00, 1.00, -2.00)"});
  CHECK(screen.after("model", 3) == Words{"0.00", "2.00", "1.00"});
  screen.drag(argument(screen, "double v[] = {", 1), {-80, 0});
  CHECK(screen.shows("A frame's axes"));
}

TEST_CASE("a click in the picture chooses the vertex that is drawn there") {
  Screen screen(4, 1);  // from the front, at 100 pixels to the unit
  screen.click(screen.picture().at(420.0 / 640, 300.0 / 400) + Point{3, -2});
  CHECK(screen.after("object", 4) == Words{"1.00", "0.00", "1.00", "1.00"});
  CHECK(screen.after("viewport", 3) == Words{"420.0", "100.0", "0.33"});
}

TEST_CASE("page 2: up is never let lie along the line of sight") {
  Screen screen(2);
  screen.drag(argument(screen, "gluLookAt", 0), {-120, 0});
  screen.drag(argument(screen, "gluLookAt", 2), {-200, 0});
  CHECK(screen.after("gluLookAt(", 5) == Words{"0", ", ", "3", ", ", "5"});
  CHECK(screen.shows("gluLookAt needs"));
}

TEST_CASE("page 3: the near plane cuts the vertex off, and stays in front of the far one") {
  Screen screen(3, 3);
  CHECK(screen.shows("16 bits resolve 0.03 mm at near, 0.36 mm at far"));
  screen.drag(argument(screen, "gluPerspective", 2), {120, 0});
  CHECK(screen.shows("Clipped by near: z < -w, as -9.97 < -5.01"));
  screen.drag(argument(screen, "gluPerspective", 2), {200, 0});
  CHECK(screen.shows("The near plane must"));
}

TEST_CASE("page 3: each step of the morph has a picture of its own, and Play goes through them") {
  Screen screen(3, 2);
  const Rect morph = {424, 122, 400, 200};
  std::set<std::vector<GLuint>> pictures;
  for (const char* step : {"eye space", "shear", "scale", "perspective"}) {
    screen.click(screen.find(step));
    pictures.insert(screen.pixels(morph));
  }
  CHECK(pictures.size() == 4);
  screen.click(screen.find("shear"));
  const auto sheared = screen.pixels(morph);
  screen.click(screen.find("eye space"));
  screen.click(screen.find("Play"));
  screen.explorer.advance(2);
  screen.draw();
  CHECK(bool(screen.pixels(morph) == sheared));
}

TEST_CASE("page 3: twice the focal length draws things twice as large") {
  Screen screen(3, 4);
  CHECK(screen.shows("fovy = 2 atan(12 / 50) = 27.0 degrees"));
  const double height = std::stod(screen.after("divide by w", 2).back());
  CHECK(screen.shows("The vertex lands " + decimal(height * 12, 1) + " mm below"));
  screen.drag(argument(screen, "pinholeFieldOfView", 0), {-100, 0});
  CHECK(screen.shows("fovy = 2 atan(12 / 25) = 51.3 degrees"));
  CHECK(screen.after("divide by w", 2).back() == decimal(height / 2));
}

TEST_CASE("page 4: axis lengths and vanishing points") {
  Screen screen(4, 4);
  CHECK(screen.after("A unit cube", 3) == Words{"x: 0.816", "y: 0.816", "z: 0.816"});
  for (const auto& [name, text] : {std::pair{"Cabinet", "z: 0.500"},
                                   {"One-point", "1 vanishing"},
                                   {"Two-point", "2 vanishing"},
                                   {"Three-point", "3 vanishing"},
                                   {"Slide", "3 vanishing"}}) {
    screen.click(screen.find(name));
    CHECK(screen.shows(text));
  }
  screen.drag(screen.find("double c[]", 5), {-150, 0});
  CHECK(screen.shows("0 vanishing"));
  CHECK(screen.after("projection", 4).back() == "1.00");
}

TEST_CASE("page 5: a circle is round when the aspect ratios match") {
  Screen screen(5, 1);
  CHECK(screen.shows("A circle is 1.60 times"));
  screen.drag(argument(screen, "glViewport", 2), {-192, 0});
  CHECK(screen.shows("They match"));
  for (const char* name : {"Matched", "Widened window"}) {
    screen.click(screen.find(name));
    screen.drag(argument(screen, "glViewport", 2), {-250, 0});
    CHECK(screen.shows("They match"));
  }
}

TEST_CASE("page 6: in gimbal lock two angles do one thing, and slerp alone keeps its speed") {
  Screen screen(6, 2);
  CHECK(screen.shows("locked"));
  screen.drag(argument(screen, "glRotated", 0), {80, 0});
  const Words by_gamma = screen.after("model", 3);
  screen.click(screen.find("Reset"));
  CHECK(screen.after("model", 3) != by_gamma);
  screen.drag(screen.find("// beta", 2), {80, 0});
  CHECK(screen.after("model", 3) == by_gamma);

  screen.click(screen.find("Euler angles"));
  CHECK_FALSE(screen.shows("locked"));
  const Words nlerp = screen.after("Euler", 1), slerp = screen.after("nlerp", 1);  // each speed comes before its name
  screen.click(screen.find("t = 1"));
  CHECK(screen.after("Euler", 1) != nlerp);
  CHECK(screen.after("nlerp", 1) == slerp);
}

TEST_CASE("page 7: normals go wrong only under shear, and the ray follows the pointer") {
  Screen screen(7, 1);
  CHECK(screen.after("With the model matrix", 1).front().find(" 39 degrees") != std::string::npos);
  screen.drag(argument(screen, "pinholeShear", 0), {-160, 0});
  CHECK(screen.after("With the model matrix", 1).front().find(" 0 degrees") != std::string::npos);

  // Through the middle of the picture, the ray is the line of sight from (3, 3, 5) to (0, 0.8, 0).
  screen.click(screen.find("The ray under"));
  screen.point(screen.picture().centre());
  CHECK(std::stod(screen.after("pinholePixelRay(", 1).front()) == Approx(320).margin(2));
  CHECK(screen.after("and runs along", 1) == Words{"d = (-0.48, -0.35, -0.80)"});
}

TEST_CASE("page 7: three planes share a point, none, or a line") {
  Screen screen(7, 3);
  const auto drag = [&](size_t index, double steps) {
    screen.drag(argument(screen, "double C[] = {", index), {4 * steps, 0});
    return screen.after("All three", 1).front();
  };
  CHECK(screen.after("A and B", 1) == Words{"(0.50, 0.00, -0.50) + t (0.00, -1.00, 0.00)"});
  CHECK(screen.after("All three", 1) == Words{"p = (0.50, 1.25, -0.50)"});
  CHECK(drag(1, -10) == "share no point");
  CHECK(drag(2, -2) == "share no point");
  CHECK(screen.after("A and C", 1) == Words{"are parallel"});
  drag(0, 17);
  CHECK(drag(3, 3) == "share infinitely many points");
  CHECK(screen.after("A and C", 1) == Words{"are one plane"});
  drag(0, -20);
  CHECK(screen.shows("A plane needs"));
}

TEST_CASE("no dragging, however wild, raises a GL error") {
  std::mt19937 random(6);
  const auto up_to = [&](size_t limit) { return static_cast<double>(random() % limit); };
  Screen screen(1);
  for (size_t page = 0; screen.explorer.open_page(page); ++page) {
    for (size_t example = 0; screen.explorer.open_example(example); ++example) {
      screen.draw();
      for (int i = 0; i < 8; ++i) {
        CAPTURE(page, example, i);
        std::vector<Point> numbers;
        for (const auto& [text, box, size] : screen.lettering()) {
          if (box.x > 840 && box.y > 120 && box.y < 530 && std::isdigit(text.back())) numbers.push_back(box.centre());
        }
        screen.drag(numbers.at(random() % numbers.size()), {up_to(1200) - 600, 0});
      }
    }
  }
}

TEST_CASE("each page opens from the command line, and is captured with no display and no warning") {
  const std::string stem = "explorer-" + std::to_string(getpid()), picture = stem + ".png", log = stem + ".log";
  const std::string command = "env -u DISPLAY PINHOLE_DEBUG=1 PINHOLE_FRAMES=12 PINHOLE_CAPTURE=" + picture +
                              " '" EXPLORER "' -geometry 640x360 2>" + log;
  std::set<std::string> pictures;
  for (int page = 1; page <= 7; ++page) {
    CAPTURE(page);
    REQUIRE(run(command + " --play --page " + std::to_string(page)) == 0);
    CHECK(contents(log).empty());
    const std::string png = contents(picture);
    CHECK(png.substr(16, 8) == std::string("\0\0\x02\x80\0\0\x01\x68", 8));  // its width and height
    pictures.insert(png);
  }
  CHECK(pictures.size() == 7);
  for (const char* mistake : {" --page 8", " --page 0", " --page 1x", " --page", " --example 9", " --pages 1"}) {
    CHECK(run(command + mistake) == 2);
    CHECK(contents(log).starts_with("explorer: "));
  }
  REQUIRE(run(command + " --page 3 --example 1") == 0);
  const std::string usual = contents(picture);
  REQUIRE(run(command + " --state 'https://example.org/explorer.html#page=3&example=1'") == 0);
  CHECK(bool(contents(picture) == usual));
  REQUIRE(run(command + " --example 1 --state 'page=3&example=1&near=x'") == 0);
  CHECK(contents(log) == "explorer: in the link, near needs a number\n");
  CHECK_FALSE(bool(contents(picture) == usual));
  for (const std::string& file : {picture, log}) std::remove(file.c_str());
}
