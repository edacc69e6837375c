#include "render/job.h"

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

void Job::begin(int tile_rows) {
  commands_.clear();
  weight_ = 0;
  tile_rows_ = tile_rows;
}

void Job::run(Scratch& scratch) noexcept {
  try {
    list_.clear();
    const Executor executor = {list_, scratch.arena};
    for (const Command& command : commands_) std::visit(executor, command);
    list_.bin_into_rows(tile_rows_);
    succeeded_ = true;
  } catch (const std::exception&) {
    succeeded_ = false;
  }
}

}  // namespace pinhole::render
