// Draws one tile: every primitive that touches it, in order.
#include "raster/kernel/bins.h"
#include "raster/kernel/shape/setup.h"
#include "raster/kernel/stages.h"
#include "raster/kernel/tile_transfer.h"
#include "raster/kernels.h"

PINHOLE_BEGIN_KERNEL(raster)
namespace {

// Other threads wrote the lists, so a tile's primitives are queued first, and fetched into the cache ahead of their
// turn.
class TileDrawer {
 public:
  PINHOLE_INLINE explicit TileDrawer(Fragments& fragments) : fragments_(fragments) { stretches_[0].end = 0; }

  // Those of the list whose boxes touch the tile.
  PINHOLE_INLINE void add(const PrimitiveList& list, int column, int row) {
    for_each_in_tile(list, column, row, [&](uint32_t first, uint32_t count) PINHOLE_LAMBDA {
      if (queued_ > kQueueSize - PrimitiveList::Entry::kMostPrimitives) {
        end_stretch(list);
        draw_queue();
      }
      enqueue(&list.primitives[first], count);
    });
    end_stretch(list);
  }

  PINHOLE_INLINE void finish() {
    draw_queue();
    fragments_.flush();
  }

 private:
  static constexpr uint32_t kQueueSize = 256;

  // The part of the queue that is from one list.
  struct Stretch {
    const PrimitiveList* list;
    uint32_t end;
  };

  template <class T>
  static const T* referred(const PrimitiveList& list, uint32_t index) {
    return static_cast<const T*>(list.references[index]);
  }

  // Always copies eight entries at a time, to avoid a mispredicted loop exit.
  PINHOLE_INLINE void enqueue(const Primitive* first, uint32_t count) {
    for (uint32_t done = 0; done < count; done += 8) {
      __builtin_prefetch(first + done), __builtin_prefetch(first + std::min(done + 4, count - 1));
      for (size_t i = 0; i < 8; ++i) queue_[queued_ + done + i] = first + done + i;
    }
    __builtin_prefetch(first + count - 1);
    queued_ += count;
  }

  void end_stretch(const PrimitiveList& list) {
    if (queued_ > stretches_[stretch_count_].end) stretches_[++stretch_count_] = {&list, queued_};
  }

  void switch_to(const State* state) {
    const bool writes_colors_at_once = state->color_mask && !state->plan.allows(kDeferredShading);
    fragments_.run_stages();
    if (writes_colors_at_once || !fragments_.defers()) fragments_.flush();
    fragments_.state = state;
    __builtin_prefetch(state->plan.stages), __builtin_prefetch(state->units);  // they arrive during set-up
    bounds_ = fragments_.tile.local(state->bounds & fragments_.tile.area);
  }

  void clear(const Clear& clear) {
    Tile& tile = fragments_.tile;
    const math::Rect area = clear.area & tile.area;
    fragments_.run_stages();
    while (!tile.color.try_clear(area, clear.color)) fragments_.flush();
    tile.depth.clear(area, clear.depth);
    tile.stencil.clear(area, clear.stencil);
  }

  PINHOLE_INLINE void draw(const PrimitiveList& list, const Run& run) {
    const Primitive& first = *run.primitives[0];
    if (first.shape == Shape::Clear) [[unlikely]] {
      for (int i = 0; i < run.count; ++i) clear(*referred<Clear>(list, run.primitives[i]->vertices[0]));
      return;
    }
    const State* state = referred<State>(list, first.state);
    if (state != fragments_.state) switch_to(state);
    if (first.shape == Shape::Triangle) return draw_triangles(fragments_, run, bounds_);
    if (first.shape == Shape::Line) return draw_lines(fragments_, run, bounds_);
    if (first.shape == Shape::Point) return draw_points(fragments_, run, bounds_);
    for (const Primitive* primitive : std::span(run.primitives, run.count))
      draw_rectangle(fragments_, *referred<Rectangle>(list, primitive->vertices[0]), bounds_);
  }

  // Each run's vertices and state are fetched while the one before it is drawn.
  void draw_queue() {
    const PrimitiveList* waiting_list = nullptr;
    Run waiting = {};
    uint32_t at = 0;
    for (const auto [list, end] : std::span(stretches_ + 1, std::exchange(stretch_count_, 0))) {
      const Vec4* const vertices = list->vertices.data();
      while (at < end) {
        const uint32_t start = at, limit = std::min(end, at + kLanes);
        const Primitive first = *queue_[at];
        do {
          if (first.shape < Shape::Rectangle) {
            for (const uint32_t vertex : queue_[at]->vertices) __builtin_prefetch(vertices + vertex);
          }
        } while (++at < limit && queue_[at]->run_key() == first.run_key());
        const char* const state = referred<char>(*list, first.state);
        for (size_t line = 0; first.shape != Shape::Clear && line < sizeof(State); line += 64)
          __builtin_prefetch(state + line);
        if (waiting_list) draw(*waiting_list, waiting);
        waiting_list = list;
        waiting = {vertices, queue_ + start, static_cast<int>(at - start)};
      }
    }
    if (waiting_list) draw(*waiting_list, waiting);
    queued_ = 0;
  }

  Fragments& fragments_;
  math::Rect bounds_;
  uint32_t queued_ = 0, stretch_count_ = 0;
  const Primitive* queue_[kQueueSize];
  Stretch stretches_[kQueueSize + 1];  // the first is empty
};

void draw_tile(const Target& target, std::span<const PrimitiveList* const> lists, int column, int row,
               Workspace& workspace) {
  static_assert(sizeof(Fragments) <= sizeof workspace.bytes);
  Fragments& fragments = *new (workspace.bytes) Fragments(target, column, row, workspace.spare);
  TileDrawer drawer(fragments);
  for (const PrimitiveList* list : lists) drawer.add(*list, column, row);
  drawer.finish();
  fragments.tile.close();
}

}  // namespace

const Kernels kKernels = {choose_stages, draw_tile, read_tiles, write_tiles, detile, find_insets};

PINHOLE_END_KERNEL
