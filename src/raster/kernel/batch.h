// Fragments on their way through the stages: blocks of 4 x 4 pixels, from any primitives that share a state.
#pragma once

#include <array>
#include <bit>
#include <utility>

#include "raster/kernel/tile.h"

namespace pinhole::raster {
struct Batch {};  // a stage's argument, outside the kernels
}  // namespace pinhole::raster

PINHOLE_BEGIN_KERNEL(raster)

// Four values that vary over a primitive: at + dx * x + dy * y, where x and y are measured from the primitive's origin.
// For perspective, x and y are first multiplied by the fragment's w. So a value that is the same at all vertices comes
// out exact.
struct Plane {
  Vec4 at, dx, dy;
};

struct Interpolants {
  float origin_x, origin_y;  // in pixels from the centre of the tile's first
  bool constant_color;
  bool affine;  // w is 1 all over
  bool round;   // `coverage` describes a disc
  // The first is linear on the screen, and holds a line's stipple position, nothing, depth in units of the depth
  // buffer, and 1 / w. The others follow the vertex's slots.
  Plane planes[kMaxInterpolatedSlots];
  // Linear on the screen. How far inside each of four edges a fragment is; or for a disc, its x and y from the middle,
  // the radius, and the greatest coverage.
  Plane coverage;
};

struct Block {
  uint64_t mask;  // 16 bits for each sample, a bit for each lane
  const Interpolants* primitive;
  uint32_t offset;  // of its first pixel in the tile's planes

  // `place` counts the tile's blocks, row by row.
  PINHOLE_INLINE static Block at(uint32_t place, uint64_t mask, const Interpolants& primitive) {
    return {mask, &primitive, place * kBlockPixels};
  }
  PINHOLE_INLINE static Block at(int column, int row, uint64_t mask, const Interpolants& primitive) {
    return at(row * kBlocksAcross + column, mask, primitive);
  }

  // 16 times its column and row: places in a LaneTable.
  size_t left() const { return offset % (kBlocksAcross * kBlockPixels); }
  size_t bottom() const { return offset / (kBlocksAcross * kBlockPixels) * kBlockPixels; }
  uint32_t any_sample() const { return (mask | mask >> 16 | mask >> 32 | mask >> 48) & 0xFFFF; }
};

constexpr uint64_t kEachSample = 0x0001'0001'0001'0001;  // times a mask of lanes

struct BlockColors {
  alignas(64) int32_t rb[kBlockPixels], ga[kBlockPixels];

  PINHOLE_INLINE Color get(int lane) const { return {halves(load(rb + lane)), halves(load(ga + lane))}; }
  PINHOLE_INLINE void set(int lane, Color color) {
    store(lanes(color.rb), rb + lane);
    store(lanes(color.ga), ga + lane);
  }
};

struct BlockPlaces {
  alignas(64) float x[kBlockPixels], y[kBlockPixels];
};

// Blocks stay in the order of drawing, and each buffer is read and written within one stage. So blocks may overlap.
struct Fragments : Batch {
  static constexpr int kBlocks = 48, kPrimitives = 48;

  const State* state;
  const Rectangle* rectangle;  // if the fragments are from one
  int count, primitive_count;
  Block blocks[kBlocks];
  Interpolants primitives[kPrimitives];
  BlockPlaces places[kBlocks];  // in perspective
  BlockColors color[kBlocks], primary[kBlocks], texels[kTextureUnits][kBlocks];
  Tile tile;

  void run_stages() {
    for (const Stage* stage = state->stages; count && stage->run; ++stage) stage->run(*this, stage->argument);
    count = 0;
  }

  // Adds `block(0)` and so on.
  template <class Make>
  PINHOLE_INLINE void add(int total, Make block) {
    for (int done = 0; done < total;) {
      if (count > kBlocks - kBlockPixels) run_stages();
      const int end = std::min(total, done + kBlocks - count);
      Block* next = blocks + count;
      count += end - done;
      for (; done < end; ++done) *next++ = block(done);
    }
  }

  uint64_t live_samples() const {
    uint64_t total = 0;
    for (int i = 0; i < count; ++i) total += std::popcount(blocks[i].mask);
    return total;
  }

