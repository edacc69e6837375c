#include "gl/snapshot/feedback_loop.h"

#include "gl/context.h"

namespace pinhole::gl {
namespace {

// An attachment may be one layer of its image, less the border. The copy is laid out as the image is, so a pixel has
// the same offset in both.
void update_copy(const format::Image& copy, const raster::Buffer& image, const raster::Target& target,
                 math::Rect area) {
  for (const raster::Buffer* attachment : target.buffers()) {
    if (attachment->writers != image.writers || attachment->bits != image.bits) continue;
    for (int y = area.y0; y < area.y1; ++y) {
      uint8_t* const row = copy.origin + (attachment->image.address(area.x0, y) - image.image.origin);
      attachment->read({area.x0, y, area.x1, y + 1}, 0, reinterpret_cast<format::Pixel*>(row));
    }
  }
}

}  // namespace

bool is_drawn_into(const raster::Buffer& image, const raster::Target& target) {
  const auto is_image = [&](const raster::Buffer* buffer) { return buffer->writers == image.writers; };
  return image.writers && std::ranges::any_of(target.buffers(), is_image);
}

// While the scene has work, nothing else can have changed the images. So the last draw's copies lack only that work,
// and a small draw costs by its own size.
void break_feedback_loop(Context& context) {
  Pipeline& pipeline = context.pipeline;
  const raster::Target& target = pipeline.scene.target();
  std::vector<FeedbackCopy> earlier = std::exchange(pipeline.feedback_copies, {});
  if (!pipeline.scene.has_work()) earlier.clear();
  const math::Rect changed = draw_scene(context);
  refresh_snapshots(context);

  const auto copy_of = [&](const raster::Buffer& image) {
    const auto is_of_image = [&](const FeedbackCopy& copy) { return copy.original == image.writers; };
    std::vector<FeedbackCopy>& copies = pipeline.feedback_copies;
    if (const auto made = std::ranges::find_if(copies, is_of_image); made != copies.end()) return made->pixels;
    const auto kept = std::ranges::find_if(earlier, is_of_image);
    if (kept != earlier.end()) update_copy(kept->pixels, image, target, changed);
    return copies
        .emplace_back(kept != earlier.end() ? *kept : FeedbackCopy{image.writers, image.detiled().padded_copy()})
        .pixels;
  };
  for (raster::TextureUnit& unit : std::span(pipeline.texturing.units, pipeline.texturing.count)) {
    const auto texture = std::make_shared<raster::Texture>(*unit.texture);
    for (raster::Buffer& image : texture->images) {
      if (is_drawn_into(image, target)) image = {copy_of(image), nullptr, image.bits};
    }
    texture->list_levels();
    pipeline.scene.keep(texture, texture->byte_count());
    unit.texture = texture.get();
  }
}

}  // namespace pinhole::gl
