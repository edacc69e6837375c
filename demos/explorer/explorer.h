// The explorer's window: its layout, and its answers to the pointer and the keys.
#pragma once

#include "explorer/example.h"

namespace pinhole::explorer {

class Explorer {
 public:
  static constexpr size_t kPages = 7, kPanels = 4;

  Explorer();

  // Counted from 0. Each returns false, and does nothing, if there is no such thing.
  bool open_page(size_t page);
  bool open_example(size_t example);
  bool enlarge(size_t panel);  // a second time puts it back

  void next_page(int by) { open_page((page_ + kPages + by) % kPages); }
  void next_example(int by);
  void next_call(int by);
  void reset();

  void toggle_play();
  bool playing() const { return phase_.has_value(); }
  void advance(double seconds);

  // In pixels from the top left, as GLUT gives them.
  void press(int x, int y);
  void move(int x, int y);
  void release();
  void wheel(int x, int y, int notches);

  void draw(int width, int height);
  const Canvas& canvas() const { return canvas_; }
  Example& example() { return page().examples[page().shown]; }

 private:
  Page& page() { return pages_[page_]; }
  void let_go();
  void draw_menus(Rect& area);
  void draw_panel(const Frame& frame, Rect area, const Panel& panel, std::optional<size_t> index);

  Canvas canvas_;
  std::vector<Page> pages_;
  size_t page_ = 0;
  std::optional<size_t> enlarged_;
  std::optional<double> phase_;  // while playing: from 0 to 1 on the way up, and on to 2 on the way back
  std::optional<Hotspot> held_;
  bool dragging_ = false;
};

}  // namespace pinhole::explorer
