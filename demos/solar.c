/* A solar system. Each body is drawn in the frame of the one that it circles, by pushing and popping matrices. */
#include "demo.h"

typedef struct {
  const char* name;
  int parent;
  double orbit, year, radius, tilt, start; /* not to scale; a year is in seconds */
  double dark[3], bright[3], bands;
  GLuint texture;
} Body;

enum { SUN, EARTH = 3, JUPITER = 6, SATURN = 9, BODIES };

static Body bodies[BODIES] = {
    {"", -1, 0, 1, 1.45, 0, 0, {1, 0.5, 0.05}, {1, 1, 0.6}, 0, 0},
    {"Mercury", SUN, 2.4, 6, 0.2, 0, 300, {0.35, 0.3, 0.28}, {0.8, 0.75, 0.7}, 0, 0},
    {"Venus", SUN, 3.4, 11, 0.36, 3, 175, {0.75, 0.5, 0.2}, {1, 0.92, 0.7}, 2, 0},
    {"Earth", SUN, 4.9, 18, 0.48, 23, 130, {0.05, 0.2, 0.75}, {0.25, 0.6, 0.2}, 0, 0},
    {"", EARTH, 0.85, 2.5, 0.13, 0, 130, {0.4, 0.4, 0.4}, {0.9, 0.9, 0.9}, 0, 0},
    {"Mars", SUN, 6.3, 30, 0.3, 25, 300, {0.5, 0.15, 0.06}, {0.95, 0.5, 0.25}, 0, 0},
    {"Jupiter", SUN, 9.6, 70, 1.05, 3, 28, {0.6, 0.33, 0.18}, {1, 0.92, 0.78}, 7, 0},
    {"", JUPITER, 1.4, 2, 0.11, 0, 120, {0.7, 0.5, 0.1}, {1, 1, 0.5}, 0, 0},
    {"", JUPITER, 1.8, 4, 0.13, 0, 260, {0.5, 0.5, 0.6}, {0.9, 0.95, 1}, 0, 0},
    {"Saturn", SUN, 12.6, 110, 0.9, 27, 128, {0.75, 0.6, 0.35}, {1, 0.92, 0.7}, 5, 0},
};

static const Body* being_painted;
static GLUquadric* quadric;
static int show_frames;

static void paint_surface(double u, double v, double* color) {
  const Body* body = being_painted;
  double share = clouds(u, v, 8), white = 0;
  int i;
  if (body->bands > 0) share = 0.55 + 0.4 * sine(360 * body->bands * v + 260 * share) * (0.4 + clouds(0, v, 8));
  if (body == &bodies[EARTH]) {
    share = clamp((share - 0.53) * 30, 0, 1);
    white = clamp((clouds(v, u, 6) - 0.58) * 7, 0, 1) + (fabs(v - 0.5) > 0.4);
  }
  for (i = 0; i < 3; ++i) color[i] = mix(mix(body->dark[i], body->bright[i], share), 1, white);
}

/* A flat ring in the plane z = 0, which goes from one alpha at its inner edge to another at its outer. */
static void annulus(double inner, double outer, const double* color, double inner_alpha, double outer_alpha) {
  int angle;
  glBegin(GL_QUAD_STRIP);
  for (angle = 0; angle <= 360; angle += 5) {
    glColor4d(color[0], color[1], color[2], inner_alpha);
    glVertex2d(inner * cosine(angle), inner * sine(angle));
    glColor4d(color[0], color[1], color[2], outer_alpha);
    glVertex2d(outer * cosine(angle), outer * sine(angle));
  }
  glEnd();
}

/* The orbit, brightest just behind the body, which is on the x axis. */
static void draw_trail(double radius) {
  int angle;
  glBegin(GL_LINE_STRIP);
  for (angle = 0; angle <= 360; angle += 3) {
    glColor4d(0.45, 0.65, 1, mix(0.75, 0.12, angle / 360.0));
    glVertex3d(radius * cosine(angle), 0, radius * sine(angle));
  }
  glEnd();
}

static void draw_axes(double length) {
  int axis;
  glBegin(GL_LINES);
  for (axis = 0; axis < 3; ++axis) {
    glColor3d(axis == 0, axis == 1 ? 1 : 0.3, axis == 2);
    glVertex3d(0, 0, 0);
    glVertex3d(length * (axis == 0), length * (axis == 1), length * (axis == 2));
  }
  glEnd();
}

