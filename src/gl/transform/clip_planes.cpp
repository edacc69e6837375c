#include "gl/transform/clip_planes.h"

#include "gl/context.h"
#include "gl/transform/matrices.h"

namespace pinhole::gl {
namespace {

Vec4& clip_plane_named(Context& context, GLenum plane) {
  require_enum(plane - GL_CLIP_PLANE0 < kClipPlanes,
               "plane must be GL_CLIP_PLANE0 plus a number below GL_MAX_CLIP_PLANES");
  return context.state.transform.clip_planes[plane - GL_CLIP_PLANE0];
}

}  // namespace

void clip_plane(Context& context, GLenum plane, const Vec4& equation) {
  context.change(clip_plane_named(context, plane), plane_in_eye_coordinates(context, equation), kDirtyVertex);
}

void get_clip_plane(Context& context, GLenum plane, Answer answer) { answer.put(clip_plane_named(context, plane)); }

}  // namespace pinhole::gl
