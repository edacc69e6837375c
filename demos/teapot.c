/* Newell's teapot, on a trimmed NURBS dish, under letters that GLU's tessellator has filled. */
#include "demo.h"

enum { DISH = 1, LETTERS, SIDE = 9 };

/* Each letter's outlines, as pairs of digits on a grid. The outer one runs anticlockwise, and a hole clockwise. */
static const char* const outlines[] = {
    "0020235364685909 25274745", "00202909",     "00202540606949442909",    "002024444060694946262909",
    "1050616859190801 22274742", "006062222909", "006062222454562627676909"};

/* What lies to the left of a trimming curve is kept, so a hole takes its steps backwards. */
static void trim_circle(GLUnurbs* nurbs, double u, double v, double radius, double scallop, int steps) {
  GLfloat points[217][2];
  int i;
  for (i = 0; i <= abs(steps); ++i) {
    double angle = 360.0 * (i % steps) / steps, reach = radius + scallop * fabs(cosine(9 * angle));
    points[i][0] = (GLfloat)(u + reach * cosine(angle));
    points[i][1] = (GLfloat)(v + reach * sine(angle));
  }
  gluBeginTrim(nurbs);
  gluPwlCurve(nurbs, abs(steps) + 1, points[0], 2, GLU_MAP1_TRIM_2);
  gluEndTrim(nurbs);
}

/* A sagging square sheet, trimmed to a scalloped edge and pierced with rings of holes. */
static void make_dish(void) {
  static GLfloat knots[SIDE + 4] = {0, 0, 0, 0, 1, 2, 3, 4, 5, 6, 6, 6, 6};
  static const double places[SIDE] = {-3, -8 / 3.0, -2, -1, 0, 1, 2, 8 / 3.0, 3};
  GLfloat points[SIDE][SIDE][3];
  GLUnurbs* nurbs = gluNewNurbsRenderer();
  int i, j;
  for (i = 0; i < SIDE; ++i) {
    for (j = 0; j < SIDE; ++j) {
      double x = places[j], z = places[i], square = x * x + z * z;
      points[i][j][0] = (GLfloat)x, points[i][j][2] = (GLfloat)z;
      points[i][j][1] = (GLfloat)(square < 3 ? 0 : 0.075 * square - 0.1);
    }
  }
  gluNurbsProperty(nurbs, GLU_SAMPLING_METHOD, GLU_DOMAIN_DISTANCE);
  gluNurbsProperty(nurbs, GLU_U_STEP, 8);
  gluNurbsProperty(nurbs, GLU_V_STEP, 8);
  glEnable(GL_AUTO_NORMAL);
  glNewList(DISH, GL_COMPILE);
  gluBeginSurface(nurbs);
  gluNurbsSurface(nurbs, SIDE + 4, knots, SIDE + 4, knots, 3 * SIDE, 3, points[0][0], 4, 4, GL_MAP2_VERTEX_3);
  trim_circle(nurbs, 3, 3, 2.65, 0.28, 216);
  for (i = 0; i < 360; i += 20) {
    trim_circle(nurbs, 3 + 2.45 * cosine(i), 3 + 2.45 * sine(i), 0.24, 0, -24);
    trim_circle(nurbs, 3 + 2 * cosine(i + 10), 3 + 2 * sine(i + 10), 0.12, 0, -16);
  }
  gluEndSurface(nurbs);
  glEndList();
  gluDeleteNurbsRenderer(nurbs);
}

/* The front and back of a letter. */
static void fill_outlines(GLUtesselator* tessellator, const char* outline, double z) {
  GLdouble points[32][3];
  int count = 0;
  glNormal3d(0, 0, z);
  gluTessBeginPolygon(tessellator, NULL);
  while (*outline) {
    gluTessBeginContour(tessellator);
    for (; *outline > ' '; outline += 2, ++count) {
      points[count][0] = outline[0] - '0', points[count][1] = outline[1] - '0', points[count][2] = z;
      gluTessVertex(tessellator, points[count], points[count]);
    }
    gluTessEndContour(tessellator);
    outline += *outline == ' ';
  }
  gluTessEndPolygon(tessellator);
}

