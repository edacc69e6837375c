/* What the GLUT demos share: a window, a clock that can be paused, a camera on an orbit, and the list of keys. */
#ifndef DEMOS_DEMO_H
#define DEMOS_DEMO_H

#include <GL/glut.h>
#include <ctype.h>
#include <stdlib.h>

#include "lettering.h"
#include "maths.h"

enum { USUAL_WIDTH = 960, USUAL_HEIGHT = 600 };

static double seconds; /* of animation */
static int paused;
static double yaw, pitch, distance;
static int pointer_x, pointer_y;

static __inline void tick(void) {
  static int last;
  int now = glutGet(GLUT_ELAPSED_TIME);
  if (now - last < 250) seconds += (now - last) / 1000.0; /* a longer gap was a pause */
  last = now;
  glutPostRedisplay();
}

static __inline void common_key(unsigned char key, int x, int y) {
  (void)x, (void)y;
  if (key == 27 || tolower(key) == 'q') exit(0);
  if (key == ' ') paused = !paused;
  glutIdleFunc(paused ? NULL : tick);
  glutPostRedisplay();
}

static __inline void wireframe_key(unsigned char key, int x, int y) {
  static int wireframe;
  if (tolower(key) == 'w') wireframe = !wireframe;
  glPolygonMode(GL_FRONT_AND_BACK, wireframe ? GL_LINE : GL_FILL);
  common_key(key, x, y);
}

static __inline void orbit(double across, double down) {
  yaw += across;
  pitch = clamp(pitch + down, 2, 88);
  glutPostRedisplay();
}

static __inline void orbit_key(int key, int x, int y) {
  (void)x, (void)y;
  orbit(5 * ((key == GLUT_KEY_RIGHT) - (key == GLUT_KEY_LEFT)), 5 * ((key == GLUT_KEY_DOWN) - (key == GLUT_KEY_UP)));
}

static __inline void orbit_press(int button, int state, int x, int y) {
  (void)button, (void)state;
  pointer_x = x;
  pointer_y = y;
}

static __inline void orbit_drag(int x, int y) {
  orbit(0.4 * (x - pointer_x), 0.4 * (y - pointer_y));
  orbit_press(GLUT_LEFT_BUTTON, GLUT_DOWN, x, y);
}

static __inline void reshape(int width, int height) { glViewport(0, 0, width, height); }

static __inline void open_window(int* argc, char** argv, const char* title, void (*display)(void)) {
  glutInitWindowSize(USUAL_WIDTH, USUAL_HEIGHT);
  glutInit(argc, argv);
  glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH | GLUT_STENCIL);
  glutCreateWindow(title);
  glutDisplayFunc(display);
  glutReshapeFunc(reshape);
  glutIdleFunc(tick);
  glutKeyboardFunc(common_key);
  glutSpecialFunc(orbit_key);
  glutMouseFunc(orbit_press);
  glutMotionFunc(orbit_drag);
  glEnable(GL_DEPTH_TEST);
  glEnable(GL_COLOR_MATERIAL);
  glEnable(GL_NORMALIZE);
}

/* Multiplies the projection matrix, and leaves the modelview matrix current and empty. A window of any shape shows at
 * least what the usual one does. */
static __inline void perspective(double field_of_view) {
  double aspect = (double)glutGet(GLUT_WINDOW_WIDTH) / glutGet(GLUT_WINDOW_HEIGHT);
  double shrink = aspect / ((double)USUAL_WIDTH / USUAL_HEIGHT);
  if (shrink < 1) glScaled(shrink, shrink, 1);
  gluPerspective(field_of_view, aspect, 0.1, 200);
  glMatrixMode(GL_MODELVIEW);
  glLoadIdentity();
}

/* Multiplies the projection matrix, and puts the camera on its orbit about a point this high. */
static __inline void look_at(double height) {
  perspective(35);
  glTranslated(0, 0, -distance);
  glRotated(pitch, 1, 0, 0);
  glRotated(yaw, 0, 1, 0);
  glTranslated(0, -height, 0);
}

/* Starts plain drawing in pixels, which glPopAttrib ends. */
static __inline void begin_flat(void) {
  glPushAttrib(GL_ENABLE_BIT | GL_COLOR_BUFFER_BIT | GL_CURRENT_BIT | GL_POLYGON_BIT);
  glPolygonMode(GL_FRONT_AND_BACK, GL_FILL);
  glDisable(GL_DEPTH_TEST);
  glDisable(GL_LIGHTING);
  glDisable(GL_TEXTURE_2D);
  glDisable(GL_FOG);
  glMatrixMode(GL_PROJECTION);
  glLoadIdentity();
  gluOrtho2D(0, glutGet(GLUT_WINDOW_WIDTH), 0, glutGet(GLUT_WINDOW_HEIGHT));
  glMatrixMode(GL_MODELVIEW);
  glLoadIdentity();
}

