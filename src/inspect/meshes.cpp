#include "inspect/meshes.h"

#include "inspect/blob.h"
#include "inspect/page_limits.h"

namespace pinhole::inspect {
namespace {

// Beside the bits of geometry::ClipPlane.
constexpr uint32_t kBehindTheCamera = 1 << (geometry::kFirstUserPlane + kClipPlanes);

struct NoObserver final : geometry::Observer {
  void see(std::span<const Vertex> /*vertices*/, bool /*restarts_stipple*/) override {}
};

Pixel brightest_of(const std::vector<Pixel>& colors, Pixel most) {
  for (const Pixel color : colors) most = std::max({most, color & 0xFF, color >> 8 & 0xFF, color >> 16 & 0xFF});
  return most;
}

void sum_up_places(const geometry::Draw& draw, MeshSummary& summary) {
  const geometry::State& state = *draw.state;
  for (const Vec4& position : std::span(draw.mesh.array(geometry::kPosition), draw.mesh.vertex_count)) {
    const Vec4 eye = draw.modelview * position, clip = state.projection * eye;
    uint32_t outside = clip.w <= 0 ? kBehindTheCamera : 0;
    for (int axis = 0; axis < 3; ++axis) outside |= ((clip[axis] < -clip.w) | (clip[axis] > clip.w) << 1) << 2 * axis;
    for (int i = 0; i < state.plane_count; ++i)
      outside |= (dot(state.planes[i], eye) < 0) << (geometry::kFirstUserPlane + i);
    summary.outside &= outside;
    summary.is_finite &= std::isfinite(clip.x + clip.y + clip.z + clip.w);

    const Vec3 at = eye.xyz() / eye.w, low = summary.low, high = summary.high;
    if (!std::isfinite(at.x + at.y + at.z)) continue;
    summary.low = {std::min(low.x, at.x), std::min(low.y, at.y), std::min(low.z, at.z)};
    summary.high = {std::max(high.x, at.x), std::max(high.y, at.y), std::max(high.z, at.z)};
  }
}

void sum_up_normals(const geometry::Draw& draw, MeshSummary& summary) {
  const auto matrix = normal_matrix(draw.modelview);
  if (!matrix) return;
  const bool varies = draw.mesh.attributes & geometry::bit(geometry::kNormal);
  const geometry::NormalScale scale = draw.state->normal_scale;
  const float factor = scale == geometry::NormalScale::Rescale ? 1 / length(matrix->columns[2].xyz()) : 1;
  for (const Vec4& normal : std::span(draw.input(geometry::kNormal), varies ? draw.mesh.vertex_count : 1)) {
    float size = factor * length((*matrix * Vec4{normal.x, normal.y, normal.z, 0}).xyz());
    if (scale == geometry::NormalScale::Normalize && size > 0) size = 1;
    summary.shortest_normal = std::min(summary.shortest_normal, size);
    summary.longest_normal = std::max(summary.longest_normal, size);
  }
}

}  // namespace

void MeshSummary::write_to(Json& step) const {
  if (vertex_count == 0) return;
  Json mesh = Json::object();
  mesh.set("corners", static_cast<int>(topology) + 1).set("vertices", vertex_count);
  mesh.set("parts", parts).set("partial", is_partial);
  mesh.set("low", low).set("high", high).set("outside", outside).set("finite", is_finite);
  mesh.set("brightest", brightest).set("brightestUnlit", brightest_unlit);
  mesh.set("leastAlpha", least_alpha).set("mostAlpha", most_alpha);
  mesh.set("normals", Json::array().add(shortest_normal).add(longest_normal));
  mesh.set("hasNormals", (varying & geometry::bit(geometry::kNormal)) != 0);
  mesh.set("hasColors", (varying & geometry::bit(geometry::kColor)) != 0);
  step.set("mesh", mesh.set("unitsWithCoordinates", varying >> geometry::kTexCoord0 & 0xFF));
}

// By the pipeline's own kernel, so that these are the colours that are drawn.
std::vector<Pixel> Meshes::shade(const geometry::Draw& draw, const geometry::Lighting* lighting) {
  geometry::State state = *draw.state;
  state.tallies = nullptr;
  state.lighting = lighting;
  geometry::Draw copy = draw;
  copy.state = &state;
  copy.mesh.element_count = 0;
  copy.mesh.box = nullptr;
  NoObserver observer;
  shaded_.vertices.clear();
  shaded_.references.clear();
  core->geometry->process(copy, shaded_, &observer);

  std::vector<Pixel> colors(draw.mesh.vertex_count);
  for (size_t i = 0; i < colors.size(); ++i)
    colors[i] = format::pack_color(shaded_.vertices[i * state.layout.size + raster::kColorSlot] * (1.0f / 255));
  return colors;
}

void Meshes::add(const geometry::Draw& draw, MeshSummary& summary) {
  if (draw.mesh.element_count == 0) return;
  summary.topology = draw.mesh.topology;
  summary.vertex_count += draw.mesh.vertex_count;
  summary.varying |= draw.mesh.attributes;
  sum_up_places(draw, summary);

  const std::vector<Pixel> colors = shade(draw, draw.state->lighting);
  summary.brightest = brightest_of(colors, summary.brightest);
  for (const Pixel color : colors) {
    summary.least_alpha = std::min(summary.least_alpha, color >> 24);
    summary.most_alpha = std::max(summary.most_alpha, color >> 24);
  }
  if (const geometry::Lighting* lighting = draw.state->lighting) {
    std::vector<geometry::Light> lights(lighting->lights, lighting->lights + lighting->count);
    for (geometry::Light& light : lights) light.diffuse = light.specular = {0, 0, 0};
    geometry::Lighting ambient = *lighting;
    ambient.lights = lights.data();
    summary.brightest_unlit = brightest_of(shade(draw, &ambient), summary.brightest_unlit);
    sum_up_normals(draw, summary);
  }
  keep(draw.mesh, colors, summary);
}

void Meshes::keep(const geometry::Mesh& mesh, const std::vector<Pixel>& colors, MeshSummary& summary) {
  const Vec4* const positions = mesh.array(geometry::kPosition);
  const size_t first_vertex = positions_.size(), first_primitive = indices_.size() / 3;
  if (first_vertex + mesh.vertex_count <= kMostVertices && first_primitive + mesh.element_count <= kMostPrimitives) {
    positions_.insert(positions_.end(), positions, positions + mesh.vertex_count);
    colors_.insert(colors_.end(), colors.begin(), colors.end());
    for (const geometry::Element& element : std::span(mesh.elements, mesh.element_count))
      indices_.insert(indices_.end(), element.vertices, element.vertices + 3);
  } else {
    // One primitive is enough to follow a vertex.
    left_some_out_ = summary.is_partial = true;
    if (summary.parts.size()) return;
    for (uint16_t corner = 0; corner < 3; ++corner) {
      positions_.push_back(positions[mesh.elements[0].vertices[corner]]);
      colors_.push_back(colors[mesh.elements[0].vertices[corner]]);
      indices_.push_back(corner);
    }
  }
  Json part = Json::array().add(first_vertex).add(positions_.size() - first_vertex);
  summary.parts.add(part.add(first_primitive).add(indices_.size() / 3 - first_primitive));
}

Json Meshes::json() const {
  Blob blob;
  blob.append(positions_);
  blob.append(colors_);
  blob.append(indices_);
  return Json::object()
      .set("vertices", positions_.size())
      .set("primitives", indices_.size() / 3)
      .set("data", blob.packed());
}

}  // namespace pinhole::inspect
