#include "glut/window/snapshot.h"

#include <cstring>

#include "glut/window/frames.h"

namespace pinhole::glut {

void Snapshot::take(const Window& top) {
  size = top.drawable->front_size();
  pixels.resize(size_t{1} * size.width * size.height);
  compose(top, canvas());
}

void SnapshotQueue::push(const Window& top) {
  next_.take(top);
  Change change = {next_.size};
  for (int y = 0; y < next_.size.height; ++y) {
    const uint32_t* const row = next_.canvas().row(y);
    uint32_t first = 0, end = next_.size.width;
    if (next_.size == last_.size) {
      const uint32_t* const old = last_.canvas().row(y);
      if (std::memcmp(row, old, end * sizeof *row) == 0) continue;
      while (row[first] == old[first]) ++first;
      while (row[end - 1] == old[end - 1]) --end;
    }
    change.spans.insert(change.spans.end(), {static_cast<uint32_t>(row - next_.pixels.data()) + first, end - first});
    change.spans.insert(change.spans.end(), row + first, row + end);
  }
  if (change.spans.empty()) return;
  change.spans.shrink_to_fit();
  bytes_ += change.spans.size() * sizeof(uint32_t);
  changes_.push_back(std::move(change));
  std::swap(last_, next_);
}

void SnapshotQueue::pop(Snapshot& snapshot) {
  const auto& [size, spans] = changes_.front();
  snapshot.size = size;
  snapshot.pixels.resize(size_t{1} * size.width * size.height);
  for (size_t at = 0; at < spans.size(); at += 2 + spans[at + 1]) {
    std::copy_n(&spans[at + 2], spans[at + 1], &snapshot.pixels[spans[at]]);
  }
  changes_.pop_front();
}

}  // namespace pinhole::glut
