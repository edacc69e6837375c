// glutGet and the other questions, and glutSetOption.
#include <cmath>

#include "glut/menu/menu.h"
#include "glut/timers.h"
#include "glut/window/window.h"

using namespace pinhole::glut;

namespace {

constexpr int kFreeglutVersion = 30400;  // whose interface this is
constexpr int kSamples = 4;

// What both glutSetOption and glutGet can name.
int* option(GLenum name) {
  switch (name) {
    case GLUT_INIT_WINDOW_X: return &state.position.x;
    case GLUT_INIT_WINDOW_Y: return &state.position.y;
    case GLUT_INIT_WINDOW_WIDTH: return &state.size.width;
    case GLUT_INIT_WINDOW_HEIGHT: return &state.size.height;
    case GLUT_INIT_MAJOR_VERSION: return &state.major_version;
    case GLUT_INIT_MINOR_VERSION: return &state.minor_version;
    case GLUT_INIT_FLAGS: return &state.context_flags;
    case GLUT_INIT_PROFILE: return &state.context_profile;
    case GLUT_ACTION_ON_WINDOW_CLOSE: return &state.action_on_close;
    case GLUT_RENDERING_CONTEXT: return &state.rendering_context;
    case GLUT_DIRECT_RENDERING: return &state.direct_rendering;
    case GLUT_SKIP_STALE_MOTION_EVENTS: return &state.skip_stale_motion;
    case GLUT_STROKE_FONT_DRAW_JOIN_DOTS: return &state.stroke_join_dots;
    case GLUT_ALLOW_NEGATIVE_WINDOW_POSITION: return &state.allow_negative_position;
    default: return nullptr;
  }
}

Point place_on_screen(Window& window) {
  const Point origin = window.top_level().native->position();
  return {origin.x + window.area().x0, origin.y + window.area().y0};
}

Size frame_size(const Window& window) { return window.native ? window.native->frame_size() : Size(); }

int ask_window(Window& window, GLenum query) {
  const PinholeConfig config = pinholeGetSurfaceConfig(window.drawable->surface());
  const bool rgba = !config.color_index;
  switch (query) {
    case GLUT_WINDOW_X: return place_on_screen(window).x;
    case GLUT_WINDOW_Y: return place_on_screen(window).y;
    case GLUT_WINDOW_WIDTH: return window.drawable->size().width;
    case GLUT_WINDOW_HEIGHT: return window.drawable->size().height;
    case GLUT_WINDOW_BUFFER_SIZE: return rgba ? 24 + 8 * config.alpha : 8;
    case GLUT_WINDOW_STENCIL_SIZE: return 8 * config.stencil;
    case GLUT_WINDOW_DEPTH_SIZE: return 24 * config.depth;
    case GLUT_WINDOW_RED_SIZE:
    case GLUT_WINDOW_GREEN_SIZE:
    case GLUT_WINDOW_BLUE_SIZE: return 8 * rgba;
    case GLUT_WINDOW_ALPHA_SIZE: return 8 * rgba * config.alpha;
    case GLUT_WINDOW_ACCUM_RED_SIZE:
    case GLUT_WINDOW_ACCUM_GREEN_SIZE:
    case GLUT_WINDOW_ACCUM_BLUE_SIZE:
    case GLUT_WINDOW_ACCUM_ALPHA_SIZE: return 16 * config.accumulation;
    case GLUT_WINDOW_DOUBLEBUFFER: return config.double_buffer;
    case GLUT_WINDOW_RGBA: return rgba;
    case GLUT_WINDOW_PARENT: return window.parent ? window.parent->id : 0;
    case GLUT_WINDOW_NUM_CHILDREN: return static_cast<int>(window.children.size());
    case GLUT_WINDOW_COLORMAP_SIZE: return rgba ? 0 : kColormapSize;
    case GLUT_WINDOW_NUM_SAMPLES: return kSamples * config.multisample;
    case GLUT_WINDOW_CURSOR: return window.cursor;
    case GLUT_WINDOW_FORMAT_ID:
      return 1 + (config.alpha | config.depth << 1 | config.stencil << 2 | config.accumulation << 3 |
                  config.multisample << 4 | config.double_buffer << 5 | config.color_index << 6);
    case GLUT_WINDOW_BORDER_WIDTH: return frame_size(window).width;
    case GLUT_WINDOW_HEADER_HEIGHT: return frame_size(window).height;
    case GLUT_FULL_SCREEN: return window.before_full_screen.has_value();
    default: return 0;  // GLUT_WINDOW_STEREO and GLUT_WINDOW_SRGB
  }
}

bool is_about_window(GLenum query) {
  return (query >= GLUT_WINDOW_X && query <= GLUT_WINDOW_FORMAT_ID) || query == GLUT_WINDOW_SRGB ||
         query == GLUT_WINDOW_BORDER_WIDTH || query == GLUT_WINDOW_HEADER_HEIGHT || query == GLUT_FULL_SCREEN;
}

int ask_screen(WindowSystem& system, GLenum query) {
  const Size size = system.desktop_mode().size;
  const int pixels = query == GLUT_SCREEN_WIDTH || query == GLUT_SCREEN_WIDTH_MM ? size.width : size.height;
  const bool in_pixels = query == GLUT_SCREEN_WIDTH || query == GLUT_SCREEN_HEIGHT;
  return in_pixels ? pixels : static_cast<int>(std::lround(25.4f * pixels / system.dots_per_inch()));
}

}  // namespace

