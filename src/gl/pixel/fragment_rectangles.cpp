#include "gl/pixel/fragment_rectangles.h"

#include "gl/context.h"

namespace pinhole::gl {
namespace {

// The raster position, laid out as the fragment stages expect a vertex.
const Vec4* raster_vertex(Context& context) {
  const RasterPosition& position = context.state.raster;
  const raster::VertexLayout& layout = context.pipeline.layout;
  Vec4* const slots = context.pipeline.scene.arena().allocate<Vec4>(layout.size);
  raster::WindowPosition{0, 0, position.window.z, 1}.store(slots);
  slots[raster::kColorSlot] = context.config.color_index
                                  ? Vec4{static_cast<float>(rounded(position.index) & 0xFF), 0, 0, 255}
                                  : position.color * 255;
  if (layout.secondary_color) slots[layout.secondary_color] = position.secondary_color * 255;
  if (layout.fog_and_size) slots[layout.fog_and_size] = {position.distance, 0, 0, 0};
  for (int unit = 0; unit < kTextureUnits; ++unit) {
    if (layout.texture[unit]) slots[layout.texture[unit]] = position.texture_coordinates[unit];
  }
  return slots;
}

// The first pixel whose centre is at or past a window coordinate.
int first_pixel_from(double at) { return static_cast<int>(std::ceil(math::clamp(at - 0.5, -0x1p28, 0x1p28))); }

void draw_image(Context& context, const format::Image& image, FragmentSource source) {
  prepare_to_draw(context);
  const raster::State& state = fragment_state(context, source);
  const Vec4 corner = context.state.raster.window;
  const float zoom_x = context.state.pixel.zoom_x, zoom_y = context.state.pixel.zoom_y;
  const auto [x0, x1] =
      std::minmax({first_pixel_from(corner.x), first_pixel_from(corner.x + double{zoom_x} * image.width)});
  const auto [y0, y1] =
      std::minmax({first_pixel_from(corner.y), first_pixel_from(corner.y + double{zoom_y} * image.height)});
  const math::Rect area = math::Rect{x0, y0, x1, y1} & state.bounds;
  if (area.empty() || image.bounds().empty()) return;

  render::Scene& scene = context.pipeline.scene;
  auto& rectangle = scene.arena().make<raster::Rectangle>();
  rectangle = {area,        raster_vertex(context), nullptr,  0,        image.words(0),
               image.width, image.height,           corner.x, corner.y, zoom_x,
               zoom_y};
  scene.keep(image.owner, image.layer_stride);
  scene.add(rectangle, state);
  if (context.diagnosis) context.diagnosis->note_pixels();
}

}  // namespace

bool begin_pixel_command(Context& context, GLenum feedback_token) {
  context.flush_vertices();
  require_drawable(context);
  if (!context.state.raster.valid) return false;
  if (context.render_mode == GL_FEEDBACK)
    context.feedback.add_pixels(feedback_token, context.state.raster, context.config.color_index);
  return context.render_mode == GL_RENDER;
}

void draw_bitmap_fragments(Context& context, int width, int height, float x_origin, float y_origin,
                           const uint8_t* rows) {
  prepare_to_draw(context);
  const raster::State& state = fragment_state(context, FragmentSource::Bitmap);
  // A position that was meant to be whole, and is a rounding error short, still counts as whole.
  const auto corner = [](float position, float origin) {
    return static_cast<int>(std::floor(math::clamp(double{position} - origin + 1.0 / 1024, -0x1p28, 0x1p28)));
  };
  const Vec4 position = context.state.raster.window;
  const auto area = math::Rect::from_size(corner(position.x, x_origin), corner(position.y, y_origin), width, height);
  if ((area & state.bounds).empty()) return;

  render::Scene& scene = context.pipeline.scene;
  const size_t stride = (width + size_t{7}) / 8;
  uint8_t* const copy = scene.arena().allocate<uint8_t>(stride * height + 3);
  std::copy_n(rows, stride * height, copy);
  auto& rectangle = scene.arena().make<raster::Rectangle>();
  rectangle = {area, raster_vertex(context), copy, stride};
  scene.add(rectangle, state);
  if (context.diagnosis) context.diagnosis->note_pixels();
}

void draw_color_fragments(Context& context, const format::Image& colors) {
  draw_image(context, colors, FragmentSource::Colors);
}
void draw_depth_fragments(Context& context, const format::Image& depths) {
  draw_image(context, depths, FragmentSource::Depths);
}

}  // namespace pinhole::gl
