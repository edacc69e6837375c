#include "gl/debug/inspector.h"

#include "gl/context.h"
#include "gl/state/get.h"
#include "os/output.h"
#include "os/settings.h"

namespace pinhole::gl {
namespace {

InspectorServices::TextureView view_for_inspector(Context& context, Texture& texture) {
  const TextureParameters parameters = texture.parameters();
  const bool has_base = parameters.base_level < level_count(texture.target);
  const auto snapshot = texture.snapshot(context);
  StoredImage base = has_base ? texture.image(0, parameters.base_level) : StoredImage();
  if (base.format.content == format::Content::ColorIndex) {
    base.pixels = snapshot ? snapshot->images[0].image : format::Image();
    base.format.content = format::Content::Color;
  }
  return {parameters, base, snapshot, snapshot ? nullptr : texture.why_incomplete(context)};
}

}  // namespace

constinit MakeInspector load_inspector = nullptr;

std::unique_ptr<Inspector> make_inspector(Context& context) {
  static const bool requested = [] {
    const bool is_set = Setting::is_set("PINHOLE_INSPECT");
    if (is_set && !load_inspector) os::say("PINHOLE_INSPECT needs Pinhole's shared libraries, on Linux");
    return is_set && load_inspector;
  }();
  if (!requested) return nullptr;
  static const InspectorServices services = {
      PINHOLE_VERSION,
      sizeof(Context),
      &geometry::kernels(),
      [](const raster::Buffer& buffer, math::Rect area, int layer, format::Pixel* to) { buffer.read(area, layer, to); },
      [](Context& owner, Role role) { return role == kForDrawing ? find_draw_target(owner) : find_read_target(owner); },
      get,
      enum_name,
      view_for_inspector};
  return std::unique_ptr<Inspector>(load_inspector(context, services));
}

void begin_inspected(Context& context, const DrawCall& call) {
  if (context.render_mode != GL_RENDER || !context.inspector->starts_draw(call)) return;
  context.flush_vertices();
  require_drawable(context);
  draw_scene(context);
  context.inspector->open_draw(call);
}

void end_inspected(Context& context, DrawCall::Kind kind) {
  if (!context.probe() || context.render_mode != GL_RENDER) return;
  draw_scene(context);
  context.inspector->collect(kind);
}

}  // namespace pinhole::gl
