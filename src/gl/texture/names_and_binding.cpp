#include "gl/texture/names_and_binding.h"

#include "gl/context.h"
#include "gl/framebuffer/attachment.h"

namespace pinhole::gl {
namespace {

TextureTarget checked_target(GLenum target) {
  const GLenum* const found = std::find(std::begin(kTextureTargets), std::end(kTextureTargets), target);
  require_enum(found != std::end(kTextureTargets), "target is not a texture target");
  return static_cast<TextureTarget>(found - kTextureTargets);
}

void note_use(const Context& context, Texture& texture) {
  if (texture.creator != &context) texture.seen_by_others = true;
}

}  // namespace

Texture& bound_texture(Context& context, GLenum target) {
  return *context.state.texture.unit().bound[checked_target(target)];
}

void gen_textures(Context& context, GLsizei count, GLuint* names) { context.shared->textures.generate(count, names); }

void delete_textures(Context& context, GLsizei count, const GLuint* names) {
  context.will_change(kDirtyFragment);
  context.shared->textures.remove_each(count, names, [&](const std::shared_ptr<Texture>& texture) {
    note_use(context, *texture);
    for (TextureUnit& unit : context.state.texture.units) {
      if (unit.bound[texture->target] == texture)
        unit.bound[texture->target] = context.textures.defaults[texture->target];
    }
    detach_from_bound_framebuffers(context, *texture);
  });
}

GLboolean is_texture(Context& context, GLuint name) { return context.shared->textures.find(name) != nullptr; }

void bind_texture(Context& context, GLenum target, GLuint name) {
  const TextureTarget kind = checked_target(target);
  std::shared_ptr<Texture>& bound = context.state.texture.unit().bound[kind];
  // Binding again is how a program asks to see what another context has done to a texture.
  if (bound->name == name && !bound->seen_by_others.load(std::memory_order_relaxed)) return;

  auto texture = name ? context.shared->textures.find_or_create(name, kind, &context) : context.textures.defaults[kind];
  require_operation(texture->target == kind, "this texture was first bound to another target");
  if (name) note_use(context, *texture);
  context.will_change(kDirtyFragment);
  bound = std::move(texture);
}

TexturePriorities::TexturePriorities(GLsizei count, const GLuint* names, const GLfloat* priorities) : count(count) {
  for (GLsizei i = 0; names && priorities && i < count; ++i) entries.emplace_back(names[i], priorities[i]);
}

void prioritize_textures(Context& context, const TexturePriorities& priorities) {
  require_value(priorities.count >= 0, "n must not be negative");
  for (const auto& [name, priority] : priorities.entries) {
    const auto texture = context.shared->textures.find(name);
    if (!texture) continue;
    TextureParameters parameters = texture->parameters();
    parameters.priority = math::saturate(priority);
    texture->set_parameters(parameters);
  }
}

// There is only one kind of memory, so the answer is always yes, and then the array of answers is left alone.
GLboolean are_textures_resident(Context& context, GLsizei count, const GLuint* names) {
  require_value(count >= 0, "n must not be negative");
  for (GLsizei i = 0; names && i < count; ++i) {
    require_value(context.shared->textures.in_use(names[i]), "each name must be that of a texture, and not 0");
  }
  return GL_TRUE;
}

}  // namespace pinhole::gl
