// The viewing explorer: how a vertex reaches the screen. This file is its command line and its GLUT callbacks.
#include <GL/freeglut.h>

#include <cctype>
#include <cstdlib>

#include "explorer/browser.h"
#include "explorer/explorer.h"

namespace {

using pinhole::explorer::Explorer;

constexpr const char* kUsage =
    R"(usage: explorer [--state LINK] [--page N] [--example N] [--enlarge N] [--play] [-geometry WxH]

  --state LINK  a link to the explorer's web page, or its part after the #, such as 'page=3&near=7.1'
  --page N      1 model, 2 camera, 3 projection, 4 classic views, 5 viewport, 6 orientation, 7 normals and rays
  --example N   one of the page's examples, counted from 1
  --enlarge N   show one view alone: 1 the world, 2 NDC, 3 the picture, 4 the page's own
  --play        start the example's animation

Drag a blue number to change it, or click it and type. Drag a view to turn it, or its near or far plane to move that.
The wheel steps a number and zooms a view. Click a vertex to follow it, a call for its matrix, and a title to enlarge.
Keys: 1 to 7 or Page Up and Down, pages; left and right, examples; up and down, calls;
      Enter or Tab, the call's numbers; m, its matrix; space, play; r, reset; f, full screen; q or Escape, quit.
In a number: up and down, step it; Tab, left and right, its neighbours; Enter, use it; Escape, leave it as it was.
)";

constexpr int kWheelUp = 3, kWheelDown = 4;

Explorer explorer;
bool on_page;
int last_tick;

void show_state() {
  if (!on_page) return;
  const std::string link = explorer.link();
  explorer_page_show_state(link.data(), static_cast<int>(link.size()), explorer.is_typing());
}

void tick() {
  const int now = glutGet(GLUT_ELAPSED_TIME);
  explorer.advance((now - last_tick) / 1000.0);
  last_tick = now;
  show_state();
  glutPostRedisplay();
}

void changed() {
  static bool was_playing = false;
  if (!was_playing) last_tick = glutGet(GLUT_ELAPSED_TIME);
  was_playing = explorer.playing();
  glutIdleFunc(was_playing ? tick : nullptr);
  show_state();
  glutPostRedisplay();
}

void display() {
  const int width = glutGet(GLUT_WINDOW_WIDTH);
  const double css_width = on_page ? explorer_page_width() : 0;
  explorer.draw(width, glutGet(GLUT_WINDOW_HEIGHT), css_width > 0 ? width / css_width : 0);
  glutSwapBuffers();
}

// With it, a page that is too small gives the window fewer pixels. The explorer sets its own viewports.
void reshape(int, int) {}

bool is_shortcut() { return glutGetModifiers() & ~GLUT_ACTIVE_SHIFT; }

// On a page, Tab is the browser's outside a number, and nothing quits.
void keyboard(unsigned char key, int, int) {
  if (is_shortcut() || (on_page && key == '\t' && !explorer.is_typing())) return;
  explorer_page_begin_step();
  const bool is_back_tab = key == '\t' && glutGetModifiers() == GLUT_ACTIVE_SHIFT;
  if (!explorer.type(is_back_tab ? Explorer::kBackTab : static_cast<char>(key))) {
    if (std::tolower(key) == 'f') glutFullScreenToggle();
    if ((std::tolower(key) == 'q' || key == Explorer::kEscape) && !on_page) std::exit(0);
  }
  changed();
}

void special(int key, int, int) {
  if (is_shortcut()) return;
  if (!explorer.is_typing()) explorer_page_begin_step();
  switch (key) {
    case GLUT_KEY_PAGE_UP: explorer.next_page(-1); break;
    case GLUT_KEY_PAGE_DOWN: explorer.next_page(1); break;
    case GLUT_KEY_LEFT: explorer.arrow(-1, 0); break;
    case GLUT_KEY_RIGHT: explorer.arrow(1, 0); break;
    case GLUT_KEY_UP: explorer.arrow(0, 1); break;
    case GLUT_KEY_DOWN: explorer.arrow(0, -1); break;
    default: return;
  }
  changed();
}

