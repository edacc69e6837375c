/* A walk through a crypt: mipmapped stone on one texture unit, a lightmap with shadows on the other, and fog. */
#include "demo.h"

enum { ROWS = 11, COLUMNS = 19, HEIGHT = 2, TILE = 16, ATLAS = 512 };

/* '#' is stone; a letter is a lamp: warm, blue or green. */
static const char map[ROWS][COLUMNS + 1] = {
    "###################", "#b      w      b  #", "#                 #", "#  # # # # # # #  #",
    "#   w     b       #", "#                g#", "#     w       w   #", "#  # # # # # # #  #",
    "#                 #", "#g    b     g    w#", "###################",
};

static GLubyte lightmap[ATLAS][ATLAS][3];
static GLuint bricks, flagstones, lightmap_texture, level;
static double eye_x, eye_z, heading;
static int walking, turning, steered, lightmapped = 1, foggy = 1;

static int is_stone(double x, double z) { return map[(int)z][(int)x] == '#'; }

static const double* lamp_color(int x, int z) {
  static const double warm[] = {1.2, 0.58, 0.18}, blue[] = {0.15, 0.55, 1.3}, green[] = {0.25, 0.9, 0.5};
  return map[z][x] == 'w' ? warm : map[z][x] == 'b' ? blue : map[z][x] == 'g' ? green : NULL;
}

static void paint_blocks(double u, double v, int across, int down, double* color) {
  int row = (int)(v * down), column = (int)(u * across + 0.5 * (row & 1));
  double s = u * across + 0.5 * (row & 1) - column, t = v * down - row, rough = clouds(u, v, 16);
  double edge = clamp((0.5 - fabs(s - 0.5)) / across, 0, (0.5 - fabs(t - 0.5)) / down);
  double shade =
      (0.68 + 0.25 * scatter(column % across, row)) * (0.55 + rough) * clamp(edge * 60 + rough - 0.35, 0.25, 1);
  color[0] = shade, color[1] = shade * 0.94, color[2] = shade * 0.86;
}

static void paint_bricks(double u, double v, double* color) { paint_blocks(u, v, 3, 6, color); }
static void paint_flagstones(double u, double v, double* color) { paint_blocks(u, v, 2, 2, color); }

/* Adds up the lamps that a point of a surface can see. */
static void gather_light(const double* at, const double* normal, GLubyte* texel) {
  double sum[3] = {0.07, 0.075, 0.11};
  int x, z, i;
  for (z = 0; z < ROWS; ++z) {
    for (x = 0; x < COLUMNS; ++x) {
      const double* color = lamp_color(x, z);
      double dx = x + 0.5 - at[0], dy = 1.2 - at[1], dz = z + 0.5 - at[2], square = dx * dx + dy * dy + dz * dz, power;
      if (!color) continue;
      power = 1.7 * (dx * normal[0] + dy * normal[1] + dz * normal[2]) / sqrt(square) / (0.5 + square);
      for (i = 1; i < 40 && power > 0.004; ++i) {
        if (is_stone(at[0] + dx * i / 40, at[2] + dz * i / 40)) power = 0;
      }
      for (i = 0; i < 3 && power > 0; ++i) sum[i] += color[i] * power;
    }
  }
  for (i = 0; i < 3; ++i) texel[i] = (GLubyte)(255 * clamp(1.6 * sum[i] / (0.9 + sum[i]), 0, 1));
}

