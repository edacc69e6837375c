// Sends rectangles of fragments down the pipeline from the raster position: the last step of glBitmap, glDrawPixels
// and glCopyPixels.
#pragma once

#include <GL/gl.h>

#include "format/image.h"

namespace pinhole::gl {

struct Context;

// Whether such a command is to produce fragments: not if the raster position is invalid, nor in selection or feedback,
// where `feedback_token` is recorded instead. Fails if the framebuffer is incomplete.
bool begin_pixel_command(Context& context, GLenum feedback_token);

// `rows` are bottom first, (width + 7) / 8 bytes each, the leftmost pixel in the low bit. They are copied.
void draw_bitmap_fragments(Context& context, int width, int height, float x_origin, float y_origin,
                           const uint8_t* rows);

// Colours (indices in the red channel) or depths, zoomed. The image is from Image::allocate, and must not change later.
void draw_color_fragments(Context& context, const format::Image& colors);
void draw_depth_fragments(Context& context, const format::Image& depths);

}  // namespace pinhole::gl
