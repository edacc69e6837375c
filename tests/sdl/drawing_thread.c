/* One thread draws and swaps, while the main one resizes the window and asks for its size. */
#include <GL/pinhole_sdl.h>

static SDL_Window* window;
static SDL_atomic_t frames, done;

static int draw(void* context) {
  SDL_GL_MakeCurrent(window, context);
  SDL_GL_SetSwapInterval(0);
  for (; !SDL_AtomicGet(&done); SDL_AtomicAdd(&frames, 1)) {
    glClear(GL_COLOR_BUFFER_BIT);
    glRectf(-0.5f, -0.5f, 0.5f, 0.5f);
    SDL_GL_SwapWindow(window);
  }
  return SDL_GL_MakeCurrent(window, NULL);
}

int main(void) {
  SDL_Init(SDL_INIT_VIDEO);
  window = SDL_CreateWindow("thread", 0, 0, 640, 480, SDL_WINDOW_OPENGL | SDL_WINDOW_RESIZABLE);
  SDL_GLContext context = SDL_GL_CreateContext(window);
  SDL_GL_MakeCurrent(window, NULL);
  SDL_Thread* thread = SDL_CreateThread(draw, "draw", context);
  int wrong_sizes = 0, status = 1;
  for (int step = 0; step < 200 || SDL_AtomicGet(&frames) < 200; ++step) {
    int width = 0, height = 0, window_width = 0, window_height = 0;
    SDL_SetWindowSize(window, 100 + step * 97 % 700, 100 + step * 61 % 500);
    for (SDL_Event event; SDL_PollEvent(&event);) continue;
    SDL_GL_GetDrawableSize(window, &width, &height);
    SDL_GetWindowSize(window, &window_width, &window_height);
    wrong_sizes += width != window_width || height != window_height;
  }
  SDL_AtomicSet(&done, 1);
  SDL_WaitThread(thread, &status);
  return status != 0 || wrong_sizes != 0;
}
