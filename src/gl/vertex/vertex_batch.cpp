#include "gl/vertex/vertex_batch.h"

#include <algorithm>

namespace pinhole::gl {

using namespace geometry;

VertexBatch::VertexBatch() : storage_(std::make_unique_for_overwrite<Storage>()) {
  std::ranges::fill(current, Vec4{0, 0, 0, 1});
  current[kNormal] = {0, 0, 1, 1};
  current[kColor] = {1, 1, 1, 1};
  current[kColorIndex].x = current[kEdgeFlag].x = 1;
  for (const bool back : {false, true}) {
    current[material(back, kAmbient)] = {0.2f, 0.2f, 0.2f, 1};
    current[material(back, kDiffuse)] = {0.8f, 0.8f, 0.8f, 1};
    current[material(back, kIndexes)] = {0, 1, 1, 0};
  }
}

void VertexBatch::vary(Attribute attribute) {
  if (varying_ & bit(attribute)) return;
  std::fill_n(storage_->values + attribute * kPitch, count_, current[attribute]);
  varying_ |= bit(attribute);
}

void VertexBatch::assemble_run() {
  Element* const elements = storage_->elements;
  const auto index = [first = run_start_](uint32_t i) { return first + i; };
  element_count_ = static_cast<uint32_t>(assemble(run_, index, elements + element_count_) - elements);
}

void VertexBatch::end() {
  run_.count = count_ - run_start_;
  run_.ends = true;
  assemble_run();
  open_ = false;
}

Mesh VertexBatch::cut() {
  if (open_) {
    const uint32_t given = count_ - run_start_;
    run_.count = given - given % kRunMultiple;
    run_.ends = false;
    assemble_run();
  }
  return {topology_of(run_.mode), varying_ | bit(kPosition), count_, element_count_};
}

void VertexBatch::copy_into(Mesh& mesh, Vec4* values, Element* elements) const {
  mesh.values = values;
  mesh.elements = elements;
  std::copy_n(storage_->elements, mesh.element_count, elements);
  for (const int attribute : EachBit(mesh.attributes)) {
    std::copy_n(storage_->values + attribute * kPitch, count_, values);
    values = pad_array(values, count_);
  }
}

void VertexBatch::restart() {
  uint32_t kept = 0;
  if (open_) {
    const Overlap overlap = run_.count ? overlap_of(run_.mode) : Overlap{false, 0};
    const auto keep = [&](uint32_t vertex) {
      for (const int attribute : EachBit(varying_ | bit(kPosition))) {
        storage_->values[attribute * kPitch + kept] = storage_->values[attribute * kPitch + vertex];
      }
      ++kept;
    };
    if (overlap.first) keep(run_start_);
    for (uint32_t vertex = run_start_ + run_.count - overlap.latest; vertex < count_; ++vertex) keep(vertex);
    run_.starts &= run_.count == 0;
  }
  count_ = kept;
  element_count_ = run_start_ = 0;
  if (kept == 0) varying_ = 0;
}

}  // namespace pinhole::gl
