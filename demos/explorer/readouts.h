// The numbers on the screen: the listing, matrices, sliders, and a vertex at every stage.
#pragma once

#include "explorer/example.h"

namespace pinhole::explorer {

constexpr Point kMatrixSize = {208, 104};

// The calls, the selected one's matrix, and the matrices that the vertex meets.
void draw_listing(const Frame& frame, Rect area);

// The same in two parts, for the compact layout. Each runs on below `area` if it must, and returns its height.
double draw_compact_calls(const Frame& frame, Rect area);
double draw_compact_matrices(const Frame& frame, Rect area);

// A blue number, which a drag or the wheel changes, and a click opens for typing. `box` is what answers.
void draw_field(const Frame& frame, const Rect& box, const Field& field, const std::string& value, Style style);

void draw_matrix(Canvas& canvas, Rect area, std::string_view title, const Mat4d& m);
// The selected call's, whose entries are fields if it multiplies.
void draw_selected_matrix(const Frame& frame, Rect area);
// GL_PROJECTION and GL_MODELVIEW as the vertex meets them.
void draw_current_matrices(const Frame& frame, Rect first, Rect second);

// The names are spread evenly along it.
void draw_slider(const Frame& frame, Rect area, Number& number, const std::vector<std::string>& names);

struct Finding {
  std::string heading;
  Colour colour;
  std::string value;
};

void draw_findings(Canvas& canvas, Rect area, const std::vector<Finding>& findings);

// The vertex at each stage: along a strip with its verdict, or down a column whose height is returned.
void draw_journey(const Frame& frame, Rect area);
double draw_compact_journey(const Frame& frame, Rect area);

// That the vertex is inside the view volume, or the first few comparisons that clip it.
std::string clipping_verdict(const PinholeVertexTrace& trace, int most_comparisons);

}  // namespace pinhole::explorer
