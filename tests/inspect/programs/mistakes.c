/* inspect-mistakes NAME: a floor and two solids that are drawn rightly, and between them one thing with a classic
 * mistake, in the debug group "subject". */
#define GL_GLEXT_PROTOTYPES
#include <GL/glext.h>
#include <GL/glut.h>
#include <string.h>

static void card(void) {
  glBegin(GL_QUADS);
  glNormal3f(0, 0, 1);
  glTexCoord2f(0, 0), glVertex2f(-0.5f, -0.5f);
  glTexCoord2f(1, 0), glVertex2f(0.5f, -0.5f);
  glTexCoord2f(1, 1), glVertex2f(0.5f, 0.5f);
  glTexCoord2f(0, 1), glVertex2f(-0.5f, 0.5f);
  glEnd();
}

static void ball(void) { glutSolidSphere(0.5, 16, 8); }

static void checks(GLenum filter) {
  static const GLubyte texels[] = {255, 255, 255, 255, 90, 90, 90, 255, 90, 90, 90, 255, 255, 255, 255, 255};
  glBindTexture(GL_TEXTURE_2D, 7);
  glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, (GLint)filter);
  glEnable(GL_TEXTURE_2D);
}

static void none(void) { checks(GL_LINEAR), card(); }
static void behind(void) { glTranslatef(0, 0, 12), ball(); }
static void too_far(void) { glTranslatef(0, 0, -40), ball(); }
static void too_near(void) { glTranslatef(0, 1.8f, 5.4f), glScalef(0.1f, 0.1f, 0.1f), card(); }
static void zero_to_one(void) {
  glClipControl(GL_LOWER_LEFT, GL_ZERO_TO_ONE);
  too_near();
}
static void scaled_first(void) { glScalef(10, 1, 1), glTranslatef(2, 0, 0), card(); }
static void mirrored(void) { glScalef(-1, 1, 1), card(); }
static void inside_out(void) { glScalef(-1, 1, 1), glutSolidCube(1); }
static void no_viewport(void) { glViewport(0, 0, 320, 0), ball(); }
static void sky_colored(void) { glDisable(GL_LIGHTING), glColor3f(0.7f, 0.8f, 0.9f), glTranslatef(0, 1.5f, 0), card(); }
static void flattened(void) { glScalef(0, 1, 1), card(); }
static void tiny(void) { glTranslatef(0.003f, 0, 0), glScalef(1e-4f, 1e-4f, 1e-4f), card(); }
static void inside(void) { glTranslatef(-2, 0, 0), glScalef(0.3f, 0.3f, 0.3f), card(); }
static void inside_later(void) { glTranslatef(2, 0, 0), glScalef(0.3f, 0.3f, 0.3f), glEnable(GL_NORMALIZE), card(); }
static void no_depth_test(void) { glDisable(GL_DEPTH_TEST), glTranslatef(2, 0, 0.9f), glRectf(-0.4f, 0, -0.2f, 0.2f); }
static void no_light(void) {
  glEnable(GL_BLEND), glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
  glDisable(GL_LIGHT0), glDisable(GL_COLOR_MATERIAL), ball();
}
static void no_color_material(void) { glDisable(GL_COLOR_MATERIAL), ball(); }
static void long_normals(void) { glScalef(0.5f, 0.5f, 0.5f), ball(); }
static void no_mipmaps(void) { checks(GL_LINEAR_MIPMAP_LINEAR), card(); }
static void texture_left_on(void) { checks(GL_LINEAR), glRectf(-0.5f, -0.5f, 0.5f, 0.5f); }
static void scissor(void) { glEnable(GL_SCISSOR_TEST), glScissor(0, 0, 20, 20), ball(); }
static void stencil(void) { glEnable(GL_STENCIL_TEST), glStencilFunc(GL_EQUAL, 1, 1), ball(); }
static void alpha_test(void) { glEnable(GL_ALPHA_TEST), glAlphaFunc(GL_LESS, 0.5f), ball(); }
static void color_mask(void) { glColorMask(0, 0, 0, 0), ball(); }
static void fog(void) { glEnable(GL_FOG), glFogf(GL_FOG_DENSITY, 2), ball(); }
static void two_vertices(void) { glBegin(GL_TRIANGLES), glVertex2f(0, 0), glVertex2f(1, 0), glEnd(); }
static void no_array(void) { glDrawArrays(GL_TRIANGLES, 0, 3); }
static void raster_position(void) { glRasterPos2f(100, 100), glutBitmapCharacter(GLUT_BITMAP_9_BY_15, 'A'); }

static void clockwise(void) {
  glBegin(GL_QUADS);
  glVertex2f(-0.5f, -0.5f), glVertex2f(-0.5f, 0.5f), glVertex2f(0.5f, 0.5f), glVertex2f(0.5f, -0.5f);
  glEnd();
}

