// Things that programs do, which WebAssembly makes hard. Each says how it went.
#include <GL/freeglut.h>
#include <emscripten/emscripten.h>

#include <csetjmp>
#include <cstdio>
#include <fstream>
#include <stdexcept>
#include <string>

namespace {

// Lives in main, and is used by callbacks.
struct Scene {
  std::string name = "a name too long to be kept inside the string";
  ~Scene() { std::puts("the scene is destroyed"); }
};
const Scene* scene;

std::jmp_buf way_back;

void display() {
  glClearColor(0, 0, 1, 1);
  glClear(GL_COLOR_BUFFER_BIT);
  glutSwapBuffers();
  std::puts("display");
}

void jump() {
  if (setjmp(way_back) == 0) std::longjmp(way_back, 1);
  std::puts("jumped");
}

void joystick(unsigned buttons, int x, int y, int z) { std::printf("joystick %u %d %d %d\n", buttons, x, y, z); }
void look_about(int x, int y) {
  if (x == 50 && y == 50) return;
  std::printf("turn %d %d\n", x - 50, y - 50);
  glutWarpPointer(50, 50);
}

void keyboard(unsigned char key, int, int) try {
  switch (key) {
    case 'c': return glutIdleFunc(reinterpret_cast<void (*)()>(keyboard));
    case 'e': throw std::runtime_error("thrown");
    case 'j': return jump();
    case 'l': return glutPassiveMotionFunc(look_about);
    case 'n': return static_cast<void>(std::puts(scene->name.c_str()));
    case 'p': return glutJoystickFunc(joystick, 20);
    case 'q': std::exit(3);
    default: return glutSetWindowTitle("caf\xE9");
  }
} catch (const std::exception& error) {
  std::puts(error.what());
}

}  // namespace

extern "C" EMSCRIPTEN_KEEPALIVE void post_redisplay() { glutPostRedisplay(); }

int main(int argc, char** argv) {
  const Scene own;
  scene = &own;
  std::string note;
  std::ifstream("note.txt") >> note;
  std::printf("the note says %s\n<b>plain</b>\n", note.c_str());
  glutInit(&argc, argv);
  glutInitDisplayMode(GLUT_DOUBLE);
  glutCreateWindow("<i>habits</i>");
  glEnable(GL_RED);  // an error, which is an exception inside Pinhole
  std::printf("error %#x\n", glGetError());
  glutDisplayFunc(display);
  glutKeyboardFunc(keyboard);
  // Emscripten ends a program after any callback that it takes for the last.
  emscripten_async_call([](void*) {}, nullptr, 0);
  if (argc > 1) emscripten_set_main_loop([] {}, 0, true);
  glutMainLoop();
}
