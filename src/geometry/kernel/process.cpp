// A draw from start to end.
#include "geometry/kernel/fetch.h"
#include "geometry/kernel/triangles.h"
#include "geometry/kernel/vertices.h"

PINHOLE_BEGIN_KERNEL(geometry)
namespace {

void process(const Draw& draw, raster::PrimitiveList& list, Observer* observer) {
  const State& state = *draw.state;
  const bool filled = draw.mesh.topology == Topology::Triangles && !state.outlines() && !observer;
  const ViewVolume volume(draw, filled);

  const auto first = static_cast<uint32_t>(list.vertices.size());
  Vec4* const output = list.vertices.reserve_more((draw.mesh.vertex_count + kLanes) * state.layout.size);
  shade_vertices(draw, volume, output);
  list.vertices.end_at(output + draw.mesh.vertex_count * state.layout.size);
  if (state.tallies) state.tallies[kVertices].fetch_add(draw.mesh.vertex_count, std::memory_order_relaxed);

  if (!filled || state.tallies) return PrimitiveStage(draw, volume, list, first, observer).add_all();
  if (!draw.raster->bounds.empty()) add_filled_triangles(draw, volume, first, list);
}

}  // namespace

const Kernels kKernels = {gather_slice, read_vertex, process};

PINHOLE_END_KERNEL
