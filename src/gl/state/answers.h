// What the expressions of variables.txt may use.
#pragma once

#include "gl/context.h"
#include "gl/list/recorder.h"
#include "gl/state/fragment_operations.h"

namespace pinhole::gl {

constexpr double kSizeStep = 1.0 / 128;  // of smooth points and lines

template <class T>
GLuint name_or_zero(const std::shared_ptr<T>& object) {
  return object ? object->name : 0;
}

inline GLuint bound_name(const State& state, TextureTarget target) {
  return state.texture.units[state.texture.active].bound[target]->name;
}

inline Vec4 channel_flags(uint32_t mask) {
  return {float(mask & 1), float(mask >> 8 & 1), float(mask >> 16 & 1), float(mask >> 24 & 1)};
}

inline const Vec4& current(const Context& context, int attribute) { return context.batch.current[attribute]; }

}  // namespace pinhole::gl
