// The path of a vertex: modelview, lighting, projection, the clip test, the divide and the viewport.
#pragma once

#include <span>

#include "geometry/kernel/lanes.h"
#include "geometry/view_volume.h"

PINHOLE_BEGIN_KERNEL(geometry)

// Each function writes whole vectors of vertices, so `output` needs room up to the next multiple of kLanes.
class VertexShader {
 public:
  explicit VertexShader(const Draw& draw);

  // Writes the first slot of each of the mesh's vertices.
  void place(const ViewVolume& volume, Vec4* output) const;
  // These two write the other slots: of all the vertices, or of the listed ones, one after another. The list must go on
  // to a multiple of kLanes.
  void shade_all(Vec4* output);
  void shade(const uint16_t* numbers, uint32_t count, Vec4* output);
  // Shades a triangle's three, among all the mesh's `vertices`, and writes nothing else.
  void shade_in_place(const Element& element, Vec4* vertices);

 private:
  void shade_group(const Group& group) const;
  void prepare_to_shade();

  const Draw& draw_;
  Inputs inputs_;
  bool is_prepared_ = false, shiny_ = false;
  Mat4 normal_matrix_;
};

PINHOLE_END_KERNEL
