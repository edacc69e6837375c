/* Draws each solid and each bitmap font in a cell of its own, and prints every font's metrics. */
#include <GL/freeglut.h>
#include <stdio.h>

enum { CELL = 120, SOLIDS = 11, TEXT_ROW = 30 };

static void* const bitmap_fonts[] = {GLUT_BITMAP_8_BY_13,        GLUT_BITMAP_9_BY_15,      GLUT_BITMAP_TIMES_ROMAN_10,
                                     GLUT_BITMAP_TIMES_ROMAN_24, GLUT_BITMAP_HELVETICA_10, GLUT_BITMAP_HELVETICA_12,
                                     GLUT_BITMAP_HELVETICA_18};

static void draw_solid(int which, int solid) {
#define EITHER(Name) (solid ? glutSolid##Name : glutWire##Name)
  double offset[3] = {0.1, 0, 0};
  switch (which) {
    case 0: EITHER(Sphere)(1.4, 9, 7); break;
    case 1: EITHER(Cone)(1, 1.6, 9, 3); break;
    case 2: EITHER(Cylinder)(0.8, 1.3, 7, 2); break;
    case 3: EITHER(Torus)(0.4, 1.1, 5, 9); break;
    case 4: EITHER(Cube)(1.8); break;
    case 5: EITHER(Tetrahedron)(); break;
    case 6: EITHER(Octahedron)(); break;
    case 7: EITHER(Dodecahedron)(); break;
    case 8: EITHER(Icosahedron)(), glTranslated(1, 0, 1), EITHER(RhombicDodecahedron)(); break;
    case 9: EITHER(SierpinskiSponge)(2, offset, 1.5); break;
    default: EITHER(Teapot)(1); break;
  }
}

/* The rows are lit, wire, back faces alone, and textured. */
static void draw_solids(void) {
  static const GLubyte texels[] = {255, 60, 60, 255, 60, 255, 60, 255, 60, 60, 255, 255, 255, 255, 60, 255};
  glPushAttrib(GL_ALL_ATTRIB_BITS);
  glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
  glEnable(GL_LIGHT0);
  glCullFace(GL_FRONT);
  for (int row = 0; row < 4; ++row) {
    (row == 1 ? glDisable : glEnable)(GL_LIGHTING);
    (row == 1 ? glDisable : glEnable)(GL_DEPTH_TEST);
    (row == 2 ? glEnable : glDisable)(GL_CULL_FACE);
    (row == 3 ? glEnable : glDisable)(GL_TEXTURE_2D);
    for (int which = row == 3 ? SOLIDS - 1 : 0; which < SOLIDS; ++which) {
      glViewport(which * CELL, row * CELL, CELL, CELL);
      (which == 8 ? glEnable : glDisable)(GL_NORMALIZE); /* freeglut's rhombic dodecahedron has short normals */
      glLoadIdentity();
      glRotated(50, 1, -0.7, 0.2);
      draw_solid(which, row != 1);
    }
  }
  glPopAttrib();
}

static void draw_text(void) {
  unsigned char text[96] = {0};
  for (int i = 0; i < 95; ++i) text[i] = (unsigned char)(' ' + i);
  glPixelStorei(GL_UNPACK_ROW_LENGTH, 100);
  glPixelStorei(GL_UNPACK_LSB_FIRST, GL_TRUE);
  glLoadIdentity();
  for (int i = 0; i < 7; ++i) {
    glRasterPos2d(-1.99, 4.0 * (4 * CELL + i * TEXT_ROW + 8.25) / glutGet(GLUT_WINDOW_HEIGHT) - 2);
    glutBitmapString(bitmap_fonts[i], text);
  }
  glPixelStorei(GL_UNPACK_ROW_LENGTH, 0);
}

static void print_metrics(void) {
  const unsigned char lines[] = "Two lines,\nthe second one longer.\n";
  for (int code = 0; code < 256; ++code) {
    for (int i = 0; i < 7; ++i) printf("%d ", glutBitmapWidth(bitmap_fonts[i], code));
    if (code < 127)
      printf("%d %d", glutStrokeWidth(GLUT_STROKE_ROMAN, code), glutStrokeWidth(GLUT_STROKE_MONO_ROMAN, code));
    puts("");
  }
  for (int i = 0; i < 7; ++i)
    printf("%d %d\n", glutBitmapHeight(bitmap_fonts[i]), glutBitmapLength(bitmap_fonts[i], lines));
  printf("%.2f %.2f %d\n", glutStrokeHeight(GLUT_STROKE_ROMAN), glutStrokeLengthf(GLUT_STROKE_ROMAN, lines),
         glutStrokeLength(GLUT_STROKE_MONO_ROMAN, lines));
}

static void display(void) {
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
  draw_solids();
  draw_text();
  glutSwapBuffers();
}

int main(int argc, char** argv) {
  glutInit(&argc, argv);
  glutInitWindowSize(SOLIDS * CELL, 4 * CELL + 7 * TEXT_ROW);
  glutInitDisplayMode(GLUT_DOUBLE | GLUT_DEPTH);
  glutCreateWindow("shapes");
  glutDisplayFunc(display);
  glMatrixMode(GL_PROJECTION);
  glOrtho(-2, 2, -2, 2, -4, 4);
  glMatrixMode(GL_MODELVIEW);
  print_metrics();
  glutMainLoop();
}
