/* A knot in vertex arrays, in a plain SDL2 program. Its one change for Pinhole is to include GL/pinhole_sdl.h. */
#include <GL/gl.h>
#include <SDL.h>
#include <stdio.h>
#ifndef USE_SYSTEM_GL
#include <GL/pinhole_sdl.h>
#endif

#include "maths.h"

enum { RINGS = 480, SIDES = 24 };

static GLfloat positions[RINGS][SIDES][3], normals[RINGS][SIDES][3], colors[RINGS][SIDES][3];
static GLushort quads[RINGS][SIDES][4];

static void knot_point(double angle, int loops, double* point) {
  double radius = 2 + 0.9 * cosine(loops * angle);
  point[0] = radius * cosine(2 * angle), point[1] = radius * sine(2 * angle), point[2] = sine(loops * angle);
}

static void unit_cross(const double* a, const double* b, double* out) {
  double length;
  int i;
  for (i = 0; i < 3; ++i) out[i] = a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3];
  length = sqrt(out[0] * out[0] + out[1] * out[1] + out[2] * out[2]);
  for (i = 0; i < 3; ++i) out[i] /= length;
}

static void make_knot(int loops) {
  static const double axis[] = {0, 0, 1};
  double center[3], ahead[3], across[3], up[3];
  int ring, side, i;
  for (ring = 0; ring < RINGS; ++ring) {
    double angle = 360.0 * ring / RINGS;
    knot_point(angle, loops, center);
    knot_point(angle + 0.01, loops, ahead);
    for (i = 0; i < 3; ++i) ahead[i] -= center[i];
    unit_cross(ahead, axis, across);
    unit_cross(ahead, across, up);
    for (side = 0; side < SIDES; ++side) {
      double around = 360.0 * side / SIDES;
      for (i = 0; i < 3; ++i) {
        normals[ring][side][i] = (GLfloat)(across[i] * cosine(around) + up[i] * sine(around));
        positions[ring][side][i] = (GLfloat)(center[i] + 0.4 * normals[ring][side][i]);
        colors[ring][side][i] = (GLfloat)(0.52 + 0.45 * cosine(angle - 120 * i));
      }
      for (i = 0; i < 4; ++i) quads[ring][side][i] = (ring + i / 2) % RINGS * SIDES + (side + (i % 3 != 0)) % SIDES;
    }
  }
}

/* Capitals of 3 by 5 dots: an octal digit is a row. */
static void write_keys(const char* text, int width, int height) {
  static const int letters[26] = {025755, 065656, 034443, 065556, 074647, 074644, 034553, 055755, 072227,
                                  011152, 055655, 044447, 057755, 065555, 025552, 065644, 025563, 065655,
                                  034216, 072222, 055557, 055552, 055775, 055255, 055222, 071247};
  int x, dot, is_key = 1;
  glDisable(GL_LIGHTING);
  glDisable(GL_DEPTH_TEST);
  glLoadIdentity();
  glMatrixMode(GL_PROJECTION);
  glLoadIdentity();
  glOrtho(0, width / 2.0, 0, height / 2.0, -1, 1);
  for (x = 6; *text; ++text, x += 4) {
    if (*text == ':' || *text == ',') is_key = *text == ',';
    glColor3d(is_key ? 1 : 0.85, 0.85, is_key ? 0.4 : 0.9);
    for (dot = 0; dot < 15 && *text >= 'A'; ++dot) {
      if (letters[*text - 'A'] >> dot & 1) glRecti(x + 2 - dot % 3, 5 + dot / 3, x + 3 - dot % 3, 6 + dot / 3);
    }
  }
}

static void draw(SDL_Window* window, double seconds) {
  int width, height;
  SDL_GL_GetDrawableSize(window, &width, &height);
  glViewport(0, 0, width, height);
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
  glMatrixMode(GL_PROJECTION);
  glLoadIdentity();
  if (width < height) glScaled((double)width / height, (double)width / height, 1); /* The knot is round. */
  glFrustum(-0.32 * width / height, 0.32 * width / height, -0.32, 0.32, 1, 30);
  glMatrixMode(GL_MODELVIEW);
  glLoadIdentity();
  glTranslated(0, 0.1, -12);
  glRotated(35 * sine(25 * seconds - 70), 1, 0.4, 0);
  glRotated(20 * seconds, 0, 0, 1);
  glEnable(GL_LIGHTING);
  glEnable(GL_DEPTH_TEST);
  glDrawElements(GL_QUADS, RINGS * SIDES * 4, GL_UNSIGNED_SHORT, quads);
  write_keys("UP DOWN:LOOPS,  SPACE:PAUSE,  ESC:QUIT", width, height);
  SDL_GL_SwapWindow(window);
}

static void set_up(void) {
  static const GLfloat direction[] = {-0.5f, 0.7f, 0.8f, 0}, gloss[] = {0.8f, 0.8f, 0.8f, 1};
  glClearColor(0.05f, 0.06f, 0.11f, 1);
  glLightfv(GL_LIGHT0, GL_POSITION, direction);
  glMaterialfv(GL_FRONT, GL_SPECULAR, gloss);
  glMaterialf(GL_FRONT, GL_SHININESS, 40);
  glEnable(GL_LIGHT0);
  glEnable(GL_COLOR_MATERIAL);
  glVertexPointer(3, GL_FLOAT, 0, positions);
  glNormalPointer(GL_FLOAT, 0, normals);
  glColorPointer(3, GL_FLOAT, 0, colors);
  glEnableClientState(GL_VERTEX_ARRAY);
  glEnableClientState(GL_NORMAL_ARRAY);
  glEnableClientState(GL_COLOR_ARRAY);
}

int main(void) {
  const Uint32 flags = SDL_WINDOW_OPENGL | SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI;
  SDL_Window* window = NULL;
  SDL_GLContext context;
  Uint32 last = 0, elapsed = 0;
  int loops = 5, paused = 0, running = 1;
  if (SDL_Init(SDL_INIT_VIDEO) == 0) {
    window = SDL_CreateWindow("Knot", SDL_WINDOWPOS_UNDEFINED, SDL_WINDOWPOS_UNDEFINED, 960, 600, flags);
  }
  context = window ? SDL_GL_CreateContext(window) : NULL;
  if (!context) {
    fprintf(stderr, "%s\n", SDL_GetError());
    return 1;
  }
  SDL_GL_SetSwapInterval(1);
  set_up();
  make_knot(loops);
  while (running) {
    SDL_Event event;
    Uint32 now;
    if (paused) SDL_WaitEvent(NULL);
    now = SDL_GetTicks();
    if (!paused) elapsed += now - last;
    last = now;
    while (SDL_PollEvent(&event)) {
      SDL_Keycode key = event.type == SDL_KEYDOWN ? event.key.keysym.sym : SDLK_UNKNOWN;
      if (event.type == SDL_QUIT || key == SDLK_ESCAPE || key == SDLK_q) running = 0;
      if (key == SDLK_SPACE) paused = !paused;
      if (key == SDLK_UP && loops < 9) make_knot(loops += 2);
      if (key == SDLK_DOWN && loops > 1) make_knot(loops -= 2);
    }
    draw(window, elapsed / 1000.0);
  }
  SDL_GL_DeleteContext(context);
  SDL_DestroyWindow(window);
  SDL_Quit();
  return 0;
}
