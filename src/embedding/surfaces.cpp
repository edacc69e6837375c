// The functions of GL/pinhole.h that concern surfaces.
#include "embedding/handles.h"
#include "embedding/png.h"

using namespace pinhole;
using namespace pinhole::abi;
using namespace pinhole::embedding;

namespace {

gl::Context* context_drawing_on(const gl::Surface& surface) {
  return current_context && current_context->draw_surface.get() == &surface ? current_context : nullptr;
}

// Only the context that recorded a frame knows to finish it before changing a texture, so that context must share its
// objects with no other.
bool can_queue_frame(const gl::Context& context) {
  return context.shortcuts() & raster::kOverlappedFrames && !context.inspector && context.shared.use_count() == 1 &&
         render::thread_count() > 1;
}

void finish_frame(gl::Context& context, bool may_queue) {
  try {
    if (!context.batch.is_open()) context.flush_vertices();
    gl::draw_scene(context, may_queue && context.pipeline.surface == context.draw_surface);
  } catch (...) {
    gl::report_failure(context, gl::error_in_flight(), "the drawing of a frame");
  }
  context.pipeline.release_target();
}

// The surface, with all that this thread has drawn on it.
gl::Surface& finished(PinholeSurface* handle) {
  require(handle, "the surface must not be null");
  if (gl::Context* context = context_drawing_on(*handle->surface)) finish_frame(*context, false);
  handle->surface->wait_until_drawn();
  return *handle->surface;
}

// The same, with its picture in any memory that was attached.
gl::Surface& complete(PinholeSurface* handle) {
  finished(handle).move_back();
  return *handle->surface;
}

void require_size(int width, int height) {
  static_assert(PINHOLE_MAX_SIZE == kMaxImageSize);
  require(width >= 0 && height >= 0 && width <= PINHOLE_MAX_SIZE && height <= PINHOLE_MAX_SIZE,
          "width and height must be from 0 to PINHOLE_MAX_SIZE");
}

gl::Side side_of(const gl::Surface& surface, GLenum buffer) {
  require(buffer == GL_FRONT || (buffer == GL_BACK && surface.config().double_buffer),
          "the surface has no such buffer");
  return buffer == GL_FRONT ? gl::kFront : gl::kBack;
}

format::Image color_of(gl::Surface& surface, GLenum buffer) {
  return side_of(surface, buffer) == gl::kFront ? surface.shown() : surface.color(gl::kBack);
}

format::Image lend_depth_stencil(gl::Surface& surface) {
  const auto [image, depth, stencil] = surface.depth_stencil();
  for (const raster::Buffer& buffer : {depth, stencil}) {
    if (buffer && !buffer.tiles->image_is_lent.exchange(true)) buffer.detiled();
  }
  return image;
}

// Turns the order of the rows around.
void flip(format::Image& image) {
  image.origin += std::max(image.height - 1, 0) * image.stride;
  image.stride = -image.stride;
}

format::Image lent_image(const gl::Surface& surface, const PinholeImage& given, std::shared_ptr<Loan> loan) {
  require(given.pixels, "the image's pixels must not be null");
  const auto layout = static_cast<unsigned>(given.format);
  require(layout <= PINHOLE_INDEX, "the image's format is not a PinholeFormat");
  format::Image image = {.owner = std::move(loan),
                         .origin = static_cast<uint8_t*>(given.pixels),
                         .stride = given.stride,
                         .width = surface.bounds().width(),
                         .height = surface.bounds().height(),
                         .layout = static_cast<format::Layout>(layout)};
  const ptrdiff_t row = ptrdiff_t{image.width} * bytes_per_pixel(image.layout);
  if (image.stride == 0) image.stride = row;
  require(image.stride >= row, "the image's stride is shorter than a row");
  if (given.top_down) flip(image);
  return image;
}

PinholeImage described(format::Image image) {
  const bool top_down = image.stride < 0;
  if (top_down) flip(image);
  return {image.origin, image.stride, static_cast<PinholeFormat>(image.layout), top_down};
}

void exchange_buffers(gl::Surface& surface) {
  gl::Context* context = context_drawing_on(surface);
  if (context && context->inspector) context->inspector->note_finish(gl::kForDrawing);
  surface.swap(context != nullptr);
  if (!context) return;
  // With one buffer, a glFlush may have ended the frame already.
  const bool ends_frame = std::exchange(context->front_needs_showing, false) || surface.config().double_buffer;
  if (context->diagnosis && ends_frame) context->diagnosis->end_frame(*context);
}

}  // namespace

