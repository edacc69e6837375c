// SDL_GL_SetAttribute and SDL_GL_GetAttribute.
#include "platform/sdl/requested_attributes.h"

#include <GL/pinhole_sdl.h>

#include <array>
#include <utility>

namespace pinhole::platform {
namespace {

using AttributeValues = std::array<int, 32>;

constexpr AttributeValues kDefaults = [] {
  AttributeValues defaults = {};
  defaults[SDL_GL_DEPTH_SIZE] = 16;
  defaults[SDL_GL_DOUBLEBUFFER] = 1;
  defaults[SDL_GL_CONTEXT_MAJOR_VERSION] = 1;
  defaults[SDL_GL_CONTEXT_MINOR_VERSION] = 5;
  return defaults;
}();

// The attributes that the current context answers for.
constexpr std::pair<SDL_GLattr, GLenum> kQueries[] = {
    {SDL_GL_RED_SIZE, GL_RED_BITS},
    {SDL_GL_GREEN_SIZE, GL_GREEN_BITS},
    {SDL_GL_BLUE_SIZE, GL_BLUE_BITS},
    {SDL_GL_ALPHA_SIZE, GL_ALPHA_BITS},
    {SDL_GL_DOUBLEBUFFER, GL_DOUBLEBUFFER},
    {SDL_GL_DEPTH_SIZE, GL_DEPTH_BITS},
    {SDL_GL_STENCIL_SIZE, GL_STENCIL_BITS},
    {SDL_GL_ACCUM_RED_SIZE, GL_ACCUM_RED_BITS},
    {SDL_GL_ACCUM_GREEN_SIZE, GL_ACCUM_GREEN_BITS},
    {SDL_GL_ACCUM_BLUE_SIZE, GL_ACCUM_BLUE_BITS},
    {SDL_GL_ACCUM_ALPHA_SIZE, GL_ACCUM_ALPHA_BITS},
    {SDL_GL_STEREO, GL_STEREO},
    {SDL_GL_MULTISAMPLEBUFFERS, GL_SAMPLE_BUFFERS},
    {SDL_GL_MULTISAMPLESAMPLES, GL_SAMPLES},
    {SDL_GL_CONTEXT_MAJOR_VERSION, GL_MAJOR_VERSION},
    {SDL_GL_CONTEXT_MINOR_VERSION, GL_MINOR_VERSION},
};

AttributeValues requested = kDefaults;

bool known(SDL_GLattr attribute) { return static_cast<size_t>(attribute) < requested.size(); }
bool wanted(SDL_GLattr attribute) { return requested[attribute] > 0; }

int integer(GLenum name) {
  GLint value = 0;
  glGetIntegerv(name, &value);
  return value;
}

int granted(SDL_GLattr attribute) {
  for (const auto& [known_attribute, name] : kQueries) {
    if (known_attribute == attribute) return integer(name);
  }
  switch (attribute) {
    case SDL_GL_BUFFER_SIZE: return 3 * integer(GL_RED_BITS) + integer(GL_ALPHA_BITS);
    case SDL_GL_ACCELERATED_VISUAL:
    case SDL_GL_FRAMEBUFFER_SRGB_CAPABLE: return kDefaults[attribute];
    default: return requested[attribute];
  }
}

}  // namespace

PinholeConfig requested_config() {
  return {.alpha = wanted(SDL_GL_ALPHA_SIZE) || requested[SDL_GL_BUFFER_SIZE] > 24,
          .depth = wanted(SDL_GL_DEPTH_SIZE),
          .stencil = wanted(SDL_GL_STENCIL_SIZE),
          .accumulation = wanted(SDL_GL_ACCUM_RED_SIZE) || wanted(SDL_GL_ACCUM_GREEN_SIZE) ||
                          wanted(SDL_GL_ACCUM_BLUE_SIZE) || wanted(SDL_GL_ACCUM_ALPHA_SIZE),
          .multisample = wanted(SDL_GL_MULTISAMPLEBUFFERS) || requested[SDL_GL_MULTISAMPLESAMPLES] > 1,
          .double_buffer = wanted(SDL_GL_DOUBLEBUFFER),
          .debug = (requested[SDL_GL_CONTEXT_FLAGS] & SDL_GL_CONTEXT_DEBUG_FLAG) != 0};
}

bool sharing_requested() { return wanted(SDL_GL_SHARE_WITH_CURRENT_CONTEXT); }

const char* request_refusal() {
  // A request for 2.1 is SDL's own default, and fixed-function programs often repeat it.
  if (requested[SDL_GL_CONTEXT_MAJOR_VERSION] > 2 ||
      (requested[SDL_GL_CONTEXT_PROFILE_MASK] & ~SDL_GL_CONTEXT_PROFILE_COMPATIBILITY)) {
    return "Pinhole offers OpenGL 1.5, not OpenGL 3, a core profile or OpenGL ES";
  }
  return wanted(SDL_GL_STEREO) ? "Pinhole has no stereo buffers" : nullptr;
}

}  // namespace pinhole::platform

using namespace pinhole::platform;

int pinholeSdlSetAttribute(SDL_GLattr attribute, int value) {
  if (!known(attribute)) return SDL_InvalidParamError("attribute");
  requested[attribute] = value;
  return 0;
}

int pinholeSdlGetAttribute(SDL_GLattr attribute, int* value) {
  if (!known(attribute)) return SDL_InvalidParamError("attribute");
  if (!value) return SDL_InvalidParamError("value");
  *value = pinholeGetCurrentContext() ? granted(attribute) : requested[attribute];
  return 0;
}

void pinholeSdlResetAttributes() { requested = kDefaults; }
