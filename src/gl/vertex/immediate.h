// glBegin, glEnd, and the commands that give vertices and their attributes one by one (OpenGL 1.5 sections 2.6, 2.7).
#pragma once

#include <array>

#include "gl/context.h"

namespace pinhole::gl {

using geometry::Attribute;

geometry::Mode checked_mode(GLenum mode);

void begin(Context& context, GLenum mode);
void end(Context& context);
void rectangle(Context& context, double x1, double y1, double x2, double y2);

// The whole of `vertex` and `set_attribute`, for when their fast paths are shut.
void vertex_slowly(Context& context, Vec4 position) noexcept;
void set_attribute_slowly(Context& context, Attribute attribute, Vec4 value) noexcept;

inline void vertex(Context& context, Vec4 position) {
  if (context.batch.size() >= context.fast_vertex_limit) [[unlikely]]
    return vertex_slowly(context, position);
  context.batch.add(position);
}

inline void set_attribute(Context& context, Attribute attribute, Vec4 value) {
  if (!(context.fast_attributes & geometry::bit(attribute))) [[unlikely]]
    return set_attribute_slowly(context, attribute, value);
  // In one store, or the next vertex's load of it has to wait for the cache.
  using Whole [[gnu::vector_size(sizeof(Vec4)), gnu::may_alias]] = float;
  *reinterpret_cast<Whole*>(&context.batch.current[attribute]) = Whole{value.x, value.y, value.z, value.w};
}

void no_such_texture_unit(Context& context) noexcept;

inline void set_tex_coord(Context& context, GLenum unit, Vec4 value) {
  if (unit - GL_TEXTURE0 >= kTextureUnits) [[unlikely]]
    return no_such_texture_unit(context);
  set_attribute(context, geometry::tex_coord(static_cast<int>(unit - GL_TEXTURE0)), value);
}

// One to four numbers, filled out to (x, 0, 0, 1).
template <class T>
Vec4 coordinates(T x, T y = 0, T z = 0, T w = 1) {
  return {static_cast<float>(x), static_cast<float>(y), static_cast<float>(z), static_cast<float>(w)};
}

inline constexpr auto kNormalizedBytes = [] {
  std::array<float, 256> table = {};
  for (int i = 0; i < 256; ++i) table[i] = normalized(static_cast<GLubyte>(i));
  return table;
}();

// Three or four components of a colour or normal.
template <class... T>
Vec4 components(T... values) {
  if constexpr ((std::is_same_v<T, GLubyte> && ...)) return coordinates(kNormalizedBytes[values]...);
  return coordinates(normalized(values)...);
}

}  // namespace pinhole::gl
