// Vertex arrays as a program lays them out (OpenGL 1.5 section 2.8), and their cutting into meshes.
#pragma once

#include <cstddef>
#include <cstring>
#include <limits>

#include "geometry/assembly.h"

namespace pinhole::geometry {

// Fixed is a 32-bit number of 65,536ths.
enum class Type : uint8_t { Int8, Uint8, Int16, Uint16, Int32, Uint32, Float, Double, Fixed };

constexpr size_t size_of(Type type) {
  constexpr size_t kSizes[] = {1, 1, 2, 2, 4, 4, 4, 8, 4};
  return kSizes[static_cast<int>(type)];
}

// Calls `action` with a value of the C++ type that `type`, which is not Fixed, names.
template <class Action>
[[gnu::always_inline]] inline auto with_type(Type type, Action action) {
  switch (type) {
    case Type::Int8: return action(int8_t{});
    case Type::Uint8: return action(uint8_t{});
    case Type::Int16: return action(int16_t{});
    case Type::Uint16: return action(uint16_t{});
    case Type::Int32: return action(int32_t{});
    case Type::Uint32: return action(uint32_t{});
    case Type::Float: return action(float{});
    default: return action(double{});
  }
}

template <class T>
[[gnu::always_inline]] inline T read_unaligned(const std::byte* from) {
  T value;
  std::memcpy(&value, from, sizeof value);
  return value;
}

struct VertexArray {
  const std::byte* data;
  size_t stride;
  uint32_t last;  // an index past this reads this
  Type type;
  uint8_t size;
  bool normalized;
};

struct Indices {
  const std::byte* data = nullptr;  // none: they count up from `first`
  Type type = Type::Uint32;
  uint32_t first = 0;
};

struct ArrayDraw {
  Mode mode;
  uint32_t count;
  Indices indices;
  AttributeSet attributes;
  const VertexArray* arrays;  // by attribute

  // Indexed slices are longer because their vertices are fewer, and those on a slice's border are shaded twice.
  uint32_t slice_length() const { return (indices.data ? 2048 : 512) * kRunMultiple; }
  uint32_t slice_count() const { return (count + slice_length() - 1) / slice_length(); }
};

}  // namespace pinhole::geometry
