// The world's view never loses the camera.
#include <random>

#include "explorer/screen.h"
#include "explorer/views.h"

using namespace pinhole::explorer;

namespace {

constexpr Rect kWorldPanel = {6, 121, 409, 237};

// The pixels of the camera's mark: those of its colour, other than its label's. -1 if there is no label.
int size_of_mark(const Screen& screen, const Canvas& canvas) {
  const auto label = std::ranges::find(canvas.lettering(), "camera", &Lettering::text);
  if (label == canvas.lettering().end() || !kWorldPanel.holds(label->box)) return -1;
  const auto brown = [&](const Rect& area) {
    const auto is_brown = [](GLuint abgr) { return (abgr & 0xFFFFFF) == 0x003366; };
    return static_cast<int>(std::ranges::count_if(screen.pixels(area.shared_with(kWorldPanel)), is_brown));
  };
  return brown(label->box.inset(-45, -45)) - brown(label->box.inset(-1, -1));
}

// A dot marks a camera that is in the panel. The arrow that points to one outside it is larger.
bool is_dot(int pixels) { return pixels >= 12 && pixels <= 32; }

// Draws the world alone, which is several times as quick as the whole window.
bool shows_camera(Screen& screen) {
  Example& example = screen.explorer.example();
  const Pipeline pipeline(example.calls);
  const PinholeVertexTrace trace = pipeline.trace(example.vertex);
  Canvas canvas;
  Typing typing;
  canvas.begin(1280, 720);
  canvas.within(kWorldPanel, [&] { draw_world({canvas, example, pipeline, trace, typing}, kWorldPanel); });
  return is_dot(size_of_mark(screen, canvas));
}

void for_each_example(const std::function<void(Screen&, Example&)>& check) {
  Screen screen(1);
  for (size_t page = 0; screen.explorer.open_page(page); ++page) {
    for (size_t example = 0; screen.explorer.open_example(example); ++example) {
      CAPTURE(page, example);
      REQUIRE(shows_camera(screen));
      check(screen, screen.explorer.example());
    }
  }
}

}  // namespace

TEST_CASE("the camera stays in the world's view at both ends of every number, and all through Play") {
  for_each_example([](Screen& screen, Example& example) {
    for (Call& call : example.calls) {
      for (Number& number : call.numbers) {
        const double start = number.value;
        for (const double value : {number.low, number.low + number.step, number.high}) {
          CAPTURE(number.name, value);
          example.set(number, value);
          CHECK(shows_camera(screen));
        }
        example.set(number, start);
      }
    }
    screen.explorer.toggle_play();
    for (int step = 0; step < 12; ++step) {
      screen.explorer.advance(1);
      CHECK(shows_camera(screen));
    }
  });
}

TEST_CASE("the camera stays in the world's view with all numbers at random, the view turned, and matrices dragged") {
  std::mt19937 random(6);
  const auto between = [&](double low, double high) { return low + (high - low) * (random() % 1001) / 1000; };
  for_each_example([&](Screen& screen, Example& example) {
    for (int trial = 0; trial < 16; ++trial) {
      CAPTURE(trial);
      for (Call& call : example.calls) {
        for (Number& number : call.numbers) example.set(number, between(number.low, number.high));
        if (trial < 8 || (call.role != Role::kView && call.role != Role::kProjection)) continue;
        Mat4d dragged;
        dragged.data()[random() % 16] = trial % 2 ? 0 : between(-500, 500);
        call.edited = dragged;
      }
      example.world.dragged = {between(-360, 360), between(-360, 360)};
      example.world.zoom = trial % 4 ? 1 : between(0.2, 1);
      CHECK(shows_camera(screen));
    }
  });
}

TEST_CASE("the world holds still until the camera would leave, and an arrow leads to a camera that is zoomed past") {
  Screen screen(2);
  const auto y_axis = [&] { return screen.find("y").x; };
  const double at_first = y_axis();
  screen.drag(argument(screen, "gluLookAt", 2), {40, 0});
  CHECK(y_axis() == at_first);
  screen.drag(argument(screen, "gluLookAt", 2), {240, 0});
  CHECK(y_axis() > at_first);
  CHECK(is_dot(size_of_mark(screen, screen.explorer.canvas())));

  const Point middle = kWorldPanel.centre();
  for (int notch = 0; notch < 15; ++notch)
    screen.explorer.wheel(static_cast<int>(middle.x), static_cast<int>(middle.y), 1);
  screen.draw();
  CHECK(size_of_mark(screen, screen.explorer.canvas()) > 50);
  CHECK(screen.find("camera").x < middle.x);
}
