#include "gl/es/draw_texture.h"

#include "base/bits.h"
#include "gl/context.h"
#include "gl/transform/viewport.h"
#include "gl/vertex/immediate.h"

namespace pinhole::gl {
namespace {

// Where the rectangle lies along one axis of the window.
struct DrawnSpan {
  double from, size;

  // The first pixel whose centre is inside, and the first after those.
  int first() const { return pixel_from(from); }
  int end() const { return pixel_from(from + size); }

  // The texture coordinate at a window coordinate.
  double coordinate(int at, GLint crop_from, GLint crop_size, int texels) const {
    return (crop_from + (at - from) * (crop_size / size)) / texels;
  }

 private:
  static int pixel_from(double at) { return static_cast<int>(std::ceil(math::clamp(at - 0.5, -0x1p28, 0x1p28))); }
};

// A geometry stage that only stretches the square from -1 to 1 over `area`, and hands on the attributes.
const geometry::State& stretching_state(Context& context, math::Rect area, double z) {
  const Pipeline& pipeline = context.pipeline;
  Arena& arena = context.pipeline.scene.arena();
  const float depth = window_depth(context.state.viewport, z);
  const float half_width = static_cast<float>(area.width()) / 2, half_height = static_cast<float>(area.height()) / 2;

  auto& state = arena.make<geometry::State>();
  state.viewport_scale = {half_width, half_height, 0};
  state.viewport_offset = {static_cast<float>(area.x0) + half_width, static_cast<float>(area.y0) + half_height, depth};
  state.layout = pipeline.layout;
  state.inputs = geometry::bit(geometry::kPosition) | geometry::bit(geometry::kColor);
  if (state.layout.secondary_color) state.inputs |= geometry::bit(geometry::kSecondaryColor);
  auto* const units = arena.allocate<geometry::TexCoordUnit>(pipeline.texturing.count);
  for (const raster::TextureUnit& unit : std::span(pipeline.texturing.units, pipeline.texturing.count)) {
    units[state.unit_count++] = {.index = unit.index};
    state.inputs |= geometry::bit(geometry::tex_coord(unit.index));
  }
  state.units = units;
  return state;
}

void put_corners(Vec4* corners, double left, double bottom, double right, double top) {
  for (int i = 0; i < 4; ++i) corners[i] = coordinates(i & 1 ? right : left, i & 2 ? top : bottom);
}

geometry::Mesh cropped_square(Context& context, geometry::AttributeSet attributes, math::Rect area, DrawnSpan across,
                              DrawnSpan up) {
  static constexpr geometry::Element kHalves[] = {{{0, 1, 2}}, {{2, 1, 3}}};
  geometry::Mesh mesh = {geometry::Topology::Triangles, attributes, 4, 2, nullptr, kHalves};
  Vec4* corners = context.pipeline.scene.arena().allocate<Vec4>(mesh.value_count());
  mesh.values = corners;
  for (const int attribute : EachBit(attributes)) {
    if (attribute == geometry::kPosition) {
      put_corners(corners, -1, -1, 1, 1);
    } else if (attribute < geometry::kTexCoord0) {
      std::fill_n(corners, 4, context.batch.current[attribute]);
    } else {
      const Texture& texture = *context.state.texture.units[attribute - geometry::kTexCoord0].bound[kTexture2d];
      const TextureParameters parameters = texture.parameters();
      const Box& crop = parameters.crop;
      const format::Extent size = texture.image(0, parameters.base_level).size;
      const auto s = [&](int x) { return across.coordinate(x, crop.x, crop.width, size.width); };
      const auto t = [&](int y) { return up.coordinate(y, crop.y, crop.height, size.height); };
      put_corners(corners, s(area.x0), t(area.y0), s(area.x1), t(area.y1));
    }
    corners += 4;
  }
  return mesh;
}

}  // namespace

void draw_texture(Context& context, double x, double y, double z, double width, double height) {
  require_value(width > 0 && height > 0, "width and height must be positive");
  context.flush_vertices();
  if (context.inspector) begin_inspected(context, {DrawCall::Pixels, "glDrawTexOES"});
  draw_with_retry(context, [&] {
    prepare_to_draw(context);
    // As for a bitmap, no rule for polygons applies, and the viewport cuts nothing off.
    const raster::State& fragments = fragment_state(context, FragmentSource::Bitmap);
    const DrawnSpan across = {x, width}, up = {y, height};
    const math::Rect area = math::Rect{across.first(), up.first(), across.end(), up.end()} & fragments.bounds;
    if (area.empty()) return;
    const geometry::State& vertices = stretching_state(context, area, z);
    auto& draw = context.pipeline.scene.arena().make<geometry::Draw>();
    draw = {Mat4(),  &vertices, &fragments,
            nullptr, nullptr,   cropped_square(context, vertices.inputs, area, across, up)};
    context.pipeline.scene.add(draw);
    if (context.diagnosis) context.diagnosis->note_pixels();
  });
  if (context.inspector) end_inspected(context, DrawCall::Pixels);
}

}  // namespace pinhole::gl
