// A page is a set of examples. Each is a short OpenGL program, with what the page adds to the common views of it.
#pragma once

#include "explorer/stage.h"

namespace pinhole::explorer {

struct Example;
class Typing;

// What everything that draws is given.
struct Frame {
  Canvas& canvas;
  Example& example;
  const Pipeline& pipeline;
  const PinholeVertexTrace& trace;  // of the example's vertex
  Typing& typing;
};

struct Panel {
  std::string title;
  std::function<void(const Frame&, Rect)> draw;
};

enum class Space { kWorld, kNdc, kPicture };

// Something that can be changed: a call's number, or an entry of its matrix counted along the rows. The dials count as
// the numbers of a call after the last.
struct Field {
  size_t call, index;
  bool in_matrix = false;

  bool operator==(const Field&) const = default;
};

struct Example {
  std::string name, caption;
  std::vector<Call> calls;
  std::string focus;   // the call whose matrix is shown at first: its name, or one of its numbers'
  std::string played;  // the number that Play sweeps from its lowest to its highest
  Panel aside;
  std::function<void(const Frame&, Stage&, Space)> decorate;
  Panel warp;                                     // in place of the plain NDC cube
  std::vector<Number> dials;                      // numbers that belong to no call
  std::function<void(Example&, Point)> point_at;  // given the pointer's place in the picture, in window coordinates
  Orbit world = {105, 14}, ndc = {62, 16}, aside_orbit = {70, 20};

  size_t selected = 0;  // a call
  Vertex vertex = {};
  std::string complaint;

  // Selects the call in focus, and the landmark.
  void prepare();
  // That of the last mesh that is drawn.
  Vertex landmark() const;
  // The first number of this name, and the first call that has this name or such a number.
  Number& number(std::string_view name);
  size_t call_with(std::string_view name) const;
  std::vector<Number>& numbers_of(size_t call) { return call < calls.size() ? calls[call].numbers : dials; }
  // Why the numbers are a mistake, or null.
  const char* fault() const;

  // Keeps to the number's range. A value that would make a call a mistake is refused, with a complaint. A call whose
  // number changes takes its place back from an edited matrix.
  void set(Number& number, double value);

  // These two may change OpenGL's matrices, to find a call's own.
  Number read(const Field& field);
  void set(const Field& field, double value);
};

// An entry of an edited matrix: what is printed for this value.
double matrix_entry(double value);

struct Page {
  std::string title;
  std::vector<Example> examples;
  size_t shown = 0;
};

Page model_page();
Page camera_page();
Page projection_page();
Page classic_views_page();
Page viewport_page();
Page orientation_page();
Page normals_and_rays_page();

// Those of their examples that have a file each.
Example reflection_example();
Example change_of_frame_example();
Example focal_length_example();
Example planes_example();

}  // namespace pinhole::explorer
