#include "render/job.h"

#include <memory>
#include <utility>

namespace pinhole::render {
namespace {

struct Executor {
  raster::PrimitiveList& list;
  Arena& arena;
  const geometry::Kernels& kernels = geometry::kernels();

  void operator()(const geometry::Draw* draw) const { kernels.process(*draw, list, nullptr); }
  void operator()(const raster::Clear* clear) const { list.add(*clear); }
  void operator()(RectangleCommand command) const { list.add(*command.rectangle, *command.state); }
  void operator()(SliceCommand command) const {
    arena.reset();
    geometry::Draw draw = *command.draw;
    draw.mesh = kernels.gather_slice(*command.arrays, command.slice, arena);
    (*this)(&draw);
  }
};

}  // namespace

bool Job::transform(Scratch& scratch) noexcept {
  const int stipple_before = stipple_position ? *stipple_position : 0;
  // If the system has stopped a worker in here, what it left can't even be freed.
  if (std::exchange(is_being_written, true)) std::construct_at(&list);
  try {
    list.clear();
    const Executor executor = {list, scratch.arena};
    for (const Command* command = commands; command; command = command->next) std::visit(executor, command->work);
    list.bin_into_rows(tile_rows);
  } catch (const std::exception&) {
    if (stipple_position) *stipple_position = stipple_before;
    free_list();
    is_being_written = false;
    return false;
  }
  is_being_written = false;
  most_bytes = std::max(most_bytes, list.byte_count());
  waiting_bytes->fetch_add(list.byte_count(), std::memory_order_relaxed);
  return is_done = true;
}

void limit_spare_memory(std::span<Job> jobs, size_t most_bytes) {
  for (size_t bytes = 0; Job & job : jobs) {
    if (!job.is_done && (bytes += job.most_bytes) > most_bytes) job.free_list();
  }
}

}  // namespace pinhole::render
