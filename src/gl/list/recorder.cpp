#include "gl/list/recorder.h"

#include "gl/list/meshes.h"

namespace pinhole::gl {

void ListRecorder::add(std::unique_ptr<ListedCommand> command) {
  list_.commands.push_back(std::move(command));
  list_.steps.push_back({ListStep::Command, static_cast<uint32_t>(list_.commands.size() - 1)});
}

void ListRecorder::draw_arrays(const geometry::ArrayDraw& draw) {
  const size_t before = list_.steps.size();
  Arena arena;
  for (uint32_t slice = 0; slice < draw.slice_count(); ++slice, arena.reset())
    attempt([&] { add_mesh(list_, geometry::kernels().gather_slice(draw, slice, arena)); });
  // Even a draw of nothing is an error between glBegin and glEnd.
  const auto check = [](Context& context) { context.require_outside_primitive(); };
  if (list_.steps.size() == before) attempt([&] { command("a draw from arrays", check); });
}

void ListRecorder::attempt(FunctionRef record) {
  try {
    if (!out_of_memory_) with_retry(context_, record);
  } catch (const Error& error) {
    if (error.code != GL_OUT_OF_MEMORY) throw;
    out_of_memory_ = true;
    list_ = {};
  }
}

std::shared_ptr<DisplayList> ListRecorder::finish() {
  if (out_of_memory_) fail(GL_OUT_OF_MEMORY, "the list did not fit in memory, and any earlier one of its name stays");
  list_.name = name_;
  gather_into_meshes(list_);
  return std::make_shared<DisplayList>(std::move(list_));
}

}  // namespace pinhole::gl