PinholeSurface* pinholeCreateSurface(const PinholeConfig* config, int width, int height) {
  return guarded([&] {
    require_size(width, height);
    return new PinholeSurface{std::make_shared<gl::Surface>(config ? *config : pinholeDefaultConfig(), width, height)};
  });
}

void pinholeDestroySurface(PinholeSurface* surface) {
  if (!surface) return;
  guarded([&] { finished(surface).set_callbacks({}); });
  delete surface;
}

void pinholeHideDepthUntilCleared(PinholeSurface* surface) {
  guarded([&] { finished(surface).set_depth_hidden(true); });
}

GLboolean pinholeResizeSurface(PinholeSurface* surface, int width, int height) {
  return guarded([&]() -> GLboolean {
    require_size(width, height);
    if (!surface || surface->surface->bounds() != math::Rect{0, 0, width, height})
      finished(surface).resize(width, height);
    return GL_TRUE;
  });
}

void pinholeGetSurfaceSize(const PinholeSurface* surface, int* width, int* height) {
  const math::Rect all = surface ? surface->surface->bounds() : math::Rect();
  if (width) *width = all.width();
  if (height) *height = all.height();
}

PinholeConfig pinholeGetSurfaceConfig(const PinholeSurface* surface) {
  return surface ? surface->surface->config() : PinholeConfig();
}

GLboolean pinholeAttachImage(PinholeSurface* handle, GLenum buffer, const PinholeImage* given, PinholeCallback release,
                             void* user) {
  return guarded([&]() -> GLboolean {
    require(given, "the image must not be null");
    gl::Surface& surface = finished(handle);
    const auto loan = std::make_shared<Loan>();
    surface.attach(side_of(surface, buffer), lent_image(surface, *given, loan), true);
    loan->release = release;
    loan->user = user;
    return GL_TRUE;
  });
}

GLboolean pinholeReplaceImage(PinholeSurface* handle, GLenum buffer, const PinholeImage* given, PinholeCallback release,
                              void* user) {
  return guarded([&]() -> GLboolean {
    require(handle, "the surface must not be null");
    gl::Surface& surface = *handle->surface;
    const auto loan = std::make_shared<Loan>();
    surface.attach(side_of(surface, buffer), given ? lent_image(surface, *given, loan) : format::Image(), false);
    loan->release = release;
    loan->user = user;
    return GL_TRUE;
  });
}

GLboolean pinholeGetImage(PinholeSurface* handle, GLenum buffer, PinholeImage* answer) {
  return guarded([&]() -> GLboolean {
    require(answer, "image must not be null");
    gl::Surface& surface = complete(handle);
    const format::Image image = buffer == GL_DEPTH ? lend_depth_stencil(surface) : color_of(surface, buffer);
    require(static_cast<bool>(image), "the surface has no such buffer");
    *answer = described(image);
    return GL_TRUE;
  });
}

void pinholeSwapBuffers(PinholeSurface* handle) {
  guarded([&] { exchange_buffers(complete(handle)); });
}

GLboolean pinholeQueueSwap(PinholeSurface* handle, PinholeImage* front, PinholeCallback show, void* user) {
  return guarded([&]() -> GLboolean {
    require(handle && front && show, "the surface, front and show must not be null");
    gl::Surface& surface = *handle->surface;
    gl::Context* const context = context_drawing_on(surface);
    if (!context || !can_queue_frame(*context)) {
      note_failure("the calling thread's context can't leave this surface's frame to the workers");
      return GL_FALSE;
    }
    std::unique_ptr<render::QueuedScene>& queue = context->pipeline.last_frame;
    if (!queue) queue = std::make_unique<render::QueuedScene>();
    surface.move_back();
    finish_frame(*context, true);
    surface.wait_until_drawn();
    exchange_buffers(surface);
    *front = described(surface.shown());
    queue ? surface.start_drawing(*queue, show, user) : show(user);
    return GL_TRUE;
  });
}

void pinholeSetSurfaceCallbacks(PinholeSurface* surface, PinholeCallback show_front, PinholeCallback check_size,
                                void* user) {
  if (surface) surface->surface->set_callbacks({show_front, check_size, user});
}

unsigned long pinholeGetClearCount(const PinholeSurface* surface) {
  return surface ? surface->surface->clear_count() : 0;
}

GLboolean pinholeSavePng(PinholeSurface* surface, GLenum buffer, const char* path) {
  return guarded([&]() -> GLboolean {
    require(path, "path must not be null");
    const format::Image image = color_of(finished(surface), buffer);
    require(!image.bounds().empty(), "the surface has no pixels");
    require(!surface->surface->may_lack_drawing(), "memory ran out and some drawing was lost");
    const int error = write_png(image, path);
    require(error == 0, std::strerror(error));
    return GL_TRUE;
  });
}
