// The pixel formats. Each has depth, stencil and, with colours, accumulation: a buffer costs nothing until it is used,
// and old programs count on getting more than they ask for.
#pragma once

#include <optional>

#include "wgl/api.h"

namespace pinhole::wgl {

// They are numbered from 1.
constexpr int kFormatCount = 13;

// Fails if there is no such format.
PinholeConfig buffers_of(int format);

// By the names of WGL_ARB_pixel_format; nothing for another name.
std::optional<int> attribute_of(int format, int name);

}  // namespace pinhole::wgl
