#include "geometry/kernel/fetch.h"

#include "base/bits.h"
#include "math/normalized.h"

PINHOLE_BEGIN_KERNEL(geometry)
namespace {

// The vertices that a mesh is to have: those listed, or if there is no list, those from `first` on.
struct Selection {
  const uint32_t* list;
  uint32_t first, count;
};

template <class T, int kSize, bool kNormalized>
PINHOLE_INLINE void convert(const VertexArray& array, Selection selection, Vec4* to) {
  const auto [data, stride, last, type, size, normalized] = array;
  for (uint32_t i = 0; i < selection.count; ++i) {
    const std::byte* from = data + stride * std::min(selection.list ? selection.list[i] : selection.first + i, last);
    Vec4 value = {0, 0, 0, 1};
    for (int k = 0; k < (kSize ? kSize : size); ++k) {
      const T number = read_unaligned<T>(from + k * sizeof(T));
      value[k] = kNormalized ? math::normalized(number) : static_cast<float>(number);
    }
    to[i] = value;
  }
}

void read_array(const VertexArray& array, Selection selection, Vec4* to) {
  if (array.type == Type::Float && array.size == 2) return convert<float, 2, false>(array, selection, to);
  if (array.type == Type::Float && array.size == 3) return convert<float, 3, false>(array, selection, to);
  if (array.type == Type::Float && array.size == 4) return convert<float, 4, false>(array, selection, to);
  if (array.type == Type::Uint8 && array.size == 4 && array.normalized)
    return convert<uint8_t, 4, true>(array, selection, to);
  with_type(array.type, [&]<class T>(T) {
    array.normalized ? convert<T, 0, true>(array, selection, to) : convert<T, 0, false>(array, selection, to);
  });
}

// For scattered indices: lists each vertex when it is met, unless it was met lately. Returns how many are listed.
uint32_t renumber(uint32_t* indices, uint32_t count, uint32_t* list) {
  constexpr uint32_t kRemembered = 512;
  uint16_t recent[kRemembered] = {};
  uint32_t listed = 0;
  for (uint32_t i = 0; i < count; ++i) {
    uint16_t& place = recent[indices[i] * 0x9E3779B1u >> 23];
    if (listed == 0 || list[place] != indices[i]) {
      place = static_cast<uint16_t>(listed);
      list[listed++] = indices[i];
    }
    indices[i] = place;
  }
  return listed;
}

template <class T>
PINHOLE_INLINE void widen(const std::byte* from, uint32_t count, uint32_t* to) {
  for (uint32_t i = 0; i < count; ++i) to[i] = read_unaligned<T>(from + size_t{i} * sizeof(T));
}

void copy_indices(const Indices& indices, uint32_t from, uint32_t count, uint32_t* to) {
  if (!indices.data) {
    for (uint32_t i = 0; i < count; ++i) to[i] = indices.first + from + i;
    return;
  }
  const std::byte* data = indices.data + from * size_of(indices.type);
  if (indices.type == Type::Uint8) return widen<uint8_t>(data, count, to);
  indices.type == Type::Uint16 ? widen<uint16_t>(data, count, to) : widen<uint32_t>(data, count, to);
}

}  // namespace

Vec4 read_vertex(const VertexArray& array, uint32_t index) {
  Vec4 value;
  read_array(array, {nullptr, index, 1}, &value);
  return value;
}

Mesh gather_slice(const ArrayDraw& draw, uint32_t slice, Arena& arena) {
  const Overlap overlap = slice ? overlap_of(draw.mode) : Overlap{false, 0};
  const uint32_t begin = slice * draw.slice_length() - overlap.latest;
  const uint32_t end = std::min(draw.count, (slice + 1) * draw.slice_length());
  const Run run = {draw.mode, end - begin + overlap.first, slice == 0, end == draw.count};

  Element* const elements = arena.allocate<Element>(run.mode == Mode::Triangles ? run.count / 3 : run.count);
  Element* elements_end;
  Selection selection = {nullptr, draw.indices.first + begin, run.count};
  if (!draw.indices.data && !overlap.first) {
    elements_end = assemble(
        run, [](uint32_t i) { return i; }, elements);
  } else {
    uint32_t* const indices = arena.allocate<uint32_t>(run.count);
    copy_indices(draw.indices, 0, 1, indices);
    copy_indices(draw.indices, begin, end - begin, indices + overlap.first);
    uint32_t lowest = ~0u, highest = 0;
    for (uint32_t i = 0; i < run.count; ++i) {
      lowest = std::min(lowest, indices[i]);
      highest = std::max(highest, indices[i]);
    }
    // Shading a few vertices that nothing uses is cheaper than finding out which are used.
    selection = {nullptr, lowest, highest - lowest + 1};
    if (highest - lowest >= run.count) {
      uint32_t* const list = arena.allocate<uint32_t>(run.count);
      selection = {list, 0, renumber(indices, run.count, list)};
    }
    const uint32_t first = selection.first;
    elements_end = assemble(
        run, [=](uint32_t i) { return indices[i] - first; }, elements);
  }

  Mesh mesh = {topology_of(draw.mode),
               draw.attributes,
               selection.count,
               static_cast<uint32_t>(elements_end - elements),
               nullptr,
               elements};
  Vec4* values = arena.allocate<Vec4>(mesh.value_count());
  mesh.values = values;
  for (const int attribute : EachBit(draw.attributes)) {
    read_array(draw.arrays[attribute], selection, values);
    values = pad_array(values, selection.count);
  }
  return mesh;
}

PINHOLE_END_KERNEL
