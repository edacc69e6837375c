#include "gl/vertex/evaluator.h"

#include "gl/vertex/immediate.h"

namespace pinhole::gl {
namespace {

using geometry::bit;

// In the order of GL_MAP1_COLOR_4 and those after it.
enum MapKind : uint8_t { kColorMap, kIndexMap, kNormalMap, kTexture1Map, kVertex3Map = kTexture1Map + 4, kVertex4Map };
constexpr int kComponents[kEvaluatorMapCount] = {4, 1, 3, 1, 2, 3, 4, 3, 4};
constexpr Attribute kAttributes[kEvaluatorMapCount] = {
    geometry::kColor,     geometry::kColorIndex, geometry::kNormal,   geometry::kTexCoord0, geometry::kTexCoord0,
    geometry::kTexCoord0, geometry::kTexCoord0,  geometry::kPosition, geometry::kPosition};

// The Bernstein polynomials of an axis at some parameter, and their slopes.
struct Basis {
  Basis(const MapAxis& axis, double parameter) {
    const auto t = static_cast<float>((parameter - axis.from) / (axis.to - axis.from));
    weights[0] = 1;
    slopes[0] = 0;
    for (int degree = 1; degree < axis.order; ++degree) {
      float before = 0;
      for (int i = 0; i <= degree; ++i) {
        const float here = i < degree ? weights[i] : 0;
        weights[i] = here * (1 - t) + before * t;
        slopes[i] = before - here;
        before = here;
      }
    }
  }

