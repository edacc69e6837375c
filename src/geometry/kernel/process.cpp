// A draw from start to end.
#include "geometry/kernel/cull_points.h"
#include "geometry/kernel/cull_triangles.h"
#include "geometry/kernel/fetch.h"
#include "geometry/kernel/vertices.h"

PINHOLE_BEGIN_KERNEL(geometry)
namespace {

void process(const Draw& draw, raster::PrimitiveList& list, Observer* observer) {
  const State& state = *draw.state;
  const bool filled = draw.mesh.topology == Topology::Triangles && !state.outlines() && !observer;
  const ViewVolume volume(draw, filled);
  // Smooth polygons reach in from outside, and what is outside may still restart a stipple.
  const bool leaves_traces = state.tallies || draw.raster->smooth_polygons || draw.stipple_position;
  if (draw.mesh.box && !leaves_traces && volume.misses(*draw.mesh.box)) return;

  const auto first = static_cast<uint32_t>(list.vertices.size());
  Vec4* const output = list.vertices.reserve_more((draw.mesh.vertex_count + kLanes) * state.layout.size);
  shade_vertices(draw, volume, output);
  list.vertices.end_at(output + draw.mesh.vertex_count * state.layout.size);
  if (state.tallies) state.tallies[kVertices].fetch_add(draw.mesh.vertex_count, std::memory_order_relaxed);

  const bool plain_points = draw.mesh.topology == Topology::Points && !draw.raster->sized_points && !observer;
  if (!(filled || plain_points) || state.tallies || draw.raster->for_back_faces)
    return PrimitiveStage(draw, volume, list, first, observer).add_all();
  if (draw.raster->bounds.empty()) return;
  filled ? add_filled_triangles(draw, volume, first, list) : add_points(draw, first, list);
}

}  // namespace

const Kernels kKernels = {gather_slice, read_vertex, process};

PINHOLE_END_KERNEL
