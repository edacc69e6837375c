#include "gl/transform/raster_position.h"

#include "gl/context.h"
#include "gl/transform/viewport.h"

namespace pinhole::gl {
namespace {

struct PointObserver final : geometry::Observer {
  std::optional<Vertex> seen;

  void see(std::span<const Vertex> vertices, bool /*restarts_stipple*/) override { seen = vertices[0]; }
};

}  // namespace

void raster_pos(Context& context, const Vec4& position) {
  PointObserver observer;
  const raster::VertexLayout& layout = observe_point(context, position, observer).state->layout;
  RasterPosition& raster = context.state.raster;
  raster.valid = observer.seen.has_value();
  if (!raster.valid) return;

  const auto& [window, color, slots] = *observer.seen;
  if (context.render_mode == GL_SELECT) context.selection.see({&*observer.seen, 1}, false);
  raster.window = window;
  raster.distance = slots[layout.fog_and_size].x;
  if (context.config.color_index) {
    raster.index = color.x;
  } else {
    raster.color = color;
    raster.secondary_color = layout.secondary_color ? slots[layout.secondary_color] : Vec4{0, 0, 0, 1};
  }
  for (int unit = 0; unit < kTextureUnits; ++unit) raster.texture_coordinates[unit] = slots[layout.texture[unit]];
}

void window_pos(Context& context, const Vec4& position) {
  const Vec4* current = context.batch.current;
  RasterPosition& raster = context.state.raster;
  raster.valid = true;
  raster.window = {position.x, position.y, window_depth(context.state.viewport, position.z), 1};
  raster.distance = context.state.fog.source == GL_FOG_COORD ? current[geometry::kFogCoordinate].x : 0;
  raster.color = saturate(current[geometry::kColor]);
  raster.secondary_color = saturate(current[geometry::kSecondaryColor]);
  raster.index = current[geometry::kColorIndex].x;
  std::copy_n(current + geometry::kTexCoord0, kTextureUnits, raster.texture_coordinates.begin());
  if (context.render_mode == GL_SELECT) {
    const geometry::Observer::Vertex vertex = {raster.window};
    context.selection.see({&vertex, 1}, false);
  }
}

PinholeVertexTrace trace_vertex(Context& context, const Vec4& position) {
  PointObserver observer;
  const geometry::Draw& draw = observe_point(context, position, observer);
  const geometry::ViewVolume volume(draw, false);
  const geometry::Corner corner = geometry::Clipper(draw, volume, context.pipeline.observed.vertices, 0).corner(0);
  const Vec3 ndc = corner.clip.xyz() / corner.clip.w;
  const Vec4 window = geometry::to_window(*draw.state, corner.clip);
  PinholeVertexTrace trace = {{}, {}, {ndc.x, ndc.y, ndc.z}, {window.x, window.y, window.z}, 0};
  std::copy_n(corner.eye.data(), 4, trace.eye);
  std::copy_n(corner.clip.data(), 4, trace.clip);
  if (observer.seen) return trace;

  // The geometry stage numbers only the user's planes that are enabled.
  const auto outcode = static_cast<GLbitfield>(raster::WindowPosition::of(context.pipeline.observed.vertices.data()).y);
  trace.outside = outcode & (PINHOLE_OUTSIDE_PLANE0 - 1);
  int bit = geometry::kFirstUserPlane;
  for (const int plane : EachBit(context.state.enables.range(kClipPlane0, kClipPlanes))) {
    if (outcode >> bit++ & 1) trace.outside |= PINHOLE_OUTSIDE_PLANE0 << plane;
  }
  return trace;
}

}  // namespace pinhole::gl
