#include "gl/list/meshes.h"

#include <algorithm>
#include <array>
#include <cstring>
#include <span>
#include <utility>

#include "gl/vertex/vertex_batch.h"

namespace pinhole::gl {
namespace {

using geometry::AttributeSet;
using geometry::bit;
using geometry::Mesh;
using math::Vec4;

// Gives each different vertex that a mesh uses a new number.
class VertexNumbers {
 public:
  explicit VertexNumbers(const Mesh& mesh)
      : mesh_(mesh), numbers_(mesh.vertex_count, kNone), table_(std::bit_ceil(2 * mesh.vertex_count), kNone) {}

  uint16_t of(uint16_t vertex) {
    if (numbers_[vertex] != kNone) return numbers_[vertex];
    size_t place = hash(vertex) & (table_.size() - 1);
    while (table_[place] != kNone && !equal(originals_[table_[place]], vertex))
      place = (place + 1) & (table_.size() - 1);
    if (table_[place] == kNone) {
      table_[place] = static_cast<uint16_t>(originals_.size());
      originals_.push_back(vertex);
    }
    return numbers_[vertex] = table_[place];
  }

  const std::vector<uint16_t>& originals() const { return originals_; }

 private:
  static constexpr uint16_t kNone = 0xFFFF;

  size_t hash(size_t vertex) const {
    uint64_t sum = 0;
    for (size_t i = vertex; i < value_count_; i += pitch_) {
      for (const uint64_t half : std::bit_cast<std::array<uint64_t, 2>>(mesh_.values[i])) {
        sum = (std::rotl(sum, 29) ^ half ^ half >> 32) * 0x9E3779B97F4A7C15;
      }
    }
    return sum >> 40;
  }

  bool equal(size_t a, size_t b) const {
    for (size_t array = 0; array < value_count_; array += pitch_) {
      if (!same_bits(mesh_.values[array + a], mesh_.values[array + b])) return false;
    }
    return true;
  }

  const Mesh& mesh_;
  const size_t pitch_ = Mesh::pitch_for(mesh_.vertex_count), value_count_ = mesh_.value_count();
  std::vector<uint16_t> numbers_, table_, originals_;
};

// None if the mesh is so small that testing a box would cost as much, or if a vertex is not an ordinary point.
std::unique_ptr<geometry::Box> box_around(const Mesh& mesh) {
  if (mesh.vertex_count < 32) return nullptr;
  math::Vec3 low = mesh.array(geometry::kPosition)->xyz(), high = low;
  for (const Vec4& position : std::span(mesh.array(geometry::kPosition), mesh.vertex_count)) {
    if (position.w != 1 || !std::isfinite(position.x + position.y + position.z)) return nullptr;
    low = {std::min(low.x, position.x), std::min(low.y, position.y), std::min(low.z, position.z)};
    high = {std::max(high.x, position.x), std::max(high.y, position.y), std::max(high.z, position.z)};
  }
  return std::make_unique<geometry::Box>(geometry::Box{(low + high) * 0.5f, (high - low) * 0.5f});
}

// Feeds steps to a batch, as immediate mode would when the list is called, and keeps the meshes that come out.
class Gatherer {
 public:
  explicit Gatherer(DisplayList& list) : list_(list) {}

  void run(std::span<const ListStep> steps) {
    bool in_primitive = false;  // one that is left as steps
    while (!steps.empty()) {
      const size_t length = steps[0].kind == ListStep::Begin && !in_primitive ? length_of_whole_primitive(steps) : 0;
      if (length) {
        for (const ListStep& step : steps.first(length)) take(step);
      } else if (steps[0].kind == ListStep::Attribute) {
        take(steps[0]);
      } else {
        cut();
        list_.steps.push_back(steps[0]);
        if (steps[0].kind == ListStep::Command) known_ = 0;
        in_primitive = steps[0].kind == ListStep::Begin || (in_primitive && steps[0].kind != ListStep::End);
      }
      steps = steps.subspan(std::max<size_t>(length, 1));
    }
    cut();
  }