/* Its sides. */
static void extrude_outlines(const char* outline) {
  const char* first = outline;
  glBegin(GL_QUADS);
  for (; *outline; outline += 2) {
    const char* next;
    if (*outline == ' ') first = ++outline;
    next = outline[2] > ' ' ? outline + 2 : first;
    glNormal3d(next[1] - outline[1], outline[0] - next[0], 0);
    glVertex3i(outline[0] - '0', outline[1] - '0', 1), glVertex3i(outline[0] - '0', outline[1] - '0', -1);
    glVertex3i(next[0] - '0', next[1] - '0', -1), glVertex3i(next[0] - '0', next[1] - '0', 1);
  }
  glEnd();
}

/* The word stands on an arc behind the pot. */
static void make_letters(void) {
  static const double bearings[] = {39, 29, 19, 5, -9, -23, -37};
  GLUtesselator* tessellator = gluNewTess();
  int i;
  gluTessCallback(tessellator, GLU_TESS_BEGIN, (void (*)(void))glBegin);
  gluTessCallback(tessellator, GLU_TESS_VERTEX, (void (*)(void))glVertex3dv);
  gluTessCallback(tessellator, GLU_TESS_END, glEnd);
  glNewList(LETTERS, GL_COMPILE);
  for (i = 0; i < 7; ++i) {
    glPushMatrix();
    glRotated(bearings[i], 0, 1, 0);
    glTranslated(0, 1.05, -4);
    glScaled(0.13, 0.13, 0.13);
    glTranslated(i == 1 ? -1 : -3, 0, 0);
    fill_outlines(tessellator, outlines[i], 1);
    fill_outlines(tessellator, outlines[i], -1);
    extrude_outlines(outlines[i]);
    glPopMatrix();
  }
  glEndList();
  gluDeleteTess(tessellator);
}

static void draw_shadow(void) {
  int angle;
  glPushAttrib(GL_ENABLE_BIT | GL_COLOR_BUFFER_BIT);
  glDisable(GL_LIGHTING);
  glDisable(GL_TEXTURE_2D);
  glDisable(GL_DEPTH_TEST);
  glEnable(GL_BLEND);
  glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
  glBegin(GL_QUAD_STRIP);
  for (angle = 0; angle <= 360; angle += 10) {
    glColor4d(0.05, 0, 0.02, 0.85);
    glVertex3d(0.7 * cosine(angle), 0, 0.7 * sine(angle));
    glColor4d(0.05, 0, 0.02, 0);
    glVertex3d(1.6 * cosine(angle), 0.1, 1.6 * sine(angle));
  }
  glEnd();
  glPopAttrib();
}

static void display(void) {
  begin_frame(0.1, 0.22, 0.25);
  look_at(0.95);
  light(GL_LIGHT0, -4, 7, 6, 1, 0.9f, 0.86f, 0.8f);
  light(GL_LIGHT1, 1, 0.1f, 0.3f, 0, 0.15f, 0.2f, 0.3f);
  glColor3d(0.9, 0.6, 0.12);
  glCallList(LETTERS);
  glRotated(15 * seconds - 35, 0, 1, 0);
  glColor3d(0.66, 0.7, 0.76);
  glCallList(DISH);
  draw_shadow();
  glTranslated(0, 0.95, 0);
  glColor3d(0.72, 0.08, 0.06);
  glutSolidTeapot(1.2);
  end_frame("drag or arrows: turn, W: wireframe, Space: pause, Esc: quit");
}

int main(int argc, char** argv) {
  open_window(&argc, argv, "Teapot", display);
  glutKeyboardFunc(wireframe_key);
  pitch = 24, distance = 9.2;
  use_studio();
  make_dish();
  make_letters();
  glutMainLoop();
  return 0;
}
