// GLUT's windows, menus, timers and settings, with no display.
#include <cstring>
#include <thread>

#include "session.h"
#include "support/catch.h"

namespace {

std::string calls;

std::string take_calls() { return std::exchange(calls, ""); }

void note(int value) { calls += std::to_string(value) + ' '; }

}  // namespace

TEST_CASE("glutInit takes its own flags and leaves the rest") {
  Session session({"test", "-iconic", "mine", "-geometry", "200x100-20+30", "-sync", "-indirect", "-x", "-display"});
  CHECK(std::vector<std::string>(session.arguments.begin(), session.arguments.end()) ==
        std::vector<std::string>{"test", "mine", "-x"});
  CHECK(session.warned("-display needs a value"));
  CHECK(glutGet(GLUT_INIT_WINDOW_WIDTH) == 200);
  CHECK(glutGet(GLUT_INIT_WINDOW_X) == glutGet(GLUT_SCREEN_WIDTH) - 220);
  CHECK(glutGet(GLUT_INIT_WINDOW_Y) == 30);
}

TEST_CASE("A bad geometry is named and changes nothing") {
  Session session({"test", "-geometry", GENERATE("0x5", "10x", "wide", "9x9+", "9x9+1+2+3", "99999999999x1")});
  CHECK(session.warned("WIDTHxHEIGHT"));
  CHECK(glutGet(GLUT_INIT_WINDOW_WIDTH) == 300);
}

TEST_CASE("A display string chooses buffers that OpenGL then has") {
  const auto [text, glut_query, gl_query, expected] = GENERATE(table<const char*, GLenum, GLenum, int>({
      {"rgb double", GLUT_WINDOW_DOUBLEBUFFER, GL_DOUBLEBUFFER, 1},
      {"double=0", GLUT_WINDOW_DOUBLEBUFFER, GL_DOUBLEBUFFER, 0},
      {"rgba", GLUT_WINDOW_ALPHA_SIZE, GL_ALPHA_BITS, 8},
      {"rgb", GLUT_WINDOW_ALPHA_SIZE, GL_ALPHA_BITS, 0},
      {"stencil~2\tdepth>=16", GLUT_WINDOW_STENCIL_SIZE, GL_STENCIL_BITS, 8},
      {"stencil~0", GLUT_WINDOW_STENCIL_SIZE, GL_STENCIL_BITS, 0},
      {"depth=16", GLUT_WINDOW_DEPTH_SIZE, GL_DEPTH_BITS, 24},
      {"depth<16", GLUT_WINDOW_DEPTH_SIZE, GL_DEPTH_BITS, 0},
      {"acca", GLUT_WINDOW_ACCUM_ALPHA_SIZE, GL_ACCUM_ALPHA_BITS, 16},
      {"samples", GLUT_WINDOW_NUM_SAMPLES, GL_SAMPLES, 4},
      {"index", GLUT_WINDOW_RGBA, GL_RGBA_MODE, 0},
  }));
  INFO(text);
  Session session;
  glutInitDisplayString(text);
  Session::window();
  GLint value = -1;
  glGetIntegerv(gl_query, &value);
  CHECK(value == expected);
  CHECK(glutGet(glut_query) == expected);
  CHECK_FALSE(session.warned());
}