/* Draws a unit square from a corner along two axes, and lights the next tile of the lightmap for it. */
static void square(int x, int y, int z, const int* u, const int* v) {
  static int tiles;
  int left = tiles % (ATLAS / TILE) * TILE, bottom = tiles / (ATLAS / TILE) * TILE, s, t, i;
  double at[3], normal[3];
  ++tiles;
  for (i = 0; i < 3; ++i) normal[i] = u[(i + 1) % 3] * v[(i + 2) % 3] - u[(i + 2) % 3] * v[(i + 1) % 3];
  for (t = 0; t < TILE; ++t) {
    for (s = 0; s < TILE; ++s) {
      double along_u = clamp(s / (TILE - 1.0), 0.01, 0.99), along_v = clamp(t / (TILE - 1.0), 0.01, 0.99);
      at[0] = x, at[1] = y, at[2] = z;
      for (i = 0; i < 3; ++i) at[i] += u[i] * along_u + v[i] * along_v + normal[i] * 0.01;
      gather_light(at, normal, lightmap[bottom + t][left + s]);
    }
  }
  for (i = 0; i < 4; ++i) {
    s = i == 1 || i == 2, t = i / 2;
    glTexCoord2i(s, t);
    glMultiTexCoord2d(GL_TEXTURE1, (left + 0.5 + s * (TILE - 1)) / ATLAS, (bottom + 0.5 + t * (TILE - 1)) / ATLAS);
    glVertex3i(x + s * u[0] + t * v[0], y + s * u[1] + t * v[1], z + s * u[2] + t * v[2]);
  }
}

static void draw_cells(int walls) {
  static const int east[] = {1, 0, 0}, west[] = {-1, 0, 0}, south[] = {0, 0, 1}, north[] = {0, 0, -1}, up[] = {0, 1, 0};
  int x, y, z;
  glBindTexture(GL_TEXTURE_2D, walls ? bricks : flagstones);
  glBegin(GL_QUADS);
  for (z = 0; z < ROWS; ++z) {
    for (x = 0; x < COLUMNS; ++x) {
      if (is_stone(x, z)) continue;
      if (!walls) square(x, 0, z, south, east), square(x, HEIGHT, z, east, south);
      for (y = 0; walls && y < HEIGHT; ++y) {
        if (is_stone(x, z - 1)) square(x, y, z, east, up);
        if (is_stone(x + 1, z)) square(x + 1, y, z, south, up);
        if (is_stone(x, z + 1)) square(x + 1, y, z + 1, west, up);
        if (is_stone(x - 1, z)) square(x, y, z + 1, north, up);
      }
    }
  }
  glEnd();
}

static void build_level(void) {
  bricks = paint_texture(paint_bricks);
  flagstones = paint_texture(paint_flagstones);
  level = glGenLists(1);
  glNewList(level, GL_COMPILE);
  draw_cells(1);
  draw_cells(0);
  glEndList();
  glActiveTexture(GL_TEXTURE1);
  glGenTextures(1, &lightmap_texture);
  glBindTexture(GL_TEXTURE_2D, lightmap_texture);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
  glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, ATLAS, ATLAS, 0, GL_RGB, GL_UNSIGNED_BYTE, lightmap);
  glActiveTexture(GL_TEXTURE0);
}

/* A lamp is a few glowing discs that face the walker. */
static void draw_lamp(int x, int z, const double* color) {
  int disc, angle;
  glPushMatrix();
  glTranslated(x + 0.5, 1.2 + 0.04 * sine(90 * seconds + 70 * x), z + 0.5);
  glRotated(-heading, 0, 1, 0);
  for (disc = 1; disc <= 4; ++disc) {
    double radius = 0.05 + 0.026 * disc * disc, white = disc < 3;
    glBegin(GL_TRIANGLE_FAN);
    glColor4d(color[0] + white, color[1] + white, color[2] + white, 1.2 / disc);
    glVertex2d(0, 0);
    glColor4d(color[0], color[1], color[2], 0);
    for (angle = 0; angle <= 360; angle += 15) glVertex2d(radius * cosine(angle), radius * sine(angle));
    glEnd();
  }
  glPopMatrix();
}

