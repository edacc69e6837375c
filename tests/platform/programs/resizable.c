/* The flag in a window of SDL2's or, with WITH_GLFW, of GLFW's. It follows the window's size, and never quits. */
#ifdef WITH_GLFW
#include <GLFW/glfw3.h>
#else
#include <SDL2/SDL.h>
#include <SDL2/SDL_opengl.h>
#endif

#include "flag.h"

int main(void) {
  int width = 64, height = 48;
#ifdef WITH_GLFW
  if (!glfwInit()) return 1;
  glfwWindowHint(GLFW_DECORATED, GLFW_FALSE);
  GLFWwindow* window = glfwCreateWindow(width, height, "flag", NULL, NULL);
  if (!window) return 1;
  glfwMakeContextCurrent(window);
  for (;; glfwPollEvents(), glfwGetFramebufferSize(window, &width, &height)) {
    glViewport(0, 0, width, height), draw_flag(), glfwSwapBuffers(window);
  }
#else
  if (SDL_Init(SDL_INIT_VIDEO) != 0) return 1;
  SDL_Window* window = SDL_CreateWindow("flag", 0, 0, width, height, SDL_WINDOW_OPENGL | SDL_WINDOW_RESIZABLE);
  if (!window || !SDL_GL_CreateContext(window)) return puts(SDL_GetError()), 1;
  for (;; SDL_PumpEvents(), SDL_GL_GetDrawableSize(window, &width, &height)) {
    glViewport(0, 0, width, height), draw_flag(), SDL_GL_SwapWindow(window);
  }
#endif
}
