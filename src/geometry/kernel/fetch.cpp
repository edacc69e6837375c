#include "geometry/kernel/fetch.h"

#include <span>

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

void convert_fixed(const VertexArray& array, Selection selection, Vec4* to) {
  convert<int32_t, 0, false>(array, selection, to);
  for (Vec4& value : std::span(to, selection.count)) {
    for (int k = 0; k < array.size; ++k) value[k] *= 0x1p-16f;
  }
}

// The usual arrays, from `first` on, four numbers at a time. The last vertex is left to `convert`, since with three
// numbers a fourth is read and thrown away. Returns how many were done.
PINHOLE_INLINE uint32_t convert_in_order(const VertexArray& array, Selection selection, Vec4* to) {
  const bool floats = array.type == Type::Float && array.size == 3 && array.stride >= sizeof(float);
  const bool bytes = array.type == Type::Uint8 && array.size == 4 && array.normalized;
  if (selection.list || !selection.count || uint64_t{selection.first} + selection.count - 1 > array.last ||
      !(floats || bytes))
    return 0;
  constexpr uint32_t kVerticesAhead = 96;  // a large array is in no cache
  const size_t stride = array.stride;
  const auto* from = reinterpret_cast<const uint8_t*>(array.data + stride * selection.first);
  const auto each = [&](auto value_at) PINHOLE_LAMBDA {
#pragma GCC unroll 4
    for (uint32_t i = 0; i + 1 < selection.count; ++i) {
      if (i % 2 == 0) __builtin_prefetch(from + std::min(i + kVerticesAhead, array.last - selection.first) * stride);
      Store(value_at(from + i * stride), kF32x4, to[i].data());
    }
  };
  if (floats) {
    each([](const uint8_t* at) PINHOLE_LAMBDA {
      return IfThenElse(FirstN(kF32x4, 3), BitCast(kF32x4, LoadU(hn::FixedTag<uint8_t, 16>(), at)), Set(kF32x4, 1));
    });
  } else {
    each([](const uint8_t* at) PINHOLE_LAMBDA {
      return ConvertTo(kF32x4, PromoteTo(kI32x4, LoadU(hn::FixedTag<uint8_t, 4>(), at))) / Set(kF32x4, 255);
    });
  }
  return selection.count - 1;
}

void read_array(const VertexArray& array, Selection selection, Vec4* to) {
  const uint32_t done = convert_in_order(array, selection, to);
  selection.first += done, selection.count -= done, to += done;
  if (array.type == Type::Float && array.size == 2) return convert<float, 2, false>(array, selection, to);
  if (array.type == Type::Float && array.size == 3) return convert<float, 3, false>(array, selection, to);
  if (array.type == Type::Float && array.size == 4) return convert<float, 4, false>(array, selection, to);
  if (array.type == Type::Uint8 && array.size == 4 && array.normalized)
    return convert<uint8_t, 4, true>(array, selection, to);
  if (array.type == Type::Fixed) return convert_fixed(array, selection, to);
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
    uint16_t& index = recent[indices[i] * 0x9E3779B1u >> 23];
    if (listed == 0 || list[index] != indices[i]) {
      index = static_cast<uint16_t>(listed);
      list[listed++] = indices[i];
    }
    indices[i] = index;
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

// As `assemble`, less `first` from each index, with a triangle to a vector. One more index is read.
Element* assemble_triangles(const uint32_t* indices, uint32_t count, uint32_t first, Element* out) {
  constexpr hn::FixedTag<uint32_t, 4> kU32x4;
  constexpr hn::Rebind<uint16_t, decltype(kU32x4)> kU16x4;
  for (uint32_t i = 0; i + 3 <= count; i += 3) {
    const I32x4 numbers = BitCast(kI32x4, LoadU(kU32x4, indices + i) - Set(kU32x4, first));
    const I32x4 element = IfThenElse(FirstN(kI32x4, 3), numbers, Set(kI32x4, kFlagsOfSeparateTriangle));
    StoreU(DemoteTo(kU16x4, element), kU16x4, out++->vertices);
  }
  return out;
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
    uint32_t* const indices = arena.allocate<uint32_t>(run.count + 1);
    indices[run.count] = 0;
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
    const auto index = [=](uint32_t i) { return indices[i] - first; };
    elements_end = run.mode == Mode::Triangles ? assemble_triangles(indices, run.count, first, elements)
                                               : assemble(run, index, elements);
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
