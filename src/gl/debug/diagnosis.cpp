#include "gl/debug/diagnosis.h"

#include "gl/context.h"
#include "gl/snapshot/fragment_state.h"
#include "os/output.h"
#include "os/settings.h"

namespace pinhole::gl {
namespace {

// A slip has to be repeated in this many frames on end before it is taken for one.
constexpr int kFramesToBeSure = 3;

bool read_setting() {
  const Setting setting = Setting::named("PINHOLE_DEBUG");
  const std::optional<bool> on = setting.as_switch(false);
  if (!on) os::say("PINHOLE_DEBUG=%s is not %s", setting.text(), Setting::kSwitchValues);
  return on.value_or(false);
}

// Whether this is a matrix that makes a view volume, as glFrustum, glOrtho and gluPerspective do: those alone mirror z
// or divide by it.
bool is_projection(const Mat4& matrix) {
  return matrix(3, 2) != 0 || (matrix(2, 2) < 0 && matrix(2, 0) == 0 && matrix(2, 1) == 0);
}

}  // namespace

bool diagnosis_is_requested() {
  static const bool requested = read_setting();
  return requested;
}

uint64_t Diagnosis::count_of_last_frame(PinholeCounter counter) const {
  switch (counter) {
    case PINHOLE_VERTICES: return last_.tallies[geometry::kVertices];
    case PINHOLE_PRIMITIVES: return last_.tallies[geometry::kPrimitives];
    case PINHOLE_PRIMITIVES_CLIPPED: return last_.tallies[geometry::kCut];
    case PINHOLE_PRIMITIVES_OUTSIDE: return last_.tallies[geometry::kOutside];
    case PINHOLE_PRIMITIVES_CULLED: return last_.tallies[geometry::kCulled];
    case PINHOLE_FRAGMENTS: return last_.outcomes[raster::kRasterized];
    case PINHOLE_FRAGMENTS_FAILED_ALPHA: return last_.outcomes[raster::kFailedAlpha];
    case PINHOLE_FRAGMENTS_FAILED_STENCIL: return last_.outcomes[raster::kFailedStencil];
    case PINHOLE_FRAGMENTS_FAILED_DEPTH: return last_.outcomes[raster::kFailedDepth];
    case PINHOLE_FRAGMENTS_PASSED: return last_.outcomes[raster::kPassed];
    default: return 0;
  }
}

void Diagnosis::say_once(const std::string& key, const std::string& text) {
  if (explains_ && said_.insert(key).second) os::say("%s", text.c_str());
}

// A callback may call OpenGL, so the message waits for the end of the frame.
void Diagnosis::warn(Warning warning, const std::string& text) {
  if (!explains_ || said_.contains(text)) return;
  say_once(text, text);
  unsent_.push_back({GL_DEBUG_SOURCE_API, GL_DEBUG_TYPE_OTHER, warning, GL_DEBUG_SEVERITY_MEDIUM, text});
}

void Diagnosis::note_draw(const Context& context) {
  if (context.render_mode != GL_RENDER) return;
  const State& state = context.state;
  ++frame_.draws;
  frame_.draws_with_empty_viewport += (state.viewport.box.rect() & context.pipeline.scene.target().bounds()).empty();
  frame_.draws_with_empty_scissor += writable_area(context).empty();
  frame_.draws_with_color_masked += writable_color_bits(context) == 0;
  frame_.draws_in_the_dark += state.enables[kLighting] && !state.enables.range(kLight0, kLights);
}

void Diagnosis::note_clear(const raster::Clear& clear) {
  frame_.cleared_depth |= clear.depth.mask != 0;
  ever_cleared_depth_ |= frame_.cleared_depth;
}

void Diagnosis::note_incomplete(const Texture& texture, int unit, const char* why) {
  if (!why) return;  // another thread has completed it
  warn(kIncompleteTexture, "texture " + std::to_string(texture.name) + " on unit " + std::to_string(unit) +
                               " is incomplete, so drawing ignores it: " + why);
}

void Diagnosis::note_load(const Context& context) {
  frame_.loaded_projection |= context.state.transform.matrix_mode == GL_PROJECTION;
}

void Diagnosis::note_multiply(const Context& context, const Mat4& matrix) {
  const bool onto_projection = context.state.transform.matrix_mode == GL_PROJECTION;
  frame_.compounded_projection |=
      onto_projection && is_projection(matrix) && context.matrices.projection.top() != Mat4();
}

const char* Diagnosis::why_nothing_was_drawn() const {
  using namespace geometry;
  using namespace raster;
  const uint64_t *tally = last_.tallies, *outcome = last_.outcomes, all = tally[kPrimitives];
  if (frame_.draws_with_empty_viewport == frame_.draws) return "the viewport is empty, or outside the window";
  if (frame_.draws_with_empty_scissor == frame_.draws) return "the scissor box is empty, or outside the window";
  if (outcome[kPassed])
    return frame_.draws_with_color_masked == frame_.draws ? "glColorMask or glDrawBuffer lets no colour through"
                                                          : nullptr;
  if (outcome[kFailedDepth]) {
    if (!ever_cleared_depth_)
      return "every fragment failed the depth test, and the depth buffer has never been cleared; add "
             "GL_DEPTH_BUFFER_BIT to glClear";
    return frame_.cleared_depth
               ? "every fragment failed the depth test; look at glDepthFunc and glClearDepth"
               : "every fragment failed the depth test, and the depth buffer was not cleared in this frame";
  }
  if (outcome[kFailedStencil]) return "every fragment failed the stencil test";
  if (outcome[kFailedAlpha]) return "every fragment failed the alpha test";
  if (tally[kBehindCamera] == all) return "everything is behind the camera, which looks along -z in eye coordinates";
  if (tally[kBeyondFar] == all) return "everything is beyond the far plane";
  if (tally[kBeforeNear] + tally[kBehindCamera] == all) return "everything is nearer than the near plane";
  if (tally[kOutside] == all) return "everything is outside the view volume";
  if (tally[kCulled] && tally[kCulled] + tally[kOutside] == all) {
    return "every polygon in view was culled; look at the order of the vertices, glFrontFace and glCullFace";
  }
  return "nothing in view is large enough to cover the centre of a pixel";
}

void Diagnosis::watch_stacks(const Context& context) {
  static constexpr const char* kNames[kWatchedStacks] = {"modelview", "projection", "texture matrix", "attribute"};
  int texture_depth = 0;
  for (const MatrixStack& stack : context.matrices.texture) texture_depth += stack.depth;
  const int depths[kWatchedStacks] = {context.matrices.modelview.depth, context.matrices.projection.depth,
                                      texture_depth, context.attribute_stacks.server_depth};
  for (int i = 0; i < kWatchedStacks; ++i) {
    frames_growing_[i] = depths[i] > std::exchange(stack_depths_[i], depths[i]) ? frames_growing_[i] + 1 : 0;
    if (frames_growing_[i] > kFramesToBeSure) {
      warn(kGrowingStack,
           std::string("the ") + kNames[i] + " stack grows every frame, and will overflow: a push has no pop");
    }
  }
}

void Diagnosis::end_frame(Context& context) {
  const auto take = [](std::atomic<uint64_t>& counter) { return counter.exchange(0); };
  std::ranges::transform(tallies, last_.tallies, take);
  std::ranges::transform(outcomes.counts, last_.outcomes, take);

  if (frame_.draws && !frame_.drew_pixels) {
    if (const char* reason = why_nothing_was_drawn()) warn(kEmptyFrame, std::string("a frame drew nothing: ") + reason);
  }
  if (frame_.draws && frame_.draws_in_the_dark == frame_.draws) {
    warn(kNoLight,
         "lighting is on but no light is, so a frame had only ambient and emitted light; is glEnable(GL_LIGHT0) "
         "missing?");
  }
  frames_compounding_ = frame_.compounded_projection && !frame_.loaded_projection ? frames_compounding_ + 1 : 0;
  if (frames_compounding_ >= kFramesToBeSure) {
    warn(kProjectionCompounds,
         "the projection is multiplied onto itself every frame; call glLoadIdentity before setting it");
  }
  watch_stacks(context);
  frame_ = {};
  for (DebugMessage& message : std::exchange(unsent_, {})) context.debug.emit(std::move(message));
}

}  // namespace pinhole::gl
