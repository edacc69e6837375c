#include "geometry/kernel/late_shading.h"

#include "base/bits.h"

PINHOLE_BEGIN_KERNEL(geometry)

void shade_survivors(const Draw& draw, VertexShader& shader, raster::PrimitiveList& list, uint32_t first_vertex,
                     size_t first_primitive) {
  const std::span primitives(list.primitives.begin() + first_primitive, list.primitives.end());
  Vec4* const vertices = &list.vertices[first_vertex];
  const uint32_t size = draw.state->layout.size, count = draw.mesh.vertex_count, padded = in_whole_vectors(count);
  const auto made_slots = static_cast<uint32_t>(list.vertices.end() - vertices) - padded * size;
  list.most_vertices = std::max(list.most_vertices, list.vertices.size());
  if (primitives.empty()) return list.vertices.end_at(vertices);

  // Finding the vertices that are used costs about as much for each triangle as lighting costs for a vertex.
  const size_t cost_of_finding = primitives.size() * (draw.state->lighting ? 4 : 12) / 3;
  if (cost_of_finding + 2 * kLanes > count) {
    shader.shade_all(vertices);
    return list.vertices.end_at(made_slots ? list.vertices.end() : vertices + count * size);
  }

  // This is (vertex - first_vertex) / size, with all that the clipper made counted as one.
  const uint64_t reciprocal = (uint64_t{1} << 32) / size + 1;
  const auto number_of = [&](uint32_t vertex) {
    return std::min(static_cast<uint32_t>((vertex - first_vertex) * reciprocal >> 32), count);
  };
  constexpr uint32_t kAtOnce = hn::MaxLanes(kI16);
  uint16_t* const places = list.scratch.reset(size_t{2} * (count + kAtOnce));
  uint16_t* const numbers = places + count + kAtOnce;
  std::fill_n(places, count + kAtOnce, 0);
  for (const raster::Primitive& primitive : primitives) {
    for (const uint32_t vertex : primitive.vertices) places[number_of(vertex)] = 1;
  }
  places[count] = 0;

  uint32_t used = 0;
  for (uint32_t first = 0; first < count; first += kLanes) {
    const auto marks = LoadU(hn::Rebind<uint16_t, decltype(kI32)>(), places + first);
    const uint32_t marked = bits_of(PromoteTo(kI32, marks) > splat(0));
    const hn::Rebind<uint16_t, decltype(kI32)> half;
    StoreU(DemoteTo(half, lanes_in(marked) + splat(first)), half, numbers + used);
    used += std::popcount(marked);
  }
  std::fill_n(numbers + used, kLanes, 0);
  for (uint32_t i = 0; i < used; ++i) {
    places[numbers[i]] = static_cast<uint16_t>(i);
    vertices[i * size] = vertices[numbers[i] * size];
  }
  shader.shade(numbers, used, vertices);

  std::memmove(vertices + used * size, vertices + padded * size, made_slots * sizeof(Vec4));
  list.vertices.end_at(vertices + used * size + made_slots);
  for (raster::Primitive& primitive : primitives) {
    for (uint32_t& vertex : primitive.vertices) {
      const uint32_t number = number_of(vertex);
      vertex = number < count ? first_vertex + places[number] * size : vertex - (padded - used) * size;
    }
  }
}

PINHOLE_END_KERNEL
