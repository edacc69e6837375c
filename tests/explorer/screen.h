// The explorer on a surface of its own, with ways to find words and colours there, and to click and drag.
#pragma once

#include "explorer/explorer.h"
#include "support/catch.h"

namespace pinhole::explorer {

using Words = std::vector<std::string>;

class Screen {
 public:
  explicit Screen(size_t page, size_t example = 1, int width = 1280, int height = 720, double density = 0)
      : width_(width),
        height_(height),
        density_(density),
        context_(pinholeCreateContext(nullptr, nullptr)),
        surface_(pinholeCreateSurface(nullptr, width, height)) {
    REQUIRE(pinholeMakeCurrent(context_, surface_, surface_));
    REQUIRE(explorer.open_page(page - 1));
    REQUIRE(explorer.open_example(example - 1));
    draw();
  }
  Screen(const Screen&) = delete;
  ~Screen() {
    pinholeDestroyContext(context_);
    pinholeDestroySurface(surface_);
  }

  void draw() {
    explorer.draw(width_, height_, density_);
    REQUIRE(glGetError() == GL_NO_ERROR);
  }

  const std::vector<Lettering>& lettering() const { return explorer.canvas().lettering(); }

  bool shows(const std::string& start) const { return index_of(start) < lettering().size(); }

  // The place of the text that starts so, or of the one that was written `later` after it.
  Point find(const std::string& start, size_t later = 0) const {
    return lettering().at(index_of(start) + later).box.centre();
  }

  Words after(const std::string& start, size_t count) const {
    Words words;
    for (size_t i = 1; i <= count; ++i) words.push_back(lettering().at(index_of(start) + i).text);
    return words;
  }

  // What is off the screen, or on top of other lettering.
  Words misplaced_lettering() const {
    Words faults;
    for (const Lettering& a : lettering()) {
      if (!explorer.canvas().bounds().holds(a.box)) faults.push_back(a.text);
      for (const Lettering* b = lettering().data(); b != &a; ++b) {
        if (a.box.inset(0.1, 0.1).meets(b->box)) faults.push_back(a.text + " over " + b->text);
      }
    }
    return faults;
  }

  void type(std::string_view keys) {
    for (const char key : keys) explorer.type(key);
    draw();
  }

  void drag(Point from, Point by) {
    explorer.press(pixel(from.x), pixel(from.y));
    explorer.move(pixel(from.x + by.x), pixel(from.y + by.y));
    explorer.release(pixel(from.x + by.x), pixel(from.y + by.y));
    draw();
  }
  void click(Point at) { drag(at, {}); }
  void point(Point at) {
    explorer.move(pixel(at.x), pixel(at.y));
    draw();
  }

  std::vector<GLuint> pixels(Rect area) const {
    std::vector<GLuint> all(static_cast<size_t>(pixel(area.w)) * pixel(area.h));
    glReadPixels(pixel(area.x), height_ - pixel(area.bottom()), pixel(area.w), pixel(area.h), GL_RGBA, GL_UNSIGNED_BYTE,
                 all.data());
    return all;
  }

  std::vector<GLuint> all_pixels() const { return pixels(explorer.canvas().bounds()); }

  // The 640 by 400 window in the picture's panel, when the canvas is 1280 by 720.
  Rect picture() const { return {27.3, find("The camera's picture").y + 14.5, 366.4, 229}; }

  Explorer explorer;

  size_t index_of(const std::string& start) const {
    const auto exact = std::ranges::find(lettering(), start, &Lettering::text);
    if (exact != lettering().end()) return exact - lettering().begin();
    return std::ranges::find_if(lettering(), [&](auto& piece) { return piece.text.starts_with(start); }) -
           lettering().begin();
  }

 private:
  int pixel(double units) const { return static_cast<int>(units * width_ / explorer.canvas().bounds().w); }

  int width_, height_;
  double density_;
  PinholeContext* context_;
  PinholeSurface* surface_;
};

// A call's or an array's numbers are written in turn with the commas between them.
inline Point argument(const Screen& screen, const std::string& call, size_t index) {
  return screen.find(call.ends_with('{') ? call : call + "(", 1 + 2 * index);
}

}  // namespace pinhole::explorer
