// PINHOLE_DISABLE, which switches the renderer's shortcuts off by name.
#pragma once

#include <string_view>

#include "raster/shortcuts.h"

namespace pinhole::gl {

struct NamedShortcuts {
  std::string_view name;
  raster::Shortcuts shortcuts;
};

inline constexpr NamedShortcuts kShortcutNames[] = {
    {"all", ~raster::Shortcuts{0}},
    {"box-culling", raster::kBoxCulling},
    {"vector-culling", raster::kVectorCulling},
    {"sample-culling", raster::kSampleCulling},
    {"late-shading", raster::kLateShading},
    {"whole-tile", raster::kWholeTile},
    {"hi-z", raster::kHiZ},
    {"fast-scan", raster::kFastScan},
    {"small-triangles", raster::kSmallTriangles},
    {"small-lines", raster::kSmallLines},
    {"compaction", raster::kCompaction},
    {"thin-lines", raster::kThinLines},
    {"dots", raster::kDots},
    {"glyphs", raster::kGlyphs},
    {"image-copy", raster::kImageCopy},
    {"early-tests", raster::kEarlyTests},
    {"depth-preview", raster::kDepthPreview},
    {"common-tests", raster::kCommonTests},
    {"deferred-shading", raster::kDeferredShading},
    {"fast-sampling", raster::kFastSampling},
    {"texture-products", raster::kTextureProducts},
    {"fused-spans", raster::kFusedSpans},
    {"common-blends", raster::kCommonBlends},
    {"binned-depth", raster::kBinnedDepth},
    {"tiled-buffers", raster::kTiledBuffers},
    {"fast-clear", raster::kFastClear},
    {"colorless-passes", raster::kColorlessPasses},
    {"lazy-back-buffer", raster::kLazyBackBuffer},
    {"partial-mipmaps", raster::kPartialMipmaps},
    {"overlapped-frames", raster::kOverlappedFrames},
    {"deferred-arrays", raster::kDeferredArrays},
};

// The shortcuts that the setting leaves on. Each new context reads it.
raster::Shortcuts shortcuts_of_environment();

}  // namespace pinhole::gl