static void lit_from_behind(void) {
  static const GLfloat direction[] = {0, 0, -1, 0};
  glLightfv(GL_LIGHT0, GL_POSITION, direction);
  glColor3f(0.4f, 0.1f, 0.1f);
  card();
}

static void transparent(void) {
  glEnable(GL_BLEND);
  glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
  glColor4f(1, 0, 0, 0);
  card();
}

static void clip_plane(void) {
  static const GLdouble plane[] = {0, -1, 0, -2};
  glClipPlane(GL_CLIP_PLANE2, plane);
  glEnable(GL_CLIP_PLANE2);
  ball();
}

static void divided_by_zero(void) {
  volatile float length = 0;
  glTranslatef(length / length, 0, 0);
  ball();
}

#define NAMED(name) \
  { #name, name }
static const struct {
  const char* name;
  void (*draw)(void);
} subjects[] = {NAMED(none),
                NAMED(behind),
                NAMED(too_far),
                NAMED(too_near),
                NAMED(zero_to_one),
                NAMED(scaled_first),
                NAMED(mirrored),
                NAMED(inside_out),
                NAMED(no_viewport),
                NAMED(sky_colored),
                NAMED(flattened),
                NAMED(tiny),
                NAMED(inside),
                NAMED(inside_later),
                NAMED(no_depth_test),
                NAMED(no_light),
                NAMED(no_color_material),
                NAMED(long_normals),
                NAMED(no_mipmaps),
                NAMED(texture_left_on),
                NAMED(scissor),
                NAMED(stencil),
                NAMED(alpha_test),
                NAMED(color_mask),
                NAMED(fog),
                NAMED(two_vertices),
                NAMED(no_array),
                NAMED(raster_position),
                NAMED(clockwise),
                NAMED(lit_from_behind),
                NAMED(transparent),
                NAMED(clip_plane),
                NAMED(divided_by_zero)};
static void (*subject)(void);

static void solid(float x, float red, float blue) {
  glPushMatrix();
  glTranslatef(x, 0, 0);
  glColor3f(red, 0.6f, blue);
  glutSolidCube(1.2);
  glPopMatrix();
}

static void display(void) {
  static const GLfloat direction[] = {1, 3, 2, 0}, ambient[] = {0.2f, 0.2f, 0.2f, 1}, diffuse[] = {0.8f, 0.8f, 0.8f, 1};
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
  glLoadIdentity();
  gluLookAt(0, 2, 6, 0, 0, 0, 0, 1, 0);
  glLightfv(GL_LIGHT0, GL_POSITION, direction);
  glColor3f(0.5f, 0.7f, 0.4f);
  glBegin(GL_QUADS);
  glNormal3f(0, 1, 0);
  glVertex3f(-4, -1, 2), glVertex3f(4, -1, 2), glVertex3f(4, -1, -2), glVertex3f(-4, -1, -2);
  glEnd();
  solid(-2, 1, 0);

  glColor3f(0.9f, 0.2f, 0.2f);
  glNormal3f(0, 0, 1);
  glPushAttrib(GL_ALL_ATTRIB_BITS);
  glDisable(GL_COLOR_MATERIAL);
  glMaterialfv(GL_FRONT, GL_AMBIENT, ambient);
  glMaterialfv(GL_FRONT, GL_DIFFUSE, diffuse);
  if (subject != no_light && subject != no_color_material) glEnable(GL_COLOR_MATERIAL);
  glPushDebugGroup(GL_DEBUG_SOURCE_APPLICATION, 0, -1, "subject");
  glPushMatrix();
  subject();
  glPopMatrix();
  glPopDebugGroup();
  glPopAttrib();

  solid(2, 0, 1);
  glutSwapBuffers();
  glutPostRedisplay();
}

static void reshape(int width, int height) {
  glViewport(0, 0, width, height);
  glMatrixMode(GL_PROJECTION);
  gluPerspective(45, (double)width / height, 1, 20);
  glMatrixMode(GL_MODELVIEW);
}

int main(int argc, char** argv) {
  size_t i;
  for (i = 0; i < sizeof subjects / sizeof *subjects; ++i) {
    if (argc == 2 && !strcmp(argv[1], subjects[i].name)) subject = subjects[i].draw;
  }
  if (!subject) return 2;
  glutInit(&argc, argv);
  glutInitDisplayMode(GLUT_DOUBLE | GLUT_DEPTH | GLUT_STENCIL);
  glutInitWindowSize(320, 200);
  glutCreateWindow("mistakes");
  glutDisplayFunc(display);
  glutReshapeFunc(reshape);
  glClearColor(0.7f, 0.8f, 0.9f, 1);
  glEnable(GL_DEPTH_TEST), glEnable(GL_CULL_FACE), glEnable(GL_LIGHTING), glEnable(GL_LIGHT0),
      glEnable(GL_COLOR_MATERIAL);
  glutMainLoop();
  return 0;
}
