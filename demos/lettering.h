/* The demos' text, which keeps its size on a dense screen: labels, and the list of keys along the bottom. */
#ifndef DEMOS_LETTERING_H
#define DEMOS_LETTERING_H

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

/* Scales the current matrix from pixels of the usual size. glPopAttrib ends it. */
static __inline void begin_lettering(double density) {
  glPushAttrib(GL_COLOR_BUFFER_BIT | GL_LINE_BIT | GL_ENABLE_BIT | GL_CURRENT_BIT);
  glScaled(density, density, 1);
  glDisable(GL_LIGHTING);
  glDisable(GL_TEXTURE_2D);
  glEnable(GL_BLEND);
  glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
  glEnable(GL_LINE_SMOOTH);
  glLineWidth((GLfloat)(1.1 * density));
}

/* At the raster position, and at its depth. */
static __inline void write_label(const char* text) {
  double density = pixel_density(), at[4], x = 0;
  GLint in_view;
  glGetIntegerv(GL_CURRENT_RASTER_POSITION_VALID, &in_view);
  glGetDoublev(GL_CURRENT_RASTER_POSITION, at);
  if (density == 1 || !in_view) {
    for (; *text; ++text) glutBitmapCharacter(GLUT_BITMAP_HELVETICA_12, *text);
    return;
  }
  glMatrixMode(GL_PROJECTION);
  glPushMatrix();
  glLoadIdentity();
  glOrtho(0, glutGet(GLUT_WINDOW_WIDTH), 0, glutGet(GLUT_WINDOW_HEIGHT), 0, -1);
  glMatrixMode(GL_MODELVIEW);
  glPushMatrix();
  glLoadIdentity();
  glTranslated(at[0], at[1], at[2]);
  begin_lettering(density);
  for (; *text; x += character_width(*text++, density)) write_character(*text, x, 0, density);
  glPopAttrib();
  glPopMatrix();
  glMatrixMode(GL_PROJECTION);
  glPopMatrix();
  glMatrixMode(GL_MODELVIEW);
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

/* A key is followed by a colon, and what it does by a comma. The matrices must be those for drawing in pixels. */
static __inline void write_keys(const char* keys) {
  double density = pixel_density();
  int lines = lay_out_keys(keys, density, 0);
  begin_lettering(density);
  glColor4d(0, 0, 0, 0.55);
  glRecti(0, 0, glutGet(GLUT_WINDOW_WIDTH), 8 + KEYS_LINE_HEIGHT * lines);
  lay_out_keys(keys, density, lines);
  glPopAttrib();
}

#endif
