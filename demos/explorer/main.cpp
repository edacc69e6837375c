// The viewing explorer: how a vertex reaches the screen. This file is its command line and its GLUT callbacks.
#include <GL/glut.h>

#include <cstdlib>

#include "explorer/explorer.h"

namespace {

using pinhole::explorer::Explorer;

constexpr const char* kUsage = R"(usage: explorer [--page N] [--example N] [--enlarge N] [--play] [-geometry WxH]

  --page N      1 model, 2 camera, 3 projection, 4 classic views, 5 viewport, 6 orientation, 7 normals and rays
  --example N   one of the page's examples, counted from 1
  --enlarge N   show one view alone: 1 the world, 2 NDC, 3 the picture, 4 the page's own
  --play        start the example's animation

Drag a blue number to change it, and a view to turn it; the wheel steps a number and zooms a view.
Click a vertex to follow it, a call for its matrix, and a view's title to enlarge it.
Keys: 1 to 7 or Page Up and Down, pages; left and right, examples; up and down, calls;
      space, play; r, reset; f, full screen; q or Escape, quit.
)";

constexpr int kWheelUp = 3, kWheelDown = 4, kEscape = 27;

Explorer explorer;
int last_tick;

void tick() {
  const int now = glutGet(GLUT_ELAPSED_TIME);
  explorer.advance((now - last_tick) / 1000.0);
  last_tick = now;
  glutPostRedisplay();
}

void changed() {
  static bool was_playing = false;
  if (!was_playing) last_tick = glutGet(GLUT_ELAPSED_TIME);
  was_playing = explorer.playing();
  glutIdleFunc(was_playing ? tick : nullptr);
  glutPostRedisplay();
}

void display() {
  explorer.draw(glutGet(GLUT_WINDOW_WIDTH), glutGet(GLUT_WINDOW_HEIGHT));
  glutSwapBuffers();
}

void toggle_full_screen() {
  static int width = 0, height = 0;  // to go back to
  if (width > 0) {
    glutReshapeWindow(width, height);
    width = 0;
  } else {
    width = glutGet(GLUT_WINDOW_WIDTH);
    height = glutGet(GLUT_WINDOW_HEIGHT);
    glutFullScreen();
  }
}

void keyboard(unsigned char key, int, int) {
  switch (key) {
    case ' ': explorer.toggle_play(); break;
    case 'r': explorer.reset(); break;
    case 'f': toggle_full_screen(); break;
    case 'q':
    case kEscape: std::exit(0);
    default: explorer.open_page(key - '1');
  }
  changed();
}

void special(int key, int, int) {
  switch (key) {
    case GLUT_KEY_PAGE_UP: explorer.next_page(-1); break;
    case GLUT_KEY_PAGE_DOWN: explorer.next_page(1); break;
    case GLUT_KEY_LEFT: explorer.next_example(-1); break;
    case GLUT_KEY_RIGHT: explorer.next_example(1); break;
    case GLUT_KEY_UP: explorer.next_call(-1); break;
    case GLUT_KEY_DOWN: explorer.next_call(1); break;
    default: return;
  }
  changed();
}

void mouse(int button, int state, int x, int y) {
  if (button == GLUT_LEFT_BUTTON && state == GLUT_DOWN) explorer.press(x, y);
  if (button == GLUT_LEFT_BUTTON && state == GLUT_UP) explorer.release();
  if ((button == kWheelUp || button == kWheelDown) && state == GLUT_DOWN)
    explorer.wheel(x, y, button == kWheelUp ? 1 : -1);
  changed();
}

void motion(int x, int y) {
  explorer.move(x, y);
  changed();
}

[[noreturn]] void refuse(const std::string& complaint) {
  std::fprintf(stderr, "explorer: %s\n%s", complaint.c_str(), kUsage);
  std::exit(2);
}

void read_options(int argc, char** argv) {
  // In the order in which they must act, whatever order they come in.
  struct {
    std::string name;
    bool (Explorer::*act)(size_t);
    const char* value = nullptr;
  } options[] = {
      {"--page", &Explorer::open_page}, {"--example", &Explorer::open_example}, {"--enlarge", &Explorer::enlarge}};
  bool play = false;
  for (int i = 1; i < argc; ++i) {
    const std::string word = argv[i];
    auto* option = std::ranges::find_if(options, [&](auto& candidate) { return candidate.name == word; });
    if (word == "--play") {
      play = true;
    } else if (option == std::end(options)) {
      refuse("unknown option " + word);
    } else if (++i == argc) {
      refuse(word + " needs a number");
    } else {
      option->value = argv[i];
    }
  }
  for (const auto& [name, act, value] : options) {
    if (!value) continue;
    char* end = nullptr;
    const size_t number = std::strtoul(value, &end, 10);
    if (*end || !(explorer.*act)(number - 1)) refuse("there is no " + name + " " + value);
  }
  if (play) explorer.toggle_play();
}

}  // namespace

int main(int argc, char** argv) {
  if (std::count(argv + 1, argv + argc, std::string_view("--help")) > 0) return std::fputs(kUsage, stdout) < 0;
  glutInitWindowSize(1280, 720);  // before glutInit, so that -geometry overrides it
  glutInit(&argc, argv);
  read_options(argc, argv);
  glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH);
  glutCreateWindow("Pinhole viewing explorer");
  glutDisplayFunc(display);
  glutKeyboardFunc(keyboard);
  glutSpecialFunc(special);
  glutMouseFunc(mouse);
  glutMotionFunc(motion);
  glutPassiveMotionFunc(motion);
  changed();
  glutMainLoop();
}
