// Draws one tile: every primitive that touches it, in order.
#include "raster/kernel/setup.h"
#include "raster/kernel/stages.h"
#include "raster/kernels.h"

PINHOLE_BEGIN_KERNEL(raster)
namespace {

// Other threads wrote the lists, so a tile's primitives are queued first, and fetched into the cache ahead of their
// turn.
class TileDrawer {
 public:
  PINHOLE_INLINE explicit TileDrawer(Fragments& fragments) : fragments_(fragments) {
    fragments.state = nullptr;
    fragments.count = fragments.primitive_count = 0;
  }

  // Those of the list whose boxes touch the tile.
  PINHOLE_INLINE void add(const PrimitiveList& list, int column, int row) {
    const uint32_t end = list.row_starts[row + 1];
    for (uint32_t at = list.row_starts[row]; at < end; at += kStep) {
      if (queued_ > kQueueSize - kStep) draw_queue();
      const auto here = Set(kI8, static_cast<int8_t>(column));
      const auto misses = Or(here<LoadU(kI8, &list.first_columns[at]), here> LoadU(kI8, &list.last_columns[at]));
      const uint64_t hits = ~bits_of(kI8, misses) & ~uint64_t{0} >> (64 - std::min(end - at, kStep));
      for (const int i : EachBit(hits)) {
        const Primitive* primitive = &list.primitives[list.entries[at + i]];
        __builtin_prefetch(primitive);
        queue_[queued_++] = {primitive, &list};
      }
    }
  }

  PINHOLE_INLINE void finish() {
    draw_queue();
    switch_to(nullptr);
  }

 private:
  static constexpr uint32_t kStep = hn::MaxLanes(kI8), kQueueSize = 256, kLookAhead = 6;
  static_assert(kStep <= PrimitiveList::kColumnSlack);

  struct Queued {
    const Primitive* primitive;
    const PrimitiveList* list;

    template <class T>
    const T* referred(uint32_t place) const {
      return static_cast<const T*>(list->references[place]);
    }
  };

  void switch_to(const State* state) {
    if (fragments_.count) fragments_.run_stages();
    fragments_.primitive_count = 0;
    fragments_.state = state;
    if (!state) return;
    Tile& tile = fragments_.tile;
    tile.prepare_for(*state);
    bounds_ = (state->bounds & tile.area()).moved(-tile.area().x0, -tile.area().y0);
  }

  PINHOLE_INLINE static void prefetch(Queued queued) {
    for (const uint32_t vertex : queued.primitive->vertices) __builtin_prefetch(queued.list->vertices.data() + vertex);
    const auto* state = queued.referred<char>(queued.primitive->state);
    for (size_t line = 0; line < sizeof(State); line += 64) __builtin_prefetch(state + line);
  }

  PINHOLE_INLINE void draw(Queued queued) {
    const Primitive& primitive = *queued.primitive;
    if (primitive.shape == Shape::Clear) [[unlikely]] {
      switch_to(nullptr);
      return fragments_.tile.clear(*queued.referred<Clear>(primitive.vertices[0]));
    }
    const State* state = queued.referred<State>(primitive.state);
    if (state != fragments_.state) switch_to(state);
    const Vec4* const vertices = queued.list->vertices.data();
    switch (primitive.shape) {
      case Shape::Triangle: return draw_triangle(fragments_, vertices, primitive, bounds_);
      case Shape::Line: return draw_line(fragments_, vertices, primitive, bounds_);
      case Shape::Point: return draw_point(fragments_, vertices, primitive, bounds_);
      default: return draw_rectangle(fragments_, *queued.referred<Rectangle>(primitive.vertices[0]), bounds_);
    }
  }

  void draw_queue() {
    const uint32_t count = std::exchange(queued_, 0);
    for (uint32_t i = 0; i < count + kLookAhead; ++i) {
      if (i < count) prefetch(queue_[i]);
      if (i >= kLookAhead) draw(queue_[i - kLookAhead]);
    }
  }

  Fragments& fragments_;
  math::Rect bounds_;
  uint32_t queued_ = 0;
  Queued queue_[kQueueSize];
};

void draw_tile(const Target& target, std::span<const PrimitiveList* const> lists, int column, int row,
               Workspace& workspace) {
  static_assert(sizeof(Fragments) <= sizeof(Workspace));
  Fragments& fragments = *new (&workspace) Fragments;
  fragments.tile.begin(target, column, row);
  TileDrawer drawer(fragments);
  for (const PrimitiveList* list : lists) drawer.add(*list, column, row);
  drawer.finish();
  fragments.tile.finish();
}

}  // namespace

const Kernels kKernels = {choose_stages, draw_tile};

PINHOLE_END_KERNEL
