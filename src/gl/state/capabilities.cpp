#include "gl/state/capabilities.h"

#include "gl/context.h"
#include "gl/es/enums.h"
#include "gl/transform/lighting.h"
#include "gl/vertex/array_state.h"

namespace pinhole::gl {
namespace {

struct Row {
  GLenum name;
  Capability first;
  GLbitfield group;  // besides GL_ENABLE_BIT
  int dirty;
  unsigned count = 1;
};

// The most used come first.
constexpr Row kRows[] = {
    {GL_BLEND, kBlend, GL_COLOR_BUFFER_BIT, kDirtyFragment},
    {GL_DEPTH_TEST, kDepthTest, GL_DEPTH_BUFFER_BIT, kDirtyFragment},
    {GL_LIGHTING, kLighting, GL_LIGHTING_BIT, kDirtySnapshots},
    {GL_CULL_FACE, kCullFace, GL_POLYGON_BIT, kDirtyBoth},
    {GL_ALPHA_TEST, kAlphaTest, GL_COLOR_BUFFER_BIT, kDirtyFragment},
    {GL_LIGHT0, kLight0, GL_LIGHTING_BIT, kDirtyLighting, kLights},
    {GL_COLOR_MATERIAL, kColorMaterial, GL_LIGHTING_BIT, kDirtyLighting},
    {GL_NORMALIZE, kNormalize, GL_TRANSFORM_BIT, kDirtyVertex},
    {GL_FOG, kFog, GL_FOG_BIT, kDirtyBoth},
    {GL_AUTO_NORMAL, kAutoNormal, GL_EVAL_BIT, kDirtyNothing},
    {GL_CLIP_PLANE0, kClipPlane0, GL_TRANSFORM_BIT, kDirtyVertex, kClipPlanes},
    {GL_COLOR_LOGIC_OP, kColorLogicOp, GL_COLOR_BUFFER_BIT, kDirtyFragment},
    {GL_COLOR_SUM, kColorSum, GL_FOG_BIT, kDirtyBoth},
    {GL_DITHER, kDither, GL_COLOR_BUFFER_BIT, kDirtyNothing},
    {GL_INDEX_LOGIC_OP, kIndexLogicOp, GL_COLOR_BUFFER_BIT, kDirtyFragment},
    {GL_LINE_SMOOTH, kLineSmooth, GL_LINE_BIT, kDirtyFragment},
    {GL_LINE_STIPPLE, kLineStipple, GL_LINE_BIT, kDirtyFragment},
    {GL_MAP1_COLOR_4, kMap1, GL_EVAL_BIT, kDirtyNothing, kEvaluatorMapCount},
    {GL_MAP2_COLOR_4, kMap2, GL_EVAL_BIT, kDirtyNothing, kEvaluatorMapCount},
    {GL_MULTISAMPLE, kMultisample, GL_MULTISAMPLE_BIT, kDirtyFragment},
    {GL_POINT_SMOOTH, kPointSmooth, GL_POINT_BIT, kDirtyFragment},
    {GL_POINT_SPRITE, kPointSprite, GL_POINT_BIT, kDirtyFragment},
    {GL_POLYGON_OFFSET_FILL, kPolygonOffsetFill, GL_POLYGON_BIT, kDirtyFragment},
    {GL_POLYGON_OFFSET_LINE, kPolygonOffsetLine, GL_POLYGON_BIT, kDirtyVertex},
    {GL_POLYGON_OFFSET_POINT, kPolygonOffsetPoint, GL_POLYGON_BIT, kDirtyVertex},
    {GL_POLYGON_SMOOTH, kPolygonSmooth, GL_POLYGON_BIT, kDirtyFragment},
    {GL_POLYGON_STIPPLE, kPolygonStipple, GL_POLYGON_BIT, kDirtyFragment},
    {GL_RESCALE_NORMAL, kRescaleNormal, GL_TRANSFORM_BIT, kDirtyVertex},
    {GL_SAMPLE_ALPHA_TO_COVERAGE, kSampleAlphaToCoverage, GL_MULTISAMPLE_BIT, kDirtyFragment},
    {GL_SAMPLE_ALPHA_TO_ONE, kSampleAlphaToOne, GL_MULTISAMPLE_BIT, kDirtyFragment},
    {GL_SAMPLE_COVERAGE, kSampleCoverage, GL_MULTISAMPLE_BIT, kDirtyFragment},
    {GL_SCISSOR_TEST, kScissorTest, GL_SCISSOR_BIT, kDirtyFragment},
    {GL_STENCIL_TEST, kStencilTest, GL_STENCIL_BUFFER_BIT, kDirtyFragment},
    {GL_STENCIL_TEST_TWO_SIDE_EXT, kStencilTwoSide, GL_STENCIL_BUFFER_BIT, kDirtyFragment},
    {GL_DEPTH_CLAMP, kDepthClamp, GL_TRANSFORM_BIT, kDirtyBoth},
    {GL_SHARED_TEXTURE_PALETTE_EXT, kSharedTexturePalette, GL_TEXTURE_BIT, kDirtyFragment},
    {GL_COLOR_TABLE, kColorTable, GL_PIXEL_MODE_BIT, kDirtyNothing, 3},
    {GL_CONVOLUTION_1D, kConvolution1d, GL_PIXEL_MODE_BIT, kDirtyNothing, 3},
    {GL_HISTOGRAM, kHistogram, GL_PIXEL_MODE_BIT, kDirtyNothing},
    {GL_MINMAX, kMinmax, GL_PIXEL_MODE_BIT, kDirtyNothing},
};

const Row* find_row(GLenum name) {
  const Row* row = std::ranges::find_if(kRows, [name](const Row& row) { return name - row.name < row.count; });
  return row == std::end(kRows) ? nullptr : row;
}

// A switch that each texture unit has.
struct UnitSwitch {
  uint8_t* bits = nullptr;
  int mask = 0, dirty = 0;
};

UnitSwitch find_unit_switch(Context& context, GLenum name) {
  Enables& enables = context.state.enables;
  const int unit = context.state.texture.active;
  if (name - GL_TEXTURE_GEN_S < 4)
    return {&enables.texture_generation[unit], 1 << (name - GL_TEXTURE_GEN_S), kDirtyVertex};
  if (name == GL_TEXTURE_GEN_STR_OES && context.es) return {&enables.texture_generation[unit], 0b111, kDirtyVertex};
  const auto target = static_cast<int>(std::ranges::find(kTextureTargets, name) - kTextureTargets);
  return target < kTextureTargetCount ? UnitSwitch{&enables.texture_targets[unit], 1 << target, kDirtyFragment}
                                      : UnitSwitch{};
}

bool* find_debug_switch(DebugOutput& debug, GLenum name) {
  return name == GL_DEBUG_OUTPUT ? &debug.enabled : name == GL_DEBUG_OUTPUT_SYNCHRONOUS ? &debug.synchronous : nullptr;
}

template <class Word>
Word with_bits(Word word, uint64_t mask, bool on) {
  return static_cast<Word>(on ? word | mask : word & ~mask);
}

}  // namespace

void set_capability(Context& context, GLenum capability, bool on) {
  if (const UnitSwitch unit = find_unit_switch(context, capability); unit.bits) {
    context.change(*unit.bits, with_bits(*unit.bits, unit.mask, on), unit.dirty);
  } else if (const Row* row = find_row(capability)) {
    if (capability == GL_COLOR_MATERIAL) catch_up_with_color(context);
    uint64_t& flags = context.state.enables.flags[row->first / 64];
    context.change(flags, with_bits(flags, uint64_t{1} << (row->first % 64 + capability - row->name), on), row->dirty);
  } else if (bool* debug = find_debug_switch(context.debug, capability)) {
    *debug = on;
  } else {
    // Programs from the time of EXT_vertex_array enable their arrays this way.
    require_enum(find_array(context, capability).has_value(), "cap is not something that can be enabled");
    set_client_state(context, capability, on);
  }
}

std::optional<bool> find_enabled(Context& context, GLenum capability) {
  if (const UnitSwitch unit = find_unit_switch(context, capability); unit.bits) return (*unit.bits & unit.mask) != 0;
  if (const Row* row = find_row(capability))
    return context.state.enables[static_cast<Capability>(row->first + capability - row->name)];
  if (const bool* debug = find_debug_switch(context.debug, capability)) return *debug;
  if (const auto array = find_array(context, capability)) return context.client.vertex.enabled >> *array & 1;
  return std::nullopt;
}

GLboolean is_enabled(Context& context, GLenum capability) {
  const std::optional<bool> enabled = find_enabled(context, capability);
  require_enum(enabled.has_value(), "cap is not something that can be enabled");
  return *enabled;
}

void restore_enables(Enables& enables, const Enables& saved, GLbitfield groups) {
  uint64_t restored[2] = {};
#pragma GCC unroll 64
  for (const Row& row : kRows) {
    if (groups & (row.group | GL_ENABLE_BIT))
      restored[row.first / 64] |= ((uint64_t{1} << row.count) - 1) << row.first % 64;
  }
  auto flags = enables.flags;
  for (const int word : {0, 1}) flags[word] = (flags[word] & ~restored[word]) | (saved.flags[word] & restored[word]);
  if (groups & (GL_TEXTURE_BIT | GL_ENABLE_BIT)) enables = saved;
  enables.flags = flags;
}

}  // namespace pinhole::gl
