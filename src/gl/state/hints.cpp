#include "gl/state/hints.h"

#include "gl/context.h"

namespace pinhole::gl {

GLenum* find_hint(State& state, GLenum target) {
  const size_t index = std::ranges::find(kHintTargets, target) - kHintTargets;
  return index < state.hints.size() ? &state.hints[index] : nullptr;
}

void hint(Context& context, GLenum target, GLenum mode) {
  GLenum* const chosen = find_hint(context.state, target);
  require_enum(chosen, "target is not a hint");
  *chosen = checked(mode, {GL_DONT_CARE, GL_FASTEST, GL_NICEST}, "mode must be GL_DONT_CARE, GL_FASTEST or GL_NICEST");
}

}  // namespace pinhole::gl
