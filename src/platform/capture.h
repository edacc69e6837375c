// PINHOLE_FRAMES, PINHOLE_CAPTURE and PINHOLE_VSYNC: counting, saving and pacing a program's frames.
#pragma once

#include <GL/pinhole.h>

namespace pinhole::platform {

// Whether PINHOLE_FRAMES or PINHOLE_CAPTURE is set. If PINHOLE_FRAMES has a bad value, the first call of this or of
// count_frame says so and ends the process with status 2: the run that was asked for can't be made.
bool capturing();

// False if PINHOLE_VSYNC is 0. A bad value is reported once, and counts as 1.
bool vsync_allowed();

// Call after each frame is shown, holding no lock. Does nothing unless capturing(). Ends the process with status 0
// after frame PINHOLE_FRAMES, and with status 1 if a file can't be written. If the process exits sooner, the last
// frame that was counted is saved then.
void count_frame(const PinholeImage& image, int width, int height);

// The same, for the picture in a surface's front buffer.
void count_frame(PinholeSurface* surface);

// For a program that will draw no more: saves the last frame that was counted and ends the process, with status 1 if
// a picture was asked for and there is none, or it can't be written.
[[noreturn]] void end_capture();

}  // namespace pinhole::platform
