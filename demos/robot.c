/* A robot arm: a chain of transforms, whose joints are picked with OpenGL's selection mode. */
#include "demo.h"

enum { NOTHING, BASE, SHOULDER, ELBOW, WRIST, GRIPPER, PARTS };

static const char* const part_names[PARTS] = {"Let it move by itself", "Base", "Shoulder", "Elbow", "Wrist", "Gripper"};
static const double limits[PARTS][2] = {{0, 0}, {-720, 720}, {-50, 55}, {-125, 125}, {-100, 100}, {0, 40}};
static double angles[PARTS];
static int selected, dragging_joint, drawing_shadow;
static GLUquadric* quadric;

static void paint(int part, int is_metal) {
  glLoadName(part);
  if (drawing_shadow) return;
  if (is_metal) {
    glColor3d(0.16, 0.17, 0.2);
  } else if (part == selected) {
    glColor3d(0.05, 0.6, 0.9);
  } else {
    glColor3d(0.95, 0.42, 0.03);
  }
}

/* A closed cylinder along the z axis, about the origin, with bevelled rims. */
static void drum(double radius, double length) {
  int end;
  for (end = 0; end < 2; ++end) {
    glPushMatrix();
    glRotated(180 * end, 0, 1, 0);
    gluCylinder(quadric, radius, radius, length / 2 - 0.05, 36, 1);
    glTranslated(0, 0, length / 2 - 0.05);
    gluCylinder(quadric, radius, radius - 0.05, 0.05, 36, 1);
    glTranslated(0, 0, 0.05);
    gluDisk(quadric, 0, radius - 0.05, 36, 1);
    glPopMatrix();
  }
}

static void turntable(double radius, double height) {
  glTranslated(0, height / 2, 0);
  glPushMatrix();
  glRotated(-90, 1, 0, 0);
  drum(radius, height);
  glPopMatrix();
  glTranslated(0, height / 2, 0);
}

/* A hinge and the limb that it turns. Leaves the origin at the limb's far end. */
static void limb(int part, double radius, double length) {
  glRotated(-angles[part], 0, 0, 1);
  paint(part, 1);
  drum(radius * 0.6, radius * 2.5);
  paint(part, 0);
  drum(radius, radius * 2);
  glPushMatrix();
  glRotated(-90, 1, 0, 0);
  gluCylinder(quadric, radius * 0.85, radius * 0.55, length, 36, 1);
  paint(part, 1);
  glTranslated(0, 0, length * 0.6);
  drum(radius * 0.78, 0.2);
  glPopMatrix();
  glTranslated(0, length, 0);
}

static void finger_bone(double angle, double length) {
  glRotated(angle, 0, 0, 1);
  paint(GRIPPER, 1);
  drum(0.09, 0.26);
  paint(GRIPPER, 0);
  glPushMatrix();
  glScaled(0.1, length, 0.18);
  glTranslated(0, 0.5, 0);
  glutSolidCube(1);
  glPopMatrix();
  glTranslated(0, length, 0);
}

static void draw_arm(void) {
  int finger;
  glPushMatrix();
  paint(BASE, 1);
  turntable(1.3, 0.2);
  glRotated(angles[BASE], 0, 1, 0);
  paint(BASE, 0);
  turntable(1, 0.4);
  paint(BASE, 1);
  turntable(0.75, 0.25);
  glTranslated(0, 0.3, 0);
  limb(SHOULDER, 0.6, 2.5);
  limb(ELBOW, 0.45, 2.1);
  limb(WRIST, 0.3, 0.6);
  paint(GRIPPER, 1);
  turntable(0.3, 0.16);
  for (finger = 0; finger < 3; ++finger) {
    glPushMatrix();
    glRotated(120 * finger, 0, 1, 0);
    glTranslated(-0.2, 0, 0);
    finger_bone(20 + angles[GRIPPER], 0.45);
    finger_bone(-62, 0.42);
    glPopMatrix();
  }
  glPopMatrix();
}

