/* A mirror, and shadows on the floor, both cut out with the stencil buffer. */
#include "demo.h"

enum { IN_MIRROR = 1, SHADED = 2 }; /* the stencil buffer's bits */

#define MIRROR_Z (-2.4)
#define MIRROR_RADIUS 2.3

static GLUquadric* quadric;
static int with_mirror = 1, with_shadows = 1;

static void place(double angle, double height, int colored, double red, double green, double blue) {
  glPushMatrix();
  glTranslated(1.7 * sine(angle + 18 * seconds), height, 0.5 + 1.7 * cosine(angle + 18 * seconds));
  glRotated(50 * seconds + 30, 0.3, 1, 0.2);
  if (colored) glColor3d(red, green, blue);
}

static void move_to_mirror(void) { glTranslated(0, MIRROR_RADIUS + 0.15, MIRROR_Z); }

static void draw_things(int colored) {
  place(-80, 1.25, colored, 0.8, 0.08, 0.12);
  glutSolidTorus(0.24, 0.62, 20, 40);
  glPopMatrix();
  place(40, 0.55 + 1.1 * fabs(sine(100 * seconds - 70)), colored, 0.08, 0.35, 0.9);
  glutSolidSphere(0.55, 40, 24);
  glPopMatrix();
  place(160, 1.5, colored, 0.05, 0.6, 0.35);
  glScaled(0.42, 0.42, 0.42);
  glutSolidDodecahedron();
  glPopMatrix();
}

static void draw_frame(int colored) {
  glPushMatrix();
  move_to_mirror();
  if (colored) glColor3d(0.75, 0.5, 0.12);
  glutSolidTorus(0.13, MIRROR_RADIUS, 16, 72);
  glPopMatrix();
}

static void draw_glass(void) {
  glPushMatrix();
  move_to_mirror();
  gluDisk(quadric, 0, MIRROR_RADIUS, 72, 1);
  glPopMatrix();
}

static void draw_floor(void) {
  int x, z, corner;
  glBegin(GL_QUADS);
  for (x = -14; x < 14; ++x) {
    for (z = -14; z < 14; ++z) {
      for (corner = 0; corner < 4; ++corner) {
        int u = x + (corner > 1), v = z + (corner % 3 != 0);
        double near = clamp(1.1 - sqrt(u * u + v * v) / 12, 0, 1), tone = (x + z) & 1 ? 1 : 0.5;
        glColor4d(0.95 * tone, 0.85 * tone, 0.78 * tone, near * near);
        glVertex3i(u, 0, v);
      }
    }
  }
  glEnd();
}

/* Draws the room where the stencil buffer's IN_MIRROR bit is `side`. */
static void draw_room(int side) {
  float lamp_x = (float)(6 * sine(14 * seconds - 60)), lamp_y = 10, lamp_z = 5;
  light(GL_LIGHT0, lamp_x, lamp_y, lamp_z, 1, 1, 0.96f, 0.9f);
  light(GL_LIGHT1, 0.3f, 0.2f, -1, 0, 0.45f, 0.45f, 0.55f);
  glStencilFunc(GL_EQUAL, side, IN_MIRROR);

  glPushAttrib(GL_ENABLE_BIT | GL_STENCIL_BUFFER_BIT);
  glDisable(GL_LIGHTING);
  glDisable(GL_TEXTURE_2D);
  glDisable(GL_DEPTH_TEST);
  glEnable(GL_BLEND);
  draw_floor();
  if (with_shadows) { /* a pixel that has been darkened is marked, and is not darkened again */
    glStencilFunc(GL_EQUAL, side, IN_MIRROR | SHADED);
    glStencilMask(SHADED);
    glStencilOp(GL_KEEP, GL_KEEP, GL_INVERT);
    glColor4d(0.03, 0, 0.06, 0.55);
    glPushMatrix();
    flatten(lamp_x, lamp_y, lamp_z);
    draw_things(0);
    draw_frame(0);
    if (with_mirror) draw_glass();
    glPopMatrix();
  }
  glPopAttrib();
  draw_things(1);
}

/* Marks the glass in the stencil buffer, and draws the room there, turned over in the mirror's plane. */
static void draw_reflection(void) {
  static const GLdouble behind_glass[] = {0, 0, -1, MIRROR_Z};
  int facing = distance * cosine(yaw) * cosine(pitch) > MIRROR_Z;
  glPushAttrib(GL_ENABLE_BIT | GL_STENCIL_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
  glDisable(GL_LIGHTING);
  glDisable(GL_TEXTURE_2D);
  glDepthMask(GL_FALSE);
  glStencilFunc(GL_ALWAYS, IN_MIRROR, IN_MIRROR);
  glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE);
  glColor3d(0.08, 0.1, 0.17);
  draw_glass();
  glPopAttrib();
  if (!facing) return;

  glClipPlane(GL_CLIP_PLANE0, behind_glass);
  glEnable(GL_CLIP_PLANE0);
  glPushMatrix();
  glTranslated(0, 0, 2 * MIRROR_Z);
  glScaled(1, 1, -1);
  draw_room(IN_MIRROR);
  glPopMatrix();
  glDisable(GL_CLIP_PLANE0);
}

static void display(void) {
  begin_frame(0.2, 0.12, 0.2);
  look_at(1.7);
  glEnable(GL_STENCIL_TEST);
  if (with_mirror) draw_reflection();
  draw_room(0);
  glDisable(GL_STENCIL_TEST);
  if (with_mirror) { /* the glass tints what it shows, and real things in front of it go on top */
    glPushAttrib(GL_ENABLE_BIT | GL_DEPTH_BUFFER_BIT);
    glDisable(GL_LIGHTING);
    glDisable(GL_TEXTURE_2D);
    glEnable(GL_BLEND);
    glColor4d(0.5, 0.75, 1, 0.14);
    draw_glass();
    glPopAttrib();
    draw_things(1);
  }
  draw_frame(1);
  end_frame("drag or arrows: turn, M: mirror, S: shadows, Space: pause, Esc: quit");
}

static void keyboard(unsigned char key, int x, int y) {
  if (tolower(key) == 'm') with_mirror = !with_mirror;
  if (tolower(key) == 's') with_shadows = !with_shadows;
  common_key(key, x, y);
}

int main(int argc, char** argv) {
  open_window(&argc, argv, "Mirror", display);
  glutKeyboardFunc(keyboard);
  yaw = -14, pitch = 12, distance = 10.5;
  quadric = gluNewQuadric();
  use_studio();
  glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
  glutMainLoop();
  return 0;
}
