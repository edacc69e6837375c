// Counts, saves, checks and paces a program's frames, as PINHOLE_FRAMES, PINHOLE_CAPTURE, PINHOLE_EXPECT,
// PINHOLE_INSPECT and PINHOLE_VSYNC ask.
#pragma once

#include <GL/pinhole.h>

#include <cstdint>
#include <string>

namespace pinhole::platform {

constexpr const char* kNoDisplay =
    "there is no display; to save a picture without one, set PINHOLE_FRAMES=1 PINHOLE_CAPTURE=out.png";

// Whether a count of frames or a file is asked for. If PINHOLE_FRAMES has a bad value, the first call of this or of
// count_frame says so and ends the process with status 2: the run that was asked for can't be made.
bool capturing();

struct CaptureProgress {
  int64_t counted, wanted;  // frames so far, and from now to the end of the run
  bool saves_each;
};
CaptureProgress capture_progress();

// False if PINHOLE_VSYNC is off. A bad value is reported once, and counts as on.
bool vsync_allowed();

// Call after each frame is shown, holding no lock. Does nothing unless capturing(). Ends the process with status 0
// after frame PINHOLE_FRAMES, and with status 1 if a file can't be written or does not match. If the process exits
// sooner, the last frame that was counted is saved then.
void count_frame(const PinholeImage& image, int width, int height);

// The same, for the picture in a surface's front buffer.
void count_frame(PinholeSurface* surface);

// What records the last frame under PINHOLE_INSPECT. It comes with the first context, from src/inspect.
class FrameInspector {
 public:
  virtual void begin_last_frame() = 0;
  // Whether anything has been drawn since the last call.
  virtual bool take_drawing() = 0;
  virtual bool has_recorded() = 0;
  // Returns null, or why it failed.
  virtual const char* save(const std::string& path, int64_t number, bool was_shown) = 0;

 protected:
  ~FrameInspector() = default;
};
void set_frame_inspector(FrameInspector& inspector);

// Until a program has a window, the inspector also counts a frame when a picture is finished or read. A swap that
// follows with nothing more drawn is the same frame.
void note_window();
bool has_had_window();
void count_offscreen_frame(const PinholeImage& image, int width, int height);

// For a program that will draw no more: saves the last frame that was counted and ends the process, with status 1 if
// a picture was asked for and there is none, or it can't be written or does not match.
[[noreturn]] void end_capture();

}  // namespace pinhole::platform
