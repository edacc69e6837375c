// Everything that decides where a vertex lands and what it carries, frozen for as long as waiting draws need it.
#pragma once

#include <atomic>

#include "geometry/mesh.h"
#include "math/matrix.h"
#include "raster/state.h"

namespace pinhole::geometry {

using math::Mat4;
using math::Vec3;

// In eye coordinates. In colour-index mode, red holds a colour's intensity.
struct Light {
  Vec3 ambient, diffuse, specular;
  Vec3 position;  // for a distant light, the unit vector towards it
  Vec3 halfway;   // of a distant light and a distant viewer
  Vec3 spot_direction, attenuation;
  float spot_exponent, spot_cosine;
  bool distant, attenuates, spot;
};

struct Lighting {
  Vec3 scene_ambient;
  bool local_viewer;
  AttributeSet follows_color;  // the materials that glColorMaterial has taken over
  int count;
  const Light* lights;
};

enum class TexGen : uint8_t { Off, ObjectLinear, EyeLinear, SphereMap, ReflectionMap, NormalMap };

struct TexCoordUnit {
  int index;
  TexGen generate[4];
  bool transforms;
  Vec4 planes[4];
  Mat4 matrix;
};

enum class NormalScale : uint8_t { Keep, Rescale, Normalize };
enum class FogSource : uint8_t { AbsoluteEyePlane, EyePlane, Radial, Coordinate };
enum class PolygonMode : uint8_t { Point, Line, Fill, Cull };

struct PointAttenuation {
  Vec3 coefficients;
  float size, min_size, max_size;
};

// What became of vertices and primitives, for counting.
enum Tally : uint8_t {
  kVertices,
  kPrimitives,
  kCut,
  kCulled,
  kOutside,  // wholly; then these three, for the reason
  kBehindCamera,
  kBeforeNear,
  kBeyondFar,
  kTallyCount,
};

struct State {
  Mat4 projection;
  Vec3 viewport_scale, viewport_offset;  // the scale of y is negative if the origin is at the top
  float near_plane = -1;                 // in normalised device coordinates
  bool clamps_depth = false;             // then neither the near nor the far plane clips
  int plane_count = 0;
  const Vec4* planes = nullptr;  // the user's, in eye coordinates

  AttributeSet inputs = 0;  // all that the stages read
  raster::VertexLayout layout;
  bool needs_eye = false, needs_normal = false;
  bool color_index = false;
  bool unscaled_colors = false;  // 0 to 1, for a caller that reads them back
  NormalScale normal_scale = NormalScale::Keep;
  const Lighting* lighting = nullptr;
  FogSource fog = FogSource::AbsoluteEyePlane;
  const PointAttenuation* point_attenuation = nullptr;
  int unit_count = 0;
  const TexCoordUnit* units = nullptr;

  bool front_is_clockwise = false;  // in the window
  PolygonMode front = PolygonMode::Fill, back = PolygonMode::Fill;
  bool offsets_points = false, offsets_lines = false;
  float offset_factor = 0, offset_units = 0;

  std::atomic<uint64_t>* tallies = nullptr;  // kTallyCount counters

  bool outlines() const { return front < PolygonMode::Fill || back < PolygonMode::Fill; }
};

struct Draw {
  Mat4 modelview;
  const State* state;
  const raster::State* raster;
  const Vec4* constants;  // in order, a value for each input that the mesh lacks
  int* stipple_position;  // for stippled lines: it runs on from one draw to the next, so those go strictly in order
  Mesh mesh;

  // An array, if the mesh has the attribute, and otherwise the one value.
  const Vec4* input(Attribute attribute) const {
    if (mesh.attributes & bit(attribute)) return mesh.array(attribute);
    return constants + std::popcount(state->inputs & ~mesh.attributes & (bit(attribute) - 1));
  }
};

}  // namespace pinhole::geometry
