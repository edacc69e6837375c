// The current attributes, and the vertices that have been given one by one since the state last changed.
#pragma once

#include <memory>

#include "base/bits.h"
#include "geometry/assembly.h"

namespace pinhole::gl {

// An attribute is stored for each vertex only once it is seen to change. Many glBegin/glEnd pairs make one mesh.
class VertexBatch {
  using Vec4 = math::Vec4;

 public:
  static constexpr uint32_t kCapacity = 3072;

  VertexBatch();

  Vec4 current[geometry::kAttributeCount];

  uint32_t size() const { return count_; }
  bool empty() const { return count_ == 0; }
  bool is_open() const { return open_; }
  geometry::AttributeSet varying() const { return varying_; }

  // Call before changing an attribute that is not `varying`, unless the batch is empty.
  void vary(geometry::Attribute attribute);

  // If not, the batch must be cut first.
  bool can_begin(geometry::Mode mode) const {
    return empty() || (topology_of(mode) == topology_of(run_.mode) && count_ + kShortestCutRun < kCapacity);
  }

  void begin(geometry::Mode mode) {
    run_ = {mode, 0};
    run_start_ = count_;
    open_ = true;
  }

  // The batch must not be full.
  void add(const Vec4& position) {
    Vec4* const vertex = storage_->values + count_++;
    *vertex = position;
    for (const int attribute : EachBit(varying_)) vertex[attribute * kPitch] = current[attribute];
  }

  void end();

  // These three hand the contents over: `cut` gives a mesh without its arrays, `copy_into` adds those, and `restart`
  // empties the batch of all but the vertices that an open primitive still needs.
  geometry::Mesh cut();
  void copy_into(geometry::Mesh& mesh, Vec4* values, geometry::Element* elements) const;
  void restart();

 private:
  static constexpr uint32_t kShortestCutRun = 4 * geometry::kRunMultiple;
  static constexpr size_t kPitch = kCapacity + 20;  // keeps the arrays out of each other's cache sets

  struct Storage {
    Vec4 values[geometry::kAttributeCount * kPitch];
    geometry::Element elements[kCapacity];
  };

  void assemble_run();

  std::unique_ptr<Storage> storage_;
  uint32_t count_ = 0, element_count_ = 0, run_start_ = 0;
  geometry::AttributeSet varying_ = 0;  // besides the position
  geometry::Run run_ = {geometry::Mode::Points, 0};
  bool open_ = false;
};

}  // namespace pinhole::gl
