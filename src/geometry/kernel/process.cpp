// A draw from start to end.
#include "geometry/kernel/cull_lines.h"
#include "geometry/kernel/cull_points.h"
#include "geometry/kernel/cull_triangles.h"
#include "geometry/kernel/fetch.h"
#include "geometry/kernel/vertices.h"

PINHOLE_BEGIN_KERNEL(geometry)
namespace {

// Null if the draw's elements must go through PrimitiveStage, one at a time.
decltype(&add_lines) vector_way_for(const Draw& draw) {
  if (!draw.raster->plan.allows(raster::kVectorCulling)) return nullptr;
  const Topology topology = draw.mesh.topology;
  if (topology == Topology::Points) return add_points;
  if (topology == Topology::Triangles && !draw.state->outlines()) return add_filled_triangles;
  if (topology == Topology::Lines) return add_lines;
  return has_plain_outlines(draw) ? add_outlines : nullptr;
}

void process(const Draw& draw, raster::PrimitiveList& list, Observer* observer) {
  const State& state = *draw.state;
  const bool filled = draw.mesh.topology == Topology::Triangles && !state.outlines() && !observer;
  const ViewVolume volume(draw, filled);
  if (draw.mesh.box && draw.raster->plan.allows(raster::kBoxCulling) && volume.misses(*draw.mesh.box)) return;

  const auto first = static_cast<uint32_t>(list.vertices.size());
  Vec4* const output = list.vertices.reserve_more((draw.mesh.vertex_count + kLanes) * state.layout.size);
  shade_vertices(draw, volume, output);
  list.vertices.end_at(output + draw.mesh.vertex_count * state.layout.size);
  if (state.tallies) state.tallies[kVertices].fetch_add(draw.mesh.vertex_count, std::memory_order_relaxed);

  const auto add_by_vectors = observer ? nullptr : vector_way_for(draw);
  if (!add_by_vectors) return PrimitiveStage(draw, volume, list, first, observer).add_all();
  if (!draw.raster->bounds.empty()) add_by_vectors(draw, volume, first, list);
}

}  // namespace

const Kernels kKernels = {gather_slice, read_vertex, process};

PINHOLE_END_KERNEL