void mouse(int button, int state, int x, int y) {
  if (button == GLUT_LEFT_BUTTON && state == GLUT_DOWN) explorer_page_begin_step();
  if (button == GLUT_LEFT_BUTTON && state == GLUT_DOWN) explorer.press(x, y);
  if (button == GLUT_LEFT_BUTTON && state == GLUT_UP) explorer.release(x, y);
  if ((button == kWheelUp || button == kWheelDown) && state == GLUT_DOWN)
    explorer.wheel(x, y, button == kWheelUp ? 1 : -1);
  changed();
}

void motion(int x, int y) {
  explorer.move(x, y);
  changed();
}

using Faults = std::vector<std::string>;

// Returns what is wrong with the options. What is wrong with a link is not fatal, and is added to `link_faults`.
Faults read_options(int argc, char** argv, Faults& link_faults) {
  // In the order in which they must act, whatever order they come in.
  struct {
    std::string name;
    bool (Explorer::*act)(size_t);
    const char* value = nullptr;
  } options[] = {{"--state", nullptr},
                 {"--page", &Explorer::open_page},
                 {"--example", &Explorer::open_example},
                 {"--enlarge", &Explorer::enlarge}};
  Faults faults;
  bool play = false;
  for (int i = 1; i < argc; ++i) {
    const std::string word = argv[i];
    auto* option = std::ranges::find_if(options, [&](auto& candidate) { return candidate.name == word; });
    if (word == "--play") {
      play = true;
    } else if (option == std::end(options)) {
      faults.push_back("there is no option " + word);
    } else if (++i == argc) {
      faults.push_back(word + (option->act ? " needs a number" : " needs a link"));
    } else {
      option->value = argv[i];
    }
  }
  for (const auto& [name, act, value] : options) {
    if (!value) continue;
    if (!act) {
      link_faults = explorer.open_link(value);
      continue;
    }
    char* end = nullptr;
    const size_t number = std::strtoul(value, &end, 10);
    if (*end || !(explorer.*act)(number - 1)) faults.push_back("there is no " + name + " " + value);
  }
  if (play) explorer.toggle_play();
  return faults;
}

std::string page_link() {
  std::string link(explorer_page_read_link(nullptr, 0), ' ');
  explorer_page_read_link(link.data(), static_cast<int>(link.size()));
  return link;
}

void follow_address() {
  explorer.give_notice(explorer.open_link(page_link()));
  changed();
}

// On a page the options are a part of the link too, so no mistake ends the program.
void open_first_state(int argc, char** argv) {
  Faults link_faults;
  const Faults faults = read_options(argc, argv, link_faults);
  if (on_page) {
    if (!page_link().empty()) return explorer.give_notice(explorer.open_link(page_link()));
    link_faults.insert(link_faults.end(), faults.begin(), faults.end());
  } else if (!faults.empty()) {
    std::fprintf(stderr, "explorer: %s\n%s", faults.front().c_str(), kUsage);
    std::exit(2);
  }
  for (const std::string& fault : link_faults) std::fprintf(stderr, "explorer: in the link, %s\n", fault.c_str());
  explorer.give_notice(link_faults);
}

}  // namespace

int main(int argc, char** argv) {
  if (std::count(argv + 1, argv + argc, std::string_view("--help")) > 0) return std::fputs(kUsage, stdout) < 0;
  glutInitWindowSize(1280, 720);  // before glutInit, so that -geometry overrides it
  glutInit(&argc, argv);
  on_page = explorer_page_open(follow_address);
  open_first_state(argc, argv);
  glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH);
  glutCreateWindow("Pinhole viewing explorer");
  glutDisplayFunc(display);
  glutReshapeFunc(reshape);
  glutKeyboardFunc(keyboard);
  glutSpecialFunc(special);
  glutMouseFunc(mouse);
  glutMotionFunc(motion);
  glutPassiveMotionFunc(motion);
  changed();
  glutMainLoop();
}
