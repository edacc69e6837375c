// The core, as the inspector reaches it.
#pragma once

#include "gl/context.h"

namespace pinhole::inspect {

using format::Pixel;
using math::Mat4;
using math::Vec3;
using math::Vec4;

// Set before the first context has its inspector.
inline const gl::InspectorServices* core = nullptr;

// Its number, if it has no name.
inline std::string name_of_enum(GLenum value) {
  const char* const name = core->enum_name(value);
  return name ? name : std::to_string(value);
}

}  // namespace pinhole::inspect
