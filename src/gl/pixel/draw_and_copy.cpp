#include "gl/pixel/draw_and_copy.h"

#include "gl/context.h"
#include "gl/framebuffer/buffer_access.h"
#include "gl/framebuffer/draw_target.h"
#include "gl/pixel/fragment_rectangles.h"
#include "gl/pixel/transfer.h"

namespace pinhole::gl {
namespace {

using format::Content;
using format::Image;
using math::Rect;

// Where the pixels of a rectangle land along one axis of the window.
struct ZoomAxis {
  double origin, zoom;

  // The pixel of the rectangle that covers the centre of this one of the window, or -1.
  int pixel_at(int window, int size) const {
    const double place = (window + 0.5 - origin) / zoom, pixel = zoom > 0 ? std::floor(place) : std::ceil(place) - 1;
    return pixel >= 0 && pixel < size ? static_cast<int>(pixel) : -1;
  }

  // Narrows [first, end) to pixels that can land in [low, high) of the window.
  void narrow(int& first, int& end, int low, int high) const {
    const double a = (low - origin) / zoom, b = (high - origin) / zoom;
    const double limit = end;
    end = static_cast<int>(math::clamp<double>(std::max(a, b) + 1, first, limit));
    first = static_cast<int>(math::clamp<double>(std::min(a, b) - 1, first, end));
  }
};

// Moves the raster position for as long as it lives.
class MovedRasterPosition {
 public:
  MovedRasterPosition(Vec4& window, double x, double y) : window_(window), saved_(window) {
    window.x = static_cast<float>(x);
    window.y = static_cast<float>(y);
  }
  MovedRasterPosition(const MovedRasterPosition&) = delete;
  ~MovedRasterPosition() { window_ = saved_; }

