#include "gl/framebuffer/draw_target.h"

#include "gl/context.h"

namespace pinhole::gl {
namespace {

struct Sides {
  bool front = false, back = false;
};

// Table 4.4, for a window that has only left buffers.
std::optional<Sides> sides_named(GLenum buffer) {
  if (one_of(buffer, {GL_FRONT, GL_FRONT_LEFT})) return Sides{true, false};
  if (one_of(buffer, {GL_BACK, GL_BACK_LEFT})) return Sides{false, true};
  if (one_of(buffer, {GL_LEFT, GL_FRONT_AND_BACK})) return Sides{true, true};
  if (one_of(buffer, {GL_RIGHT, GL_FRONT_RIGHT, GL_BACK_RIGHT, GL_AUX0, GL_AUX1, GL_AUX2, GL_AUX3})) return Sides{};
  return std::nullopt;
}

// A context that was made for two buffers can find itself on a surface with one, which then stands for both.
Sides sides_in_use(const Surface& surface, GLenum buffer) {
  const Sides sides = sides_named(buffer).value_or(Sides());
  return surface.config().double_buffer ? sides : Sides{sides.front || sides.back, false};
}

GLenum checked_buffer(Context& context, Role role, GLenum buffer) {
  if (buffer == GL_NONE) return buffer;
  const auto sides = sides_named(buffer);
  require_enum(sides || is_color_attachment(buffer), "the value does not name colour buffers");
  if (framebuffer_for(context, role)) {
    require_operation(buffer - GL_COLOR_ATTACHMENT0 < kColorAttachments, "a framebuffer object has no such buffer");
  } else {
    const Surface* const surface = surface_for(context, role);
    const bool has_back = context.made_for_two_buffers || (surface && surface->config().double_buffer);
    require_operation(sides && (sides->front || (sides->back && has_back)), "the window has no such buffer");
  }
  return buffer;
}

void require_complete(Context& context, Role role) {
  const FramebufferStatus status = status_for(context, role);
  if (status.rule) fail(GL_INVALID_FRAMEBUFFER_OPERATION, status.rule);
}

// Another thread may be giving the images new sizes, so the target is fitted to the very images that it holds.
void fit(raster::Target& target, const format::Image& image) {
  if (!image) return;
  target.width = std::min(target.width, image.width);
  target.height = std::min(target.height, image.height);
}

void add_color(raster::Target& target, const raster::Buffer& samples, const format::Image& resolved = {}) {
  target.color[target.color_count] = samples;
  target.resolved[target.color_count++] = resolved;
  fit(target, samples.image);
  fit(target, resolved);
}

raster::Target target_of(const Framebuffer& framebuffer, GLenum buffer) {
  raster::Target target = {kMaxImageSize, kMaxImageSize, kMultisamples};
  for (int place = 0; place <= kStencilAttachment; ++place) {
    const StoredImage image = framebuffer.attachments[place].image();
    const raster::Buffer attached = place == kStencilAttachment ? image.stencil() : image.buffer();
    if (!attached) continue;
    fit(target, attached.image);
    target.samples = std::min(target.samples, attached.image.layers);
    if (place == kDepthAttachment) {
      target.depth = attached;
    } else if (place == kStencilAttachment) {
      target.stencil = attached;
    } else if (buffer - GL_COLOR_ATTACHMENT0 == static_cast<GLenum>(place)) {
      add_color(target, attached);
    }
  }
  return target;
}

raster::Target depth_and_stencil_of(Surface& surface) {
  const math::Rect bounds = surface.bounds();
  raster::Target target = {bounds.width(), bounds.height(), surface.samples()};
  const Surface::DepthStencil both = surface.depth_stencil();
  target.depth = both.depth;
  target.stencil = both.stencil;
  fit(target, both.image);
  return target;
}

void add_side(raster::Target& target, Surface& surface, Side side, const format::Image& pixels) {
  if (target.samples > 1) return add_color(target, surface.color_samples(side), pixels);
  add_color(target, {.image = pixels, .writers = surface.writers()});
}

}  // namespace

GLenum& draw_buffer_of(Context& context) {
  return context.framebuffers.draw ? context.framebuffers.draw->draw_buffer : context.state.color.draw_buffer;
}

GLenum& read_buffer_of(Context& context) {
  return context.framebuffers.read ? context.framebuffers.read->read_buffer : context.state.pixel.read_buffer;
}

void draw_buffer(Context& context, GLenum buffer) {
  context.change(draw_buffer_of(context), checked_buffer(context, kForDrawing, buffer), kDirtyTarget | kDirtyFragment);
}

void read_buffer(Context& context, GLenum buffer) {
  read_buffer_of(context) = checked_buffer(context, kForReading, buffer);
}

raster::Target target_of(Surface& surface, GLenum buffer) {
  const Sides sides = sides_in_use(surface, buffer);
  raster::Target target = depth_and_stencil_of(surface);
  if (sides.back) add_side(target, surface, kBack, surface.color_memory(kBack));
  if (sides.front) add_side(target, surface, kFront, surface.color_memory(kFront));
  return target;
}

raster::Target find_draw_target(Context& context) {
  require_complete(context, kForDrawing);
  if (context.framebuffers.draw) return target_of(*context.framebuffers.draw, draw_buffer_of(context));
  raster::Target target = target_of(*context.draw_surface, draw_buffer_of(context));
  const bool is_lazy = context.shortcuts() & raster::kLazyBackBuffer && !context.inspector;
  if (target.color_count && !is_lazy) context.draw_surface->copy_back();
  return target;
}

raster::Target find_read_target(Context& context) {
  require_complete(context, kForReading);
  if (context.framebuffers.read) return target_of(*context.framebuffers.read, read_buffer_of(context));
  Surface& surface = *context.read_surface;
  surface.wait_until_drawn();
  const Sides sides = sides_in_use(surface, read_buffer_of(context));
  raster::Target target = depth_and_stencil_of(surface);
  if (sides.front) {
    add_side(target, surface, kFront, surface.shown());
  } else if (sides.back) {
    add_side(target, surface, kBack, surface.color(kBack));
  }
  return target;
}

bool draws_to_back(Context& context) {
  return !context.framebuffers.draw && context.draw_surface &&
         sides_in_use(*context.draw_surface, draw_buffer_of(context)).back;
}

bool draws_to_front(Context& context) {
  return !context.framebuffers.draw && context.draw_surface &&
         sides_in_use(*context.draw_surface, draw_buffer_of(context)).front;
}

BufferBits bits_of_window(const PinholeConfig& config) {
  const int color = config.color_index ? 0 : 8;
  return {.red = color,
          .green = color,
          .blue = color,
          .alpha = config.alpha ? color : 0,
          .index = 8 - color,
          .depth = config.depth ? 24 : 0,
          .stencil = config.stencil ? 8 : 0,
          .accumulation = config.accumulation ? 2 * color : 0,
          .samples = config.multisample ? kMultisamples : 0};
}

BufferBits draw_buffer_bits(Context& context) {
  const Framebuffer* const framebuffer = context.framebuffers.draw.get();
  if (!framebuffer) return context.draw_surface ? bits_of_window(context.draw_surface->config()) : BufferBits{};
  const auto bits_at = [&](int place) { return framebuffer->attachments[place].image().format.bits(); };
  const ComponentBits color = framebuffer->color_image(framebuffer->draw_buffer).format.bits();
  const bool multisampled = !framebuffer->status().rule && target_of(*framebuffer, GL_NONE).samples > 1;
  return {.red = color.red,
          .green = color.green,
          .blue = color.blue,
          .alpha = color.alpha,
          .depth = bits_at(kDepthAttachment).depth,
          .stencil = bits_at(kStencilAttachment).stencil,
          .samples = multisampled ? kMultisamples : 0};
}

}  // namespace pinhole::gl