/* In short steps, each of which stops before a wall, and slides along it. */
static void walk(double length) {
  double dx = sine(heading), dz = -cosine(heading), reach = length < 0 ? -0.3 : 0.3;
  while (length != 0) {
    double step = clamp(length, -0.6, 0.6);
    if (!is_stone(eye_x + dx * (step + reach), eye_z)) eye_x += dx * step;
    if (!is_stone(eye_x, eye_z + dz * (step + reach))) eye_z += dz * step;
    length -= step;
  }
}

static void move(void) {
  static double last;
  walk(2.2 * walking * (seconds - last));
  heading += 110 * turning * (seconds - last);
  last = seconds;
  if (!steered) { /* up and down the nave */
    eye_x = 9.5 - 8 * cosine(9 * seconds), eye_z = 5.5 + 0.5 * sine(9 * seconds);
    heading = 90 - 14 * sine(20 * seconds + 50) + 180 * clamp(0.5 - 2.5 * sine(9 * seconds + 20), 0, 1);
  }
}

static void enable(GLenum feature, int on) { on ? glEnable(feature) : glDisable(feature); }

static void display(void) {
  int x, z;
  move();
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
  glMatrixMode(GL_PROJECTION);
  glLoadIdentity();
  perspective(60);
  glRotated(heading, 0, 1, 0);
  glTranslated(-eye_x, -0.9, -eye_z);

  glPushAttrib(GL_ENABLE_BIT);
  glEnable(GL_TEXTURE_2D);
  enable(GL_FOG, foggy);
  glActiveTexture(GL_TEXTURE1);
  enable(GL_TEXTURE_2D, lightmapped);
  glActiveTexture(GL_TEXTURE0);
  glColor3d(1, 1, 1);
  glCallList(level);
  glPopAttrib();

  glPushAttrib(GL_ENABLE_BIT | GL_DEPTH_BUFFER_BIT);
  glEnable(GL_BLEND);
  glDepthMask(GL_FALSE);
  for (z = 0; z < ROWS; ++z) {
    for (x = 0; x < COLUMNS; ++x) {
      if (lamp_color(x, z)) draw_lamp(x, z, lamp_color(x, z));
    }
  }
  glPopAttrib();
  end_frame("drag or arrows: walk, L: lightmap, F: fog, Space: pause, Esc: quit");
}

static void keyboard(unsigned char key, int x, int y) {
  if (tolower(key) == 'l') lightmapped = !lightmapped;
  if (tolower(key) == 'f') foggy = !foggy;
  common_key(key, x, y);
}

static void arrow(int key, int held) {
  if (key == GLUT_KEY_UP || key == GLUT_KEY_DOWN) walking = key == GLUT_KEY_UP ? held : -held;
  if (key == GLUT_KEY_RIGHT || key == GLUT_KEY_LEFT) turning = key == GLUT_KEY_RIGHT ? held : -held;
  steered = steered || walking || turning;
}

static void arrow_down(int key, int x, int y) { (void)x, (void)y, arrow(key, 1); }
static void arrow_up(int key, int x, int y) { (void)x, (void)y, arrow(key, 0); }

/* A drag sideways turns, and one up or down walks. */
static void drag(int x, int y) {
  double height = glutGet(GLUT_WINDOW_HEIGHT);
  heading += 120 * (x - pointer_x) / height;
  walk(8 * (pointer_y - y) / height);
  pointer_x = x, pointer_y = y;
  steered = 1;
  glutPostRedisplay();
}

int main(int argc, char** argv) {
  static const GLfloat mist[] = {0.1f, 0.14f, 0.22f, 1};
  open_window(&argc, argv, "Crypt", display);
  glutKeyboardFunc(keyboard);
  glutSpecialFunc(arrow_down);
  glutSpecialUpFunc(arrow_up);
  glutMotionFunc(drag);
  glFogfv(GL_FOG_COLOR, mist);
  glFogf(GL_FOG_DENSITY, 0.09f);
  glBlendFunc(GL_SRC_ALPHA, GL_ONE);
  glEnable(GL_CULL_FACE);
  build_level();
  glutMainLoop();
  return 0;
}
