// A draw from start to end.
#include "geometry/kernel/cull_lines.h"
#include "geometry/kernel/cull_points.h"
#include "geometry/kernel/cull_triangles.h"
#include "geometry/kernel/fetch.h"
#include "geometry/kernel/late_shading.h"

PINHOLE_BEGIN_KERNEL(geometry)
namespace {

void add_primitives(const Draw& draw, const ViewVolume& volume, uint32_t first, raster::PrimitiveList& list) {
  if (draw.raster->plan.allows(raster::kVectorCulling)) {
    if (draw.mesh.topology == Topology::Points) return add_points(draw, first, list);
    if (draw.mesh.topology == Topology::Lines) return add_lines(draw, volume, first, list);
    if (!draw.state->outlines()) return add_filled_triangles(draw, volume, first, list, nullptr);
    if (has_plain_outlines(draw)) return add_outlines(draw, volume, first, list);
  }
  PrimitiveStage(draw, volume, list, first).add_all();
}

void process(const Draw& draw, raster::PrimitiveList& list, Observer* observer) {
  const State& state = *draw.state;
  const raster::Plan& plan = draw.raster->plan;
  const bool filled = draw.mesh.topology == Topology::Triangles && !state.outlines() && !observer;
  const ViewVolume volume(draw, filled);
  if (draw.mesh.box && plan.allows(raster::kBoxCulling) && volume.misses(*draw.mesh.box)) return;
  if (!observer && plan.allows(raster::kVectorCulling) && draw.raster->bounds.empty()) return;

  const auto first = static_cast<uint32_t>(list.vertices.size());
  Vec4* const output = list.vertices.append(in_whole_vectors(draw.mesh.vertex_count) * state.layout.size);
  VertexShader shader(draw);
  shader.place(volume, output);
  if (filled && plan.allows(raster::kLateShading)) {
    const size_t first_primitive = list.primitives.size();
    add_filled_triangles(draw, volume, first, list, &shader);
    return shade_survivors(draw, shader, list, first, first_primitive);
  }

  shader.shade_all(output);
  list.vertices.end_at(output + draw.mesh.vertex_count * state.layout.size);
  if (state.tallies) state.tallies[kVertices].fetch_add(draw.mesh.vertex_count, std::memory_order_relaxed);
  observer ? PrimitiveStage(draw, volume, list, first, observer).add_all() : add_primitives(draw, volume, first, list);
}

}  // namespace

const Kernels kKernels = {gather_slice, read_vertex, process};

PINHOLE_END_KERNEL
