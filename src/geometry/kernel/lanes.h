// Vertices side by side: each lane of these vectors belongs to another vertex.
#pragma once

#include "geometry/state.h"
#include "simd/simd.h"

PINHOLE_BEGIN_KERNEL(geometry)

struct Lanes3 {
  F32 x, y, z;
};

struct Lanes4 {
  F32 x, y, z, w;

  PINHOLE_INLINE Lanes3 xyz() const { return {x, y, z}; }
};

PINHOLE_INLINE Lanes3 splat3(const Vec3& v) { return {splat(v.x), splat(v.y), splat(v.z)}; }
PINHOLE_INLINE Lanes4 splat4(const Vec4& v) { return {splat(v.x), splat(v.y), splat(v.z), splat(v.w)}; }
PINHOLE_INLINE Lanes4 with_w(Lanes3 v, F32 w) { return {v.x, v.y, v.z, w}; }

PINHOLE_INLINE Lanes3 operator+(Lanes3 a, Lanes3 b) { return {a.x + b.x, a.y + b.y, a.z + b.z}; }
PINHOLE_INLINE Lanes3 operator-(Lanes3 a, Lanes3 b) { return {a.x - b.x, a.y - b.y, a.z - b.z}; }
PINHOLE_INLINE Lanes3 operator*(Lanes3 a, Lanes3 b) { return {a.x * b.x, a.y * b.y, a.z * b.z}; }
PINHOLE_INLINE Lanes3 operator*(Lanes3 a, F32 s) { return {a.x * s, a.y * s, a.z * s}; }

// These sum in the same order as math's, so that the clipper finds the same bits for the same vertex.
PINHOLE_INLINE F32 dot(Lanes3 a, Lanes3 b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
PINHOLE_INLINE F32 dot(Lanes4 a, Lanes4 b) { return a.x * b.x + a.y * b.y + a.z * b.z + a.w * b.w; }

PINHOLE_INLINE Lanes4 transform(const Mat4& m, Lanes4 v) {
  const auto row = [&](int i) PINHOLE_LAMBDA {
    return splat(m(i, 0)) * v.x + splat(m(i, 1)) * v.y + splat(m(i, 2)) * v.z + splat(m(i, 3)) * v.w;
  };
  return {row(0), row(1), row(2), row(3)};
}

PINHOLE_INLINE Lanes3 transform(const Mat4& m, Lanes3 v) {
  const auto row = [&](int i)
                       PINHOLE_LAMBDA { return splat(m(i, 0)) * v.x + splat(m(i, 1)) * v.y + splat(m(i, 2)) * v.z; };
  return {row(0), row(1), row(2)};
}

// 0 for 0.
PINHOLE_INLINE F32 inverse_root(F32 square) {
  return select(less(splat(0.0f), square), splat(1.0f) / Sqrt(square), splat(0.0f));
}

PINHOLE_INLINE Lanes3 unit(Lanes3 v) { return v * inverse_root(dot(v, v)); }

// Transposes each group of four lanes. That leaves the vertices in an odd order, which no stage minds and which the
// transposition on the way out undoes.
PINHOLE_INLINE Lanes4 transposed(Lanes4 v) {
  transpose(v.x, v.y, v.z, v.w);
  return v;
}

constexpr int kVerticesPerVector = kLanes / 4;

// Where a draw's attributes are.
struct Inputs {
  const Vec4* values[kAttributeCount];
  AttributeSet varying;
};

// One vector's worth of a draw's vertices.
class Group {
 public:
  // `numbers` are those of the vertices in the mesh, one for each lane.
  PINHOLE_INLINE Group(const Inputs& inputs, const uint16_t* numbers, Vec4* output, size_t vertex_size)
      : inputs_(inputs), numbers_(numbers), output_(output), vertex_size_(vertex_size) {}
  // The vertices from `first` on.
  PINHOLE_INLINE Group(const Inputs& inputs, uint32_t first, uint32_t vertex_count, Vec4* output, size_t vertex_size)
      : Group(inputs, nullptr, output + first * vertex_size, vertex_size) {
    const uint32_t last_vector = Mesh::pitch_for(vertex_count) - kVerticesPerVector;
    for (int i = 0; i < 4; ++i) starts_[i] = std::min(first + i * kVerticesPerVector, last_vector);
  }

  PINHOLE_INLINE bool varies(Attribute attribute) const { return inputs_.varying & bit(attribute); }

  PINHOLE_INLINE Lanes4 read(Attribute attribute) const {
    const Vec4* values = inputs_.values[attribute];
    return varies(attribute) ? read_array(values) : splat4(*values);
  }

  PINHOLE_INLINE Lanes4 read_array(const Vec4* values) const {
    const auto vertex = [&](int lane) PINHOLE_LAMBDA { return Load(kF32x4, values[numbers_[lane]].data()); };
    const auto vector = [&](int i) PINHOLE_LAMBDA {
      return numbers_ ? assemble(kF32, i * kVerticesPerVector, 1, vertex) : load(values[starts_[i]].data());
    };
    return transposed({vector(0), vector(1), vector(2), vector(3)});
  }

  // Writes a whole group, past the last vertex if need be.
  PINHOLE_INLINE void write(int slot, Lanes4 value) const {
    const Lanes4 vertices = transposed(value);
    const auto put = [&](int i, F32 vector) PINHOLE_LAMBDA {
      store_apart(kF32, vector, output_[slot + i * kVerticesPerVector * vertex_size_].data(), 4 * vertex_size_);
    };
    put(0, vertices.x), put(1, vertices.y), put(2, vertices.z), put(3, vertices.w);
  }

 private:
  const Inputs& inputs_;
  const uint16_t* const numbers_;
  Vec4* const output_;
  const size_t vertex_size_;
  uint32_t starts_[4] = {};
};

PINHOLE_END_KERNEL
