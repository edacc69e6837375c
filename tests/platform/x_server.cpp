// Starts Xvfb, and looks at what it shows.
#include "x_server.h"

#include <GL/gl.h>
#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <map>
#include <stdexcept>
#include <utility>
#include <vector>

extern "C" [[gnu::weak]] void __lsan_disable();
extern "C" [[gnu::weak]] void __lsan_enable();

namespace {

class Xvfb {
 public:
  explicit Xvfb(Server kind) {
    int ends[2];
    if (pipe(ends) != 0) throw std::runtime_error("no pipe");
    const std::string descriptor = std::to_string(ends[1]);
    std::vector<const char*> words = {"Xvfb", "-displayfd", descriptor.c_str(), "-nolisten",
                                      "tcp",  "-noreset",   "-nocursor"};
    words.insert(words.end(), {"-screen", "0", kind == Server::kShallow ? "640x480x16" : "640x480x24"});
    if (kind != Server::kUsual) words.insert(words.end(), {"-extension", "GLX"});
    if (kind == Server::kBare) words.insert(words.end(), {"-extension", "MIT-SHM"});
    // Present has no switch, but is left out when Xinerama joins two screens.
    if (kind == Server::kBare) words.insert(words.end(), {"+xinerama", "-screen", "1", "640x480x24"});
    words.push_back(nullptr);
    posix_spawn_file_actions_t quiet;
    posix_spawn_file_actions_init(&quiet);
    posix_spawn_file_actions_addopen(&quiet, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
    const bool started = posix_spawnp(&pid_, "Xvfb", &quiet, nullptr, const_cast<char**>(words.data()), environ) == 0;
    posix_spawn_file_actions_destroy(&quiet);
    close(ends[1]);
    for (char digit = 0; read(ends[0], &digit, 1) == 1 && digit != '\n';) name_ += digit;
    close(ends[0]);
    if (!started || name_ == ":") throw std::runtime_error("Xvfb did not start");
  }
  ~Xvfb() {
    kill(pid_, SIGTERM);
    waitpid(pid_, nullptr, 0);
  }

  const std::string& name() const { return name_; }

 private:
  pid_t pid_ = 0;
  std::string name_ = ":";
};

int first_error = 0;

int record_error(Display*, XErrorEvent* error) {
  if (!first_error) first_error = error->error_code;
  return 0;
}

void set_color(void (*set)(GLfloat, GLfloat, GLfloat, GLfloat), uint32_t color) {
  set((color & kRed) != 0, (color & kGreen) != 0, (color & kBlue) != 0, 1);
}

std::map<Server, Xvfb> running;

}  // namespace

std::string name_of(Server server) { return running.try_emplace(server, server).first->second.name(); }

void end(Server server) { running.erase(server); }

XcbMayLeak::XcbMayLeak() {
  if (__lsan_disable) __lsan_disable();
}

XcbMayLeak::~XcbMayLeak() {
  if (__lsan_enable) __lsan_enable();
}

Client::Client(Server server) : display(XOpenDisplay(name_of(server).c_str())) {
  if (!display) throw std::runtime_error("no connection to Xvfb");
  XSetErrorHandler(record_error);
  first_error = 0;
}

Window Client::window(VisualID visual, int width, int height) const {
  XVisualInfo wanted = {.visualid = visual};
  int count = 0;
  XVisualInfo* info = XGetVisualInfo(display, VisualIDMask, &wanted, &count);
  const Window root = DefaultRootWindow(display);
  XSetWindowAttributes attributes = {.event_mask = StructureNotifyMask,
                                     .colormap = XCreateColormap(display, root, info->visual, AllocNone)};
  const Window made = XCreateWindow(display, root, 0, 0, width, height, 0, info->depth, InputOutput, info->visual,
                                    CWBackPixel | CWBorderPixel | CWEventMask | CWColormap, &attributes);
  XFree(info);
  XMapRaised(display, made);
  XSync(display, False);
  return made;
}

uint32_t Client::color_at(Drawable drawable, int x, int y) const {
  XImage* image = XGetImage(display, drawable, x, y, 1, 1, AllPlanes, ZPixmap);
  if (!image) throw std::runtime_error("no such pixel");
  const unsigned long pixel = XGetPixel(image, 0, 0);
  XDestroyImage(image);
  const Visual& visual = *DefaultVisual(display, 0);
  const auto full = [&](unsigned long mask) { return (pixel & mask) == mask; };
  return full(visual.red_mask) * kRed | full(visual.green_mask) * kGreen | full(visual.blue_mask) * kBlue;
}

int Client::take_error() const {
  XSync(display, False);
  return std::exchange(first_error, 0);
}

void paint(uint32_t top, uint32_t bottom) {
  set_color(glClearColor, top);
  glClear(GL_COLOR_BUFFER_BIT);
  set_color(glColor4f, bottom);
  glRectf(-1, -1, 1, 0);
}

uint32_t read_color(int x, int y) {
  uint32_t pixel = 0;
  glReadPixels(x, y, 1, 1, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, &pixel);
  return pixel & 0xffffff;
}
