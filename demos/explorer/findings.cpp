// A panel of worked results, each under a heading.
#include "explorer/readouts.h"

namespace pinhole::explorer {

void draw_findings(Canvas& canvas, Rect area, const std::vector<Finding>& findings) {
  area = area.inset(14, 10);
  const double height = std::min(area.h / static_cast<double>(2 * findings.size()), 34.0);
  for (const auto& [heading, colour, value] : findings) {
    canvas.text(area.cut_top(height), heading, {colour, 11, Align::kLeft, true});
    Rect row = area.cut_top(height);
    row.cut_left(std::min(20.0, area.w / 20));
    canvas.text(row, value, {kInk, 12.5});
  }
}

}  // namespace pinhole::explorer