 private:
  // 0 if the primitive has other commands in it, ends in another list, or changes an attribute that its first vertices
  // take from the caller's state.
  size_t length_of_whole_primitive(std::span<const ListStep> steps) const {
    AttributeSet known = known_;
    bool has_vertex = false;
    for (size_t i = 1; i < steps.size(); ++i) {
      const ListStep& step = steps[i];
      if (step.kind == ListStep::End) return i + 1;
      if (step.kind == ListStep::Vertex) {
        has_vertex = true;
      } else if (step.kind == ListStep::Attribute && (!has_vertex || known & bit(static_cast<int>(step.which)))) {
        known |= bit(static_cast<int>(step.which));
      } else {
        break;
      }
    }
    return 0;
  }

  void take(const ListStep& step) {
    switch (step.kind) {
      case ListStep::Begin:
        if (!batch_.can_begin(static_cast<geometry::Mode>(step.which))) cut();
        return batch_.begin(static_cast<geometry::Mode>(step.which));
      case ListStep::Vertex:
        if (batch_.size() == VertexBatch::kCapacity) cut();
        return batch_.add(step.value);
      case ListStep::End: return batch_.end();
      default: return take_attribute(static_cast<geometry::Attribute>(step.which), step);
    }
  }

  void take_attribute(geometry::Attribute attribute, const ListStep& step) {
    const bool is_known = known_ & bit(attribute);
    if (!is_known || (attribute >= geometry::kFrontMaterial && !batch_.is_open())) cut();
    if (batch_.empty()) {
      list_.steps.push_back(step);
    } else if (!same_bits(batch_.current[attribute], step.value)) {
      batch_.vary(attribute);
    }
    batch_.current[attribute] = step.value;
    known_ |= bit(attribute);
  }

  void cut() {
    if (batch_.empty()) return;
    Mesh mesh = batch_.cut();
    std::vector<Vec4> values(mesh.value_count());
    std::vector<geometry::Element> elements(mesh.element_count);
    batch_.copy_into(mesh, values.data(), elements.data());
    add_mesh(list_, mesh);
    for (const uint32_t attribute : EachBit(batch_.varying())) {
      list_.steps.push_back({ListStep::Attribute, attribute, batch_.current[attribute]});
    }
    batch_.restart();
  }

  DisplayList& list_;
  VertexBatch batch_;
  AttributeSet known_ = 0;  // the attributes whose values the list itself has set
};

}  // namespace

void add_mesh(DisplayList& list, const Mesh& mesh) {
  if (mesh.element_count == 0) return;
  ListedMesh kept = {mesh, {}, {mesh.elements, mesh.elements + mesh.element_count}};
  VertexNumbers numbers(mesh);
  for (geometry::Element& element : kept.elements) {
    for (uint16_t& vertex : element.vertices) vertex = numbers.of(vertex);
  }

  kept.mesh.vertex_count = static_cast<uint32_t>(numbers.originals().size());
  kept.values.resize(kept.mesh.value_count());
  Vec4* to = kept.values.data();
  for (const int attribute : EachBit(mesh.attributes)) {
    const Vec4* from = mesh.array(static_cast<geometry::Attribute>(attribute));
    std::ranges::transform(numbers.originals(), to, [from](uint16_t vertex) { return from[vertex]; });
    to = geometry::pad_array(to, kept.mesh.vertex_count);
  }
  kept.mesh.values = kept.values.data();
  kept.mesh.elements = kept.elements.data();
  kept.box = box_around(kept.mesh);
  kept.mesh.box = kept.box.get();
  if (!list.meshes) list.meshes = std::make_shared<std::vector<ListedMesh>>();
  list.meshes->push_back(std::move(kept));
  list.steps.push_back({ListStep::Mesh, static_cast<uint32_t>(list.meshes->size() - 1)});
}

void gather_into_meshes(DisplayList& list) {
  const auto begins = [](const ListStep& step) { return step.kind == ListStep::Begin; };
  if (std::ranges::none_of(list.steps, begins)) return;
  std::vector<ListStep> steps = std::exchange(list.steps, {});
  try {
    Gatherer(list).run(steps);
  } catch (const std::bad_alloc&) {
    list.steps = std::move(steps);  // so that it can be tried again
    throw;
  }
}

}  // namespace pinhole::gl
