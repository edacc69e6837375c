// The renderer's shortcuts. Each saves work and changes no bit of any buffer, and each can be switched off, so that
// the tests can hold it to the picture without it. docs/architecture.md says what each does.
#pragma once

#include <cstdint>

namespace pinhole::raster {

enum Shortcut : uint32_t {
  // These depend on the state of a draw. plan.cpp has their preconditions.
  kBoxCulling = 1 << 0,
  kVectorCulling = 1 << 1,
  kWholeTile = 1 << 2,
  kHiZ = 1 << 3,
  kFastScan = 1 << 4,
  kSmallTriangles = 1 << 5,
  kSmallLines = 1 << 6,
  kCompaction = 1 << 7,
  kThinLines = 1 << 8,
  kDots = 1 << 9,
  kGlyphs = 1 << 10,
  kImageCopy = 1 << 11,
  kEarlyTests = 1 << 12,
  kDepthPreview = 1 << 13,
  kCommonTests = 1 << 14,
  kDeferredShading = 1 << 15,
  kFastSampling = 1 << 16,
  kTextureProducts = 1 << 17,
  kFusedModulate = 1 << 18,
  kCommonBlends = 1 << 19,
  kBinnedDepth = 1 << 20,

  // These concern buffers and textures, or come before there is a plan. Each has its precondition where it is taken.
  kTiledBuffers = 1 << 21,
  kFastClear = 1 << 22,
  kColorlessPasses = 1 << 23,
  kLazyBackBuffer = 1 << 24,
  kPartialMipmaps = 1 << 25,
};

using Shortcuts = uint32_t;  // a set of them

}  // namespace pinhole::raster
