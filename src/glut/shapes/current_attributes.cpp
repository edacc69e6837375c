// Not by glPushAttrib, which costs more than a cube and needs room on the program's stack.
#include "glut/shapes/current_attributes.h"

#include <GL/pinhole.h>

namespace pinhole::glut {
namespace {

thread_local GLfloat kept_normal[3], kept_tex_coord[4];

// glTexCoord sets the first unit's coordinates, and the query reads the active unit's.
void save_current(void* /*user*/) {
  GLint unit = GL_TEXTURE0;
  glGetIntegerv(GL_ACTIVE_TEXTURE, &unit);
  if (unit != GL_TEXTURE0) glActiveTexture(GL_TEXTURE0);
  glGetFloatv(GL_CURRENT_TEXTURE_COORDS, kept_tex_coord);
  if (unit != GL_TEXTURE0) glActiveTexture(unit);
  glGetFloatv(GL_CURRENT_NORMAL, kept_normal);
}

void restore_current(void* /*user*/) {
  glNormal3fv(kept_normal);
  glTexCoord4fv(kept_tex_coord);
}

}  // namespace

CurrentAttributesKept::CurrentAttributesKept() { pinholeRunAsCommand(save_current, nullptr, nullptr); }
CurrentAttributesKept::~CurrentAttributesKept() { pinholeRunAsCommand(restore_current, nullptr, nullptr); }

}  // namespace pinhole::glut
