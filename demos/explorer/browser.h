// What the explorer asks of a web page, as web/library.js offers it.
#pragma once

#ifdef __EMSCRIPTEN__
extern "C" {
// False under Node. Otherwise `changed` is called when the user has changed the address, as Back does.
bool explorer_page_open(void (*changed)());
// Copies the address from its '#' on if there is room, and returns its length.
int explorer_page_read_link(char* text, int room);
// The next change of state is one that Back undoes by itself.
void explorer_page_begin_step();
// While the explorer is `typing`, Tab is its key and not the browser's.
void explorer_page_show_state(const char* link, int length, bool typing);
// The window's width in CSS pixels.
double explorer_page_width();
}
#else
inline bool explorer_page_open(void (* /*changed*/)()) { return false; }
inline int explorer_page_read_link(char* /*text*/, int /*room*/) { return 0; }
inline void explorer_page_begin_step() {}
inline void explorer_page_show_state(const char* /*link*/, int /*length*/, bool /*typing*/) {}
inline double explorer_page_width() { return 0; }
#endif