  Interpolants* next_primitives(int wanted) {
    if (primitive_count + wanted > kPrimitives) {
      run_stages();
      primitive_count = 0;
    }
    return primitives + std::exchange(primitive_count, primitive_count + wanted);
  }
  Interpolants& next_primitive() { return *next_primitives(1); }
};

PINHOLE_INLINE Fragments& fragments_of(Batch& batch) { return static_cast<Fragments&>(batch); }

// Calls `step(block, index, lane)` for each vector of each block.
template <class Step>
PINHOLE_INLINE void for_each_vector(Fragments& fragments, Step step) {
  for (int index = 0, count = fragments.count; index < count; ++index) {
    const Block block = fragments.blocks[index];
    for (int lane = 0; lane < kBlockPixels; lane += kLanes) step(block, index, lane);
  }
}

// Ends the fragments in the lanes where `keep(block, index, lane)` is false.
template <class Keep>
PINHOLE_INLINE void keep_where(Fragments& fragments, Keep keep) {
  for (int index = 0, count = fragments.count; index < count; ++index) {
    const Block block = fragments.blocks[index];
    uint64_t kept = 0;
    for (int lane = 0; lane < kBlockPixels; lane += kLanes) kept |= bits_of(keep(block, index, lane)) << lane;
    fragments.blocks[index].mask = block.mask & kept * kEachSample;
  }
}

// A table with an entry for each lane of each column, or row, of blocks.
template <class T>
struct LaneTable {
  alignas(64) T at[kBlocksAcross * kBlockPixels];

  constexpr explicit LaneTable(int (*within_block)(int)) : at() {
    for (int i = 0; i < kBlocksAcross; ++i) {
      for (int lane = 0; lane < kBlockPixels; ++lane)
        at[i * kBlockPixels + lane] = static_cast<T>(i * kBlockSize + within_block(lane));
    }
  }
};

inline constexpr LaneTable<float> kPixelX(lane_x), kPixelY(lane_y);

// Where some fragments are, from their primitive's origin.
struct Place {
  F32 x, y;

  PINHOLE_INLINE static Place on_screen(const Block& block, int lane) {
    // Parts of a block that share their x, or y, read it from one place, so that it is worked on once.
    return {load(kPixelX.at + block.left() + (lane & 4)) - splat(block.primitive->origin_x),
            load(kPixelY.at + block.bottom() + (lane & 8)) - splat(block.primitive->origin_y)};
  }

  // Only after the stage `find_places`.
  PINHOLE_INLINE static Place in_perspective(const Fragments& fragments, int index, int lane) {
    return {load(fragments.places[index].x + lane), load(fragments.places[index].y + lane)};
  }

  PINHOLE_INLINE F32 value(const Plane& plane, int i) const {
    return splat(plane.at[i]) + (splat(plane.dx[i]) * x + splat(plane.dy[i]) * y);
  }

  PINHOLE_INLINE Color color(const Plane& plane) const {
    return to_color(value(plane, 0), value(plane, 1), value(plane, 2), value(plane, 3));
  }
};

// For four bits that pick columns, or rows, of a block: the lanes that they pick.
constexpr std::array<uint16_t, 16> lanes_by_nibble(int (*within_block)(int)) {
  std::array<uint16_t, 16> table = {};
  for (int nibble = 0; nibble < 16; ++nibble) {
    for (int lane = 0; lane < kBlockPixels; ++lane) table[nibble] |= (nibble >> within_block(lane) & 1) << lane;
  }
  return table;
}

inline constexpr auto kLanesInColumns = lanes_by_nibble(lane_x), kLanesInRows = lanes_by_nibble(lane_y);

// The lanes that lie in a rectangle of the tile, which must not be empty.
class BoxMask {
 public:
  explicit BoxMask(math::Rect box) : columns_(run(box.x0, box.x1)), rows_(run(box.y0, box.y1)) {}

  uint32_t column(int i) const { return kLanesInColumns[columns_ >> i * kBlockSize & 15]; }
  uint32_t row(int i) const { return kLanesInRows[rows_ >> i * kBlockSize & 15]; }

 private:
  static uint64_t run(int from, int to) { return ~uint64_t{0} << from & ~uint64_t{0} >> (kTileSize - to); }

  uint64_t columns_, rows_;
};

PINHOLE_END_KERNEL
