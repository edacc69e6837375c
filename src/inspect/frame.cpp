#include "inspect/frame.h"

#include "inspect/page_limits.h"

namespace pinhole::inspect {
namespace {

Json plain_step(const char* kind, const char* text) { return Json::object().set("kind", kind).set("text", text); }

Json counts_of(const Step& step) {
  using namespace geometry;
  using namespace raster;
  const uint64_t *tally = step.tallies, *outcome = step.outcomes;
  Json counts = Json::object();
  counts.set("primitives", tally[kPrimitives]).set("cut", tally[kCut]).set("culled", tally[kCulled]);
  counts.set("outside", tally[kOutside]);
  counts.set("fragments", outcome[kRasterized]).set("failedAlpha", outcome[kFailedAlpha]);
  counts.set("failedStencil", outcome[kFailedStencil]).set("failedDepth", outcome[kFailedDepth]);
  return counts.set("passed", outcome[kPassed]);
}

}  // namespace

int writes_of(const raster::Target& target) {
  return (target.color_count ? kWritesColor : 0) | (target.depth ? kWritesDepth : 0) |
         (target.stencil ? kWritesStencil : 0);
}

TargetCopy& Frame::turn_to(const gl::Context& context, const raster::Clear* clear) {
  const raster::Target& target = context.pipeline.scene.target();
  const gl::Framebuffer* const object = context.framebuffers.draw.get();
  const void* const owner = object ? static_cast<const void*>(object) : context.draw_surface.get();
  TargetCopy*& copy = targets_by_key_[{owner, object ? object->name : 0, target.width, target.height, target.samples}];
  if (!copy) {
    std::string name = object ? "framebuffer " + std::to_string(object->name) : "the window";
    if (object && !object->label.empty()) name += " (" + object->label + ")";
    if (!object && ++surface_count_ > 1) name = "window " + std::to_string(surface_count_);
    copy = &targets_.emplace_back(static_cast<int>(targets_.size()), std::move(name), !object, target);
  }
  const std::array<const void*, 4> buffers = {copy, target.color[0].image.origin, target.depth.image.origin,
                                              target.stencil.image.origin};
  if (std::exchange(latest_buffers_, buffers) == buffers) return *copy;

  textures.forget_contents();
  const bool clears_all = clear && clear->area == target.bounds();
  // The copy has 24 bits of depth, whatever the target's format.
  const Pixel color_bits = clears_all ? ~clear->color.mask : ~0u,
              depth_bits = clears_all ? ~((clear->depth.mask & format::kDepthBits) | clear->stencil.mask) : ~0u;
  bool changed = false;
  patch(has_room_for_draws() ? static_cast<int>(steps_.size()) : add_to_last_step(*copy), *copy, writes_of(target),
        [&](Patches* patches) { changed = copy->take_changes(target, color_bits, depth_bits, patches) && patches; });
  if (changed && has_room_for_draws()) add_step(plain_step("earlier", "what was there before"), *copy);
  return *copy;
}

bool Frame::has_room_for_draws() const { return steps_.size() < kMostDraws; }

int Frame::add_step(const Json& description, TargetCopy& target) {
  const auto index = static_cast<int>(steps_.size());
  steps_.push_back({description, &target});
  tree.add({"step", "", index});
  return index;
}

int Frame::add_to_last_step(TargetCopy& target) {
  if (last_step_ < 0) last_step_ = add_step(plain_step("rest", "the remaining draws"), target);
  steps_[last_step_].target = &target;
  return last_step_;
}

void Frame::add_notes_to(Json& notes) const {
  if (last_step_ >= 0) notes.add("The draws after the first " + std::to_string(kMostDraws) + " are shown as one.");
  if (tree.left_some_out()) notes.add("After " + std::to_string(kMostRows) + " rows, the tree has only draws.");
  if (unrecorded_) notes.add("The later draws have no pictures or pixel histories: the page has no room for them.");
  if (meshes.left_some_out())
    notes.add("Some draws are only boxes from outside: the page has no room for their vertices.");
  if (textures.left_out_pictures()) notes.add("Some textures have no picture: the page has no room for them.");
  for (const TargetCopy& target : targets_) {
    const std::string stride = std::to_string(target.stride());
    if (target.stride() > 1) notes.add("Of " + target.name() + ", one pixel in " + stride + " each way is shown.");
  }
}

void Frame::write_to(Json& page, Json notes) {
  add_notes_to(notes);
  if (unrecorded_) {
    const int step = add_step(plain_step("rest", "the end of the frame"), *unrecorded_);
    patches_.begin(step, unrecorded_->place(), kWritesColor | kWritesDepth | kWritesStencil);
    unrecorded_->add_all_to(patches_);
    patches_.end();
  }
  Json steps = Json::array(), targets = Json::array();
  for (Step& step : steps_) {
    step.description.set("target", step.target->place()).set("calls", step.calls).set("counts", counts_of(step));
    step.mesh.write_to(step.description);
    steps.add(step.description.set("recorded", step.has_all_pixels));
  }
  for (const TargetCopy& target : targets_) targets.add(target.json());
  page.set("notes", notes).set("rows", tree.json()).set("steps", steps).set("targets", targets);
  page.set("calls", matrix_calls).set("settings", settings.json()).set("lightings", lightings.json());
  page.set("textures", textures.json()).set("geometry", meshes.json()).set("chunks", patches_.finish());
}

}  // namespace pinhole::inspect
