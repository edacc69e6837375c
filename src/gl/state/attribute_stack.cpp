#include "gl/state/attribute_stack.h"

#include "gl/context.h"
#include "gl/transform/lighting.h"

namespace pinhole::gl {
namespace {

void copy_groups(const State& from, State& to, GLbitfield groups) {
  copy_variables(from, to, groups);
  restore_enables(to.enables, from.enables, groups);
}

void copy_current(const Vec4* from, Vec4* to, GLbitfield groups) {
  constexpr int kFirstMaterial = geometry::kFrontMaterial;
  if (groups & GL_CURRENT_BIT) std::copy_n(from, kFirstMaterial, to);
  if (groups & GL_LIGHTING_BIT) std::copy(from + kFirstMaterial, from + geometry::kAttributeCount, to + kFirstMaterial);
}

// Most units are bound to the same default textures as the one before, and those need no second visit.
bool repeats_last_unit(const TextureState& state, int unit, int target) {
  return unit > 0 && state.units[unit].bound[target] == state.units[unit - 1].bound[target];
}

template <class Visit>
void for_each_binding(Visit visit) {
  for (int unit = 0; unit < kTextureUnits; ++unit) {
    for (int target = 0; target < kTextureTargetCount; ++target) visit(unit, target);
  }
}

void save(Context& context, GLbitfield groups, SavedAttributes& saved) {
  catch_up_with_color(context);
  saved.groups = groups;
  copy_groups(context.state, saved.state, groups);
  copy_current(context.batch.current, saved.current, groups);
  saved.draw_framebuffer = context.framebuffers.draw;
  saved.read_framebuffer = context.framebuffers.read;
  saved.draw_buffer = draw_buffer_of(context);
  saved.read_buffer = read_buffer_of(context);
  if (!(groups & GL_TEXTURE_BIT)) return;
  for_each_binding([&](int unit, int target) {
    if (!repeats_last_unit(saved.state.texture, unit, target))
      saved.texture_parameters[unit][target] = context.state.texture.units[unit].bound[target]->parameters();
  });
}

// A texture that has been deleted in the meantime gives way to the default one.
void restore_textures(Context& context, SavedAttributes& saved) {
  for_each_binding([&](int unit, int target) {
    std::shared_ptr<Texture>& bound = context.state.texture.units[unit].bound[target];
    if (repeats_last_unit(saved.state.texture, unit, target)) {
      bound = context.state.texture.units[unit - 1].bound[target];
      return;
    }
    const bool deleted = bound->name && context.shared->textures.find(bound->name) != bound;
    if (deleted || !bound->name) bound = context.textures.defaults[target];
    if (!deleted) bound->set_parameters(saved.texture_parameters[unit][target]);
  });
  // A program's own textures must not be kept alive. The default ones stay, which spares counting them again.
  for_each_binding([&](int unit, int target) {
    std::shared_ptr<Texture>& kept = saved.state.texture.units[unit].bound[target];
    if (kept != context.textures.defaults[target]) kept = nullptr;
  });
}

void restore(Context& context, SavedAttributes& saved) {
  context.will_change(kDirtySnapshots);
  catch_up_with_color(context);
  const GLenum drew_to = draw_buffer_of(context);
  copy_groups(saved.state, context.state, saved.groups);
  copy_current(saved.current, context.batch.current, saved.groups);
  const FramebufferBindings& bound = context.framebuffers;
  if (saved.groups & GL_COLOR_BUFFER_BIT && saved.draw_framebuffer.lock() == bound.draw && bound.draw)
    draw_buffer_of(context) = saved.draw_buffer;
  if (saved.groups & GL_PIXEL_MODE_BIT && saved.read_framebuffer.lock() == bound.read && bound.read)
    read_buffer_of(context) = saved.read_buffer;
  if (draw_buffer_of(context) != drew_to) context.will_change(kDirtyTarget);
  if (saved.groups & GL_TEXTURE_BIT) restore_textures(context, saved);
}

}  // namespace

void push_attributes(Context& context, GLbitfield groups) {
  AttributeStacks& stacks = context.attribute_stacks;
  if (stacks.server_depth == kAttributeStackDepth)
    fail(GL_STACK_OVERFLOW, "the attribute stack is full; is a glPopAttrib missing?");
  std::unique_ptr<SavedAttributes>& saved = stacks.server[stacks.server_depth];
  if (!saved) saved = std::make_unique<SavedAttributes>();
  save(context, groups, *saved);
  ++stacks.server_depth;
}

void pop_attributes(Context& context) {
  AttributeStacks& stacks = context.attribute_stacks;
  if (stacks.server_depth == 0) fail(GL_STACK_UNDERFLOW, "there is no glPushAttrib for it to undo");
  restore(context, *stacks.server[stacks.server_depth - 1]);
  --stacks.server_depth;
}

void copy_attributes(Context& from, Context& to, GLbitfield groups) {
  const auto saved = std::make_unique<SavedAttributes>();
  save(from, groups, *saved);
  restore(to, *saved);
}

void push_client_attributes(Context& context, GLbitfield groups) {
  std::vector<SavedClientAttributes>& stack = context.attribute_stacks.client;
  if (stack.size() == kAttributeStackDepth)
    fail(GL_STACK_OVERFLOW, "the client attribute stack is full; is a glPopClientAttrib missing?");
  stack.push_back({groups, context.client});
}

void pop_client_attributes(Context& context) {
  std::vector<SavedClientAttributes>& stack = context.attribute_stacks.client;
  if (stack.empty()) fail(GL_STACK_UNDERFLOW, "there is no glPushClientAttrib for it to undo");
  auto& [groups, saved] = stack.back();
  for (auto* binding :
       {&saved.pack.buffer, &saved.unpack.buffer, &saved.vertex.array_buffer, &saved.vertex.element_buffer}) {
    if (*binding && context.shared->buffers.find((*binding)->name) != *binding) binding->reset();
  }
  if (groups & GL_CLIENT_PIXEL_STORE_BIT) {
    context.client.pack = saved.pack;
    context.client.unpack = saved.unpack;
  }
  if (groups & GL_CLIENT_VERTEX_ARRAY_BIT) restore_arrays(context, saved.vertex);
  stack.pop_back();
}

}  // namespace pinhole::gl
