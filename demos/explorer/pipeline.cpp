// Running an example's calls. This leaves OpenGL's matrices and viewport changed.
#include "explorer/pipeline.h"

namespace pinhole::explorer {
namespace {

Mat4d get_matrix(GLenum name) {
  Mat4d m;
  glGetDoublev(name, m.data());
  return m;
}

void issue(const Call& call) {
  if (call.edited) {
    glMultMatrixd(call.edited->data());
  } else if (call.issue) {
    call.issue(call.values());
  }
}

Mat4d own_matrix(const Call& call) {
  glPushMatrix();
  glLoadIdentity();
  issue(call);
  const Mat4d own = get_matrix(call.role == Role::kProjection ? GL_PROJECTION_MATRIX : GL_MODELVIEW_MATRIX);
  glPopMatrix();
  return own;
}

std::optional<Volume> volume_of(Mat4d m) {
  if (pinholeInvertMatrix(m.data(), m.data()) != PINHOLE_VIEW_OK) return std::nullopt;
  Volume volume = ndc_cube();
  for (Vec3d& corner : volume.corners) {
    if ((m * as_point(corner)).w < 1e-4) return std::nullopt;
    corner = moved(m, corner);
  }
  // In NDC the projectors run along z, so they meet where that direction comes from.
  const Vec4d centre = m.columns[2];
  if (std::abs(centre.w) > 1e-4 * length(centre.xyz())) volume.centre_of_projection = centre.xyz() / centre.w;
  return volume;
}

}  // namespace

Volume ndc_cube() {
  Volume cube;
  for (int i = 0; i < 8; ++i) cube.corners[i] = {i & 1 ? 1.0 : -1.0, i & 2 ? 1.0 : -1.0, i & 4 ? 1.0 : -1.0};
  return cube;
}

Pipeline::Pipeline(const std::vector<Call>& calls) {
  // OpenGL keeps only the product of the view and the model, so the model has a stack of its own here.
  std::vector<Mat4d> models(1);
  for (const Call& call : calls) {
    Mat4d own = call.multiplies() ? own_matrix(call) : Mat4d{};
    issue(call);
    switch (call.role) {
      case Role::kViewport:
        glGetIntegerv(GL_VIEWPORT, viewport);
        own = Mat4d::of(pinholeNdcToWindow, viewport, 0.0, 1.0);
        break;
      case Role::kView: view = get_matrix(GL_MODELVIEW_MATRIX); break;
      case Role::kModel: models.back() = models.back() * own; break;
      case Role::kPush: models.push_back(models.back()); break;
      case Role::kPop: models.pop_back(); break;
      default: break;
    }
    steps.push_back({own, models.back(), get_matrix(GL_MODELVIEW_MATRIX)});
  }
  projection = get_matrix(GL_PROJECTION_MATRIX);
  volume = volume_of(projection * view);
}

PinholeVertexTrace Pipeline::trace(const Vertex& vertex) const {
  glViewport(viewport[0], viewport[1], viewport[2], viewport[3]);
  glMatrixMode(GL_PROJECTION);
  glLoadMatrixd(projection.data());
  glMatrixMode(GL_MODELVIEW);
  glLoadMatrixd(steps[vertex.call].modelview.data());
  PinholeVertexTrace result = {};
  const auto [x, y, z] = vertex.position;
  pinholeTraceVertex(GLfloat(x), GLfloat(y), GLfloat(z), 1, &result);
  return result;
}

}  // namespace pinhole::explorer