int glutGet(GLenum query) {
  if (const int* value = option(query)) return *value;
  switch (query) {
    case GLUT_ELAPSED_TIME: return static_cast<int>(elapsed_milliseconds());
    case GLUT_INIT_STATE: return state.system != nullptr;
    case GLUT_INIT_DISPLAY_MODE: return static_cast<int>(state.display_bits);
    case GLUT_DISPLAY_MODE_POSSIBLE: return !state.display_mode().lacking;
    case GLUT_VERSION: return kFreeglutVersion;
    case GLUT_MULTISAMPLE: return kSamples;
    case GLUT_AUX:
    case GLUT_GEOMETRY_VISUALIZE_NORMALS: return 0;
    default: break;
  }
  if (is_about_window(query)) {
    Window* window = current_window(__func__);
    return window ? ask_window(*window, query) : 0;
  }
  switch (query) {
    case GLUT_SCREEN_WIDTH:
    case GLUT_SCREEN_HEIGHT:
    case GLUT_SCREEN_WIDTH_MM:
    case GLUT_SCREEN_HEIGHT_MM: return ask_screen(window_system(__func__), query);
    case GLUT_MENU_NUM_ITEMS: {
      const Menu* menu = current_menu(__func__);
      return menu ? static_cast<int>(menu->items.size()) : 0;
    }
    default: return unknown_query(__func__, query);
  }
}

void glutSetOption(GLenum name, int value) {
  switch (name) {
    case GLUT_INIT_WINDOW_WIDTH: return glutInitWindowSize(value, state.size.height);
    case GLUT_INIT_WINDOW_HEIGHT: return glutInitWindowSize(state.size.width, value);
    case GLUT_INIT_DISPLAY_MODE: return glutInitDisplayMode(value);
    case GLUT_WINDOW_CURSOR: return glutSetCursor(value);
    case GLUT_MULTISAMPLE: return;  // a wish, for which the nearest is always kSamples
    case GLUT_AUX:
    case GLUT_GEOMETRY_VISUALIZE_NORMALS:
      if (value) warn(__func__, "%s not available", name == GLUT_AUX ? "auxiliary buffers are" : "showing normals is");
      return;
    default:
      if (!option(name)) return warn(__func__, "%u is not an option", name);
      *option(name) = value;
  }
}

int* glutGetModeValues(GLenum mode, int* count) {
  if (mode != GLUT_MULTISAMPLE && mode != GLUT_AUX) unknown_query(__func__, mode);
  int* values = mode == GLUT_MULTISAMPLE && count ? static_cast<int*>(std::malloc(sizeof(int))) : nullptr;
  if (values) *values = kSamples;
  if (count) *count = values ? 1 : 0;
  return values;
}

int glutDeviceGet(GLenum query) {
  window_system(__func__);
  const WindowRef window = find_window(glutGetWindow());
  switch (query) {
    case GLUT_HAS_KEYBOARD:
    case GLUT_HAS_MOUSE: return 1;
    case GLUT_NUM_MOUSE_BUTTONS: return 3;
    case GLUT_DEVICE_IGNORE_KEY_REPEAT: return window && window->ignores_key_repeat;
    case GLUT_DEVICE_KEY_REPEAT: return state.key_repeat;
    case GLUT_HAS_JOYSTICK:
    case GLUT_OWNS_JOYSTICK: return !glutJoystickNotWorking(0);
    case GLUT_JOYSTICK_BUTTONS: return glutJoystickGetNumButtons(0);
    case GLUT_JOYSTICK_AXES: return glutJoystickGetNumAxes(0);
    case GLUT_JOYSTICK_POLL_RATE: return window ? window->joystick_interval : 0;
    default:  // spaceballs, dials, button boxes and tablets
      return query >= GLUT_HAS_SPACEBALL && query <= GLUT_NUM_TABLET_BUTTONS ? 0 : unknown_query(__func__, query);
  }
}

int glutExtensionSupported(const char* name) {
  return current_window(__func__) && pinhole::platform::has_extension(name);
}

void glutReportErrors() {
  // Not a loop: between glBegin and glEnd, asking is itself an error.
  if (const GLenum error = glGetError())
    warn(__func__, "GL error: %s", reinterpret_cast<const char*>(gluErrorString(error)));
}
