/* Draws through GLFW, which loads GLX for itself. */
#include <GLFW/glfw3.h>

#include "draws.h"

int main(void) {
  if (!glfwInit()) return 1;
  glfwMakeContextCurrent(glfwCreateWindow(64, 64, "user", NULL, NULL));
  return !(glfwGetCurrentContext() && draws());
}
