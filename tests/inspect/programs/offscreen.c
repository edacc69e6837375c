/* inspect-offscreen SCENE [TEXT]: three frames through OSMesa, in which the picture is 40 by 30. */
#define GL_GLEXT_PROTOTYPES
#include <GL/glext.h>
#include <GL/glu.h>
#include <GL/osmesa.h>
#include <GL/pinhole.h>
#include <stdio.h>
#include <string.h>

static const char* text = "";

static void square(float z) {
  const GLfloat corners[] = {-0.5f, -0.5f, z, 0.5f, -0.5f, z, 0.5f, 0.5f, z, -0.5f, 0.5f, z};
  glEnableClientState(GL_VERTEX_ARRAY);
  glVertexPointer(3, GL_FLOAT, 0, corners);
  glDrawArrays(GL_QUADS, 0, 4);
}

/* One that passes, and one that fails each test. */
static void layers(void) {
  glEnable(GL_DEPTH_TEST), square(0), glColor3f(0, 1, 0), square(0.5f);
  glEnable(GL_STENCIL_TEST), glStencilFunc(GL_NEVER, 0, 0), glStencilOp(GL_INCR, GL_KEEP, GL_KEEP), square(-0.5f);
  glEnable(GL_ALPHA_TEST), glAlphaFunc(GL_NEVER, 0), square(-0.5f);
}

static void late_clear(void) { square(0), glDepthMask(GL_FALSE), glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT); }

static void labels(void) {
  const GLdouble argument = 1.5;
  glNewList(1, GL_COMPILE);
  gluLookAt(0, 0, 0.25, 0, 0, 0, 0, 1, 0);
  pinholeNameMatrix(text, 1, &argument);
  glScalef(1, 1, 1);
  square(0);
  glEndList();
  glObjectLabel(GL_DISPLAY_LIST, 1, -1, text);
  glPushDebugGroup(GL_DEBUG_SOURCE_APPLICATION, 0, -1, text);
  glPushMatrix();
  glCallList(1);
  glLineWidth(-1), glLineWidth(-1);
  glPopDebugGroup(); /* before the matrix, so the two do not nest */
  glDebugMessageInsert(GL_DEBUG_SOURCE_APPLICATION, GL_DEBUG_TYPE_MARKER, 0, GL_DEBUG_SEVERITY_HIGH, -1, text);
  glPopMatrix();
  gluLookAt(0, 0, 0, 0, 1, 0, 0, 1, 0);
  glLoadIdentity();
}

/* More vertices, calls and draws than a page has room for. */
static void crowd(void) {
  static GLshort origins[2 * 260000];
  int i;
  glEnableClientState(GL_VERTEX_ARRAY);
  glVertexPointer(2, GL_SHORT, 0, origins);
  glDrawArrays(GL_LINES, 0, 260000);
  for (i = 0; i < 100100; ++i) {
    glColor3ub(i % 251, i % 241, i % 239);
    glLoadIdentity();
    glTranslatef((float)(i % 40) / 20 - 0.975f, (float)(i / 40 % 30) / 15 - 0.97f, 0);
    glBegin(GL_POINTS), glVertex2f(0, 0), glEnd();
  }
}

static void through_texture(void) {
  glBindTexture(GL_TEXTURE_2D, 1);
  glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 2048, 1200, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
  glBindFramebuffer(GL_FRAMEBUFFER, 5);
  glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, 1, 0);
  square(0);
  glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
  glBlitFramebuffer(0, 0, 40, 30, 0, 0, 40, 30, GL_COLOR_BUFFER_BIT, GL_NEAREST);
  glBindFramebuffer(GL_FRAMEBUFFER, 0);
}

int main(int argc, char** argv) {
  static GLubyte pixels[40 * 30 * 4], copy[sizeof pixels];
  const char* const scene = argv[1];
  OSMesaContext context = OSMesaCreateContextExt(OSMESA_RGBA, strcmp(scene, "flat") ? 24 : 0, 8, 0, NULL);
  int frame;
  if (argc > 2) text = argv[2];
  if (!OSMesaMakeCurrent(context, pixels, GL_UNSIGNED_BYTE, 40, 30)) return 3;
  pinholeSetCounting(GL_TRUE);
  glFinish();
  for (frame = 1; frame <= 3; ++frame) {
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glClear(GL_COLOR_BUFFER_BIT | GL_STENCIL_BUFFER_BIT | (strcmp(scene, "stale") ? GL_DEPTH_BUFFER_BIT : 0));
    glColor3ub(80 * frame, 0, 0);
    if (!strcmp(scene, "labels"))
      labels();
    else if (!strcmp(scene, "late"))
      late_clear();
    else if (!strcmp(scene, "crowd"))
      crowd();
    else if (!strcmp(scene, "texture"))
      through_texture();
    else
      layers();
    glPopAttrib();
    if (!strcmp(scene, "flush")) {
      glFlush();
      printf("%lu\n", pinholeGetCounter(PINHOLE_FRAGMENTS_FAILED_DEPTH));
      break;
    }
    if (frame == 2) glReadPixels(0, 0, 40, 30, GL_RGBA, GL_UNSIGNED_BYTE, copy);
    if (frame == 2)
      glReadPixels(0, 0, 40, 30, GL_DEPTH_COMPONENT, GL_FLOAT, copy);
    else
      glFinish();
  }
  OSMesaDestroyContext(context);
  return 0;
}
