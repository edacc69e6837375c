// Laying out the window, and passing input to what was drawn under the pointer.
#include "explorer/explorer.h"

#include <utility>

#include "explorer/readouts.h"
#include "explorer/views.h"

namespace pinhole::explorer {
namespace {

constexpr double kGap = 6, kSweepSeconds = 6;

Page make_page(size_t index) {
  constexpr Page (*kMakers[Explorer::kPages])() = {model_page,           camera_page,   projection_page,
                                                   classic_views_page,   viewport_page, orientation_page,
                                                   normals_and_rays_page};
  Page page = kMakers[index]();
  for (Example& example : page.examples) example.prepare();
  return page;
}

}  // namespace

Explorer::Explorer() {
  for (size_t i = 0; i < kPages; ++i) pages_.push_back(make_page(i));
}

// Hotspots refer to the example that drew them, and must not outlast its turn.
void Explorer::let_go() {
  phase_.reset();
  held_.reset();
  canvas_.forget_hotspots();
}

bool Explorer::open_page(size_t page) {
  if (page >= kPages) return false;
  let_go();
  page_ = page;
  return true;
}

bool Explorer::open_example(size_t example) {
  if (example >= page().examples.size()) return false;
  let_go();
  page().shown = example;
  return true;
}

bool Explorer::enlarge(size_t panel) {
  if (panel >= kPanels) return false;
  enlarged_ = enlarged_ == panel ? std::nullopt : std::optional(panel);
  return true;
}

void Explorer::next_example(int by) {
  const size_t count = page().examples.size();
  open_example((page().shown + count + by) % count);
}

void Explorer::next_call(int by) {
  const size_t count = example().calls.size();
  example().selected = (example().selected + count + by) % count;
}

void Explorer::reset() {
  let_go();
  example() = make_page(page_).examples[page().shown];
}

void Explorer::toggle_play() {
  const Number& number = example().number(example().played);
  const double share = (number.value - number.low) / (number.high - number.low);
  phase_ = playing() ? std::nullopt : std::optional(share < 1 ? share : 0);
}

void Explorer::advance(double seconds) {
  if (!phase_) return;
  const double phase = std::fmod(*phase_ + seconds / kSweepSeconds, 2);
  phase_ = phase;
  Number& number = example().number(example().played);
  example().set(number, number.low + (number.high - number.low) * (1 - std::abs(1 - phase)));
}

void Explorer::press(int x, int y) {
  canvas_.pointer = canvas_.from_pixels(x, y);
  const Hotspot* hotspot = canvas_.hotspot_at(canvas_.pointer);
  held_ = hotspot ? std::optional(*hotspot) : std::nullopt;
  dragging_ = false;
}

void Explorer::move(int x, int y) {
  const Point to = canvas_.from_pixels(x, y);
  if (held_ && held_->drag) {
    dragging_ = dragging_ || (to - canvas_.pointer).length() > 3;
    if (dragging_) held_->drag(canvas_.pointer, to);
    return;
  }
  canvas_.pointer = to;
  const Hotspot* hotspot = canvas_.hotspot_at(to);
  if (hotspot && hotspot->hover) hotspot->hover(to);
}

void Explorer::release() {
  const std::optional<Hotspot> hotspot = std::exchange(held_, std::nullopt);
  if (hotspot && hotspot->click && !dragging_ && canvas_.pointed_at(hotspot->area)) hotspot->click(canvas_.pointer);
}

void Explorer::wheel(int x, int y, int notches) {
  const Hotspot* hotspot = canvas_.hotspot_at(canvas_.from_pixels(x, y));
  if (hotspot && hotspot->wheel) hotspot->wheel(notches);
}

void Explorer::draw_menus(Rect& area) {
  const Rect tabs = area.cut_top(30);
  for (size_t i = 0; i < kPages; ++i) {
    canvas_.button(
        tabs.cell(static_cast<int>(i), kPages, 1, 4), std::to_string(i + 1) + "  " + pages_[i].title, i == page_,
        [this, i] { open_page(i); }, 12);
  }
  area.cut_top(kGap);

  Rect row = area.cut_top(25);
  canvas_.button(row.cut_right(62), "Reset", false, [this] { reset(); });
  row.cut_right(4);
  canvas_.button(row.cut_right(62), playing() ? "Pause" : "Play", playing(), [this] { toggle_play(); });
  for (size_t i = 0; i < page().examples.size(); ++i) {
    const std::string& name = page().examples[i].name;
    canvas_.button(row.cut_left(Canvas::text_width(name, 11) + 20), name, i == page().shown,
                   [this, i] { open_example(i); });
    row.cut_left(4);
  }
  canvas_.text(area.cut_top(30).inset(2, 0), example().caption, {kInk, 12.5});
}

void Explorer::draw_panel(const Frame& frame, Rect area, const Panel& panel, std::optional<size_t> index) {
  const Rect whole = area;
  canvas_.fill(area, kPaper);
  Rect bar = area.cut_top(23);
  canvas_.fill(bar, {0.20F, 0.24F, 0.31F});
  if (index) {
    canvas_.add({bar, [this, index = *index](Point) { enlarge(index); }});
    canvas_.outline(Rect::around(bar.cut_right(26).centre(), enlarged_ ? 8 : 13, enlarged_ ? 7 : 11), kRule);
  }
  canvas_.text(bar.inset(8, 0), panel.title, {kPaper, 11, Align::kLeft, true});
  canvas_.within(area, [&] { panel.draw(frame, area); });
  canvas_.outline(whole, kRule);
}

void Explorer::draw(int width, int height) {
  const Pipeline pipeline(example().calls);
  const PinholeVertexTrace trace = pipeline.trace(example().vertex);
  const Frame frame = {canvas_, example(), pipeline, trace};

  canvas_.begin(width, height);
  Rect area = canvas_.bounds().inset(kGap, kGap);
  draw_menus(area);
  draw_journey(frame, area.cut_bottom(68));
  area.cut_bottom(kGap);
  draw_panel(frame, area.cut_right(436), {"The calls and their matrices", draw_listing}, std::nullopt);
  area.cut_right(kGap);

  const Panel panels[kPanels] = {{"The world, with the camera", draw_world},
                                 example().warp.draw ? example().warp : Panel{"Warped into the NDC cube", draw_ndc},
                                 {"The camera's picture, 640 by 400", draw_picture},
                                 example().aside};
  for (size_t i = 0; i < kPanels; ++i) {
    if (enlarged_.value_or(i) != i) continue;
    draw_panel(frame, enlarged_ ? area : area.cell(static_cast<int>(i), 2, 2, kGap), panels[i], i);
  }
}

}  // namespace pinhole::explorer
