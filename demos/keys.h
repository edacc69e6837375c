/* The list of keys along the bottom of a demo. A key is followed by a colon, and what it does by a comma. */
#ifndef DEMOS_KEYS_H
#define DEMOS_KEYS_H

#include <GL/glut.h>

enum { KEYS_MARGIN = 12, KEYS_LINE_HEIGHT = 18 };

/* How much denser than 96 to the inch the pixels are, or 1 if they are near enough for a bitmap font. */
static __inline double pixel_density(void) {
  int millimetres = glutGet(GLUT_SCREEN_WIDTH_MM);
  double density = millimetres > 0 ? glutGet(GLUT_SCREEN_WIDTH) * 25.4 / millimetres / 96 : 1;
  return density < 1.4 ? 1 : density;
}

/* Lengths from here on are in pixels of the usual size. A bitmap font can't grow, so dense pixels get a stroke font. */
static const double stroke_font_scale = 0.09;

static __inline double character_width(char character, double density) {
  if (character == ':' || character == ',') return character == ',' ? 16 : 2;
  if (density == 1) return glutBitmapWidth(GLUT_BITMAP_HELVETICA_12, character);
  return character == ' ' ? 4 : glutStrokeWidth(GLUT_STROKE_ROMAN, character) * stroke_font_scale;
}

static __inline void write_character(char character, double x, double y, double density) {
  if (density == 1) {
    glRasterPos2d(x + 0.25, y + 0.25);
    glutBitmapCharacter(GLUT_BITMAP_HELVETICA_12, character);
  } else {
    glPushMatrix();
    glTranslated(x, y, 0);
    glScaled(stroke_font_scale, stroke_font_scale, 1);
    glutStrokeCharacter(GLUT_STROKE_ROMAN, character);
    glPopMatrix();
  }
}

/* Returns the number of lines, which break after commas. Writes nothing unless it is told how many there are. */
static __inline int lay_out_keys(const char* keys, double density, int lines) {
  double x = KEYS_MARGIN, right = glutGet(GLUT_WINDOW_WIDTH) / density;
  int line = 1, is_key = 1;
  for (; *keys; ++keys) {
    if (*keys == ':' || *keys == ',') {
      is_key = *keys == ',';
    } else if (lines > 0) {
      glColor3d(is_key ? 1 : 0.85, 0.85, is_key ? 0.4 : 0.9);
      write_character(*keys, x, 9 + KEYS_LINE_HEIGHT * (lines - line), density);
    }
    x += character_width(*keys, density);
    if (*keys == ',') {
      const char* next = keys + 1;
      double end = x;
      while (*next && *next != ',') end += character_width(*next++, density);
      if (end > right) x = KEYS_MARGIN - character_width(' ', density), ++line;
    }
  }
  return line;
}

/* The matrices must be those for drawing in pixels. */
static __inline void write_keys(const char* keys) {
  double density = pixel_density();
  int lines = lay_out_keys(keys, density, 0);
  glPushAttrib(GL_COLOR_BUFFER_BIT | GL_LINE_BIT);
  glScaled(density, density, 1);
  glEnable(GL_BLEND);
  glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
  glEnable(GL_LINE_SMOOTH);
  glLineWidth((GLfloat)(1.1 * density));
  glColor4d(0, 0, 0, 0.55);
  glRecti(0, 0, glutGet(GLUT_WINDOW_WIDTH), 8 + KEYS_LINE_HEIGHT * lines);
  lay_out_keys(keys, density, lines);
  glPopAttrib();
}

#endif
