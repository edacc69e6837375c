// X servers for the tests, and a connection that records its errors.
#pragma once

#include <X11/Xlib.h>
#include <X11/Xutil.h>

#include <cstdint>
#include <string>

// Each starts when it is first used, and lasts as long as the test program.
enum class Server {
  kUsual,    // with GLX, and so with many visuals
  kBare,     // without GLX, MIT-SHM and Present
  kShallow,  // 16 bits deep
  kMortal,   // for `end`
};

std::string name_of(Server server);

// Its next use starts another.
void end(Server server);

// Once a connection has broken, XCB refuses to free its record of an event queue. So for a test that ends a server,
// LeakSanitizer overlooks what is allocated while one of these lives.
struct XcbMayLeak {
  XcbMayLeak();
  ~XcbMayLeak();
};

constexpr uint32_t kRed = 0xff0000, kGreen = 0x00ff00, kBlue = 0x0000ff;

class Client {
 public:
  explicit Client(Server server);
  ~Client() { XCloseDisplay(display); }
  Client(const Client&) = delete;
  Client& operator=(const Client&) = delete;

  // Mapped, and on top.
  Window window(VisualID visual, int width, int height) const;

  // What the server holds, as 0xRRGGBB with each channel either off or full. Row 0 is the top one.
  uint32_t color_at(Drawable drawable, int x, int y) const;

  // The first error since the last call, or 0.
  int take_error() const;

  Display* const display;
};

// Clears the current context's buffer to `top`, and covers its bottom half with `bottom`.
void paint(uint32_t top, uint32_t bottom);

// A pixel of the current context's read buffer.
uint32_t read_color(int x, int y);
