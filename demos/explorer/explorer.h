// The explorer's window: what it shows, and its answers to the pointer and the keys.
#pragma once

#include "explorer/typing.h"

namespace pinhole::explorer {

class Explorer {
 public:
  static constexpr size_t kPages = 7, kPanels = 4;

  Explorer();

  // Counted from 0. Each returns false, and does nothing, if there is no such thing.
  bool open_page(size_t page);
  bool open_example(size_t example);
  bool enlarge(size_t panel);

  void next_page(int by) { open_page((page_ + kPages + by) % kPages); }
  void next_example(int by);
  void next_call(int by);
  void reset();

  // The example that is shown, and all that has been changed in it, as the part of a link after the '#'.
  std::string link();
  // Takes that, or a whole link. Comes as near to it as it can, and returns what was wrong with it.
  std::vector<std::string> open_link(std::string_view link);
  // It is shown until the user next does something.
  void give_notice(const std::vector<std::string>& faults);

  void toggle_play();
  bool playing() const { return phase_.has_value(); }
  void advance(double seconds);

  // In pixels from the top left, as GLUT gives them.
  void press(int x, int y);
  void move(int x, int y);
  void release(int x, int y);
  void wheel(int x, int y, int notches);

  // A character, with '\t' for Tab and kBackTab for Shift and Tab. False if it means nothing just now.
  static constexpr char kBackTab = '\v', kEscape = 27;
  bool type(char key);
  // An arrow key: right and up are positive.
  void arrow(int right, int up);
  bool is_typing() const { return typing_.field().has_value(); }

  // The arguments are those of Canvas::begin.
  void draw(int width, int height, double density = 0);
  const Canvas& canvas() const { return canvas_; }
  Example& example() { return page().examples[page().shown]; }

 private:
  // What the compact layout shows beside its one view.
  enum class Sheet { kCalls, kMatrices, kVertex };

  static Page make_page(size_t index);
  Page& page() { return pages_[page_]; }
  void let_go();
  void finish_typing();

  std::array<Panel, kPanels> panels();
  void draw_panel(const Frame& frame, Rect area, const Panel& panel, std::optional<size_t> index);
  void draw_wide(const Frame& frame);
  void draw_wide_menus(Rect& area);

  void draw_compact(const Frame& frame);
  void draw_compact_heading(const Rect& row);
  void draw_compact_view(const Frame& frame, Rect area);
  void draw_sheet(const Frame& frame, Rect area);
  void draw_chooser(Rect area);
  void draw_keypad(const Number& number, const Field& field, Rect area);

  Canvas canvas_;
  std::vector<Page> pages_;
  size_t page_ = 0;
  std::optional<size_t> enlarged_;
  std::optional<double> phase_;  // while playing: from 0 to 1 on the way up, and on to 2 on the way back
  Typing typing_;
  std::string notice_;
  std::optional<Hotspot> held_;
  bool dragging_ = false;

  Sheet sheet_ = Sheet::kCalls;
  double scrolled_ = 0;
  bool choosing_ = false;  // whether the list of pages and examples covers the window
};

}  // namespace pinhole::explorer