/* Clears to a colour that darkens upwards, and leaves the projection matrix current and empty. */
static __inline void begin_frame(double red, double green, double blue) {
  int width = glutGet(GLUT_WINDOW_WIDTH), height = glutGet(GLUT_WINDOW_HEIGHT);
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
  begin_flat();
  glBegin(GL_QUADS);
  glColor3d(red, green, blue);
  glVertex2i(0, 0);
  glVertex2i(width, 0);
  glColor3d(red * 0.25, green * 0.25, blue * 0.35);
  glVertex2i(width, height);
  glVertex2i(0, height);
  glEnd();
  glPopAttrib();
  glMatrixMode(GL_PROJECTION);
  glLoadIdentity();
}

/* Writes the keys along the bottom, and shows the frame. */
static __inline void end_frame(const char* keys) {
  begin_flat();
  write_keys(keys);
  glPopAttrib();
  glutSwapBuffers();
}

/* Sets and enables a light. With w = 0, x, y and z are a direction. */
static __inline void light(GLenum name, float x, float y, float z, float w, float red, float green, float blue) {
  GLfloat position[4], color[4];
  position[0] = x, position[1] = y, position[2] = z, position[3] = w;
  color[0] = red, color[1] = green, color[2] = blue, color[3] = 1;
  glLightfv(name, GL_POSITION, position);
  glLightfv(name, GL_DIFFUSE, color);
  glLightfv(name, GL_SPECULAR, color);
  glEnable(name);
  glEnable(GL_LIGHTING);
}

/* Makes and binds a mipmapped texture. `paint` gives the red, green, blue and alpha at each u and v from 0 to 1. */
static __inline GLuint paint_texture(void (*paint)(double u, double v, double* color)) {
  static GLubyte texels[256][256][4];
  GLuint name;
  int x, y, i;
  for (y = 0; y < 256; ++y) {
    for (x = 0; x < 256; ++x) {
      double color[4] = {0, 0, 0, 1};
      paint((x + 0.5) / 256, (y + 0.5) / 256, color);
      for (i = 0; i < 4; ++i) texels[y][x][i] = (GLubyte)(255 * clamp(color[i], 0, 1));
    }
  }
  glGenTextures(1, &name);
  glBindTexture(GL_TEXTURE_2D, name);
  gluBuild2DMipmaps(GL_TEXTURE_2D, GL_RGBA, 256, 256, GL_RGBA, GL_UNSIGNED_BYTE, texels);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
  return name;
}

/* A photographer's studio as a shiny ball shows it: two lamps, and a faint ceiling. */
static __inline void paint_studio(double u, double v, double* color) {
  double key = 1 - 22 * ((u - 0.3) * (u - 0.3) + 1.6 * (v - 0.76) * (v - 0.76));
  double fill = 1 - 14 * (5 * (u - 0.84) * (u - 0.84) + (v - 0.52) * (v - 0.52));
  double ceiling = 0.22 * clamp((v - 0.45) * 4, 0, 1) * (0.4 + clouds(u, v, 4));
  key = clamp(key, 0, 1), fill = clamp(fill, 0, 1);
  color[0] = ceiling + 0.85 * key * key + 0.25 * fill * fill;
  color[1] = ceiling + 0.8 * key * key + 0.35 * fill * fill;
  color[2] = ceiling + 0.7 * key * key + 0.5 * fill * fill;
}

/* While texturing is on, adds the studio's reflection to whatever is drawn. */
static __inline void use_studio(void) {
  paint_texture(paint_studio);
  glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_ADD);
  glTexGeni(GL_S, GL_TEXTURE_GEN_MODE, GL_SPHERE_MAP);
  glTexGeni(GL_T, GL_TEXTURE_GEN_MODE, GL_SPHERE_MAP);
  glEnable(GL_TEXTURE_GEN_S);
  glEnable(GL_TEXTURE_GEN_T);
  glEnable(GL_TEXTURE_2D);
}

/* Multiplies by the matrix that flattens things onto the plane y = 0, away from a lamp at x, y, z. */
static __inline void flatten(double x, double y, double z) {
  GLdouble matrix[16] = {0};
  matrix[0] = matrix[10] = matrix[15] = y;
  matrix[4] = -x, matrix[6] = -z, matrix[7] = -1;
  glMultMatrixd(matrix);
}

#endif
