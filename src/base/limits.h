// The implementation's limits. docs/conformance.md lists them for users.
#pragma once

namespace pinhole {

constexpr int kLights = 8;
constexpr int kClipPlanes = 8;
constexpr int kTextureUnits = 8;
constexpr int kMatrixStackDepth = 64;
constexpr int kAttributeStackDepth = 32;
constexpr int kNameStackDepth = 128;
constexpr int kListNesting = 64;
constexpr int kEvaluatorOrder = 30;
constexpr int kPixelMapSize = 256;
constexpr int kTableSize = 65536;     // of a colour table, a palette or a histogram
constexpr int kFilterSize = 32;       // a side of a convolution filter
constexpr int kMaxImageSize = 16384;  // a side of a surface, a renderbuffer, or any texture but a 3D one
constexpr int kTexture3dSize = 2048;
constexpr int kImagePixels = 1 << 28;  // in one texture image, renderbuffer or pixel rectangle
constexpr int kBufferBytes = 0x7FFFFFFF;
constexpr int kMultisamples = 4;
constexpr int kColorAttachments = 8;
constexpr float kLodBias = 16;
constexpr int kMaxAnisotropy = 16;
constexpr float kPointSize = 255;
constexpr float kLineWidth = 255;
constexpr int kDebugMessageLength = 4096;
constexpr int kDebugLoggedMessages = 64;
constexpr int kDebugGroupDepth = 64;
constexpr int kLabelLength = 256;

static_assert(kTextureUnits <= 8 && kLights <= 8 && kClipPlanes <= 8, "sets of these are kept in bytes");

}  // namespace pinhole
