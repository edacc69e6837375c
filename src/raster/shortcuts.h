// The renderer's shortcuts. Each saves work and changes no bit of any buffer, and each can be switched off, so that
// the tests can hold it to the picture without it. docs/architecture.md says what each does.
#pragma once

#include <cstdint>

namespace pinhole::raster {

enum Shortcut : uint32_t {
  // These depend on the state of a draw. plan.cpp has their preconditions.
  kBoxCulling = 1 << 0,
  kVectorCulling = 1 << 1,
  kSampleCulling = 1 << 2,
  kLateShading = 1 << 3,
  kWholeTile = 1 << 4,
  kHiZ = 1 << 5,
  kFastScan = 1 << 6,
  kSmallTriangles = 1 << 7,
  kSmallLines = 1 << 8,
  kCompaction = 1 << 9,
  kThinLines = 1 << 10,
  kDots = 1 << 11,
  kGlyphs = 1 << 12,
  kImageCopy = 1 << 13,
  kEarlyTests = 1 << 14,
  kDepthPreview = 1 << 15,
  kCommonTests = 1 << 16,
  kDeferredShading = 1 << 17,
  kFastSampling = 1 << 18,
  kTextureProducts = 1 << 19,
  kFusedSpans = 1 << 20,
  kCommonBlends = 1 << 21,
  kBinnedDepth = 1 << 22,

  // These concern buffers and textures, or come before there is a plan. Each has its precondition where it is taken.
  kTiledBuffers = 1 << 23,
  kFastClear = 1 << 24,
  kColorlessPasses = 1 << 25,
  kLazyBackBuffer = 1 << 26,
  kPartialMipmaps = 1 << 27,
  kOverlappedFrames = 1 << 28,
  kDeferredArrays = 1 << 29,
};

using Shortcuts = uint32_t;  // a set of them

}  // namespace pinhole::raster
