#include "gl/pixel/modes.h"

#include "gl/context.h"

namespace pinhole::gl {

void pixel_store(Context& context, GLenum pname, const Params& value) {
  const bool packs = (pname >= GL_PACK_SWAP_BYTES && pname <= GL_PACK_ALIGNMENT) ||
                     one_of(pname, {GL_PACK_SKIP_IMAGES, GL_PACK_IMAGE_HEIGHT});
  PixelStore& store = packs ? context.client.pack : context.client.unpack;
  const auto set_count = [&](GLint& field) {
    require_value(value.as_int() >= 0, "the value must not be negative");
    field = value.as_int();
  };
  switch (pname) {
    case GL_PACK_SWAP_BYTES:
    case GL_UNPACK_SWAP_BYTES: store.swap_bytes = value.as_bool(); return;
    case GL_PACK_LSB_FIRST:
    case GL_UNPACK_LSB_FIRST: store.lsb_first = value.as_bool(); return;
    case GL_PACK_ROW_LENGTH:
    case GL_UNPACK_ROW_LENGTH: return set_count(store.row_length);
    case GL_PACK_IMAGE_HEIGHT:
    case GL_UNPACK_IMAGE_HEIGHT: return set_count(store.image_height);
    case GL_PACK_SKIP_PIXELS:
    case GL_UNPACK_SKIP_PIXELS: return set_count(store.skip_pixels);
    case GL_PACK_SKIP_ROWS:
    case GL_UNPACK_SKIP_ROWS: return set_count(store.skip_rows);
    case GL_PACK_SKIP_IMAGES:
    case GL_UNPACK_SKIP_IMAGES: return set_count(store.skip_images);
    case GL_PACK_ALIGNMENT:
    case GL_UNPACK_ALIGNMENT:
      require_value(one_of(value.as_enum(), {1, 2, 4, 8}), "the alignment must be 1, 2, 4 or 8");
      return set_count(store.alignment);
    default: bad_enum("pname is not a mode of pixel storage");
  }
}

void pixel_transfer(Context& context, GLenum pname, const Params& value) {
  PixelState& pixel = context.state.pixel;
  const int scale = index_of(pname, {GL_RED_SCALE, GL_GREEN_SCALE, GL_BLUE_SCALE, GL_ALPHA_SCALE});
  const int bias = index_of(pname, {GL_RED_BIAS, GL_GREEN_BIAS, GL_BLUE_BIAS, GL_ALPHA_BIAS});
  // Each stage's names are four scales and then four biases.
  for (const GLenum first : {GL_POST_CONVOLUTION_RED_SCALE, GL_POST_COLOR_MATRIX_RED_SCALE}) {
    if (pname - first >= 8) continue;
    ImagingModes& imaging = context.state.imaging;
    ScaleAndBias& stage =
        first == GL_POST_CONVOLUTION_RED_SCALE ? imaging.after_convolution : imaging.after_color_matrix;
    (pname - first < 4 ? stage.scale : stage.bias)[static_cast<int>(pname - first) % 4] = value.as_float();
    return;
  }
  switch (pname) {
    case GL_MAP_COLOR: pixel.map_color = value.as_bool(); return;
    case GL_MAP_STENCIL: pixel.map_stencil = value.as_bool(); return;
    case GL_INDEX_SHIFT: pixel.index_shift = value.as_int(); return;
    case GL_INDEX_OFFSET: pixel.index_offset = value.as_int(); return;
    case GL_DEPTH_SCALE: pixel.depth_scale = value.as_float(); return;
    case GL_DEPTH_BIAS: pixel.depth_bias = value.as_float(); return;
    default:
      require_enum(scale >= 0 || bias >= 0, "pname is not a mode of pixel transfer");
      (scale >= 0 ? pixel.scale[scale] : pixel.bias[bias]) = value.as_float();
  }
}

void pixel_zoom(Context& context, float x, float y) {
  context.state.pixel.zoom_x = x;
  context.state.pixel.zoom_y = y;
}

}  // namespace pinhole::gl
