// The program's life and the web page, as scripts/library.js offers them. A window is known by its number.
#pragma once

#include <cstdint>

#include "platform/present/drawable.h"

namespace pinhole::platform {

// library.js fills this in, field by field.
struct PageEvent {
  int32_t window, x, y, code, modifiers, repeated, superseded;
  char kind[16];
  char key[16];  // as KeyboardEvent.key names it, with a modifier's side
};

extern "C" {
// `trap` must trap.
void pinhole_program_prepare(void (*trap)());
// Writes the words, each with a NUL after it, if there is room. Returns how many bytes they take.
int pinhole_program_command_line(char* words, int room);
// Calls `main` once the static constructors are done, and `finish` when it has left. False if the page is to call it.
bool pinhole_program_run(int (*main)(int, char**), int argc, char** argv, void (*finish)(int status));
// Returns only in code that Emscripten or the page's own script has called.
void pinhole_program_abandon_stack();
// Exit handlers are called by way of JavaScript, so they can't be suspended.
void pinhole_program_begin_exit();
[[noreturn]] void pinhole_program_end(int status);

// False if there is no page.
bool pinhole_page_open();
void pinhole_page_size(Size* size);
float pinhole_page_dots_per_inch();
void pinhole_page_set_cursor(const char* css_name);
void pinhole_page_gather_events();
bool pinhole_page_next_event(PageEvent* event);
// The number of axes, or -1 if there is no such gamepad.
int pinhole_page_read_gamepad(int index, float* axes, int most_axes, int* button_count, unsigned* buttons);

// The browser paints and takes input only during a pause. It lasts at least so long, or if that is negative for ever,
// unless there is input; and then at least until the display's next refresh, if that is asked for.
void pinhole_page_plan_pause(double milliseconds, bool ends_at_input, bool lasts_until_refresh);
bool pinhole_page_can_suspend();
void pinhole_page_suspend();
// Ends a pause as input does.
void pinhole_page_wake();
// From when the stack is abandoned, calls `pass` for ever, making the planned pause after each call.
void pinhole_page_repeat(void (*pass)());

int pinhole_window_open(int width, int height, bool borderless);
void pinhole_window_close(int window);
void pinhole_window_size(int window, Size* size);
void pinhole_window_resize(int window, int width, int height);
// A resizable window that does not fit on the page may be given fewer pixels.
void pinhole_window_set_resizable(int window, bool resizable);
// "shown", "hidden" or "iconic".
void pinhole_window_set_presence(int window, const char* presence);
void pinhole_window_set_title(int window, const char* title);
void pinhole_window_raise(int window);
// A window that keeps its size is scaled to the page.
void pinhole_window_set_full_screen(int window, bool full, bool keeps_size);
void pinhole_window_warp_pointer(int window, int x, int y);
// The pixels are read at the next pause.
void pinhole_window_show(int window, const uint32_t* pixels, int width, int height);

// Call before Emscripten's SDL or GLFW first looks for its canvas.
void pinhole_toolkit_prepare();
// Has Emscripten believe that the canvas has its WebGL context already. GLFW 2 can't be asked for a window without one.
void pinhole_toolkit_do_without_webgl();
// Puts that canvas on the page. False if there is no page.
bool pinhole_toolkit_place_canvas();
void pinhole_toolkit_size(Size* size);
void pinhole_toolkit_show(const uint32_t* pixels, int width, int height);
}

}  // namespace pinhole::platform
