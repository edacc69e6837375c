// A stretch of a frame's commands that one thread takes through the geometry stage.
#pragma once

#include <variant>

#include "geometry/kernels.h"
#include "render/workers.h"

namespace pinhole::render {

// A draw whose mesh is still in the program's arrays.
struct SliceCommand {
  const geometry::Draw* draw;
  const geometry::ArrayDraw* arrays;
  uint32_t slice;
};

struct RectangleCommand {
  const raster::Rectangle* rectangle;
  const raster::State* state;
};

using Command = std::variant<const geometry::Draw*, SliceCommand, RectangleCommand, const raster::Clear*>;

class Job final : public Task {
 public:
  void begin(int tile_rows);

  // `weight` is about how many vertices and primitives the command has.
  void add(Command command, size_t weight) {
    commands_.push_back(command);
    weight_ += weight + kWeightOfAnyCommand;
  }

  // Enough work to be worth handing to another thread, and little enough to stay in its cache.
  bool is_full() const { return weight_ >= kFullWeight; }
  static constexpr size_t kFullWeight = 4096;

  void run(Scratch& scratch) noexcept override;

  // Null if memory ran out.
  const raster::PrimitiveList* result() const { return succeeded_ ? &list_ : nullptr; }

 private:
  static constexpr size_t kWeightOfAnyCommand = 16;

  Array<Command> commands_;
  size_t weight_ = 0;
  int tile_rows_ = 0;
  bool succeeded_ = false;
  raster::PrimitiveList list_;
};

}  // namespace pinhole::render
