// Choosing and playing examples, and passing input to what was drawn under the pointer.
#include "explorer/explorer.h"

#include <utility>

namespace pinhole::explorer {

constexpr double kSweepSeconds = 6;

Page Explorer::make_page(size_t index) {
  constexpr Page (*kMakers[kPages])() = {model_page,    camera_page,      projection_page,      classic_views_page,
                                         viewport_page, orientation_page, normals_and_rays_page};
  Page page = kMakers[index]();
  for (Example& example : page.examples) example.prepare();
  return page;
}

Explorer::Explorer() {
  for (size_t i = 0; i < kPages; ++i) pages_.push_back(make_page(i));
}

void Explorer::finish_typing() {
  typing_.commit(example());
  typing_.close();
}

// Hotspots refer to the example that drew them, and must not outlast its turn.
void Explorer::let_go() {
  finish_typing();
  phase_.reset();
  held_.reset();
  canvas_.forget_hotspots();
  scrolled_ = 0;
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
  if (panel < kPanels) enlarged_ = panel;
  return panel < kPanels;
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

void Explorer::give_notice(const std::vector<std::string>& faults) {
  notice_ = faults.empty() ? "" : "In the link, " + faults.front();
  if (faults.size() > 1) notice_ += " (and " + std::to_string(faults.size() - 1) + " more)";
}

void Explorer::toggle_play() {
  finish_typing();
  const Number& number = example().number(example().played);
  const double share = (number.value - number.low) / (number.high - number.low);
  phase_ = playing() ? std::nullopt : std::optional(share < 1 ? share : 0);
  // A dial moves one panel alone, which must be in sight.
  const bool is_dial = example().call_with(example().played) == example().calls.size();
  if (playing() && is_dial && (enlarged_ || canvas_.compact())) enlarge(example().warp.draw ? 1 : 3);
}

void Explorer::advance(double seconds) {
  if (!phase_) return;
  const double phase = std::fmod(*phase_ + seconds / kSweepSeconds, 2);
  phase_ = phase;
  // The way into the cube can't be played without a view volume, which only edited matrices can have taken away.
  if (example().warp.draw && !Pipeline(example().calls).volume) {
    for (Call& call : example().calls) call.edited.reset();
  }
  Number& number = example().number(example().played);
  example().set(number, number.on_fine_scale(number.low + (number.high - number.low) * (1 - std::abs(1 - phase))));
}

void Explorer::press(int x, int y) {
  notice_.clear();
  canvas_.pointer = canvas_.from_pixels(x, y);
  const Hotspot* hotspot = canvas_.hotspot_at(canvas_.pointer);
  held_ = hotspot ? std::optional(*hotspot) : std::nullopt;
  dragging_ = false;
  if (!canvas_.compact()) finish_typing();  // The compact layout has a keypad to press.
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

void Explorer::release(int x, int y) {
  const std::optional<Hotspot> hotspot = std::exchange(held_, std::nullopt);
  if (!hotspot || !hotspot->click || dragging_ || !hotspot->area.holds(canvas_.from_pixels(x, y))) return;
  hotspot->click(canvas_.pointer);
  if (is_typing()) phase_.reset();
}

void Explorer::wheel(int x, int y, int notches) {
  const Hotspot* hotspot = canvas_.hotspot_at(canvas_.from_pixels(x, y));
  if (hotspot && hotspot->wheel) hotspot->wheel(notches);
}

void Explorer::draw(int width, int height, double density) {
  const Pipeline pipeline(example().calls);
  const PinholeVertexTrace trace = pipeline.trace(example().vertex);
  const Frame frame = {canvas_, example(), pipeline, trace, typing_};
  canvas_.begin(width, height, density);
  canvas_.compact() ? draw_compact(frame) : draw_wide(frame);
}

}  // namespace pinhole::explorer
