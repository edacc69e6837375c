// Capture turns a program's frames into files and verdicts, as the PINHOLE_* settings ask. This is all that the
// toolkits and window systems see of it, with the clock in clock/clock.h and the warnings in verdict.h.
#pragma once

#include <GL/pinhole.h>

#include <cstdint>
#include <memory>
#include <string>

#include "capture/window.h"

namespace pinhole::capture {

constexpr const char* kNoDisplay =
    "there is no display; to save a picture without one, set PINHOLE_FRAMES=1 PINHOLE_CAPTURE=out.png";

// Whether frames are to be counted. If a setting or the script has a mistake, the first call says so and ends the
// process with status 2: the run that was asked for can't be made.
bool is_active();
bool has_script();

// What `is_active` would say, for a library that is being loaded. The program may yet change its own settings.
bool seems_active();

// At most this many more frames are of any use.
int64_t frames_wanted();

struct Frame {
  PinholeImage image;  // BGRA or RGBA
  int width, height;
  Window* window = nullptr;  // null if it can't be steered
  // The inspector counts a picture that is finished or read, until the program has a window. A swap that follows with
  // nothing more drawn is the same frame.
  bool is_offscreen = false;
};

// Call after each frame is shown, holding no lock. It does nothing unless capture is active. Otherwise it moves the
// virtual clock on, and the run may end here, and with it the process.
void count_frame(const Frame& frame);

// The same, for the picture in a surface's front buffer.
void count_frame(PinholeSurface* surface, Window* window = nullptr);

// For another window's picture in the frame that is about to be counted.
void show_window(const Frame& frame);

// Ends the run with this failure, and so the process.
void fail(const std::string& why);

// Call for each window that is made, with null if it can't be steered. Capture does not keep it alive.
void note_window(const std::shared_ptr<Window>& window);
bool has_had_window();

// What records the last frame under PINHOLE_INSPECT. It comes with the first context, from src/inspect.
class FrameInspector {
 public:
  virtual void begin_last_frame() = 0;
  // Whether anything has been drawn since the last call.
  virtual bool take_drawing() = 0;
  virtual bool has_recorded() = 0;
  // Throws std::bad_alloc.
  virtual std::string page(int64_t number, bool was_shown) = 0;

 protected:
  ~FrameInspector() = default;
};
void set_frame_inspector(FrameInspector& inspector);

}  // namespace pinhole::capture
