// A stretch of a scene's commands that one thread takes through the geometry stage.
#pragma once

#include <variant>

#include "geometry/kernels.h"
#include "render/workers.h"

namespace pinhole::render {

// A draw whose mesh is still in the program's arrays or in buffer objects.
struct SliceCommand {
  const geometry::Draw* draw;
  const geometry::ArrayDraw* arrays;
  uint32_t slice;
};

struct RectangleCommand {
  const raster::Rectangle* rectangle;
  const raster::State* state;
};

struct Command {
  std::variant<const geometry::Draw*, SliceCommand, RectangleCommand, const raster::Clear*> work;
  const Command* next = nullptr;
};

// The most that a scene's transformed primitives may take, and also the most for all else that it keeps alive.
constexpr size_t kMemoryCap = 32 << 20;

struct alignas(64) Job final : Task {
  const Command* commands = nullptr;
  int* stipple_position = nullptr;  // if a command advances it; such jobs must run in order
  int tile_rows = 0;
  std::atomic<size_t>* waiting_bytes = nullptr;  // in the lists of all the scene's jobs that are done

  bool is_done = false, is_being_written = false;
  raster::PrimitiveList list;
  size_t most_bytes = 0;  // that the list has held, and still has room for

  // Fills the list. If memory runs out, it returns false and has had no effect, so it can be tried again.
  bool transform(Scratch& scratch) noexcept;
  // A worker leaves the job undone if the lists are at their cap.
  bool run(Scratch& scratch) noexcept override { return *waiting_bytes >= kMemoryCap || transform(scratch); }
  void free_list() { list = {}, most_bytes = 0, is_done = false; }
};

// Frees the lists of jobs that are not done, until those have room for no more than so many bytes.
void limit_spare_memory(std::span<Job> jobs, size_t most_bytes);

}  // namespace pinhole::render