 private:
  Vec4& window_;
  const Vec4 saved_;
};

// Stencil values, and the depths that come with them, meet only the scissor test and the write masks.
void write_depth_or_stencil(Context& context, const Image& image, Content content) {
  const State& state = context.state;
  const raster::Target target = begin_direct_write(context, false);
  const Rect area = scissored(context, target.bounds());
  const ZoomAxis across = {state.raster.window.x, state.pixel.zoom_x}, up = {state.raster.window.y, state.pixel.zoom_y};
  const raster::Buffer& buffer = content == Content::Depth ? target.depth : target.stencil;
  const format::Pixel mask = content == Content::Stencil ? state.stencil.front.write_mask << format::kStencilShift
                             : state.depth.write         ? buffer.bits
                                                         : 0;

  std::vector<int> columns;
  int left = area.x0;
  for (int x = area.x0; x < area.x1; ++x) {
    if (const int column = across.pixel_at(x, image.width); column >= 0) columns.push_back(column);
    if (columns.empty()) left = x + 1;
  }
  const int count = static_cast<int>(columns.size());
  std::vector<format::Pixel> words(count);
  for (int y = area.y0; count > 0 && mask && y < area.y1; ++y) {
    const int row = up.pixel_at(y, image.height);
    if (row < 0) continue;
    for (int i = 0; i < count; ++i) words[i] = image.words(row)[columns[i]];
    const Rect written = Rect::from_size(left, y, count, 1);
    write_samples(buffer.detiled(written), left, y, count, words.data(), mask);
  }
}

DrawCall::Kind kind_of_drawing(Content content) {
  return holds_stencil(content) ? DrawCall::DirectWrite : DrawCall::Pixels;
}

// Draws what can be seen of `part` of a rectangle, whose words `fetch(stored, x, y, count, to)` gives. However large
// the rectangle, only that much is converted.
template <class Fetch>
void draw_rectangle(Context& context, Rect visible, Rect part, Content content, Fetch fetch) {
  State& state = context.state;
  const ZoomAxis across = {state.raster.window.x, state.pixel.zoom_x}, up = {state.raster.window.y, state.pixel.zoom_y};
  if (visible.empty() || part.empty() || across.zoom == 0 || up.zoom == 0) return;
  across.narrow(part.x0, part.x1, visible.x0, visible.x1);
  up.narrow(part.y0, part.y1, visible.y0, visible.y1);
  if (part.empty()) return;
  if (int64_t{part.width()} * part.height() > kImagePixels) fail(GL_OUT_OF_MEMORY, "at most 2^28 pixels can be drawn");

  const auto draw = [&](Stored stored) {
    const Image image = Image::allocate(part.width(), part.height());
    context.pipeline.workers.share_rows(image.height, image.layer_stride / sizeof(format::Pixel),
                                        [&](int first, int end) {
                                          for (int y = first; y < end; ++y)
                                            fetch(stored, part.x0, part.y0 + y, image.width, image.words(y));
                                        });
    const MovedRasterPosition moved(state.raster.window, across.origin + across.zoom * part.x0,
                                    up.origin + up.zoom * part.y0);
    if (holds_stencil(content)) return write_depth_or_stencil(context, image, stored.content);
    (holds_depth(content) ? draw_depth_fragments : draw_color_fragments)(context, image);
  };
  const format::DepthFormat depth_format = context.pipeline.scene.target().depth.depth_format();
  for_each_part(content, [&](Content each) { draw_with_retry(context, [&] { draw({each, depth_format}); }); });
  if (context.inspector) end_inspected(context, kind_of_drawing(content));
}

// With its corner at (x, y) of the rectangle.
void draw_color_image(Context& context, Rect visible, const ColorImage& image, int x, int y) {
  draw_rectangle(context, visible, Rect::from_size(x, y, image.size.width, image.size.height), Content::Color,
                 [&](Stored /*stored*/, int left, int row, int count, format::Pixel* to) {
                   const Vec4* const colors = image.row(row - y) + (left - x);
                   std::transform(colors, colors + count, to, format::pack_color);
                 });
}

// The part of the framebuffer that can be drawn into, which must have somewhere for stencil values to go.
Rect checked_destination(Context& context, Content content) {
  const raster::Target target = find_draw_target(context);
  require_operation(!holds_stencil(content) || target.stencil, "there is no stencil buffer to write");
  require_operation(content != Content::DepthStencil || target.depth, "there is no depth buffer to write");
  return scissored(context, target.bounds());
}

Content content_of_copy(const Context& context, GLenum type) {
  switch (type) {
    case GL_COLOR: return color_content(context);
    case GL_DEPTH: return Content::Depth;
    case GL_STENCIL: return Content::Stencil;
    case GL_DEPTH_STENCIL: return Content::DepthStencil;
    default: bad_enum("type must be GL_COLOR, GL_DEPTH, GL_STENCIL or GL_DEPTH_STENCIL");
  }
}

}  // namespace

void draw_pixels(Context& context, const ClientPixels& pixels) {
  const format::ClientImage from = pixels.image();
  const Content given = from.format().content;
  require_operation(given != Content::Color || !context.config.color_index,
                    "a colour-index context can't draw colours");
  const Content stored = given == Content::ColorIndex ? color_content(context) : given;
  const Rect visible = checked_destination(context, stored);
  if (context.inspector) begin_inspected(context, {kind_of_drawing(stored), "glDrawPixels"});
  if (!begin_pixel_command(context, GL_DRAW_PIXEL_TOKEN) || !from.is_placed()) return;
  if (const Imaging imaging{context, stored, 2}) return draw_color_image(context, visible, imaging.apply(from), 0, 0);

  const PixelTransfer transfer(context);
  draw_rectangle(context, visible, {0, 0, from.size().width, from.size().height}, stored,
                 [&](Stored part, int x, int y, int count, format::Pixel* to) {
                   transfer.unpack(from.row(y).from(x), count, part, to);
                 });
}

void copy_pixels(Context& context, Box box, GLenum type) {
  require_value(box.width >= 0 && box.height >= 0, "width and height must not be negative");
  const Content content = content_of_copy(context, type);
  const Rect visible = checked_destination(context, content);
  const ReadSource source(context, content);
  const Rect area = box.rect() & source.bounds();
  if (context.inspector) begin_inspected(context, {kind_of_drawing(content), "glCopyPixels"});
  if (!begin_pixel_command(context, GL_COPY_PIXEL_TOKEN) || area.empty()) return;
  if (const Imaging imaging{context, content, 2})
    return draw_color_image(context, visible, imaging.apply(source, area), area.x0 - box.x, area.y0 - box.y);

  const PixelTransfer transfer(context);
  draw_rectangle(context, visible, area.moved(-box.x, -box.y), content,
                 [&](Stored stored, int x, int y, int count, format::Pixel* to) {
                   const ReadSource part = source.part(stored.content);
                   part.read(Rect::from_size(box.x + x, box.y + y, count, 1), to);
                   transfer.copy(to, count, part.stored(), stored);
                 });
}

}  // namespace pinhole::gl
