/* One program for each way that ports get a window and a loop. Its frames are blue with a green lower left quarter,
 * and turn red at a key.
 *
 * The window is GLUT's, or by -DSDL, -DGLFW=3 or -DGLFW=2 another's. The first argument names the loop: "own",
 * "sleeping", or Emscripten's, which main then "stays" in, "returns" from, or follows with "glutMainLoop". */
#include <GL/glew.h>
#include <emscripten.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int frames, has_heard_key;
static void draw(void);

static void hear_key(int key) {
  printf("key %c\n", key | 0x20);
  has_heard_key = 1;
  if ((key | 0x20) == 'q') exit(3);
}

#if SDL
#include <SDL/SDL.h>

static int open_window(int* argc, char** argv) {
  SDL_Init(SDL_INIT_VIDEO);
  SDL_GL_SetAttribute(SDL_GL_ALPHA_SIZE, 8);
  SDL_WM_SetCaption("toolkits", NULL);
  return SDL_SetVideoMode(32, 32, 0, SDL_OPENGL) && SDL_SetVideoMode(80, 60, 0, SDL_OPENGL);
}
static void step(void) {
  SDL_Event event;
  while (SDL_PollEvent(&event)) {
    if (event.type == SDL_KEYDOWN) hear_key(event.key.keysym.sym);
    if (event.type == SDL_MOUSEBUTTONDOWN) printf("click %d %d\n", event.button.x, event.button.y);
  }
  draw();
  SDL_GL_SwapBuffers();
}
#define MILLISECONDS SDL_GetTicks()
#define ADDRESS_OF SDL_GL_GetProcAddress

#elif GLFW == 3
#include <GLFW/glfw3.h>

static GLFWwindow* window;
static void key(GLFWwindow* where, int key, int code, int action, int modifiers) {
  if (action == GLFW_PRESS) hear_key(key);
}
static int open_window(int* argc, char** argv) {
  window = glfwInit() ? glfwCreateWindow(80, 60, "toolkits", NULL, NULL) : NULL;
  if (!window) return 0;
  glfwMakeContextCurrent(window);
  glfwSwapInterval(1);
  glfwSetKeyCallback(window, key);
  return glfwExtensionSupported("GL_ARB_multitexture");
}
static void step(void) {
  glfwPollEvents();
  draw();
  glfwSwapBuffers(window);
}
#define MILLISECONDS (1000 * glfwGetTime())
#define ADDRESS_OF glfwGetProcAddress

#elif GLFW == 2
#include <GL/glfw.h>

static void key(int key, int action) {
  if (action == GLFW_PRESS) hear_key(key);
}
static int open_window(int* argc, char** argv) {
  if (!glfwInit() || !glfwOpenWindow(80, 60, 8, 8, 8, 8, 24, 0, GLFW_WINDOW)) return 0;
  glfwSetKeyCallback(key);
  return 1;
}
static void step(void) {
  draw();
  glfwSwapBuffers();
}
#define MILLISECONDS (1000 * glfwGetTime())
#define ADDRESS_OF glfwGetProcAddress

#else
#include <GL/freeglut.h>

static int has_own_loop, has_display_callback;
static void display(void) {
  draw();
  glutSwapBuffers();
}
static void key(unsigned char key, int x, int y) { hear_key(key); }
static int open_window(int* argc, char** argv) {
  glutInitWindowSize(80, 60);
  glutInit(argc, argv);
  glutInitDisplayMode(GLUT_DOUBLE | GLUT_ALPHA);
  glutCreateWindow("toolkits");
  has_display_callback = strcmp(argv[1], "returns") != 0;
  if (has_display_callback) glutDisplayFunc(display);
  glutKeyboardFunc(key);
  has_own_loop = !strcmp(argv[1], "own") || !strcmp(argv[1], "sleeping");
  return 1;
}
static void step(void) {
  has_display_callback ? glutPostRedisplay() : display();
  if (has_own_loop) glutMainLoopEvent();
}
#define MILLISECONDS glutGet(GLUT_ELAPSED_TIME)
#define ADDRESS_OF glutGetProcAddress
#define HAS_GLUT
#endif

static void draw(void) {
  if (++frames == 4) printf("frame 4 at %d\n", (int)MILLISECONDS);
  glClearColor(has_heard_key, 0, !has_heard_key, 1);
  glClear(GL_COLOR_BUFFER_BIT);
  glViewport(0, 0, 80, 60);
  glColor3f(0, 1, 0);
  glRecti(-1, -1, 0, 0);
}

static void say_goodbye(void) { puts("goodbye"); }

int main(int argc, char** argv) {
  GLint alpha_bits = 0;
  if (glewInit() == GLEW_OK || !open_window(&argc, argv) || glewInit() != GLEW_OK) return 1;
  atexit(say_goodbye);
  glGetIntegerv(GL_ALPHA_BITS, &alpha_bits);
  glActiveTextureARB(GL_TEXTURE0_ARB);
  printf("%.7s with %d bits of alpha\n", glGetString(GL_RENDERER), alpha_bits);
  printf("has %d %d %d %d, lacks %d %d %d\n", GLEW_VERSION_1_5, GLEW_ARB_multitexture,
         glewIsSupported("GL_VERSION_1_4 GL_ARB_vertex_buffer_object"),
         (void*)ADDRESS_OF("glBindBuffer") == (void*)glBindBuffer, GLEW_VERSION_2_0, GLEW_ARB_vertex_shader,
         glewIsSupported("GL_ARB_multitexture GL_ARB_multi"));
  while (!strcmp(argv[1], "own")) step();
  while (!strcmp(argv[1], "sleeping")) step(), emscripten_sleep(100);
  emscripten_set_main_loop(step, 0, !strcmp(argv[1], "stays"));
#ifdef HAS_GLUT
  if (!strcmp(argv[1], "glutMainLoop")) glutMainLoop();
#endif
  return 0;
}