TEST_CASE("A window has a depth buffer that was not asked for only once it has been cleared") {
  Session session;
  const int how = GENERATE(0, 1, 2);
  how == 2 ? glutInitDisplayString("rgb double") : glutInitDisplayMode(how ? GLUT_DOUBLE | GLUT_STENCIL : GLUT_SINGLE);
  Session::window();
  glEnable(GL_DEPTH_TEST);
  const auto second_sprite_shows = [] {
    glColor3f(0, 0, 0), glRectf(-1, -1, 1, 1);
    glColor3f(1, 1, 1), glRectf(-1, -1, 1, 1);
    GLubyte red = 0;
    return glReadPixels(5, 5, 1, 1, GL_RED, GL_UNSIGNED_BYTE, &red), red == 255;
  };
  for (int frame = 0; frame < 2; ++frame, glutSwapBuffers()) {
    glClear(GL_COLOR_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    CHECK(second_sprite_shows());
    CHECK(glutGet(GLUT_WINDOW_DEPTH_SIZE) == 0);
  }
  glRectf(-1, -1, 1, 1);
  glClear(GL_DEPTH_BUFFER_BIT);
  CHECK_FALSE(second_sprite_shows());
  CHECK(glutGet(GLUT_WINDOW_DEPTH_SIZE) == 24);
}

TEST_CASE("A display mode that can't be had says so") {
  Session session;
  glutInitDisplayString(GENERATE("stereo", "depth>24", "red<8", "samples>=8", "luminance"));
  CHECK_FALSE(glutGet(GLUT_DISPLAY_MODE_POSSIBLE));
  CHECK_THROWS_AS(glutCreateWindow("test"), std::runtime_error);
  glutInitDisplayString("double sparkle");
  CHECK(session.warned("\"sparkle\""));
  CHECK(glutGet(GLUT_DISPLAY_MODE_POSSIBLE));
}

TEST_CASE("Game mode takes either kind of string") {
  Session session;
  glutGameModeString(GENERATE("640x480", "640x480:16@60", "640x480@75", "width=640 height<=480 bpp>=16"));
  glutGameModeString(GENERATE("640", "640x480:", "x480", "width~"));
  CHECK(session.warned("WIDTHxHEIGHT:BITS@HERTZ"));
  CHECK(glutGameModeGet(GLUT_GAME_MODE_POSSIBLE));
  CHECK(glutEnterGameMode() == 1);
  CHECK(glutGameModeGet(GLUT_GAME_MODE_ACTIVE));
  CHECK(glutGet(GLUT_WINDOW_WIDTH) == 640);
  CHECK(glutGet(GLUT_WINDOW_HEIGHT) == 480);
  glutLeaveGameMode();
  CHECK_FALSE(glutGameModeGet(GLUT_GAME_MODE_ACTIVE));
  CHECK(glutGetWindow() == 0);
}

TEST_CASE("Each window has a context of its own unless it asks to share one") {
  Session session;
  const int first = Session::window();
  glEnable(GL_FOG);
  Session::window();
  CHECK_FALSE(glIsEnabled(GL_FOG));
  glutSetWindow(first);
  glutSetOption(GLUT_RENDERING_CONTEXT, GLUT_USE_CURRENT_CONTEXT);
  Session::window();
  glutDestroyWindow(first);
  CHECK(glIsEnabled(GL_FOG));
  CHECK(std::strncmp(reinterpret_cast<const char*>(glGetString(GL_RENDERER)), "Pinhole", 7) == 0);
}

TEST_CASE("A new size reaches the program in the main loop, before one redisplay") {
  Session session;
  glutInitWindowPosition(100, 50);
  const int parent = Session::window();
  glutCreateSubWindow(parent, 10, 20, 30, 40);
  glutDisplayFunc([] { calls += "display "; });
  glutReshapeFuncUcall([](int width, int, void* log) { *static_cast<std::string*>(log) += std::to_string(width); },
                       &calls);
  CHECK(glutGet(GLUT_WINDOW_PARENT) == parent);
  CHECK(glutGet(GLUT_WINDOW_X) == 110);
  glutMainLoopEvent();
  CHECK(take_calls() == "30display ");
  glutReshapeWindow(5, 6);
  glutReshapeWindow(0, 6);
  CHECK(session.warned("glutReshapeWindow"));
  glutPostRedisplay();
  glutMainLoopEvent();
  glutMainLoopEvent();
  CHECK(take_calls() == "5display ");

  glutWindowStatusFunc(note);
  glutSetWindow(parent);
  glutIconifyWindow();
  glutMainLoopEvent();
  glutSetWindow(parent);
  glutShowWindow();
  glutMainLoopEvent();
  CHECK(take_calls() == "0 1 display ");
}

TEST_CASE("A window may be destroyed from any of its callbacks") {
  Session session;
  static const auto destroy = [] { glutDestroyWindow(1); };
  glutCreateSubWindow(Session::window(), 0, 0, 9, 9);
  glutDisplayFunc([] {});
  glutCloseFunc([] { note(glutGetWindow()), destroy(); });
  switch (GENERATE(range(0, 5))) {
    case 0: glutDisplayFunc(destroy); break;
    case 1: glutReshapeFunc([](int, int) { destroy(); }); break;
    case 2: glutPositionFunc([](int, int) { destroy(); }); break;
    case 3: glutVisibilityFunc([](int) { destroy(); }); break;
    default: glutInitContextFunc(destroy);
  }
  glutMainLoopEvent();
  CHECK(take_calls() == "2 ");
  CHECK(glutGetWindow() == 0);
  glutPostRedisplay();
  CHECK(session.warned("glutPostRedisplay: there is no current window"));
  CHECK(Session::window() == 1);
}

TEST_CASE("Destruction and the close callback wait until the caller returns") {
  Session session;
  Session::window();
  glutCloseFunc([] { calls += "closed "; });
  glutDisplayFunc([] {
    glEnable(GL_FOG);
    glutDestroyWindow(1);
    calls += glIsEnabled(GL_FOG) ? "still-current " : "lost ";
  });
  glutMainLoopEvent();
  CHECK(take_calls() == "still-current closed ");
}

TEST_CASE("A window that is hidden before the loop is displayed once") {
  Session session;
  Session::window();
  glutDisplayFunc([] { calls += "display ", glutPostRedisplay(); });
  glutHideWindow();
  for (int pass = 0; pass < 3; ++pass) glutMainLoopEvent();
  CHECK(take_calls() == "display ");
}

TEST_CASE("The loop may run on another thread than made the window") {
  Session session;
  Session::window();
  glEnable(GL_FOG);
  glutTimerFunc(
      0, [](int) { note(glIsEnabled(GL_FOG)); }, 0);
  glutDisplayFunc([] { note(glIsEnabled(GL_FOG)); });
  std::thread(glutMainLoopEvent).join();
  CHECK(take_calls() == "1 1 ");
}

TEST_CASE("A subwindow's negative position or size counts from the far edge") {
  Session session;
  glutInitWindowPosition(0, 0);
  glutInitWindowSize(200, 100);
  const auto place = [parent = Session::window()](int x, int y, int width, int height) {
    glutCreateSubWindow(parent, x, y, width, height);
    return std::vector{glutGet(GLUT_WINDOW_X), glutGet(GLUT_WINDOW_Y), glutGet(GLUT_WINDOW_WIDTH),
                       glutGet(GLUT_WINDOW_HEIGHT)};
  };
  CHECK(place(-10, -5, 30, 20) == std::vector{160, 75, 30, 20});
  CHECK(place(10, 5, -30, -20) == std::vector{10, 5, 160, 75});
}

TEST_CASE("Timers run in order, and none early") {
  Session session;
  static int start;
  start = glutGet(GLUT_ELAPSED_TIME);
  const auto timer = [](int delay) {
    CHECK(glutGet(GLUT_ELAPSED_TIME) - start >= delay);
    note(delay);
  };
  for (const int delay : {100, 0, 41, 40}) glutTimerFunc(delay, timer, delay);
  glutTimerFunc(0xFFFFFFFF, timer, -1);
  for (int pass = 0; pass < 10; ++pass) glutMainLoopEvent();
  CHECK(take_calls() == "0 40 41 100 ");
}

TEST_CASE("A menu's items can be changed, and a wrong number changes none") {
  Session session;
  const int inner = glutCreateMenu(note), outer = glutCreateMenu(note);
  glutMenuDestroyFunc([] { note(*static_cast<int*>(glutGetMenuData())); });
  int data = 42;
  glutSetMenuData(&data);
  glutAddMenuEntry("one", 1);
  glutAddSubMenu("two", inner);
  glutChangeToSubMenu(1, nullptr, outer);
  glutRemoveMenuItem(2);
  CHECK_FALSE(session.warned());
  glutRemoveMenuItem(2);
  CHECK(session.warned("no item 2"));
  glutAddSubMenu("three", 77);
  CHECK(session.warned("no menu 77"));
  CHECK(glutGet(GLUT_MENU_NUM_ITEMS) == 1);
  glutSetMenu(inner);
  glutDestroyMenu(outer);
  CHECK(take_calls() == "42 ");
  CHECK(glutGetMenu() == inner);
}

TEST_CASE("A colour map belongs to an indexed window, and can be copied") {
  Session session;
  Session::window();
  glutSetColor(1, 0, 0, 0);
  CHECK(session.warned("GLUT_INDEX"));
  glutInitDisplayMode(GLUT_INDEX);
  const int source = Session::window();
  glutSetColor(255, 0.25f, 2, -1);
  glutSetColor(256, 0, 0, 0);
  CHECK(session.warned("no cell 256"));
  Session::window();
  glutCopyColormap(source);
  CHECK(glutGetColor(255, GLUT_RED) == 0.25f);
  CHECK(glutGetColor(255, GLUT_GREEN) == 1);
}

TEST_CASE("What is not there says so") {
  Session session;
  Session::window();
  CHECK(glutLayerGet(GLUT_OVERLAY_POSSIBLE) == 0);
  CHECK(glutVideoResizeGet(GLUT_VIDEO_RESIZE_POSSIBLE) == 0);
  CHECK(glutDeviceGet(GLUT_HAS_SPACEBALL) + glutDeviceGet(GLUT_NUM_DIALS) + glutDeviceGet(GLUT_HAS_JOYSTICK) == 0);
  CHECK_FALSE(session.warned());
  glutEstablishOverlay();
  CHECK(session.warned("not available"));
  glutMultiMotionFunc([](int, int, int) {});
  CHECK(session.warned("not available"));
  CHECK(glutGet(12345) == -1);
  CHECK(session.warned("12345"));
  glEnable(0);
  glutReportErrors();
  CHECK(session.warned("invalid enumerant"));
}

TEST_CASE("Extensions and functions are found by their whole names") {
  Session session;
  Session::window();
  CHECK(glutExtensionSupported("GL_ARB_multitexture"));
  CHECK_FALSE(glutExtensionSupported("GL_ARB_multi"));
  CHECK_FALSE(glutExtensionSupported(""));
  CHECK(glutGetProcAddress("glActiveTexture") != nullptr);
  CHECK(glutGetProcAddress("glutNothing") == nullptr);
}
