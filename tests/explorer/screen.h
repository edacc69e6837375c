// The explorer on a surface of its own, with ways to find words and colours there, and to click and drag.
#pragma once

#include "explorer/explorer.h"
#include "support/catch.h"

namespace pinhole::explorer {

using Words = std::vector<std::string>;

class Screen {
 public:
  explicit Screen(size_t page, size_t example = 1, int width = 1280, int height = 720)
      : width_(width),
        height_(height),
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
    explorer.draw(width_, height_);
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

  void drag(Point from, Point by) {
    explorer.press(pixel(from.x), pixel(from.y));
    explorer.move(pixel(from.x + by.x), pixel(from.y + by.y));
    explorer.release();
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

  // The 640 by 400 window in the picture's panel, when the canvas is 1280 by 720.
  Rect picture() const { return {22, find("The camera's picture").y + 15, 378, 236}; }

  Explorer explorer;

 private:
  int pixel(double units) const { return static_cast<int>(units * width_ / explorer.canvas().bounds().w); }

  size_t index_of(const std::string& start) const {
    const auto exact = std::ranges::find(lettering(), start, &Lettering::text);
    if (exact != lettering().end()) return exact - lettering().begin();
    return std::ranges::find_if(lettering(), [&](auto& piece) { return piece.text.starts_with(start); }) -
           lettering().begin();
  }

  int width_, height_;
  PinholeContext* context_;
  PinholeSurface* surface_;
};

// A call's or an array's numbers are written in turn with the commas between them.
inline Point argument(const Screen& screen, const std::string& call, size_t index) {
  return screen.find(call.ends_with('{') ? call : call + "(", 1 + 2 * index);
}

}  // namespace pinhole::explorer
