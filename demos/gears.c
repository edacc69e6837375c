/* A planetary gear train: display lists, lighting and a reflection map. */
#include "demo.h"

enum { SUN_TEETH = 18, PLANET_TEETH = 12, RING_TEETH = SUN_TEETH + 2 * PLANET_TEETH, STEPS = 6 };
enum { SUN = 1, PLANET, RING, AXLE };

#define PITCH 0.1 /* radius for each tooth */

/* A point of a wheel's cross-section: how much the teeth move it, and where it is between them. */
typedef struct {
  double toothed, radius, z;
} Point;

static void corner(const Point* point, int teeth, int step, double* out) {
  static const double turn[STEPS] = {0.08, 0.22, 0.34, 0.66, 0.78, 0.92}, rise[STEPS] = {1, 0.1, -1, -1, 0.1, 1};
  int tooth = step / STEPS;
  double angle = 360 * (tooth + turn[step % STEPS]) / teeth;
  double radius = point->radius + point->toothed * 0.19 * rise[step % STEPS];
  out[0] = radius * cosine(angle), out[1] = radius * sine(angle), out[2] = point->z;
}

/* Sweeps the front half of a cross-section, from the inside outwards, about the z axis. */
static void sweep(const Point* section, int points, int teeth) {
  double a[3], b[3], c[3], d[3];
  int i, step;
  glBegin(GL_QUADS);
  for (i = 0; i + 1 < points; ++i) {
    for (step = 0; step < teeth * STEPS; ++step) {
      int next = (step + 1) % (teeth * STEPS);
      corner(section + i, teeth, step, a), corner(section + i + 1, teeth, step, b);
      corner(section + i + 1, teeth, next, c), corner(section + i, teeth, next, d);
      glNormal3d((c[1] - a[1]) * (d[2] - b[2]) - (c[2] - a[2]) * (d[1] - b[1]),
                 (c[2] - a[2]) * (d[0] - b[0]) - (c[0] - a[0]) * (d[2] - b[2]),
                 (c[0] - a[0]) * (d[1] - b[1]) - (c[1] - a[1]) * (d[0] - b[0]));
      glVertex3dv(a), glVertex3dv(b), glVertex3dv(c), glVertex3dv(d);
    }
  }
  glEnd();
}

static void make_wheel(GLuint list, const Point* section, int points, int teeth) {
  glNewList(list, GL_COMPILE);
  sweep(section, points, teeth);
  glPushMatrix();
  glRotated(180, 1, 0, 0);
  sweep(section, points, teeth);
  glPopMatrix();
  glEndList();
}

static void make_wheels(void) {
  static const Point sun[] = {{0, 0.3, 0},     {0, 0.3, 0.5},   {0, 0.6, 0.5},   {0, 0.72, 0.38}, {0, 0.8, 0.16},
                              {0, 1.25, 0.16}, {0, 1.38, 0.36}, {1, 1.73, 0.36}, {1, 1.78, 0.3},  {1, 1.78, 0}};
  static const Point planet[] = {{0, 0.3, 0},     {0, 0.3, 0.2},  {0, 0.68, 0.2}, {0, 0.8, 0.36},
                                 {1, 1.13, 0.36}, {1, 1.18, 0.3}, {1, 1.18, 0}};
  static const Point ring[] = {{1, 4.24, 0},   {1, 4.24, 0.3},  {1, 4.29, 0.36}, {0, 4.58, 0.36}, {0, 4.66, 0.5},
                               {0, 4.85, 0.5}, {0, 4.95, 0.45}, {0, 5, 0.35},    {0, 5, 0}};
  static const Point axle[] = {{0, 0, 0.72}, {0, 0.15, 0.7}, {0, 0.25, 0.64}, {0, 0.3, 0.55}, {0, 0.3, 0}};
  make_wheel(SUN, sun, 10, SUN_TEETH);
  make_wheel(PLANET, planet, 7, PLANET_TEETH);
  make_wheel(RING, ring, 9, RING_TEETH);
  make_wheel(AXLE, axle, 5, 6);
}

static void draw_wheel(GLuint list, double x, double y, double angle, const float* color) {
  glPushMatrix();
  glTranslated(x, y, 0);
  glRotated(angle, 0, 0, 1);
  glColor3fv(color);
  glCallList(list);
  glColor3d(0.5, 0.52, 0.56);
  if (list != RING) glCallList(AXLE);
  glPopMatrix();
}

static void display(void) {
  static const float steel[] = {0.3f, 0.34f, 0.42f}, brass[] = {0.85f, 0.56f, 0.1f};
  static const float enamel[3][3] = {{0.8f, 0.1f, 0.06f}, {0.05f, 0.55f, 0.2f}, {0.08f, 0.3f, 0.85f}};
  double carrier = 20 + 16 * seconds, reach = (SUN_TEETH + PLANET_TEETH) * PITCH;
  int i;
  begin_frame(0.16, 0.2, 0.28);
  look_at(-0.3);
  light(GL_LIGHT0, -5, 7, 6, 1, 1, 0.95f, 0.85f);
  light(GL_LIGHT1, 1, -0.3f, 0.2f, 0, 0.2f, 0.25f, 0.4f);
  glRotated(-14, 1, 0, 0);

  /* The ring stands still, and the other wheels roll without slipping. */
  draw_wheel(RING, 0, 0, 0, steel);
  draw_wheel(SUN, 0, 0, (carrier * (SUN_TEETH + RING_TEETH) + 180) / SUN_TEETH, brass);
  for (i = 0; i < 3; ++i) {
    double at = carrier + 120 * i;
    draw_wheel(PLANET, reach * cosine(at), reach * sine(at), at * (PLANET_TEETH - RING_TEETH) / PLANET_TEETH,
               enamel[i]);
  }
  end_frame("drag or arrows: turn, W: wireframe, Space: pause, Esc: quit");
}

int main(int argc, char** argv) {
  open_window(&argc, argv, "Gears", display);
  glutKeyboardFunc(wireframe_key);
  yaw = -28, pitch = 2, distance = 19;
  glEnable(GL_CULL_FACE);
  use_studio();
  make_wheels();
  glutMainLoop();
  return 0;
}
