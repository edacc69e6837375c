#include "gl/context.h"

#include "gl/list/recorder.h"

namespace pinhole::gl {

Context::Context(const PinholeConfig& config, std::shared_ptr<SharedObjects> shared)
    : config(config), shared(std::move(shared)) {
  for (TextureUnit& unit : state.texture.units) std::ranges::copy(textures.defaults, unit.bound);
  state.color.draw_buffer = state.pixel.read_buffer = config.double_buffer ? GL_BACK : GL_FRONT;
  if (diagnosis_is_requested()) diagnosis = std::make_unique<Diagnosis>(true);
  debug.enabled = config.debug || diagnosis;
  inspector = make_inspector(*this);
}

Context::~Context() = default;

void Context::submit_batch() {
  // Whatever happens, the batch has room again afterwards.
  struct Restart {
    Context& context;
    ~Restart() {
      context.batch.restart();
      context.update_fast_paths();
    }
  } restart{*this};

  const geometry::Mesh whole = batch.cut();
  if (whole.element_count == 0) return;
  draw_with_retry(*this, [&] {
    geometry::Draw& draw = begin_draw(*this, whole.topology, whole.attributes);
    draw.mesh = whole;
    draw.mesh.attributes &= draw.state->inputs;
    Arena& arena = pipeline.scene.arena();
    batch.copy_into(draw.mesh, arena.allocate<Vec4>(draw.mesh.value_count()),
                    arena.allocate<geometry::Element>(whole.element_count));
    submit(*this, draw);
  });
}

void Context::finish() {
  if (!batch.is_open()) flush_vertices();
  draw_scene(*this);
}

void flush(Context& context) {
  // No one can see a back buffer before the swap. If the swap will draw the scene, the frame can stay in one piece.
  context.flush_vertices();
  context.pipeline.finish_last_frame();
  const Surface* const surface = context.pipeline.surface.get();
  if (surface && surface->is_swapped_by_its_drawer() && !context.front_needs_showing) return;
  finish(context);
}

unsigned long& finish_count() {
  thread_local unsigned long count = 0;
  return count;
}

void finish_command(Context& context) {
  ++finish_count();
  finish(context);
  if (context.inspector) context.inspector->note_finish(kForDrawing);
}

void finish(Context& context) {
  context.finish();
  if (context.read_surface) context.read_surface->move_back();
  const bool shows = std::exchange(context.front_needs_showing, false);
  if (!context.draw_surface) return;
  const bool has_one_buffer = !context.draw_surface->config().double_buffer;
  if (shows || has_one_buffer) end_frame(context);
  if (!shows) return;
  if (context.diagnosis && has_one_buffer) context.diagnosis->end_frame(context);
  context.draw_surface->callbacks().call(&Surface::Callbacks::show_front);
}

}  // namespace pinhole::gl
