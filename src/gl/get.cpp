#include "gl/get.h"

#include "gl/list_recorder.h"
#include "gl/rasterization.h"
#include "gl/vertex_arrays.h"
#include "simd/target.h"

namespace pinhole::gl {
namespace {

struct Limit {
  GLenum pname;
  double first;
  std::optional<double> second = std::nullopt;
};

constexpr double kSizeStep = 1.0 / 128;

const Limit kLimits[] = {
    {GL_ALIASED_LINE_WIDTH_RANGE, 1, kLineWidth},
    {GL_ALIASED_POINT_SIZE_RANGE, 1, kPointSize},
    {GL_AUX_BUFFERS, 0},
    {GL_LINE_WIDTH_GRANULARITY, kSizeStep},
    {GL_LINE_WIDTH_RANGE, kSizeStep, kLineWidth},
    {GL_MAX_3D_TEXTURE_SIZE, kTexture3dSize},
    {GL_MAX_ATTRIB_STACK_DEPTH, kAttributeStackDepth},
    {GL_MAX_CLIENT_ATTRIB_STACK_DEPTH, kAttributeStackDepth},
    {GL_MAX_CLIP_PLANES, kClipPlanes},
    {GL_MAX_COLOR_ATTACHMENTS, kColorAttachments},
    {GL_MAX_CUBE_MAP_TEXTURE_SIZE, kTextureSize},
    {GL_MAX_DEBUG_GROUP_STACK_DEPTH, kDebugGroupDepth},
    {GL_MAX_DEBUG_LOGGED_MESSAGES, kDebugLoggedMessages},
    {GL_MAX_DEBUG_MESSAGE_LENGTH, kDebugMessageLength},
    {GL_MAX_ELEMENTS_INDICES, 1 << 24},
    {GL_MAX_ELEMENTS_VERTICES, 1 << 24},
    {GL_MAX_EVAL_ORDER, kEvaluatorOrder},
    {GL_MAX_LABEL_LENGTH, kLabelLength},
    {GL_MAX_LIGHTS, kLights},
    {GL_MAX_LIST_NESTING, kListNesting},
    {GL_MAX_MODELVIEW_STACK_DEPTH, kMatrixStackDepth},
    {GL_MAX_NAME_STACK_DEPTH, kNameStackDepth},
    {GL_MAX_PIXEL_MAP_TABLE, kPixelMapSize},
    {GL_MAX_PROJECTION_STACK_DEPTH, kMatrixStackDepth},
    {GL_MAX_RECTANGLE_TEXTURE_SIZE, kTextureSize},
    {GL_MAX_RENDERBUFFER_SIZE, kTextureSize},
    {GL_MAX_SAMPLES, raster::kMultisamples},
    {GL_MAX_TEXTURE_LOD_BIAS, kLodBias},
    {GL_MAX_TEXTURE_MAX_ANISOTROPY, kAnisotropy},
    {GL_MAX_TEXTURE_SIZE, kTextureSize},
    {GL_MAX_TEXTURE_STACK_DEPTH, kMatrixStackDepth},
    {GL_MAX_TEXTURE_UNITS, kTextureUnits},
    {GL_MAX_VIEWPORT_DIMS, kViewportSize, kViewportSize},
    {GL_POINT_SIZE_GRANULARITY, kSizeStep},
    {GL_POINT_SIZE_RANGE, kSizeStep, kPointSize},
    {GL_STEREO, 0},
    {GL_SUBPIXEL_BITS, raster::kSubpixelBits},
};

template <class T>
GLuint name_of(const std::shared_ptr<T>& object) {
  return object ? object->name : 0;
}

void put_box(Answer& out, const Box& box) { out.put(box.x, box.y, box.width, box.height); }

// Masks keep their bits when they are read as integers.
GLint as_signed(GLuint mask) { return static_cast<GLint>(mask); }

void get_otherwise(Context& context, GLenum pname, Answer out) {
  if (const std::optional<bool> enabled = find_enabled(context, pname)) return out.put(*enabled);
  if (const GLenum* hint = find_hint(context.state.hint, pname)) return out.put(*hint);
  if (get_array_parameter(context.client.vertex, pname, out)) return;
  if (pname >= GL_PIXEL_MAP_I_TO_I_SIZE && pname <= GL_PIXEL_MAP_A_TO_A_SIZE) {
    return out.put(context.pixel_maps.size(pname - GL_PIXEL_MAP_I_TO_I_SIZE + GL_PIXEL_MAP_I_TO_I));
  }
  const Limit* limit = std::ranges::find(kLimits, pname, &Limit::pname);
  require_enum(limit != std::end(kLimits),
               "pname is not a state variable of OpenGL 1.5 or of an extension that is offered");
  out.put(limit->first);
  if (limit->second) out.put(*limit->second);
}

}  // namespace

// The tables of section 6.2, in their order.
void get(Context& context, GLenum pname, Answer out) {
  const State& s = context.state;
  const Vec4* current = context.batch.current;
  const ClientState& client = context.client;
  const Matrices& matrices = context.matrices;
  const int unit = s.texture.active;
  const auto bound = [&](TextureTarget target) { return s.texture.units[unit].bound[target]->name; };
  const auto bits = [&] { return draw_buffer_bits(context); };
  const ListRecorder* list = context.lists.open.get();
  const auto& log = context.debug.log;

  switch (pname) {
    case GL_CURRENT_COLOR: return out.put_color(current[geometry::kColor]);
    case GL_CURRENT_SECONDARY_COLOR: return out.put_color(current[geometry::kSecondaryColor]);
    case GL_CURRENT_INDEX: return out.put(current[geometry::kColorIndex].x);
    case GL_CURRENT_TEXTURE_COORDS: return out.put(current[geometry::tex_coord(unit)]);
    case GL_CURRENT_NORMAL:
      for (int i = 0; i < 3; ++i) out.put_normalized(current[geometry::kNormal][i]);
      return;
    case GL_CURRENT_FOG_COORD: return out.put(current[geometry::kFogCoordinate].x);
    case GL_EDGE_FLAG: return out.put(current[geometry::kEdgeFlag].x != 0);
    case GL_CURRENT_RASTER_POSITION: return out.put(s.raster.window);
    case GL_CURRENT_RASTER_DISTANCE: return out.put(s.raster.distance);
    case GL_CURRENT_RASTER_COLOR: return out.put_color(s.raster.color);
    case GL_CURRENT_RASTER_SECONDARY_COLOR: return out.put_color(s.raster.secondary_color);
    case GL_CURRENT_RASTER_INDEX: return out.put(s.raster.index);
    case GL_CURRENT_RASTER_TEXTURE_COORDS: return out.put(s.raster.texture_coordinates[unit]);
    case GL_CURRENT_RASTER_POSITION_VALID: return out.put(s.raster.valid);

    case GL_CLIENT_ACTIVE_TEXTURE: return out.put(GL_TEXTURE0 + client.vertex.active_texture);
    case GL_ARRAY_BUFFER_BINDING: return out.put(name_of(client.vertex.array_buffer));
    case GL_ELEMENT_ARRAY_BUFFER_BINDING: return out.put(name_of(client.vertex.element_buffer));
    case GL_ARRAY_ELEMENT_LOCK_FIRST_EXT: return out.put(client.vertex.lock_first);
    case GL_ARRAY_ELEMENT_LOCK_COUNT_EXT: return out.put(client.vertex.lock_count);
    case GL_VERTEX_ARRAY_COUNT_EXT:
    case GL_NORMAL_ARRAY_COUNT_EXT:
    case GL_COLOR_ARRAY_COUNT_EXT:
    case GL_INDEX_ARRAY_COUNT_EXT:
    case GL_TEXTURE_COORD_ARRAY_COUNT_EXT:
    case GL_EDGE_FLAG_ARRAY_COUNT_EXT: return out.put(0);  // no element is taken to be static

    case GL_MODELVIEW_MATRIX: return out.put(matrices.modelview.top());
    case GL_PROJECTION_MATRIX: return out.put(matrices.projection.top());
    case GL_TEXTURE_MATRIX: return out.put(matrices.texture[unit].top());
    case GL_TRANSPOSE_MODELVIEW_MATRIX: return out.put(transpose(matrices.modelview.top()));
    case GL_TRANSPOSE_PROJECTION_MATRIX: return out.put(transpose(matrices.projection.top()));
    case GL_TRANSPOSE_TEXTURE_MATRIX: return out.put(transpose(matrices.texture[unit].top()));
    case GL_MODELVIEW_STACK_DEPTH: return out.put(matrices.modelview.depth);
    case GL_PROJECTION_STACK_DEPTH: return out.put(matrices.projection.depth);
    case GL_TEXTURE_STACK_DEPTH: return out.put(matrices.texture[unit].depth);
    case GL_MATRIX_MODE: return out.put(s.transform.matrix_mode);
    case GL_VIEWPORT: return put_box(out, s.viewport.box);
    case GL_DEPTH_RANGE: out.put_normalized(s.viewport.near); return out.put_normalized(s.viewport.far);

    case GL_FOG_COLOR: return out.put_color(s.fog.color);
    case GL_FOG_INDEX: return out.put(s.fog.index);
    case GL_FOG_DENSITY: return out.put(s.fog.density);
    case GL_FOG_START: return out.put(s.fog.start);
    case GL_FOG_END: return out.put(s.fog.end);
    case GL_FOG_MODE: return out.put(s.fog.mode);
    case GL_FOG_COORD_SRC: return out.put(s.fog.source);
    case GL_SHADE_MODEL: return out.put(s.lighting.shade_model);
    case GL_COLOR_MATERIAL_PARAMETER: return out.put(s.lighting.color_material_parameter);
    case GL_COLOR_MATERIAL_FACE: return out.put(s.lighting.color_material_face);
    case GL_LIGHT_MODEL_AMBIENT: return out.put_color(s.lighting.ambient);
    case GL_LIGHT_MODEL_LOCAL_VIEWER: return out.put(s.lighting.local_viewer);
    case GL_LIGHT_MODEL_TWO_SIDE: return out.put(s.lighting.two_side);
    case GL_LIGHT_MODEL_COLOR_CONTROL: return out.put(s.lighting.color_control);

    case GL_POINT_SIZE: return out.put(s.point.size);
    case GL_POINT_SIZE_MIN: return out.put(s.point.min_size);
    case GL_POINT_SIZE_MAX: return out.put(s.point.max_size);
    case GL_POINT_FADE_THRESHOLD_SIZE: return out.put(s.point.fade_threshold);
    case GL_POINT_DISTANCE_ATTENUATION: return out.put(s.point.attenuation);
    case GL_LINE_WIDTH: return out.put(s.line.width);
    case GL_LINE_STIPPLE_PATTERN: return out.put(s.line.stipple_pattern);
    case GL_LINE_STIPPLE_REPEAT: return out.put(s.line.stipple_repeat);
    case GL_CULL_FACE_MODE: return out.put(s.polygon.cull_face);
    case GL_FRONT_FACE: return out.put(s.polygon.front_face);
    case GL_POLYGON_MODE: return out.put(s.polygon.front_mode, s.polygon.back_mode);
    case GL_POLYGON_OFFSET_FACTOR: return out.put(s.polygon.offset_factor);
    case GL_POLYGON_OFFSET_UNITS: return out.put(s.polygon.offset_units);
    case GL_SAMPLE_COVERAGE_VALUE: return out.put(s.multisample.coverage);
    case GL_SAMPLE_COVERAGE_INVERT: return out.put(s.multisample.invert);

    case GL_ACTIVE_TEXTURE: return out.put(GL_TEXTURE0 + unit);
    case GL_TEXTURE_BINDING_1D: return out.put(bound(kTexture1d));
    case GL_TEXTURE_BINDING_2D: return out.put(bound(kTexture2d));
    case GL_TEXTURE_BINDING_3D: return out.put(bound(kTexture3d));
    case GL_TEXTURE_BINDING_CUBE_MAP: return out.put(bound(kTextureCube));
    case GL_TEXTURE_BINDING_RECTANGLE: return out.put(bound(kTextureRectangle));
    case GL_NUM_COMPRESSED_TEXTURE_FORMATS: return out.put(static_cast<double>(compressed_texture_formats().size()));
    case GL_COMPRESSED_TEXTURE_FORMATS:
      for (const GLenum format : compressed_texture_formats()) out.put(format);
      return;

    case GL_SCISSOR_BOX: return put_box(out, s.scissor);
    case GL_ALPHA_TEST_FUNC: return out.put(s.color.alpha_function);
    case GL_ALPHA_TEST_REF: return out.put_normalized(s.color.alpha_reference);
    case GL_STENCIL_FUNC: return out.put(s.stencil.function);
    case GL_STENCIL_VALUE_MASK: return out.put(as_signed(s.stencil.value_mask));
    case GL_STENCIL_REF: return out.put(std::clamp(s.stencil.reference, 0, (1 << bits().stencil) - 1));
    case GL_STENCIL_FAIL: return out.put(s.stencil.fail);
    case GL_STENCIL_PASS_DEPTH_FAIL: return out.put(s.stencil.depth_fail);
    case GL_STENCIL_PASS_DEPTH_PASS: return out.put(s.stencil.depth_pass);
    case GL_DEPTH_FUNC: return out.put(s.depth.function);
    case GL_BLEND_SRC:
    case GL_BLEND_SRC_RGB: return out.put(s.color.blend.source_rgb);
    case GL_BLEND_DST:
    case GL_BLEND_DST_RGB: return out.put(s.color.blend.destination_rgb);
    case GL_BLEND_SRC_ALPHA: return out.put(s.color.blend.source_alpha);
    case GL_BLEND_DST_ALPHA: return out.put(s.color.blend.destination_alpha);
    case GL_BLEND_EQUATION: return out.put(s.color.blend_equation_rgb);
    case GL_BLEND_EQUATION_ALPHA: return out.put(s.color.blend_equation_alpha);
    case GL_BLEND_COLOR: return out.put_color(s.color.blend_color);
    case GL_LOGIC_OP_MODE: return out.put(s.color.logic_op);

    case GL_DRAW_BUFFER: return out.put(draw_buffer_of(context));
    case GL_READ_BUFFER: return out.put(read_buffer_of(context));
    case GL_INDEX_WRITEMASK: return out.put(as_signed(s.color.index_mask));
    case GL_COLOR_WRITEMASK:
      for (int i = 0; i < 4; ++i) out.put(s.color.write_mask >> 8 * i & 1);
      return;
    case GL_DEPTH_WRITEMASK: return out.put(s.depth.write);
    case GL_STENCIL_WRITEMASK: return out.put(as_signed(s.stencil.write_mask));
    case GL_COLOR_CLEAR_VALUE: return out.put_color(s.color.clear);
    case GL_INDEX_CLEAR_VALUE: return out.put(s.color.clear_index);
    case GL_DEPTH_CLEAR_VALUE: return out.put_normalized(s.depth.clear);
    case GL_STENCIL_CLEAR_VALUE: return out.put(s.stencil.clear);
    case GL_ACCUM_CLEAR_VALUE: return out.put_color(s.accumulation_clear);
    case GL_DRAW_FRAMEBUFFER_BINDING: return out.put(name_of(context.framebuffers.draw));
    case GL_READ_FRAMEBUFFER_BINDING: return out.put(name_of(context.framebuffers.read));
    case GL_RENDERBUFFER_BINDING: return out.put(name_of(context.framebuffers.renderbuffer));

    case GL_UNPACK_SWAP_BYTES: return out.put(client.unpack.swap_bytes);
    case GL_UNPACK_LSB_FIRST: return out.put(client.unpack.lsb_first);
    case GL_UNPACK_IMAGE_HEIGHT: return out.put(client.unpack.image_height);
    case GL_UNPACK_SKIP_IMAGES: return out.put(client.unpack.skip_images);
    case GL_UNPACK_ROW_LENGTH: return out.put(client.unpack.row_length);
    case GL_UNPACK_SKIP_ROWS: return out.put(client.unpack.skip_rows);
    case GL_UNPACK_SKIP_PIXELS: return out.put(client.unpack.skip_pixels);
    case GL_UNPACK_ALIGNMENT: return out.put(client.unpack.alignment);
    case GL_PIXEL_UNPACK_BUFFER_BINDING: return out.put(name_of(client.unpack.buffer));
    case GL_PACK_SWAP_BYTES: return out.put(client.pack.swap_bytes);
    case GL_PACK_LSB_FIRST: return out.put(client.pack.lsb_first);
    case GL_PACK_IMAGE_HEIGHT: return out.put(client.pack.image_height);
    case GL_PACK_SKIP_IMAGES: return out.put(client.pack.skip_images);
    case GL_PACK_ROW_LENGTH: return out.put(client.pack.row_length);
    case GL_PACK_SKIP_ROWS: return out.put(client.pack.skip_rows);
    case GL_PACK_SKIP_PIXELS: return out.put(client.pack.skip_pixels);
    case GL_PACK_ALIGNMENT: return out.put(client.pack.alignment);
    case GL_PIXEL_PACK_BUFFER_BINDING: return out.put(name_of(client.pack.buffer));
    case GL_MAP_COLOR: return out.put(s.pixel.map_color);
    case GL_MAP_STENCIL: return out.put(s.pixel.map_stencil);
    case GL_INDEX_SHIFT: return out.put(s.pixel.index_shift);
    case GL_INDEX_OFFSET: return out.put(s.pixel.index_offset);
    case GL_RED_SCALE: return out.put(s.pixel.scale.x);
    case GL_GREEN_SCALE: return out.put(s.pixel.scale.y);
    case GL_BLUE_SCALE: return out.put(s.pixel.scale.z);
    case GL_ALPHA_SCALE: return out.put(s.pixel.scale.w);
    case GL_DEPTH_SCALE: return out.put(s.pixel.depth_scale);
    case GL_RED_BIAS: return out.put(s.pixel.bias.x);
    case GL_GREEN_BIAS: return out.put(s.pixel.bias.y);
    case GL_BLUE_BIAS: return out.put(s.pixel.bias.z);
    case GL_ALPHA_BIAS: return out.put(s.pixel.bias.w);
    case GL_DEPTH_BIAS: return out.put(s.pixel.depth_bias);
    case GL_ZOOM_X: return out.put(s.pixel.zoom_x);
    case GL_ZOOM_Y: return out.put(s.pixel.zoom_y);

    case GL_MAP1_GRID_DOMAIN: return out.put(s.evaluator.grid1.from, s.evaluator.grid1.to);
    case GL_MAP2_GRID_DOMAIN:
      return out.put(s.evaluator.grid2_u.from, s.evaluator.grid2_u.to, s.evaluator.grid2_v.from,
                     s.evaluator.grid2_v.to);
    case GL_MAP1_GRID_SEGMENTS: return out.put(s.evaluator.grid1.segments);
    case GL_MAP2_GRID_SEGMENTS: return out.put(s.evaluator.grid2_u.segments, s.evaluator.grid2_v.segments);

    case GL_RGBA_MODE: return out.put(!context.config.color_index);
    case GL_INDEX_MODE: return out.put(context.config.color_index != 0);
    case GL_DOUBLEBUFFER: return out.put(context.config.double_buffer && !context.framebuffers.draw);
    case GL_SAMPLE_BUFFERS: return out.put(bits().samples > 0);
    case GL_SAMPLES: return out.put(bits().samples);
    case GL_RED_BITS: return out.put(bits().red);
    case GL_GREEN_BITS: return out.put(bits().green);
    case GL_BLUE_BITS: return out.put(bits().blue);
    case GL_ALPHA_BITS: return out.put(bits().alpha);
    case GL_INDEX_BITS: return out.put(bits().index);
    case GL_DEPTH_BITS: return out.put(bits().depth);
    case GL_STENCIL_BITS: return out.put(bits().stencil);
    case GL_ACCUM_RED_BITS:
    case GL_ACCUM_GREEN_BITS:
    case GL_ACCUM_BLUE_BITS:
    case GL_ACCUM_ALPHA_BITS: return out.put(bits().accumulation);

    case GL_LIST_BASE: return out.put(s.list_base);
    case GL_LIST_INDEX: return out.put(list ? list->name() : 0);
    case GL_LIST_MODE: return out.put(list ? list->mode() : 0);
    case GL_ATTRIB_STACK_DEPTH: return out.put(context.attribute_stacks.server_depth);
    case GL_CLIENT_ATTRIB_STACK_DEPTH: return out.put(static_cast<double>(context.attribute_stacks.client.size()));
    case GL_NAME_STACK_DEPTH: return out.put(context.selection.depth);
    case GL_RENDER_MODE: return out.put(context.render_mode);
    case GL_SELECTION_BUFFER_SIZE: return out.put(context.selection.buffer.size);
    case GL_FEEDBACK_BUFFER_SIZE: return out.put(context.feedback.buffer.size);
    case GL_FEEDBACK_BUFFER_TYPE: return out.put(context.feedback.type);

    case GL_CONTEXT_FLAGS:
      return out.put(context.config.debug || diagnosis_is_requested() ? GL_CONTEXT_FLAG_DEBUG_BIT : 0);
    case GL_DEBUG_LOGGED_MESSAGES: return out.put(static_cast<double>(log.size()));
    case GL_DEBUG_NEXT_LOGGED_MESSAGE_LENGTH:
      return out.put(log.empty() ? 0 : static_cast<double>(log.front().text.size() + 1));
    case GL_DEBUG_GROUP_STACK_DEPTH: return out.put(static_cast<double>(context.debug.groups.size()));
    default: return get_otherwise(context, pname, out);
  }
}

const GLubyte* get_string(Context& /*context*/, GLenum name) {
  const auto text = [name] {
    switch (name) {
      case GL_VENDOR: return "Pinhole";
      case GL_RENDERER: {
        static const auto* const renderer =
            new std::string(std::string("Pinhole (") + simd::chosen_target_name() + ")");
        return renderer->c_str();
      }
      case GL_VERSION: return "1.5 Pinhole " PINHOLE_VERSION;
      case GL_EXTENSIONS: return kExtensionString;
      default: bad_enum("name must be GL_VENDOR, GL_RENDERER, GL_VERSION or GL_EXTENSIONS");
    }
  };
  return reinterpret_cast<const GLubyte*>(text());
}

}  // namespace pinhole::gl
