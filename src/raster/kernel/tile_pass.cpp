// Draws one tile: every primitive that touches it, in order.
#include "raster/kernel/setup.h"
#include "raster/kernel/stages.h"
#include "raster/kernels.h"

PINHOLE_BEGIN_KERNEL(raster)
namespace {

// Calls `visit` with each primitive of the list whose box touches the tile.
template <class Visit>
PINHOLE_INLINE void for_each_in_tile(const PrimitiveList& list, int column, int row, Visit visit) {
  constexpr uint32_t kStep = hn::MaxLanes(kI8);
  static_assert(kStep <= PrimitiveList::kColumnSlack);
  const uint32_t end = list.row_starts[row + 1];
  for (uint32_t at = list.row_starts[row]; at < end; at += kStep) {
    const auto here = Set(kI8, static_cast<int8_t>(column));
    const auto misses = Or(here<LoadU(kI8, &list.first_columns[at]), here> LoadU(kI8, &list.last_columns[at]));
    const uint64_t hits = ~bits_of(kI8, misses) & ~uint64_t{0} >> (64 - std::min(end - at, kStep));
    for (const int i : EachBit(hits)) visit(list.primitives[list.entries[at + i]]);
  }
}

void draw_tile(const Target& target, std::span<const PrimitiveList* const> lists, int column, int row,
               Workspace& workspace) {
  static_assert(sizeof(Fragments) <= sizeof(Workspace));
  Fragments& fragments = *new (&workspace) Fragments;
  Tile& tile = fragments.tile;
  tile.begin(target, column, row);
  fragments.state = nullptr;
  fragments.count = fragments.primitive_count = 0;
  math::Rect bounds;

  const auto switch_to = [&](const State* state) PINHOLE_LAMBDA {
    if (fragments.count) fragments.run_stages();
    fragments.primitive_count = 0;
    fragments.state = state;
    if (!state) return;
    tile.prepare_for(*state);
    bounds = (state->bounds & tile.area()).moved(-tile.area().x0, -tile.area().y0);
  };

  for (const PrimitiveList* list : lists) {
    const Vec4* const vertices = list->vertices.data();
    const void* const* const references = list->references.data();
    for_each_in_tile(*list, column, row, [&](const Primitive& primitive) PINHOLE_LAMBDA {
      if (primitive.shape == Shape::Clear) [[unlikely]] {
        switch_to(nullptr);
        return tile.clear(*static_cast<const Clear*>(references[primitive.vertices[0]]));
      }
      const auto* state = static_cast<const State*>(references[primitive.state]);
      if (state != fragments.state) switch_to(state);
      switch (primitive.shape) {
        case Shape::Triangle: return draw_triangle(fragments, vertices, primitive, bounds);
        case Shape::Line: return draw_line(fragments, vertices, primitive, bounds);
        case Shape::Point: return draw_point(fragments, vertices, primitive, bounds);
        default:
          return draw_rectangle(fragments, *static_cast<const Rectangle*>(references[primitive.vertices[0]]), bounds);
      }
    });
  }
  switch_to(nullptr);
  tile.finish();
}

}  // namespace

const Kernels kKernels = {choose_stages, draw_tile};

PINHOLE_END_KERNEL
