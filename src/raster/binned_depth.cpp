#include "raster/binned_depth.h"

#include <thread>

namespace pinhole::raster {

void BinnedDepth::prepare(const Target& target, std::span<PrimitiveList* const> lists) {
  shortcuts_ = target.shortcuts;
  tiles_ = std::vector<Tile>(target.depth.tiles->contents.size());
  clear_ = *static_cast<const Clear*>(lists[0]->references[0]);
  states_.reset();
  lists_.clear();
  std::vector<const void*> copies = {&clear_};
  for (size_t i = 0; i < lists.size(); ++i) {
    if (!lists[i]->primitives.empty()) {
      lists_.push_back(&storage[i]);
      kernels().find_insets(*lists[i],
                            lists[i]->insets.reset(lists[i]->primitives.size() + PrimitiveList::kColumnSlack));
    }
    for (const void* reference : std::span(lists[i]->references.begin() + (i == 0), lists[i]->references.end())) {
      State& state = states_.make<State>() = *static_cast<const State*>(reference);
      state.unit_count = 0;
      make_plan(state, target, shortcuts_, states_);
      copies.push_back(&state);
    }
  }

  auto copy = copies.begin();
  for (const PrimitiveList* list : lists) {
    for (const void*& reference : list->references) reference = *copy++;
  }
}

bool BinnedDepth::draw(const Buffer& buffer, int tile, Workspace& workspace) {
  Status status = Status::Binned;
  if (!tiles_[tile].status.compare_exchange_strong(status, Status::Drawing)) return status == Status::Drawn;
  const Target target = {
      .width = buffer.image.width, .height = buffer.image.height, .depth = buffer, .shortcuts = shortcuts_};
  kernels().draw_tile(target, lists_, tile % buffer.tiles->columns, tile / buffer.tiles->columns, workspace);
  tiles_[tile].status.store(Status::Drawn, std::memory_order_release);
  return true;
}

void BinnedDepth::finish(const Buffer& buffer, int tile, Workspace& workspace) {
  while (!draw(buffer, tile, workspace)) std::this_thread::yield();
}

}  // namespace pinhole::raster