static void draw_globe(int index) {
  const Body* body = &bodies[index];
  int i;
  glPushMatrix();
  glRotated(body->tilt - 90, 1, 0, 0);
  glRotated(seconds * 20 / body->radius, 0, 0, 1);
  if (show_frames) draw_axes(body->radius + 0.7);
  if (index != SUN) glEnable(GL_LIGHTING);
  glEnable(GL_TEXTURE_2D);
  glBindTexture(GL_TEXTURE_2D, body->texture);
  glColor3d(1, 1, 1);
  gluSphere(quadric, body->radius, 40, 20);
  glDisable(GL_TEXTURE_2D);
  glDisable(GL_LIGHTING);
  for (i = 0; index == SATURN && i < 8; ++i) {
    if (i != 5) annulus(1.2 + 0.11 * i, 1.31 + 0.11 * i, body->bright, 0.3 + 0.3 * scatter(i, 2), 0.65);
  }
  glPopMatrix();
}

static void draw_system(int index) {
  const Body* body = &bodies[index];
  double angle = body->start + 360 * seconds / body->year;
  int i;
  glPushMatrix();
  glRotated(angle, 0, 1, 0);
  draw_trail(body->orbit);
  glTranslated(body->orbit, 0, 0);
  glRotated(-angle, 0, 1, 0); /* so that its axis keeps pointing at the same stars */
  draw_globe(index);
  glColor3d(0.65, 0.75, 0.9);
  glRasterPos3d(0, 1.4 * body->radius + 0.3, 0);
  write_label(body->name);
  for (i = 0; i < BODIES; ++i) {
    if (bodies[i].parent == index) draw_system(i);
  }
  glPopMatrix();
}

static void draw_stars_and_asteroids(void) {
  int i;
  glBegin(GL_POINTS);
  for (i = 0; i < 9000; ++i) {
    double y = 2 * scatter(i, 0) - 1, across = 90 * sqrt(1 - y * y), angle = 360 * scatter(i, 1);
    glColor4d(mix(0.7, 1, scatter(i, 2)), 0.85, 1, scatter(i, 3) * scatter(i, 4) + 0.15);
    glVertex3d(across * cosine(angle), 90 * y, across * sine(angle));
  }
  for (i = 0; i < 2500; ++i) {
    double radius = 7 + 0.6 * (scatter(i, 5) + scatter(i, 6)), angle = 360 * scatter(i, 7) - seconds * 60 / radius;
    glColor4d(0.9, 0.75, 0.6, 0.8 * scatter(i, 8));
    glVertex3d(radius * cosine(angle), 0.3 * scatter(i, 9) - 0.15, radius * sine(angle));
  }
  glEnd();
}

/* Undoing the camera's turns makes the glow face it. */
static void draw_corona(void) {
  static const double radii[] = {1.4, 1.6, 2, 2.8, 4.2, 7}, alphas[] = {1, 0.6, 0.33, 0.15, 0.05, 0};
  int i;
  glRotated(-yaw, 0, 1, 0);
  glRotated(-pitch, 1, 0, 0);
  glBlendFunc(GL_SRC_ALPHA, GL_ONE);
  for (i = 0; i < 5; ++i) annulus(radii[i], radii[i + 1], bodies[SUN].dark, alphas[i], alphas[i + 1]);
}

static void display(void) {
  begin_frame(0.03, 0.03, 0.09);
  look_at(-1);
  light(GL_LIGHT0, 0, 0, 0, 1, 1.3f, 1.25f, 1.15f);
  light(GL_LIGHT1, 0, 1, 0, 0, 0.3f, 0.3f, 0.35f);
  glDisable(GL_LIGHTING);
  glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
  draw_stars_and_asteroids();
  draw_system(SUN);
  draw_corona();
  end_frame("drag or arrows: turn, + -: zoom, A: show each body's axes, Space: pause, Esc: quit");
}

static void keyboard(unsigned char key, int x, int y) {
  if (tolower(key) == 'a') show_frames = !show_frames;
  distance = clamp(distance + 2 * ((key == '-') - (key == '+' || key == '=')), 8, 60);
  common_key(key, x, y);
}

int main(int argc, char** argv) {
  int i;
  open_window(&argc, argv, "Solar system", display);
  glutKeyboardFunc(keyboard);
  pitch = 26, distance = 23;
  glEnable(GL_BLEND);
  quadric = gluNewQuadric();
  gluQuadricTexture(quadric, GL_TRUE);
  for (i = 0; i < BODIES; ++i) {
    being_painted = &bodies[i];
    bodies[i].texture = paint_texture(paint_surface);
  }
  glutMainLoop();
  return 0;
}
