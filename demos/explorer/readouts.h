// The numbers on the screen: the listing, matrices, sliders, and a vertex at every stage.
#pragma once

#include "explorer/example.h"

namespace pinhole::explorer {

constexpr Point kMatrixSize = {208, 104};

// The calls, the selected one's matrix, and the matrices that the vertex meets.
void draw_listing(const Frame& frame, Rect area);

// With a call, the entries can be dragged, and the result takes that call's place.
void draw_matrix(Canvas& canvas, Rect area, std::string_view title, const Mat4d& m, Call* call = nullptr);

// The names are spread evenly along it.
void draw_slider(const Frame& frame, Rect area, Number& number, const std::vector<std::string>& names);

struct Finding {
  std::string heading;
  Colour colour;
  std::string value;
};

void draw_findings(Canvas& canvas, Rect area, const std::vector<Finding>& findings);

void draw_journey(const Frame& frame, Rect area);

}  // namespace pinhole::explorer