  float weights[kEvaluatorOrder], slopes[kEvaluatorOrder];  // the slopes lack a positive factor
};

Vec4 weighted_sum(const Map& map, const float* along_u, const float* along_v) {
  Vec4 sum = {0, 0, 0, 0};
  const Vec4* point = map.points.data();
  for (int i = 0; i < map.u.order; ++i) {
    Vec4 row = {0, 0, 0, 0};
    for (int j = 0; j < map.v.order; ++j) row = row + *point++ * along_v[j];
    sum = sum + row * along_u[i];
  }
  return sum;
}

Vec4 surface_normal(const Map& map, const Basis& u, const Basis& v, const Vec4& position) {
  const auto tangent = [&](Vec4 slope) {
    return map.components() == 4 ? slope.xyz() * position.w - position.xyz() * slope.w : slope.xyz();
  };
  const Vec3 normal =
      unit(cross(tangent(weighted_sum(map, u.slopes, v.weights)), tangent(weighted_sum(map, u.weights, v.slopes))));
  return {normal.x, normal.y, normal.z, 1};
}

// Gives a vertex the values of the enabled maps, and leaves the current attributes as they were.
void evaluate(Context& context, bool on_surface, double u, double v) {
  const Map* maps = on_surface ? context.evaluator_maps.surfaces : context.evaluator_maps.curves;
  const Map* chosen[geometry::kTexCoord0 + 1] = {};
  for (const int kind : EachBit(context.state.enables.range(on_surface ? kMap2 : kMap1, kEvaluatorMapCount))) {
    chosen[kAttributes[kind]] = &maps[kind];
  }
  if (!chosen[geometry::kPosition]) return;

  Vec4 values[std::size(chosen)];
  geometry::AttributeSet made = 0;
  for (int attribute = geometry::kTexCoord0; attribute >= 0; --attribute) {
    const Map* map = chosen[attribute];
    if (!map) continue;
    const Basis along_u(map->u, u), along_v(map->v, v);
    values[attribute] = weighted_sum(*map, along_u.weights, along_v.weights);
    if (map->components() < 4) values[attribute].w = 1;
    if (attribute != geometry::kPosition) {
      made |= bit(attribute);
    } else if (on_surface && context.state.enables[kAutoNormal]) {
      values[geometry::kNormal] = surface_normal(*map, along_u, along_v, values[attribute]);
      made |= bit(geometry::kNormal);
    }
  }

  const auto exchange_with_current = [&] {
    for (const int attribute : EachBit(made)) {
      set_attribute(context, static_cast<Attribute>(attribute),
                    std::exchange(values[attribute], context.batch.current[attribute]));
    }
  };
  exchange_with_current();
  vertex(context, values[geometry::kPosition]);
  exchange_with_current();
}

double grid_point(const GridAxis& grid, int64_t i) {
  return i == grid.segments ? grid.to
                            : grid.from + (double{grid.to} - grid.from) * static_cast<double>(i) / grid.segments;
}

GridAxis checked_grid(GLint segments, double from, double to) {
  require_value(segments > 0, "the number of segments must be positive");
  return {segments, static_cast<float>(from), static_cast<float>(to)};
}

void define(Context& context, Map* maps, GLenum first_target, const Map& map) {
  require_enum(map.target - first_target < kEvaluatorMapCount, "target is not a map of this many dimensions");
  require_value(map.u.from != map.u.to && map.v.from != map.v.to, "the two ends of a parameter's range must differ");
  require_value(map.is_readable(),
                "an order must be from 1 to GL_MAX_EVAL_ORDER, and a stride at least a point's size");
  require_value(!map.points.empty(), "points must not be null");
  require_operation(context.state.texture.active == 0, "the active texture unit must be GL_TEXTURE0");
  maps[map.target - first_target] = Map(map);
}

void require_modest(int64_t across, int64_t up) {
  constexpr double kMostPoints = 1 << 24;
  if (static_cast<double>(across) * static_cast<double>(up) > kMostPoints)
    fail(GL_OUT_OF_MEMORY, "a mesh may have at most 2^24 points");
}

}  // namespace

int Map::components() const {
  const GLenum kind = std::min(target - GL_MAP1_COLOR_4, target - GL_MAP2_COLOR_4);
  return kind < kEvaluatorMapCount ? kComponents[kind] : 0;
}

bool Map::is_readable() const {
  const auto is_sound = [this](const MapAxis& axis) {
    return axis.order >= 1 && axis.order <= kEvaluatorOrder && axis.stride >= components();
  };
  return is_sound(u) && is_sound(v);
}

EvaluatorMaps::EvaluatorMaps() {
  for (int kind = 0; kind < kEvaluatorMapCount; ++kind) {
    const Vec4 initial =
        kind == kColorMap ? Vec4{1, 1, 1, 1} : Vec4{kind == kIndexMap ? 1.0f : 0, 0, kind == kNormalMap ? 1.0f : 0, 1};
    curves[kind] = Map(GL_MAP1_COLOR_4 + kind, kNoAxis, kNoAxis, initial.data());
    surfaces[kind] = Map(GL_MAP2_COLOR_4 + kind, kNoAxis, kNoAxis, initial.data());
  }
}

void map1(Context& context, const Map& map) { define(context, context.evaluator_maps.curves, GL_MAP1_COLOR_4, map); }
void map2(Context& context, const Map& map) { define(context, context.evaluator_maps.surfaces, GL_MAP2_COLOR_4, map); }

void get_map(Context& context, GLenum target, GLenum query, Answer answer) {
  const bool is_surface = target - GL_MAP2_COLOR_4 < kEvaluatorMapCount;
  require_enum(is_surface || target - GL_MAP1_COLOR_4 < kEvaluatorMapCount, "target is not a map");
  const Map& map = is_surface ? context.evaluator_maps.surfaces[target - GL_MAP2_COLOR_4]
                              : context.evaluator_maps.curves[target - GL_MAP1_COLOR_4];
  switch (query) {
    case GL_ORDER: return is_surface ? answer.put(map.u.order, map.v.order) : answer.put(map.u.order);
    case GL_DOMAIN:
      return is_surface ? answer.put(map.u.from, map.u.to, map.v.from, map.v.to) : answer.put(map.u.from, map.u.to);
    case GL_COEFF:
      for (const Vec4& point : map.points) {
        for (int k = 0; k < map.components(); ++k) answer.put(point[k]);
      }
      return;
    default: bad_enum("query must be GL_ORDER, GL_DOMAIN or GL_COEFF");
  }
}

void map_grid1(Context& context, GLint segments, double from, double to) {
  context.state.evaluator.grid1 = checked_grid(segments, from, to);
}

void map_grid2(Context& context, GLint u_segments, double u_from, double u_to, GLint v_segments, double v_from,
               double v_to) {
  EvaluatorState& grids = context.state.evaluator;
  grids = {grids.grid1, checked_grid(u_segments, u_from, u_to), checked_grid(v_segments, v_from, v_to)};
}

void eval_coord1(Context& context, double u) { evaluate(context, false, u, 0); }
void eval_coord2(Context& context, double u, double v) { evaluate(context, true, u, v); }
void eval_point1(Context& context, GLint i) { eval_coord1(context, grid_point(context.state.evaluator.grid1, i)); }

void eval_point2(Context& context, GLint i, GLint j) {
  eval_coord2(context, grid_point(context.state.evaluator.grid2_u, i), grid_point(context.state.evaluator.grid2_v, j));
}

void eval_mesh1(Context& context, GLenum mode, GLint first, GLint last) {
  checked(mode, {GL_POINT, GL_LINE}, "mode must be GL_POINT or GL_LINE");
  require_modest(int64_t{last} - first + 1, 1);
  begin(context, mode == GL_POINT ? GL_POINTS : GL_LINE_STRIP);
  for (int64_t i = first; i <= last; ++i) eval_point1(context, static_cast<GLint>(i));
  end(context);
}

void eval_mesh2(Context& context, GLenum mode, GLint first_i, GLint last_i, GLint first_j, GLint last_j) {
  checked(mode, {GL_POINT, GL_LINE, GL_FILL}, "mode must be GL_POINT, GL_LINE or GL_FILL");
  if (last_i < first_i || last_j < first_j) return;
  require_modest(int64_t{last_i} - first_i + 1, int64_t{last_j} - first_j + 1);
  const auto point = [&](int64_t i, int64_t j) { eval_point2(context, static_cast<GLint>(i), static_cast<GLint>(j)); };
  const bool fills = mode == GL_FILL;
  for (int64_t j = first_j; j + fills <= last_j; ++j) {
    begin(context, fills ? GL_QUAD_STRIP : mode == GL_LINE ? GL_LINE_STRIP : GL_POINTS);
    for (int64_t i = first_i; i <= last_i; ++i) {
      point(i, j);
      if (fills) point(i, j + 1);
    }
    end(context);
  }
  for (int64_t i = first_i; mode == GL_LINE && i <= last_i; ++i) {
    begin(context, GL_LINE_STRIP);
    for (int64_t j = first_j; j <= last_j; ++j) point(i, j);
    end(context);
  }
}

}  // namespace pinhole::gl
