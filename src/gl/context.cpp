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

  geometry::Mesh mesh = batch.cut();
  if (mesh.element_count == 0) return;
  geometry::Draw& draw = begin_draw(*this, mesh.topology, mesh.attributes);
  mesh.attributes &= draw.state->inputs;
  Arena& arena = pipeline.renderer.arena();
  batch.copy_into(mesh, arena.allocate<Vec4>(mesh.value_count()),
                  arena.allocate<geometry::Element>(mesh.element_count));
  draw.mesh = mesh;
  submit(*this, draw);
}

void Context::finish() {
  if (!batch.is_open()) flush_vertices();
  finish_frame(*this);
}

bool Context::is_drawing_into(const format::Image& image) const {
  const raster::Target& target = pipeline.renderer.target();
  const auto is = [&](const raster::Buffer& other) { return image.owner && other.image.owner == image.owner; };
  return std::ranges::any_of(target.color, is) || is(target.depth) || is(target.stencil);
}

void flush(Context& context) {
  // No one can see the back buffer before the swap, so there the frame may as well stay in one piece.
  context.flush_vertices();
  if (context.config.double_buffer && !context.front_needs_showing && !context.pipeline.draws_to_object) return;
  finish(context);
}

void finish_command(Context& context) {
  finish(context);
  if (context.inspector) context.inspector->note_finish(kForDrawing);
}

void finish(Context& context) {
  context.finish();
  if (context.read_surface) context.read_surface->move_back();
  if (!std::exchange(context.front_needs_showing, false) || !context.draw_surface) return;
  if (context.diagnosis && !context.draw_surface->config().double_buffer) context.diagnosis->end_frame(context);
  context.draw_surface->callbacks().call(&Surface::Callbacks::show_front);
}

}  // namespace pinhole::gl
