/* capture-glfw MODE: it polls or waits. */
#include <GLFW/glfw3.h>

#include "paint.h"

static void key(GLFWwindow* window, int key, int code, int action, int modifiers) {
  const char letter[] = {(char)key, 0};
  (void)window, (void)code, (void)modifiers;
  note_key(key == GLFW_KEY_LEFT         ? "Left"
           : key == GLFW_KEY_LEFT_SHIFT ? "Left Shift"
                                        : letter,
           action != GLFW_RELEASE, action == GLFW_REPEAT);
}

static void text(GLFWwindow* window, unsigned character) { (void)window, printf("text %c\n", character); }
static void wheel(GLFWwindow* window, double x, double y) { (void)window, (void)x, printf("wheel %g\n", y); }

static void button(GLFWwindow* window, int button, int action, int modifiers) {
  double x, y;
  (void)modifiers;
  glfwGetCursorPos(window, &x, &y);
  note_button(button == GLFW_MOUSE_BUTTON_RIGHT ? 3 : 1, action, (int)x, (int)y);
}

int main(int argc, char** argv) {
  glfwInit();
  GLFWwindow* const window = glfwCreateWindow(64, 48, "glfw", NULL, NULL);
  glfwMakeContextCurrent(window);
  glfwSetKeyCallback(window, key), glfwSetCharCallback(window, text);
  glfwSetMouseButtonCallback(window, button), glfwSetScrollCallback(window, wheel);
  for (;;) {
    paint();
    glfwSwapBuffers(window);
    strcmp(argv[argc - 1], "wait") == 0 ? glfwWaitEvents() : glfwPollEvents();
  }
}