/* Tiles, in the pool of light from a spot lamp, and a striped ring about the arm. */
static void draw_floor(void) {
  int x, z, corner;
  glBegin(GL_QUADS);
  for (x = -12; x < 12; ++x) {
    for (z = -12; z < 12; ++z) {
      for (corner = 0; corner < 4; ++corner) {
        double u = x + (corner / 2 ? 0.98 : 0.02), v = z + (corner % 3 ? 0.98 : 0.02);
        double near = clamp(1 - sqrt(u * u + v * v) / 12, 0, 1);
        glColor4d(0.62, 0.66, 0.72, near * near * ((x + z) & 1 ? 1 : 0.9));
        glVertex3d(u, 0, v);
      }
    }
  }
  glEnd();
  glPushMatrix();
  glRotated(-90, 1, 0, 0);
  for (x = 0; x < 36; ++x) {
    glColor3d(x & 1 ? 0.9 : 0.1, x & 1 ? 0.7 : 0.1, 0.1);
    gluPartialDisk(quadric, 1.75, 2.05, 2, 1, 10 * x, 10);
  }
  glPopMatrix();
}

static void display(void) {
  if (selected == NOTHING) {
    angles[BASE] = 50 * sine(24 * seconds - 30);
    angles[SHOULDER] = 12 + 25 * sine(40 * seconds - 30);
    angles[ELBOW] = 68 + 25 * sine(55 * seconds - 50);
    angles[WRIST] = 25 + 40 * sine(70 * seconds - 40);
    angles[GRIPPER] = 20 + 20 * sine(120 * seconds);
  }
  begin_frame(0.1, 0.13, 0.2);
  look_at(2.1);
  glTranslated(-1, 0, 0);
  light(GL_LIGHT0, -5, 14, 8, 1, 1, 0.97f, 0.9f);
  light(GL_LIGHT1, 1, 0.1f, 0.5f, 0, 0.25f, 0.28f, 0.4f);

  glPushAttrib(GL_ENABLE_BIT);
  glDisable(GL_LIGHTING);
  glDisable(GL_TEXTURE_2D);
  glDisable(GL_DEPTH_TEST);
  glEnable(GL_BLEND);
  draw_floor();
  glEnable(GL_STENCIL_TEST); /* darkens each pixel once */
  glColor4d(0, 0, 0.04, 0.5);
  glPushMatrix();
  flatten(-5, 14, 8);
  drawing_shadow = 1;
  draw_arm();
  drawing_shadow = 0;
  glPopMatrix();
  glPopAttrib();

  draw_arm();
  end_frame("drag a part: bend it, drag elsewhere or arrows: turn, right button: menu, Space: pause, Esc: quit");
}

/* Draws the arm through a frustum of a few pixels, and returns the nearest part that was in it. */
static int pick(int x, int y) {
  GLuint hits[256][4], nearest = 0xFFFFFFFF;
  GLint viewport[4];
  int i, count, part = NOTHING;
  glGetIntegerv(GL_VIEWPORT, viewport);
  glSelectBuffer(4 * 256, hits[0]);
  glRenderMode(GL_SELECT);
  glInitNames();
  glPushName(NOTHING);
  glMatrixMode(GL_PROJECTION);
  glLoadIdentity();
  gluPickMatrix(x, viewport[3] - y, 3, 3, viewport);
  look_at(2.1);
  glTranslated(-1, 0, 0);
  draw_arm();
  count = glRenderMode(GL_RENDER);
  for (i = 0; i < count; ++i) {
    if (hits[i][1] < nearest) nearest = hits[i][1], part = (int)hits[i][3];
  }
  return part;
}

static void select_part(int part) {
  selected = part;
  glutPostRedisplay();
}

static void mouse(int button, int state, int x, int y) {
  int part = button == GLUT_LEFT_BUTTON && state == GLUT_DOWN ? pick(x, y) : NOTHING;
  dragging_joint = part != NOTHING;
  if (dragging_joint) select_part(part);
  orbit_press(button, state, x, y);
}

static void motion(int x, int y) {
  if (dragging_joint) {
    double wanted = angles[selected] + 0.4 * (x - pointer_x + y - pointer_y);
    angles[selected] = clamp(wanted, limits[selected][0], limits[selected][1]);
    pointer_x = x, pointer_y = y;
  }
  orbit_drag(x, y);
}

int main(int argc, char** argv) {
  int part;
  open_window(&argc, argv, "Robot arm", display);
  glutMouseFunc(mouse);
  glutMotionFunc(motion);
  glutCreateMenu(select_part);
  for (part = NOTHING; part < PARTS; ++part) glutAddMenuEntry(part_names[part], part);
  glutAttachMenu(GLUT_RIGHT_BUTTON);
  yaw = -15, pitch = 18, distance = 12.5;
  quadric = gluNewQuadric();
  use_studio();
  glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
  glStencilFunc(GL_EQUAL, 0, 1);
  glStencilOp(GL_KEEP, GL_KEEP, GL_INCR);
  glutMainLoop();
  return 0;
}
