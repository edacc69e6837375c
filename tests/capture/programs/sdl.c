/* capture-sdl2 MODE, and the same on Pinhole's header: it polls, waits, or waits with a timeout or a timer. */
#include <SDL.h>

#include "paint.h"

static void handle(const SDL_Event* event) {
  const SDL_Keycode key = event->key.keysym.sym;
  switch (event->type) {
    case SDL_KEYDOWN:
    case SDL_KEYUP:
      note_key(SDL_GetKeyName(key), event->key.state, event->key.repeat);
      if (key == SDLK_s && event->key.state) {
        int x, y;
        const Uint32 buttons = SDL_GetMouseState(&x, &y), flags = SDL_GetWindowFlags(SDL_GL_GetCurrentWindow());
        printf("state %d %d %u, left %d, shift %d, focus %d\n", x, y, buttons,
               SDL_GetKeyboardState(NULL)[SDL_SCANCODE_LEFT], !!(SDL_GetModState() & KMOD_SHIFT),
               !!(flags & SDL_WINDOW_INPUT_FOCUS));
      }
      break;
    case SDL_TEXTINPUT: printf("text %s\n", event->text.text); break;
    case SDL_MOUSEBUTTONDOWN:
    case SDL_MOUSEBUTTONUP:
      note_button(event->button.button, event->button.state, event->button.x, event->button.y);
      break;
    case SDL_MOUSEWHEEL: printf("wheel %d\n", event->wheel.y); break;
    case SDL_USEREVENT: printf("timer %d at %u\n", event->user.code, SDL_GetTicks()); break;
    default: break;
  }
}

static Uint32 tick(Uint32 interval, void* unused) {
  SDL_Event event = {.user = {.type = SDL_USEREVENT, .code = (int)interval}};
  (void)unused;
  SDL_PushEvent(&event);
  return interval;
}

int main(int argc, char** argv) {
  const char* const mode = argv[argc - 1];
  SDL_Init(SDL_INIT_VIDEO | SDL_INIT_TIMER);
  SDL_Window* const window = SDL_CreateWindow("sdl", 100, 100, 64, 48, SDL_WINDOW_OPENGL | SDL_WINDOW_RESIZABLE);
  SDL_GL_CreateContext(window);
  if (strcmp(mode, "timers") == 0) {
    SDL_AddTimer(100000, tick, NULL), SDL_AddTimer(250000, tick, NULL), SDL_RemoveTimer(SDL_AddTimer(1000, tick, NULL));
    printf("%s, relative %d\n", SDL_GetCurrentVideoDriver(), SDL_SetRelativeMouseMode(SDL_TRUE));
  }
  for (SDL_Event event;;) {
    while (SDL_PollEvent(&event)) handle(&event);
    paint();
    SDL_GL_SwapWindow(window);
    if (strcmp(mode, "timed") == 0 && !SDL_WaitEventTimeout(NULL, 100000)) printf("nothing by %u\n", SDL_GetTicks());
    if (strcmp(mode, "wait") == 0 || strcmp(mode, "timers") == 0) SDL_WaitEvent(NULL);
  }
}
