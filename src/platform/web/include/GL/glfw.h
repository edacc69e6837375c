/* Emscripten's header for GLFW 2. GLFW 3's glfwSwapBuffers has a parameter, so WebAssembly needs two names for them. */
#pragma clang system_header
#include_next <GL/glfw.h>

#undef glfwSwapBuffers
#define glfwSwapBuffers pinholeGlfw2SwapBuffers
#ifdef __cplusplus
extern "C" {
#endif
void pinholeGlfw2SwapBuffers(void);
#ifdef __cplusplus
}
#endif
