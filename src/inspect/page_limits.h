// How much of a frame goes into its page. docs/inspecting.md lists these for users.
#pragma once

#include <cstddef>

namespace pinhole::inspect {

constexpr int kMostDraws = 10'000;
constexpr int kMostRows = 50'000;
constexpr int kLongestMatrixHistory = 256;
constexpr int kMostEarlierMessages = 20;

constexpr size_t kMostVertices = 250'000, kMostPrimitives = 400'000;

constexpr int kThumbnailSize = 96;
constexpr size_t kMostTextureText = 3'000'000;  // bytes of the page

constexpr size_t kLargestPicture = 2'400'000;     // pixels; a larger one is sampled
constexpr size_t kMostPixelRecords = 24'000'000;  // one for each pixel that each draw touches
constexpr size_t kMostPixelText = 18'000'000;
constexpr size_t kMostPatches = 100'000;

}  // namespace pinhole::inspect
