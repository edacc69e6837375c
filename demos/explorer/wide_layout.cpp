// The layout for a laptop or a projector, which shows every panel at once.
#include "explorer/explorer.h"
#include "explorer/readouts.h"
#include "explorer/views.h"

namespace pinhole::explorer {

constexpr double kWideGap = 6;

std::array<Panel, Explorer::kPanels> Explorer::panels() {
  return {{{"The world, with the camera", draw_world},
           example().warp.draw ? example().warp : Panel{"Warped into the NDC cube", draw_ndc},
           {"The camera's picture, 640 by 400", draw_picture},
           example().aside}};
}

// With an index, a click on its title enlarges it, or puts it back.
void Explorer::draw_panel(const Frame& frame, Rect area, const Panel& panel, std::optional<size_t> index) {
  const Rect whole = area;
  canvas_.fill(area, kPaper);
  Rect bar = area.cut_top(23);
  canvas_.fill(bar, {0.20F, 0.24F, 0.31F});
  if (index) {
    canvas_.add({bar, [this, index](Point) { enlarged_ = enlarged_ ? std::nullopt : index; }});
    canvas_.outline(Rect::around(bar.cut_right(26).centre(), enlarged_ ? 8 : 13, enlarged_ ? 7 : 11), kRule);
  }
  canvas_.text(bar.inset(8, 0), panel.title, {kPaper, 11, Align::kLeft, true});
  canvas_.within(area, [&] { panel.draw(frame, area); });
  canvas_.outline(whole, kRule);
}

void Explorer::draw_wide_menus(Rect& area) {
  const Rect tabs = area.cut_top(30);
  for (size_t i = 0; i < kPages; ++i) {
    canvas_.button(
        tabs.cell(static_cast<int>(i), kPages, 1, 4), std::to_string(i + 1) + "  " + pages_[i].title, i == page_,
        [this, i] { open_page(i); }, 12);
  }
  area.cut_top(kWideGap);

  Rect row = area.cut_top(25);
  canvas_.button(row.cut_right(62), "Reset", false, [this] { reset(); });
  row.cut_right(4);
  canvas_.button(row.cut_right(62), playing() ? "Pause" : "Play", playing(), [this] { toggle_play(); });
  for (size_t i = 0; i < page().examples.size(); ++i) {
    const std::string& name = page().examples[i].name;
    canvas_.button(row.cut_left(canvas_.text_width(name, 11) + 20), name, i == page().shown,
                   [this, i] { open_example(i); });
    row.cut_left(4);
  }
  const bool has_notice = !notice_.empty();
  canvas_.text(area.cut_top(30).inset(2, 0), has_notice ? notice_ : example().caption,
               {has_notice ? kRed : kInk, 12.5, Align::kLeft, has_notice});
}

void Explorer::draw_wide(const Frame& frame) {
  Rect area = canvas_.bounds().inset(kWideGap, kWideGap);
  draw_wide_menus(area);
  draw_journey(frame, area.cut_bottom(82));
  area.cut_bottom(kWideGap);
  draw_panel(frame, area.cut_right(436), {"The calls and their matrices", draw_listing}, std::nullopt);
  area.cut_right(kWideGap);

  const auto all = panels();
  for (size_t i = 0; i < kPanels; ++i) {
    if (enlarged_.value_or(i) != i) continue;
    draw_panel(frame, enlarged_ ? area : area.cell(static_cast<int>(i), 2, 2, kWideGap), all[i], i);
  }
}

}  // namespace pinhole::explorer
