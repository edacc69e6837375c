// What a device context stands for: a window, a bitmap or a pbuffer.
#pragma once

#include "platform/present/drawable.h"
#include "wgl/api.h"

namespace pinhole::wgl {

// Fails if it has no pixel format.
std::shared_ptr<platform::Drawable> drawable_of(HDC dc);

// For those that are no window's.
using DrawablesByDc = Handles<HDC, platform::Drawable>;

}  // namespace pinhole::wgl
