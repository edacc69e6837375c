/* GLFW with GLEW. It is refused a core profile, then draws three frames and quits. */
#include <GL/glew.h>
#include <GLFW/glfw3.h>

#include "flag.h"

int main(void) {
  if (!glfwInit()) return 1;
  glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 4);
  glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
  if (glfwCreateWindow(64, 48, "core", NULL, NULL) || glfwGetError(NULL) != GLFW_VERSION_UNAVAILABLE) return 2;

  glfwDefaultWindowHints();
  GLFWwindow* window = glfwCreateWindow(64, 48, "flag", NULL, NULL);
  if (!window) return 3;
  glfwMakeContextCurrent(window);
  if (glewInit() != GLEW_OK || !GLEW_VERSION_1_5 || GLEW_VERSION_2_0 || !GLEW_ARB_vertex_buffer_object) return 4;
  for (int frame = 0; frame < 3; ++frame) {
    draw_flag();
    glfwSwapBuffers(window);
  }
  glfwTerminate();
  return 0;
}
